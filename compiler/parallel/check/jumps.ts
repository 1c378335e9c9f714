/** Control may enter a construct only at its top, and leave it only at its end. */

import type { Label } from "../../check/symbols.ts";
import type { CompoundStatement, ComputedGoto, Directive, Goto } from "../../check/tree.ts";
import { isLoop, type Node, walk } from "../../check/walk.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { nestOf } from "../counted-loop.ts";
import { jumpAcrossConstruct } from "../messages/constructs.ts";
import { isDirective } from "../sharing.ts";

type Jump = Parameters<typeof jumpAcrossConstruct.describe>[0]["jump"];

export function checkJumps(body: CompoundStatement, reporter: Reporter): void {
  const refuse = ({ span }: Node, jump: Jump, crossed: Directive | undefined): void => {
    if (crossed)
      reporter.report(jumpAcrossConstruct, { span, jump, construct: { name: crossed.name, span: crossed.pragma } });
  };
  const labels = new Map<Label, Directive[]>();
  const gotos = new Map<Goto | ComputedGoto, Directive[]>();
  walk(body, {
    leave: (node, ancestors) => {
      const around = (): Directive[] => ancestors.filter(isDirective);
      if (node.kind === "labeled") labels.set(node.label, around());
      else if (node.kind === "goto" || node.kind === "computed-goto") gotos.set(node, around());
      else if (node.kind === "return") refuse(node, node.kind, around().at(-1));
      else if (node.kind === "break" || node.kind === "continue" || node.kind === "case")
        refuse(node, node.kind, crossedBy(node.kind, ancestors));
      else if (node.kind === "builtin" && node.builtin === "va_start")
        refuse(node, node.builtin, around().findLast(isOutlined));
    },
  });
  for (const [jump, from] of gotos) {
    const targets = jump.kind === "goto" ? [jump.label] : [...jump.labels.keys()];
    const to =
      targets.map((label) => labels.get(label) ?? from).find((around) => around.at(-1) !== from.at(-1)) ?? from;
    const left = from.findLast((directive) => !to.includes(directive));
    refuse(jump, left ? "out" : "in", left ?? to.find((directive) => !from.includes(directive)));
  }
}

const isOutlined = ({ construct }: Directive): boolean => construct.kind === "region" || construct.kind === "task";

function crossedBy(jump: "break" | "continue" | "case", ancestors: readonly Node[]): Directive | undefined {
  const isTarget = (node: Node): boolean =>
    node.kind === "switch" ? jump !== "continue" : jump !== "case" && isLoop(node);
  const position = ancestors.findLastIndex(isTarget);
  const directive = ancestors.findLast(isDirective);
  if (!directive || ancestors.lastIndexOf(directive) > position) return directive;
  const { construct, body } = directive;
  const shared: readonly Node[] = construct.kind === "loop" ? nestOf(body, construct.indices.length) : [];
  return jump === "break" && shared.includes(ancestors[position]) ? directive : undefined;
}

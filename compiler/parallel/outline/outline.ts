/** Turns the parallel constructs of a unit into plain C: more functions, and calls of the run-time library. */

import type { Abi } from "../../../runtime/isa/abi.ts";
import type { Expression, FunctionDefinition, TranslationUnit } from "../../check/tree.ts";
import type { Node } from "../../check/walk.ts";
import { findNode } from "../patterns.ts";
import { isDirective, SharingRules } from "../sharing.ts";
import { expandConstruct } from "./constructs.ts";
import { Additions, type OutlineSettings } from "./context.ts";
import { Maker } from "./maker.ts";
import { translatePlacement } from "./placement.ts";
import { type Originals, rewrite } from "./rewrite.ts";

export interface Outlined {
  readonly unit: TranslationUnit;
  readonly originals: Originals;
}

export function outline(source: TranslationUnit, settings: OutlineSettings): Outlined {
  const additions = new Additions();
  const { originals } = additions;
  const unit = translatePlacement(source, additions, settings);
  const items = unit.items.flatMap((item): TranslationUnit["items"] => {
    if (item.kind !== "function" || !findNode(item.body, needsWork)) return [item];
    const known = additions.functions.length;
    return [expandFunction(item, additions, settings), ...additions.functions.slice(known)].map((definition) => ({
      ...definition,
      body: rewrite(definition.body, (node) => inOwnThread(node, settings.abi), originals),
    }));
  });
  return { unit: { ...unit, items, objects: [...unit.objects, ...additions.objects.values()] }, originals };
}

const isThreadLocal = (node: Node): node is Expression =>
  node.kind === "name" && node.symbol.kind === "object" && node.symbol.threadLocal !== undefined;

const needsWork = (node: Node): boolean => isDirective(node) || isThreadLocal(node);

function expandFunction(
  owner: FunctionDefinition,
  additions: Additions,
  { abi, observe }: OutlineSettings,
): FunctionDefinition {
  const rules = new SharingRules();
  const expand = (node: Node, ancestors: readonly Node[], directive: Node): Node => {
    if (!isDirective(node) || !isDirective(directive)) return node;
    const enclosing = ancestors.filter(isDirective);
    const make = new Maker(abi, directive.pragma);
    return expandConstruct({ directive, body: node.body, enclosing, owner, rules, additions, make, observe });
  };
  return { ...owner, body: rewrite(owner.body, expand, additions.originals) };
}

/** The name of a thread-local object leads to the first thread's copy, from which the running thread's is found. */
function inOwnThread(node: Node, abi: Abi): Node {
  if (!isThreadLocal(node)) return node;
  const make = new Maker(abi, node.span);
  const linked = make.address({ ...node });
  const { span, type } = linked;
  return make.dereference({ kind: "builtin", span, type, builtin: "thread_address", arguments: [linked] });
}

/** What stops a loop before its data is even looked at: jumps across its edge, and calls. */
import { calledFunction } from "../../check/expressions/calls.ts";
import type { FunctionSymbol, Label } from "../../check/symbols.ts";
import type { Builtin, Statement } from "../../check/tree.ts";
import { isLoop, type Node, walk } from "../../check/walk.ts";
import { systemIncludeDirectory } from "../../source/span.ts";
import { findNode } from "../patterns.ts";
import type { Obstacle } from "./verdict.ts";

export function hasJumpAcrossEdge(body: Statement, functionBody: Statement): boolean {
  const labels = new Set<Label>();
  const gotos = new Map<Node, Label>();
  let crosses = false;
  walk(body, {
    leave: (node, ancestors) => {
      const inSwitch = (): boolean => ancestors.some(({ kind }) => kind === "switch");
      if (node.kind === "computed-goto" || (node.kind === "labeled" && node.label.isAddressed)) crosses = true;
      else if (node.kind === "labeled") labels.add(node.label);
      else if (node.kind === "goto") gotos.set(node, node.label);
      else if (node.kind === "break") crosses ||= !inSwitch() && !ancestors.some(isLoop);
      else crosses ||= node.kind === "return" || (node.kind === "case" && !inSwitch());
    },
  });
  if (crosses || [...gotos.values()].some((label) => !labels.has(label))) return true;
  const enters = (node: Node): boolean => node.kind === "goto" && labels.has(node.label) && !gotos.has(node);
  return labels.size > 0 && findNode(functionBody, enters) !== undefined;
}

const computesOnly = /^(f?sqrt|[fd]abs|cast_.*|copy_.*|high_multiply)$/;

const isPureBuiltin = (builtin: Builtin | "atomic"): boolean => computesOnly.test(builtin);

/** The functions of `<math.h>` that take no pointer, and a few others, only compute, apart from setting `errno`. */
export function isPureLibraryFunction({ name, span, type }: FunctionSymbol, readsErrno: boolean): boolean {
  if (!span.file.startsWith(systemIncludeDirectory) || type.kind !== "function") return false;
  if (/^(l{0,2}abs|fabs[fl]?)$/.test(name) || span.file.endsWith("/ctype.h")) return true;
  const takesPointer = type.parameters?.some((parameter) => parameter.type.kind === "pointer") ?? true;
  return span.file.endsWith("/math.h") && !takesPointer && !readsErrno && !name.includes("gamma");
}

/** `isSafe` is asked about each callee; one that is called through a pointer is undefined. */
export function callsIn(body: Node, isSafe: (callee: FunctionSymbol | undefined) => boolean): Obstacle[] {
  const calls: Obstacle[] = [];
  walk(body, {
    leave: (node) => {
      const callee = node.kind === "call" ? calledFunction(node) : undefined;
      if (node.kind === "call" && !isSafe(callee))
        calls.push({ kind: "call", name: callee?.name ?? "through a pointer", span: node.span });
      if (node.kind === "builtin" && !isPureBuiltin(node.builtin))
        calls.push({ kind: "call", name: node.builtin, span: node.span });
    },
  });
  return calls;
}

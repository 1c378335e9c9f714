/** What the checker does at each kind of probe. */
import type { ProbeNote } from "../../../isa/debug-info.ts";
import type { FunctionInfo, Probe } from "../../../isa/executable.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { CheckState } from "../state/check-state.ts";
import { checkArithmetic, checkNegation, checkShift, checkToInteger } from "./arithmetic.ts";
import { checkCall, markNoResult } from "./calls.ts";
import { Operand } from "./operand.ts";
import { checkIndex, checkPointerPair, confineToPart, convertToPointer, markCut, tagStatic } from "./pointers.ts";
import { type ProbePoint, requireSet } from "./probe-point.ts";
import { checkRivalAccess, startSequence } from "./sequencing.ts";
import { allocateOnStack, checkLength, declare, enterBody, leaveScopes, tagLocal } from "./variables.ts";
import { checkVariadicArgument, startVariadic } from "./variadic.ts";

/** For the probes that stand just before an instruction, in order. */
export function probeHooks(info: FunctionInfo, address: number, state: CheckState): { probe: Probe; hook: Hook }[] {
  return probesAt(info.probes, address - info.address).flatMap((probe) => {
    const { note, span, values } = probe;
    if (note.kind === "statement" || note.kind === "repeat" || note.kind === "value") return [];
    const operands = values.map((value) => new Operand(state, info, value));
    const hook = hookFor(note, { state, info, address, span, operands });
    return hook ? [{ probe, hook }] : [];
  });
}

function probesAt(probes: readonly Probe[], offset: number): Probe[] {
  let first = 0;
  for (let end = probes.length; first < end; ) {
    const middle = (first + end) >> 1;
    if (probes[middle].offset < offset) first = middle + 1;
    else end = middle;
  }
  let end = first;
  while (probes[end]?.offset === offset) end++;
  return probes.slice(first, end);
}

function hookFor(
  note: Exclude<ProbeNote, { kind: "statement" | "repeat" | "value" }>,
  point: ProbePoint,
): Hook | undefined {
  switch (note.kind) {
    case "entry":
      return enterBody(note, point);
    case "call":
      return checkCall(note, point);
    case "no-result":
      return markNoResult(point);
    case "exit-status":
      return (thread) => requireSet(point, thread, point.operands[0], "status");
    case "variadic-start":
      return startVariadic(point);
    case "variadic-argument":
      return checkVariadicArgument(note, point);
    case "declaration":
      return declare(note, point);
    case "scope":
      return leaveScopes(note, point);
    case "length":
      return checkLength(point);
    case "allocation":
      return allocateOnStack(note, point);
    case "local-address":
      return tagLocal(note, point);
    case "static-address":
      return tagStatic(note, point);
    case "part":
      return confineToPart(note, point);
    case "index":
      return checkIndex(note, point);
    case "pointer-pair":
      return checkPointerPair(note, point);
    case "sequence":
      return startSequence(note, point);
    case "rival-access":
      return checkRivalAccess(note, point);
    case "arithmetic":
      return checkArithmetic(note, point);
    case "negation":
      return checkNegation(note, point);
    case "shift":
      return checkShift(note, point);
    case "to-integer":
      return checkToInteger(note, point);
    case "to-pointer":
      return convertToPointer(note, point);
    case "narrowing":
      return markCut(note, point);
  }
}

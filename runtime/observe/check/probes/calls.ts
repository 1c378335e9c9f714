/** A call is held against the definition that it reaches, which the compiler may never have seen. */
import { abis } from "../../../isa/abi.ts";
import type { FunctionInfo } from "../../../isa/executable.ts";
import { firstFloatRegister } from "../../../isa/registers.ts";
import type { Finding } from "../../../machine/fault.ts";
import { resultRegister } from "../../../machine/host-context.ts";
import type { Hook } from "../../../machine/observer.ts";
import { functionAt, instructionAt } from "../../../machine/program.ts";
import { setExtended } from "../state/cells.ts";
import { cellsOf, frameFields } from "../state/thread-shadow.ts";
import { type Definition, explainArgumentCount, explainArgumentType, explainResultType } from "../wording/calls.ts";
import { checkLibraryCall, moveArgumentsToOwnRows } from "./library-calls.ts";
import { libraryDefinition } from "./library-signatures.ts";
import { arrivesIntact } from "./passing.ts";
import { type NoteOf, type ProbePoint, reportAt, requireSet } from "./probe-point.ts";
import { markUnset } from "./variables.ts";

type Call = NoteOf<"call">;

/** Of a struct that is returned, in the newer conventions. */
const largestInRegisters = 16;
const resultRegisters = [resultRegister, resultRegister + 1, firstFloatRegister, firstFloatRegister + 2];

export function checkCall(call: Call, point: ProbePoint): Hook | undefined {
  const { state, address, operands } = point;
  const instruction = instructionAt(state.machine.executable, state.probes.callAfter(address));
  if (instruction?.mnemonic === "jal") return checkCallTo(instruction.operands[0], call, point);
  const [callee] = operands;
  const byCallee = new Map<number, Hook | undefined>();
  return (thread) => {
    if (!requireSet(point, thread, callee, "pointer")) return;
    const target = callee.low.value(thread);
    if (!byCallee.has(target)) byCallee.set(target, checkCallTo(target, call, point));
    byCallee.get(target)?.(thread);
  };
}

function checkCallTo(target: number, call: Call, point: ProbePoint): Hook | undefined {
  const callee = functionAt(point.state.machine.executable, target);
  if (callee?.address !== target) return undefined;
  const definition = definitionOf(callee, call, point);
  const mismatch = definition && findMismatch(call, definition);
  if (mismatch) return (thread) => reportAt(point, thread, () => mismatch);
  if (callee.inLibrary) return checkLibraryCall(callee.name, call, point);
  // What matches `...` may reach the library inside a va_list.
  return definition?.variadic ? moveArgumentsToOwnRows(call, point) : undefined;
}

function definitionOf(callee: FunctionInfo, call: Call, { state }: ProbePoint): Definition | undefined {
  if (callee.inLibrary)
    return call.hasPrototype ? undefined : libraryDefinition(callee.name, state.machine.executable.abi);
  const { definition } = state.probes.factsOf(callee);
  return definition && { ...definition, name: callee.name };
}

function findMismatch(call: Call, definition: Definition): Finding | undefined {
  const { parameters, variadic, result } = definition;
  const count = call.arguments.length;
  if (count < parameters.length || (count > parameters.length && !variadic))
    return explainArgumentCount(call, definition);
  const wrong = parameters.findIndex((parameter, index) => !arrivesIntact(call.arguments[index].type, parameter));
  if (wrong >= 0) return explainArgumentType(call, definition, wrong);
  // A struct may be returned through a hidden argument, which moves the others even if nobody wants the result.
  const matters = call.usesResult || [call.result, result].some(({ kind }) => kind === "struct" || kind === "union");
  return !matters || arrivesIntact(result, call.result) ? undefined : explainResultType(call, definition);
}

/** Only using the result is undefined (C89 3.6.6.4), so it is treated as any other unset value. */
export function markNoResult({ state, info, span }: ProbePoint): Hook {
  const site = state.sites.numberOf(span, () => ({ kind: "no-result", function: info.name, span }));
  const result = state.probes.factsOf(info).definition?.result;
  const isRecord = result?.kind === "struct" || result?.kind === "union";
  const inMemory =
    isRecord && (abis[state.machine.executable.abi].convention === "o32" || result.size > largestInRegisters);
  return (thread) => {
    const shadow = state.of(thread);
    if (inMemory) markUnset(state, thread, shadow.get(frameFields.resultAt), result.size, site);
    else for (const register of resultRegisters) setExtended(shadow.cells, cellsOf(register), -1, -site);
  };
}

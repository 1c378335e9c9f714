import { abis } from "../isa/abi.ts";
import type { DebugType } from "../isa/debug-info.ts";
import type { FunctionInfo } from "../isa/executable.ts";
import { firstFloatRegister } from "../isa/registers.ts";
import { resultRegister } from "../machine/host-context.ts";
import { functionAt, instructionAt } from "../machine/program.ts";
import type { Computed } from "./expression/arithmetic.ts";
import { type Scalar, type Subject, wrap } from "./place.ts";

/** For a thread that has just come back from a call by name: the function, and its result if that is a scalar. */
export function returnedTo(subject: Subject): { readonly function: string; readonly result?: Computed } | undefined {
  const { executable, thread } = subject;
  const call = instructionAt(executable, thread.pc - 8);
  const callee = call?.mnemonic === "jal" ? functionAt(executable, call.operands[0]) : undefined;
  const type = callee && resultTypeOf(callee);
  if (!callee || !type) return undefined;
  const value = resultOf(type, subject);
  return { function: callee.name, result: value === undefined ? undefined : { type, value } };
}

export function resultTypeOf({ probes }: FunctionInfo): DebugType | undefined {
  for (const { note } of probes) if (note.kind === "entry") return note.result;
  return undefined;
}

export function resultOf(type: DebugType, { thread, executable }: Subject): Scalar | undefined {
  if (type.kind === "floating")
    return type.size === 4 ? thread.floats[2 * firstFloatRegister] : thread.doubles[firstFloatRegister];
  if (type.kind !== "integer" && type.kind !== "pointer") return undefined;
  const { words } = thread;
  const isPair = type.size > abis[executable.abi].registerSize;
  const [high, low] = isPair
    ? [thread.get(resultRegister), thread.get(resultRegister + 1)]
    : [words[2 * resultRegister + 1], words[2 * resultRegister]];
  return wrap((BigInt(high) << 32n) | BigInt(low >>> 0), type);
}

import type { Mnemonic } from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import { raisableFlags } from "../float-care.ts";
import { controlCode } from "./control-code.ts";
import { floatCode } from "./float-code.ts";
import { integerCode } from "./integer-code.ts";
import { memoryCode } from "./memory-code.ts";
import { type Operation, stackChange } from "./operation.ts";
import { allRegisters } from "./register-set.ts";
import { type Code, i32 } from "./wasm/code.ts";
import type { Translation, Writer } from "./writer.ts";

const translations: Readonly<Record<Mnemonic, Translation>> = {
  ...integerCode,
  ...floatCode,
  ...memoryCode,
  ...controlCode,
};

export function operationCode(writer: Writer, operation: Operation): Code {
  const code = [handOver(writer, operation), translations[operation.mnemonic](operation.operands, writer, operation)];
  writer.unpaid += operation.cost;
  const change = stackChange(operation);
  return change === "safe" || operation.isInSlot ? code : [code, stackCheck(writer, operation, change)];
}

/** WebAssembly has no flags and only one rounding, so the interpreter runs what follows the floating environment. */
function handOver(writer: Writer, operation: Operation): Code {
  const isPlain = raisableFlags(writer.target.executable, operation.mnemonic, operation.address) === undefined;
  return isPlain ? [] : writer.scopes.when(i32.constant(1), () => writer.defer(operation));
}

/** Checking `$sp` when it changes spares the checks of all the accesses to the frame. */
function stackCheck(writer: Writer, { address }: Operation, change: "lowers" | "unknown"): Code {
  const pointer = writer.locals.get(i32, stackPointer);
  const isTooLow = i32.less(pointer, writer.getField("stackFloor"));
  const isWild = i32.or(i32.greater(pointer, writer.getField("stackTop")), i32.and(pointer, i32.constant(7)));
  const isUnsound = change === "lowers" ? isTooLow : i32.or(isTooLow, isWild);
  return writer.scopes.when(isUnsound, () => writer.leave("deferred", address + 4, allRegisters));
}

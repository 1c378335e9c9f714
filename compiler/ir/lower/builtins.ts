/** `<stdarg.h>`, system calls, and the built-in functions of the manual's appendix C. */

import { lowPartOffset } from "../../../runtime/isa/byte-order.ts";
import { alignmentOf } from "../../check/measure.ts";
import type { AtomicCall, Builtin, BuiltinCall, Expression } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import { lowerAtomic, threadOffset } from "./atomics.ts";
import { type Builder, offsetBy, slotAddress } from "./builder.ts";
import { probe } from "./check-probes.ts";
import { lowerJoinedParts } from "./complex.ts";
import { asOperand, type Lowering, type Value } from "./context.ts";
import { resize, toPointerWidth } from "./conversions.ts";
import { placeAt, read, write } from "./memory.ts";
import { lowerOverflowTest } from "./overflow.ts";
import { fixedSizeOf, isAggregate, isSigned, valueTypeOf } from "./representation.ts";

export function lowerBuiltin(lowering: Lowering, call: BuiltinCall | AtomicCall): Value {
  const { code } = lowering;
  const [first] = call.arguments;
  switch (call.builtin) {
    case "va_start": {
      const result = code.newRegister(code.pointerType);
      code.emit({ op: "variadic-start", result, span: code.span });
      probe(lowering, () => ({ kind: "variadic-start" }), [result]);
      write(lowering, lowering.place(first), result);
      return undefined;
    }
    case "va_arg":
      return nextArgument(lowering, first, call.type);
    case "alloca":
      return lowering.frame.alloca(toPointerWidth(code, lowering.scalar(first), first.type));
    case "complex":
      return lowerJoinedParts(lowering, call);
    case "add_overflow":
    case "sub_overflow":
    case "mul_overflow":
      return lowerOverflowTest(lowering, call);
    case "asm":
      holdOptimizerBack(lowering, call.arguments);
      return undefined;
    case "atomic":
      return lowerAtomic(lowering, call);
    case "synchronize":
      code.emit({ op: "sync", span: code.span });
      return undefined;
    default:
      return compute(
        code,
        call.builtin,
        call.arguments.map((argument) => lowering.scalar(argument)),
        call.type,
      );
  }
}

/** The optimizer keeps a volatile store, and takes it to read and write all memory. */
function holdOptimizerBack(lowering: Lowering, operands: readonly Expression[]): void {
  const { code } = lowering;
  const values = operands.flatMap((operand) => {
    const value = lowering.value(operand);
    return isAggregate(operand.type) ? [] : [asOperand(value)];
  });
  const address = slotAddress(code.newSlot({ size: 8, alignment: 8 }));
  for (const value of values.length > 0 ? values : [constant("i32", 0)])
    code.store({ type: code.typeOf(value), address, isVolatile: true }, value);
}

function compute(
  code: Builder,
  builtin: Exclude<
    Builtin,
    `${string}_overflow` | "asm" | "va_start" | "va_arg" | "alloca" | "complex" | "synchronize"
  >,
  values: readonly Operand[],
  type: CType,
): Operand {
  const [first, second] = values;
  const bitsOf = (value: Operand): Operand => code.convert("bits", value, "i64");
  const widened = (value: Operand): Operand =>
    resize(code, value, { size: 4, signed: false }, { size: 8, signed: false });
  switch (builtin) {
    case "sqrt":
    case "fsqrt":
      return code.unary("sqrt", first);
    case "fabs":
    case "dabs":
      return code.unary("abs", first);
    case "cast_f2i":
    case "cast_i2f":
    case "cast_d2ll":
    case "cast_ll2d":
      return code.convert("bits", first, valueTypeOf(type));
    case "copy_dhi2i":
      return code.convert("truncate", code.withNumber("shr", bitsOf(first), 32), "i32");
    case "copy_dlo2i":
      return code.convert("truncate", bitsOf(first), "i32");
    case "copy_i2dhi":
      return code.convert("bits", code.withNumber("shl", widened(first), 32), "f64");
    case "copy_i2dlo":
      return code.convert(
        "bits",
        code.binary("or", code.withNumber("and", bitsOf(second), -1n << 32n), widened(first)),
        "f64",
      );
    case "high_multiply":
      return code.binary(isSigned(type) ? "mulhs" : "mulhu", first, second);
    case "thread_offset":
      return threadOffset(code);
    case "thread_address":
      return code.binary("add", first, threadOffset(code));
    case "syscall":
    case "host_math": {
      const result = code.newRegister(valueTypeOf(type));
      code.emit({ op: "syscall", result, number: first, arguments: values.slice(1), span: code.span });
      return result;
    }
  }
}

/** A `va_list` walks over argument slots. A narrow integer is widened to fill its slot, and an aggregate sits at the start. */
function nextArgument(lowering: Lowering, list: Expression, type: CType): Value {
  const { code, abi } = lowering;
  const place = lowering.place(list);
  const size = fixedSizeOf(type);
  const alignment = Math.min(alignmentOf(type), abi.stackAlignment);
  let next = asOperand(read(lowering, place));
  probe(lowering, (types) => ({ kind: "variadic-argument", type: types.describe(type) }), [next]);
  if (alignment > abi.registerSize)
    next = code.withNumber("and", code.withNumber("add", next, alignment - 1), -alignment);
  const room = Math.ceil(size / abi.registerSize) * abi.registerSize;
  write(lowering, place, code.withNumber("add", next, room));
  return read(
    lowering,
    placeAt(type, offsetBy(code.addressIn(next), isAggregate(type) ? 0 : lowPartOffset(abi.byteOrder, room, size))),
  );
}

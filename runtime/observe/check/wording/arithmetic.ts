/** The words for operations that have no result. */

import type { DebugType, RivalAccess } from "../../../isa/debug-info.ts";
import { switchToPc } from "../../../isa/pc-switch.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { MemoryObject } from "../memory-view.ts";
import { extentOf, nameOf, noteAt, notesOn, withArticle } from "./objects.ts";

export function rangeOf(type: DebugType): { least: bigint; greatest: bigint } {
  const count = 1n << BigInt(8 * type.size);
  const least = type.kind === "integer" && type.signed ? -count / 2n : 0n;
  return { least, greatest: least + count - 1n };
}

const isWiderOnPc = (type: DebugType): boolean => type.kind === "integer" && type.isLong === true && type.size === 4;

const onPc = "A long has 32 bits here, and 64 on a PC.";

export function explainOverflow(expression: string, result: bigint, type: DebugType): Finding {
  const { least, greatest } = rangeOf(type);
  const bound = result < 0n ? `least is ${least}` : `greatest is ${greatest}`;
  const wider = type.size < 8 ? "long long for larger numbers" : "double for larger numbers";
  return {
    id: "signed-overflow",
    message: `${expression} overflows: ${result} does not fit in ${withArticle(type.name)}, whose ${bound}.`,
    why: `C leaves signed overflow undefined. Use ${wider}, or an unsigned type if the value is meant to wrap around.${isWiderOnPc(type) ? ` ${onPc}` : ""}`,
    ...(isWiderOnPc(type) && { fix: switchToPc }),
  };
}

export const explainDivisionByZero = (operator: string): Finding => ({
  id: "divide-by-zero",
  message: `The right operand of ${operator} is 0.`,
  why: "An integer cannot be divided by zero, with / or with %. Test the divisor first.",
});

export function explainBadShift(count: bigint, type: DebugType): Finding {
  const { name, size } = type;
  const fitsOnPc = isWiderOnPc(type) && count > 0n && count < 64n;
  const bits = 8 * size;
  const wider = count > 0n && count < 64n ? " For more, make the left operand 64 bits wide, as in 1ULL << n." : "";
  return {
    id: "bad-shift",
    message: `This shifts ${withArticle(name)}, which has ${bits} bits, by ${count}.`,
    why: `The count must be from 0 to ${bits - 1}.${wider}${fitsOnPc ? ` ${onPc}` : ""}`,
    ...(fitsOnPc && { fix: switchToPc }),
  };
}

export function explainBadConversion(value: number, type: DebugType): Finding {
  const { least, greatest } = rangeOf(type);
  return {
    id: "bad-conversion",
    message: `${value} is converted to ${withArticle(type.name)}, which holds only ${least} to ${greatest}.`,
    why: "A floating number may be converted to an integer type only if its whole part fits. It does not wrap around.",
    ...(isWiderOnPc(type) && value > 0 && value < 2 ** 63 && { fix: switchToPc }),
  };
}

export function explainUnrelatedPointers(operator: string, first: MemoryObject, second: MemoryObject): Finding {
  const [one, other] = [nameOf(first), nameOf(second)];
  const areStrings = [first, second].some(({ origin }) => origin.kind === "literal");
  const deed = operator === "-" ? "subtracts" : `uses ${operator} on`;
  return {
    id: "unrelated-pointers",
    message: `This ${deed} pointers into different objects: ${one} and ${one === other ? "another" : other}.`,
    why: `Only pointers into one array, struct or block have an order and a distance. ${
      areStrings
        ? "To put strings in order, use strcmp."
        : "If you mean what they point to, use * or strcmp; if you mean the addresses, cast both to uintptr_t."
    }`,
    notes: [...notesOn(first), ...notesOn(second)],
    object: extentOf(first),
  };
}

export function explainUnsequenced(change: RivalAccess, other: RivalAccess): Finding {
  const deeds = other.isChange ? "changed twice" : "both changed and read";
  const subject =
    change.text === other.text ? `"${change.text}"` : `"${change.text}" and "${other.text}" are one object, which`;
  return {
    id: "unsequenced",
    span: change.span,
    message: `${subject} is ${deeds} in this expression, in no fixed order.`,
    why: "C does not say when within an expression a change takes effect, so compilers give different results. Make the change in a statement of its own.",
    notes: noteAt(other.span, `It is ${other.isChange ? "also changed" : "read"} here.`),
  };
}

export const explainNegativeLength = (length: bigint): Finding => ({
  id: "bad-array-length",
  message: `This array's length is ${length}.`,
  why: "An array cannot have a negative length. Test the number before declaring the array.",
});

/** Operations that C leaves undefined for some operands. One on an unset operand is judged where its result is used. */
import type { DebugType } from "../../../isa/debug-info.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import {
  explainBadConversion,
  explainBadShift,
  explainDivisionByZero,
  explainOverflow,
  rangeOf,
} from "../wording/arithmetic.ts";
import { type NoteOf, type ProbePoint, reportAt, requireSet } from "./probe-point.ts";

type Operator = NoteOf<"arithmetic">["operator"];

/** A remainder is undefined when its quotient is (C11 6.5.5). */
const exactly: Readonly<Record<Operator, (left: bigint, right: bigint) => bigint>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left / right,
};

/** Rounding cannot bring a result that overflows below this, so only those above it need exact arithmetic. */
const safeMagnitude = ({ size }: DebugType): number => (size === 8 ? 2 ** 62 : 2 ** 31 - 1);

function roughly(operator: Operator, left: number, right: number): number {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  return operator === "*" ? left * right : left / right;
}

export function checkArithmetic({ operator, type }: NoteOf<"arithmetic">, point: ProbePoint): Hook {
  const [left, right] = point.operands;
  const safe = type.kind === "integer" && type.signed ? safeMagnitude(type) : Infinity;
  const divides = operator === "/" || operator === "%";
  const checkExactly = (thread: Thread): void => {
    if (left.isUnset(thread) || right.isUnset(thread)) return;
    const [first, second] = [left.exact(thread), right.exact(thread)];
    const result = exactly[operator](first, second);
    const expression = `${first} ${operator} ${second < 0n ? `(${second})` : second}`;
    if (!fits(result, type)) reportAt(point, thread, () => explainOverflow(expression, result, type));
  };
  return (thread) => {
    const second = right.number(thread);
    if (divides && !requireSet(point, thread, right, "divisor")) return;
    if (divides && second === 0) reportAt(point, thread, () => explainDivisionByZero(operator));
    else if (Math.abs(roughly(operator, left.number(thread), second)) > safe) checkExactly(thread);
  };
}

function fits(value: bigint, type: DebugType): boolean {
  const { least, greatest } = rangeOf(type);
  return value >= least && value <= greatest;
}

export function checkNegation({ type }: NoteOf<"negation">, point: ProbePoint): Hook {
  const [operand] = point.operands;
  const safe = safeMagnitude(type);
  return (thread) => {
    if (-operand.number(thread) <= safe || operand.isUnset(thread)) return;
    const value = operand.exact(thread);
    if (!fits(-value, type)) reportAt(point, thread, () => explainOverflow(`-(${value})`, -value, type));
  };
}

export function checkShift({ type, isCountSigned }: NoteOf<"shift">, point: ProbePoint): Hook {
  const [count] = point.operands;
  return (thread) => {
    const value = count.number(thread);
    if ((value >= 0 && value < 8 * type.size) || count.isUnset(thread)) return;
    const written = isCountSigned ? count.exact(thread) : BigInt.asUintN(count.high ? 64 : 32, count.exact(thread));
    reportAt(point, thread, () => explainBadShift(written, type));
  };
}

/** C89 3.2.1.3: the whole part must fit. */
export function checkToInteger({ type }: NoteOf<"to-integer">, point: ProbePoint): Hook {
  const [operand] = point.operands;
  const { least, greatest } = rangeOf(type);
  const [lowest, limit] = [Number(least), Number(greatest + 1n)];
  return (thread) => {
    const value = operand.floating(thread);
    if ((Math.trunc(value) >= lowest && value < limit) || operand.isUnset(thread)) return;
    reportAt(point, thread, () => explainBadConversion(value, type));
  };
}

import type { BinaryOperator, Condition, Instruction, Operand, Register, ValueType } from "../../ir/ir.ts";
import { constant, isRegister } from "../../ir/operands.ts";
import type { Span } from "../../source/span.ts";
import type { Comparison } from "../machine-code.ts";
import type { Pair } from "./halves.ts";

type Shift = "shl" | "shr" | "sar";

const word = (value: number): Operand => constant("i32", value);
const isZero = (operand: Operand): boolean => !isRegister(operand) && operand.value === 0;
const keepsLeftGivenZero: ReadonlySet<BinaryOperator> = new Set(["add", "sub", "or", "xor", "shl", "shr", "sar"]);

/** For each ordering of pairs: the test that the high words settle it by, and the test of the low words otherwise. */
const orderings = {
  lt: ["lt", "ult"],
  le: ["lt", "ule"],
  gt: ["gt", "ugt"],
  ge: ["gt", "uge"],
  ult: ["ult", "ult"],
  ule: ["ult", "ule"],
  ugt: ["ugt", "ugt"],
  uge: ["ugt", "uge"],
} as const;

/** 64-bit arithmetic out of 32-bit IR instructions, without branches. It writes only to new registers. */
export class PairArithmetic {
  instructions: Instruction[] = [];

  constructor(
    private readonly registers: ValueType[],
    public span: Span,
  ) {}

  newWord(): Register {
    return this.registers.push("i32") - 1;
  }

  binary(operator: BinaryOperator, left: Operand, right: Operand): Operand {
    if (isZero(right) && keepsLeftGivenZero.has(operator)) return left;
    if ((isZero(left) || isZero(right)) && (operator === "and" || operator === "mul")) return word(0);
    const result = this.newWord();
    this.instructions.push({ op: "binary", operator, result, left, right, span: this.span });
    return result;
  }

  signOf(value: Operand): Operand {
    return this.binary("sar", value, word(31));
  }

  bitwise(operator: "and" | "or" | "xor", left: Pair, right: Pair): Pair {
    return [this.binary(operator, left[0], right[0]), this.binary(operator, left[1], right[1])];
  }

  add(left: Pair, right: Pair): Pair {
    const low = this.binary("add", left[1], right[1]);
    const carry = this.test("ult", low, right[1]);
    return [this.binary("add", this.binary("add", left[0], right[0]), carry), low];
  }

  subtract(left: Pair, right: Pair): Pair {
    const borrow = this.test("ult", left[1], right[1]);
    return [this.binary("sub", this.binary("sub", left[0], right[0]), borrow), this.binary("sub", left[1], right[1])];
  }

  multiply(left: Pair, right: Pair): Pair {
    const [high, low] = this.product(left[1], right[1]);
    const crossed = this.binary("add", this.binary("mul", left[0], right[1]), this.binary("mul", left[1], right[0]));
    return [this.binary("add", high, crossed), low];
  }

  /** The upper half of the 128-bit product, by long multiplication. */
  multiplyHigh(left: Pair, right: Pair, isSigned: boolean): Pair {
    const first = this.add(this.product(left[0], right[1]), [word(0), this.binary("mulhu", left[1], right[1])]);
    const second = this.add(this.product(left[1], right[0]), [word(0), first[1]]);
    const high = this.add(this.add(this.product(left[0], right[0]), [word(0), first[0]]), [word(0), second[0]]);
    if (!isSigned) return high;
    // Read as unsigned, a negative factor is 2^64 too large, which added the other factor to the upper half.
    const excess = (factor: Pair, other: Pair): Pair => {
      const sign = this.signOf(factor[0]);
      return this.bitwise("and", other, [sign, sign]);
    };
    return this.subtract(this.subtract(high, excess(left, right)), excess(right, left));
  }

  shift(operator: Shift, value: Pair, count: Operand): Pair {
    if (!isRegister(count)) return this.shiftByConstant(operator, value, Number(count.value) & 63);
    const [high, low] = value;
    // The bits that cross between the words move by 32 - count, in two steps so that a count of 0 moves none.
    const rest = this.binary("xor", count, word(31));
    const crossing = (back: Shift, from: Operand): Operand => this.binary(back, this.binary(back, from, word(1)), rest);
    const isFar = this.signOf(this.binary("shl", count, word(26)));
    if (operator === "shl") {
      const shifted = this.binary("shl", low, count);
      const near = this.binary("or", this.binary("shl", high, count), crossing("shr", low));
      return [this.choose(isFar, shifted, near), this.choose(isFar, word(0), shifted)];
    }
    const shifted = this.binary(operator, high, count);
    const near = this.binary("or", this.binary("shr", low, count), crossing("shl", high));
    return [this.choose(isFar, this.fill(operator, high), shifted), this.choose(isFar, shifted, near)];
  }

  /** A comparison of words that has the same outcome. */
  compare(condition: Condition, left: Pair, right: Pair): Comparison {
    if (condition === "eq" || condition === "ne") {
      return { condition, left: this.binary("or", ...this.bitwise("xor", left, right)), right: word(0) };
    }
    if (isZero(right[1]) && ["lt", "ge", "ult", "uge"].includes(condition)) {
      return { condition, left: left[0], right: right[0] };
    }
    const [onHigh, onLow] = orderings[condition];
    const tied = this.binary("and", this.test("eq", left[0], right[0]), this.test(onLow, left[1], right[1]));
    return { condition: "ne", left: this.binary("or", this.test(onHigh, left[0], right[0]), tied), right: word(0) };
  }

  private shiftByConstant(operator: Shift, [high, low]: Pair, count: number): Pair {
    if (count === 0) return [high, low];
    const by = (way: Shift, value: Operand, bits: number): Operand => this.binary(way, value, word(bits));
    if (operator === "shl") {
      if (count >= 32) return [by("shl", low, count - 32), word(0)];
      return [this.binary("or", by("shl", high, count), by("shr", low, 32 - count)), by("shl", low, count)];
    }
    if (count >= 32) return [this.fill(operator, high), by(operator, high, count - 32)];
    return [by(operator, high, count), this.binary("or", by("shr", low, count), by("shl", high, 32 - count))];
  }

  /** What a shift to the right brings in. */
  private fill(operator: Shift, high: Operand): Operand {
    return operator === "sar" ? this.signOf(high) : word(0);
  }

  /** The mask is all ones or all zeros. */
  private choose(mask: Operand, whenSet: Operand, otherwise: Operand): Operand {
    return this.binary("xor", otherwise, this.binary("and", this.binary("xor", otherwise, whenSet), mask));
  }

  private product(left: Operand, right: Operand): Pair {
    return [this.binary("mulhu", left, right), this.binary("mul", left, right)];
  }

  private test(condition: Condition, left: Operand, right: Operand): Operand {
    const result = this.newWord();
    this.instructions.push({ op: "compare", condition, result, left, right, span: this.span });
    return result;
  }
}

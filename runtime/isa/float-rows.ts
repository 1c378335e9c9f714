import type { OperandName } from "./operands.ts";
import { type InstructionRow, type IsaLevel, loads, opcode, row, stores } from "./row.ts";

const coprocessor = opcode(0x11);
const extended = opcode(0x13);
const single = coprocessor | (16 << 21);
const double = coprocessor | (17 << 21);
const word = coprocessor | (20 << 21);
const long = coprocessor | (21 << 21);
const conditionBranch = coprocessor | (8 << 21);
const whenTrue = 1 << 16;
const likely = 1 << 17;

const unary = ["fd=", "fs"] as const;
const binary = ["fd=", "fs", "ft"] as const;
const compare = ["cc=", "fs", "ft"] as const;
const onCondition = ["cc", "branch"] as const;

type Pair<Name extends string> = Record<`${Name}.s` | `${Name}.d`, InstructionRow>;

function pair<Name extends string>(name: Name, forFloat: InstructionRow, forDouble: InstructionRow): Pair<Name> {
  return { [`${name}.s`]: forFloat, [`${name}.d`]: forDouble } as Pair<Name>;
}

/** The rows for both precisions. `#` in the description stands for the name of the C type. */
function both<Name extends string>(
  name: Name,
  bits: number,
  operands: readonly OperandName[],
  level: IsaLevel,
  description: string,
): Pair<Name> {
  return pair(
    name,
    row(single | bits, operands, level, description.replace("#", "float")),
    row(double | bits, operands, level, description.replace("#", "double")),
  );
}

function multiplyAnd<Name extends string>(name: Name, bits: number, then: string): Pair<Name> {
  const operands = ["fd=", "fr", "fs", "ft"] as const;
  return pair(
    name,
    row(extended | bits, operands, 4, `Multiplies the last two floats, rounds, and ${then}.`),
    row(extended | bits | 1, operands, 4, `Multiplies the last two doubles, rounds, and ${then}.`),
  );
}

export const floatRows = {
  ...both("add", 0x00, binary, 1, "Adds two #s."),
  ...both("sub", 0x01, binary, 1, "Subtracts the last # from the middle one."),
  ...both("mul", 0x02, binary, 1, "Multiplies two #s."),
  ...both("div", 0x03, binary, 1, "Divides the middle # by the last one."),
  ...both("sqrt", 0x04, unary, 2, "Takes the square root of a #."),
  ...both("abs", 0x05, unary, 1, "Takes the absolute value of a #."),
  ...both("mov", 0x06, unary, 1, "Copies a #."),
  ...both("neg", 0x07, unary, 1, "Changes the sign of a #."),
  ...multiplyAnd("madd", 0x20, "adds the one before them"),
  ...multiplyAnd("msub", 0x28, "subtracts the one before them"),

  ...both("trunc.w", 0x0d, unary, 2, "Converts a # to a 32-bit integer, dropping the fraction."),
  ...both("trunc.l", 0x09, unary, 3, "Converts a # to a 64-bit integer, dropping the fraction."),
  "cvt.s.d": row(double | 0x20, unary, 1, "Rounds a double to a float."),
  "cvt.s.w": row(word | 0x20, unary, 1, "Converts a 32-bit integer to a float."),
  "cvt.s.l": row(long | 0x20, unary, 3, "Converts a 64-bit integer to a float."),
  "cvt.d.s": row(single | 0x21, unary, 1, "Widens a float to a double."),
  "cvt.d.w": row(word | 0x21, unary, 1, "Converts a 32-bit integer to a double."),
  "cvt.d.l": row(long | 0x21, unary, 3, "Converts a 64-bit integer to a double."),

  ...both("c.un", 0x31, compare, 1, "Sets the condition if either # is NaN."),
  ...both("c.eq", 0x32, compare, 1, "Sets the condition if two #s are equal."),
  ...both("c.lt", 0x3c, compare, 1, "Sets the condition if the first # is less than the second."),
  ...both("c.le", 0x3e, compare, 1, "Sets the condition if the first # is at most the second."),
  bc1f: row(conditionBranch, onCondition, 1, "Branches if the floating comparison was false.", { flow: "branch" }),
  bc1t: row(conditionBranch | whenTrue, onCondition, 1, "Branches if the floating comparison was true.", {
    flow: "branch",
  }),
  bc1fl: row(conditionBranch | likely, onCondition, 2, "Like bc1f, but the delay slot runs only if it branches.", {
    flow: "likely",
  }),
  bc1tl: row(conditionBranch | likely | whenTrue, onCondition, 2, "Like bc1t, but the slot runs only if it branches.", {
    flow: "likely",
  }),
  movf: row(0x01, ["rd+", "rs", "cc"], 4, "Copies an integer if the floating comparison was false."),
  movt: row(0x01 | whenTrue, ["rd+", "rs", "cc"], 4, "Copies an integer if the floating comparison was true."),
  ...both("movf", 0x11, ["fd+", "fs", "cc"], 4, "Copies a # if the floating comparison was false."),
  ...both("movt", 0x11 | whenTrue, ["fd+", "fs", "cc"], 4, "Copies a # if the floating comparison was true."),
  ...both("movz", 0x12, ["fd+", "fs", "rt"], 4, "Copies a # if an integer register is zero."),
  ...both("movn", 0x13, ["fd+", "fs", "rt"], 4, "Copies a # if an integer register is not zero."),

  mfc1: row(coprocessor, ["rt=", "fs"], 1, "Copies 32 bits from a floating register to an integer one."),
  dmfc1: row(coprocessor | (1 << 21), ["rt=", "fs"], 3, "Copies 64 bits from a floating register to an integer one."),
  mtc1: row(coprocessor | (4 << 21), ["rt", "fs="], 1, "Copies 32 bits from an integer register to a floating one."),
  dmtc1: row(coprocessor | (5 << 21), ["rt", "fs="], 3, "Copies 64 bits from an integer register to a floating one."),
  lwc1: row(opcode(0x31), ["ft=", "signed", "base"], 1, "Loads a float from memory.", loads(4)),
  ldc1: row(opcode(0x35), ["ft=", "signed", "base"], 2, "Loads a double from memory.", loads(8)),
  swc1: row(opcode(0x39), ["ft", "signed", "base"], 1, "Stores a float in memory.", stores(4)),
  sdc1: row(opcode(0x3d), ["ft", "signed", "base"], 2, "Stores a double in memory.", stores(8)),
};

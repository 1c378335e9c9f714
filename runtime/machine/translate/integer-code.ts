import { hiRegister, loRegister } from "../../isa/registers.ts";
import type { Locals } from "./locals.ts";
import { type Binary, type Code, choose, type IntegerType, i32, i64, select } from "./wasm/code.ts";
import type { Translation } from "./writer.ts";

type Operator = "add" | "subtract" | "and" | "or" | "xor" | "shiftLeft" | "shiftRight" | "shiftRightUnsigned";

function onRegisters(type: IntegerType, operator: Operator): Translation {
  return ([target, left, right], { locals }) =>
    locals.set(type, target, type[operator](locals.get(type, left), locals.get(type, right)));
}

function withConstant(type: IntegerType, operator: Operator, extra = 0): Translation {
  return ([target, source, value], { locals }) =>
    locals.set(type, target, type[operator](locals.get(type, source), type.constant(value + extra)));
}

/** Narrow operands give a narrow result. */
function bitwise(operator: Operator, make = onRegisters): Translation {
  return (operands, writer, operation) => {
    const sources = operands.slice(1, make === onRegisters ? 3 : 2);
    return make(writer.locals.commonType(...sources), operator)(operands, writer, operation);
  };
}

/** Sign extension keeps both the signed and the unsigned order, so narrow operands can be compared as they are. */
function compareRegisters(comparison: "less" | "below"): Translation {
  return ([target, left, right], { locals }) => {
    const type = locals.commonType(left, right);
    return locals.set(i32, target, type[comparison](locals.get(type, left), locals.get(type, right)));
  };
}

function compareWithConstant(comparison: "less" | "below"): Translation {
  return ([target, source, value], { locals }) => {
    const type = locals.commonType(source);
    return locals.set(i32, target, type[comparison](locals.get(type, source), type.constant(value)));
  };
}

function copy(locals: Locals, target: number, source: number): Code {
  const type = locals.commonType(source);
  return locals.set(type, target, locals.get(type, source));
}

export function isZero(locals: Locals, register: number): Code {
  const type = locals.commonType(register);
  return type.isZero(locals.get(type, register));
}

function moveIf(wantsZero: boolean): Translation {
  return ([target, source, test], { locals }) => {
    const type = locals.commonType(target, source);
    const [ifZero, otherwise] = wantsZero ? [source, target] : [target, source];
    return locals.set(
      type,
      target,
      select(isZero(locals, test), locals.get(type, ifZero), locals.get(type, otherwise)),
    );
  };
}

const upperHalf = (value: Code): Code => i64.shiftRightUnsigned(value, i64.constant(32));
const lowerHalf = (value: Code): Code => i64.extendUnsigned(i32.wrap(value));

const upperOfUnsigned: Binary = (left, right) => {
  const first = i64.add(
    i64.multiply(upperHalf(left), lowerHalf(right)),
    upperHalf(i64.multiply(lowerHalf(left), lowerHalf(right))),
  );
  const second = i64.add(i64.multiply(lowerHalf(left), upperHalf(right)), lowerHalf(first));
  return i64.add(i64.multiply(upperHalf(left), upperHalf(right)), i64.add(upperHalf(first), upperHalf(second)));
};

const upperOfSigned: Binary = (left, right) => {
  const ifNegative: Binary = (sign, value) => i64.and(i64.shiftRight(sign, i64.constant(63)), value);
  return i64.subtract(upperOfUnsigned(left, right), i64.add(ifNegative(left, right), ifNegative(right, left)));
};

/** The host's compiler drops the half of the product that nothing reads. */
function multiply(type: IntegerType, upper: Binary): Translation {
  return ([rs, rt], { locals }) => {
    const [left, right] = [locals.get(type, rs), locals.get(type, rt)];
    return [locals.set(type, loRegister, type.multiply(left, right)), locals.set(type, hiRegister, upper(left, right))];
  };
}

/** WebAssembly would trap on a divisor of 0 or -1. Multiplying gives the quotient that the interpreter does. */
function divide(type: IntegerType, isSigned: boolean): Translation {
  return ([rs, rt], { locals }) => {
    const [left, right] = [locals.get(type, rs), locals.get(type, rt)];
    const one = type.constant(1);
    const isOrdinary = isSigned ? type.above(type.add(right, one), one) : type.notEqual(right, type.constant(0));
    const quotient = type[isSigned ? "divide" : "divideUnsigned"](left, right);
    return [
      locals.set(type, loRegister, choose(type.type, isOrdinary, quotient, type.multiply(left, right))),
      locals.set(type, hiRegister, type.subtract(left, type.multiply(locals.get(type, loRegister), right))),
    ];
  };
}

export const integerCode = {
  addu: onRegisters(i32, "add"),
  subu: onRegisters(i32, "subtract"),
  addiu: withConstant(i32, "add"),
  daddu: onRegisters(i64, "add"),
  dsubu: onRegisters(i64, "subtract"),
  daddiu: withConstant(i64, "add"),
  and: bitwise("and"),
  or: bitwise("or"),
  xor: bitwise("xor"),
  nor: ([rd, rs, rt], { locals }) => {
    const type = locals.commonType(rs, rt);
    return locals.set(type, rd, type.xor(type.or(locals.get(type, rs), locals.get(type, rt)), type.constant(-1)));
  },
  andi: withConstant(i32, "and"),
  ori: bitwise("or", withConstant),
  xori: bitwise("xor", withConstant),
  lui: ([rt, value], { locals }) => locals.set(i32, rt, i32.constant(value << 16)),
  slt: compareRegisters("less"),
  sltu: compareRegisters("below"),
  slti: compareWithConstant("less"),
  sltiu: compareWithConstant("below"),
  movz: moveIf(true),
  movn: moveIf(false),
  movf: moveIf(true),
  movt: moveIf(false),

  sll: withConstant(i32, "shiftLeft"),
  srl: withConstant(i32, "shiftRightUnsigned"),
  sra: withConstant(i32, "shiftRight"),
  sllv: onRegisters(i32, "shiftLeft"),
  srlv: onRegisters(i32, "shiftRightUnsigned"),
  srav: onRegisters(i32, "shiftRight"),
  dsll: withConstant(i64, "shiftLeft"),
  dsrl: withConstant(i64, "shiftRightUnsigned"),
  dsra: withConstant(i64, "shiftRight"),
  dsll32: withConstant(i64, "shiftLeft", 32),
  dsrl32: withConstant(i64, "shiftRightUnsigned", 32),
  dsra32: ([rd, rt, count], { locals }) =>
    locals.set(i32, rd, i32.wrap(i64.shiftRight(locals.get(i64, rt), i64.constant(32 + count)))),
  dsllv: onRegisters(i64, "shiftLeft"),
  dsrlv: onRegisters(i64, "shiftRightUnsigned"),
  dsrav: onRegisters(i64, "shiftRight"),

  mult: multiply(i32, (left, right) => i32.wrap(upperHalf(i64.multiply(i64.extend(left), i64.extend(right))))),
  multu: multiply(i32, (left, right) =>
    i32.wrap(upperHalf(i64.multiply(i64.extendUnsigned(left), i64.extendUnsigned(right)))),
  ),
  dmult: multiply(i64, upperOfSigned),
  dmultu: multiply(i64, upperOfUnsigned),
  div: divide(i32, true),
  divu: divide(i32, false),
  ddiv: divide(i64, true),
  ddivu: divide(i64, false),
  mfhi: ([rd], { locals }) => copy(locals, rd, hiRegister),
  mflo: ([rd], { locals }) => copy(locals, rd, loRegister),
  mthi: ([rs], { locals }) => copy(locals, hiRegister, rs),
  mtlo: ([rs], { locals }) => copy(locals, loRegister, rs),
} satisfies Record<string, Translation>;

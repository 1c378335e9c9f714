import { isZero } from "./integer-code.ts";
import {
  type Binary,
  type Code,
  choose,
  type FloatType,
  f32,
  f64,
  i32,
  i64,
  select,
  type Unary,
  type ValueType,
} from "./wasm/code.ts";
import type { Translation } from "./writer.ts";

type Typed = { readonly type: ValueType };

function unary(from: Typed, to: Typed, compute: Unary): Translation {
  return ([target, source], { locals }) => locals.set(to, target, compute(locals.get(from, source)));
}

function binary(from: FloatType, to: Typed, compute: Binary): Translation {
  return ([target, left, right], { locals }) =>
    locals.set(to, target, compute(locals.get(from, left), locals.get(from, right)));
}

function multiplyAnd(type: FloatType, finish: Binary): Translation {
  return ([fd, fr, fs, ft], { locals }) =>
    locals.set(type, fd, finish(type.multiply(locals.get(type, fs), locals.get(type, ft)), locals.get(type, fr)));
}

function moveIf(type: FloatType, wantsZero: boolean): Translation {
  return ([target, source, test], { locals }) => {
    const [ifZero, otherwise] = wantsZero ? [source, target] : [target, source];
    return locals.set(
      type,
      target,
      select(isZero(locals, test), locals.get(type, ifZero), locals.get(type, otherwise)),
    );
  };
}

/** Each takes a double, and gives the bits of the integer: the largest one for NaN and anything out of range. */
function truncateToWord(value: Code): Code {
  const fits = i32.and(f64.less(f64.constant(-(2 ** 31) - 1), value), f64.less(value, f64.constant(2 ** 31)));
  return f32.withBits(choose("i32", fits, i32.truncate(value), i32.constant(0x7fff_ffff)));
}

function truncateToLong(value: Code): Code {
  const fits = i32.and(f64.atMost(f64.constant(-(2 ** 63)), value), f64.less(value, f64.constant(2 ** 63)));
  const largest = i64.shiftRightUnsigned(i64.constant(-1), i64.constant(1));
  return f64.withBits(choose("i64", fits, i64.truncate(value), largest));
}

/** The instructions that exist for both precisions, by their names without `.s` or `.d`. */
function forPrecision<Suffix extends string>(type: FloatType, suffix: Suffix) {
  const toDouble: Unary = type === f32 ? f64.promote : (value) => value;
  const rows = {
    add: binary(type, type, type.add),
    sub: binary(type, type, type.subtract),
    mul: binary(type, type, type.multiply),
    div: binary(type, type, type.divide),
    sqrt: unary(type, type, type.squareRoot),
    abs: unary(type, type, type.absolute),
    neg: unary(type, type, type.negate),
    mov: unary(type, type, (value) => value),
    madd: multiplyAnd(type, type.add),
    msub: multiplyAnd(type, type.subtract),
    "trunc.w": unary(type, f32, (value) => truncateToWord(toDouble(value))),
    "trunc.l": unary(type, f64, (value) => truncateToLong(toDouble(value))),
    "c.un": binary(type, i32, (left, right) => i32.or(type.notEqual(left, left), type.notEqual(right, right))),
    "c.eq": binary(type, i32, type.equal),
    "c.lt": binary(type, i32, type.less),
    "c.le": binary(type, i32, type.atMost),
    movf: moveIf(type, true),
    movt: moveIf(type, false),
    movz: moveIf(type, true),
    movn: moveIf(type, false),
  };
  const named = Object.entries(rows).map(([name, translation]) => [`${name}.${suffix}`, translation]);
  return Object.fromEntries(named) as Record<`${keyof typeof rows}.${Suffix}`, Translation>;
}

export const floatCode = {
  ...forPrecision(f32, "s"),
  ...forPrecision(f64, "d"),
  "cvt.s.d": unary(f64, f32, f32.demote),
  "cvt.s.w": unary(f32, f32, (value) => f32.fromWord(i32.bitsOf(value))),
  "cvt.s.l": unary(f64, f32, (value) => f32.fromDoubleword(i64.bitsOf(value))),
  "cvt.d.s": unary(f32, f64, f64.promote),
  "cvt.d.w": unary(f32, f64, (value) => f64.fromWord(i32.bitsOf(value))),
  "cvt.d.l": unary(f64, f64, (value) => f64.fromDoubleword(i64.bitsOf(value))),
  mfc1: unary(f32, i32, i32.bitsOf),
  dmfc1: unary(f64, i64, i64.bitsOf),
  mtc1: ([rt, fs], { locals }) => locals.set(f32, fs, f32.withBits(locals.get(i32, rt))),
  dmtc1: ([rt, fs], { locals }) => locals.set(f64, fs, f64.withBits(locals.get(i64, rt))),
} satisfies Record<string, Translation>;

import { describe, expect, it } from "vitest";
import { abis } from "../../runtime/isa/abi.ts";
import type { AbiName } from "../../runtime/isa/executable.ts";
import { registerName } from "../../runtime/isa/registers.ts";
import type { Aggregate } from "../ir/ir.ts";
import { isReturnedInMemory, type PassedType, placeArguments, placeResult, type Signature } from "./conventions.ts";

const doublesAt = (...offsets: number[]) => offsets.map((offset) => ({ offset, type: "f64" as const }));
const longDouble: Aggregate = { size: 16, alignment: 16, floats: doublesAt(0, 8), onlyFloats: true };
const intAndDouble: Aggregate = { size: 16, alignment: 8, floats: doublesAt(8), onlyFloats: false };
const bytes = (size: number): Aggregate => ({ size, alignment: 1, floats: [], onlyFloats: false });

function places(abi: AbiName, types: PassedType[], more: Partial<Signature> = {}): string[] {
  const { placements } = placeArguments(abis[abi], { types, namedCount: types.length, variadic: false, ...more });
  return placements.map(({ pieces, stack }) =>
    [...pieces.map(({ register }) => registerName(register)), ...(stack ? [`${stack.offset}($sp)`] : [])].join(" "),
  );
}

describe("o32 arguments", () => {
  it("use floating registers only before the first integer", () => {
    expect(places("o32", ["f32", "f64", "f32"])).toEqual(["$f12", "$f14", "16($sp)"]);
    expect(places("o32", ["i32", "f64"])).toEqual(["$4", "$6 $7"]);
  });

  it("keep to integer registers in a variadic function", () => {
    expect(places("o32", ["f64", "f64"], { namedCount: 1, variadic: true })).toEqual(["$4 $5", "$6 $7"]);
  });

  it("let a struct straddle the registers and the stack", () => {
    expect(places("o32", ["i32", bytes(21), "i64"])).toEqual(["$4", "$5 $6 $7 16($sp)", "32($sp)"]);
  });
});

describe("n32 arguments", () => {
  it("use the integer or the floating register of their slot", () => {
    expect(places("n32", ["i32", "f32", intAndDouble])).toEqual(["$4", "$f13", "$6 $f15"]);
  });

  it("start a long double at an even slot", () => {
    expect(places("n32", ["i32", longDouble])).toEqual(["$4", "$f14 $f15"]);
    expect(places("n32", ["i32", longDouble], { namedCount: 1, variadic: true })).toEqual(["$4", "$6 $7"]);
    expect(places("n32", [bytes(56), longDouble])[1]).toBe("0($sp)");
  });
});

it("loads both kinds of register for a call without a prototype", () => {
  expect(places("n32", ["i32", "f64"], { namedCount: undefined })).toEqual(["$4", "$f13 $5"]);
  expect(places("o32", ["f64"], { namedCount: undefined })).toEqual(["$f12 $4 $5"]);
});

it("returns small aggregates in registers, except under o32", () => {
  const registersOf = (type: PassedType) => placeResult(abis.n32, type).map(({ register }) => registerName(register));
  expect(registersOf(longDouble)).toEqual(["$f0", "$f2"]);
  expect(registersOf(intAndDouble)).toEqual(["$2", "$3"]);
  expect([bytes(16), bytes(17)].map((type) => isReturnedInMemory(abis.n32, type))).toEqual([false, true]);
  expect(isReturnedInMemory(abis.o32, bytes(1))).toBe(true);
});

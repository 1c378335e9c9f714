import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { AbiName } from "../../isa/executable.ts";
import type { Mnemonic } from "../../isa/instructions.ts";
import { hiRegister, loRegister } from "../../isa/registers.ts";
import { doubleword } from "../testing/arbitrary.ts";
import { assemble, dataAddress, type Line, nop, notAnInstruction, readOnlyAddress } from "../testing/assemble.ts";
import { Bench } from "../testing/bench.ts";

const bench = new Bench();

function run(
  lines: Line[],
  registers: Record<number, bigint | number> = {},
  abi: AbiName = "n32",
  data?: Uint8Array<ArrayBuffer>,
) {
  const values = Object.entries(registers).map(([register, value]) => [Number(register), BigInt(value)] as const);
  return bench.run(assemble([{ name: "main", lines: [...lines, notAnInstruction] }], abi, data), "interpreter", {
    registers: values,
  });
}

const signed = (value: bigint) => BigInt.asIntN(64, value);
const unsigned = (value: bigint) => BigInt.asUintN(64, value);
const word = (value: bigint) => BigInt.asIntN(32, value);
const unsignedWord = (value: bigint) => BigInt.asUintN(32, value);
const bitsOf = (value: number) => new BigInt64Array(Float64Array.of(value).buffer)[0];

describe("arithmetic matches BigInt", () => {
  const intoHiLo: Partial<Record<Mnemonic, (a: bigint, b: bigint) => bigint[]>> = {
    mult: (a, b) => [word((word(a) * word(b)) >> 32n), word(a * b)],
    multu: (a, b) => [word((unsignedWord(a) * unsignedWord(b)) >> 32n), word(a * b)],
    div: (a, b) => [word(a) % word(b), word(word(a) / word(b))],
    divu: (a, b) => [word(unsignedWord(a) % unsignedWord(b)), word(unsignedWord(a) / unsignedWord(b))],
    dmult: (a, b) => [(a * b) >> 64n, a * b],
    dmultu: (a, b) => [(unsigned(a) * unsigned(b)) >> 64n, a * b],
    ddiv: (a, b) => [a % b, a / b],
    ddivu: (a, b) => [unsigned(a) % unsigned(b), unsigned(a) / unsigned(b)],
  };
  test.each(Object.entries(intoHiLo))("%s", (mnemonic, model) => {
    const property = fc.property(
      doubleword,
      doubleword.filter((b) => word(b) !== 0n),
      (a, b) => {
        const { registers } = run([[mnemonic as Mnemonic, 4, 5]], { 4: a, 5: b });
        expect([registers[hiRegister], registers[loRegister]]).toEqual(model(a, b).map(signed));
      },
    );
    fc.assert(property, { seed: 7, numRuns: 150 });
  });
});

test.each([
  ["trunc.w.d", -2.9, 0xffff_fffen],
  ["trunc.w.d", Number.NaN, 0x7fff_ffffn],
  ["trunc.w.d", -3e9, 0x7fff_ffffn],
  ["trunc.l.d", -3e9 - 0.5, -3_000_000_000n],
  ["trunc.l.d", 1e19, 2n ** 63n - 1n],
] as const)("%s of %d", (mnemonic, value, expected) => {
  expect(run([[mnemonic, 32, 34]], { 34: bitsOf(value) }).registers[32]).toBe(expected);
});

test("a 64-bit integer is rounded to a float only once", () => {
  expect(run([["cvt.s.l", 32, 34]], { 34: 2n ** 60n + 2n ** 36n + 1n }).registers[32]).toBe(0x5d80_0001n);
});

test("memory is big-endian, also for words that are not aligned", () => {
  const lines: Line[] = [
    ["sd", 5, 0, 4],
    ["lbu", 6, 0, 4],
    ["lh", 7, 6, 4],
    ["lwl", 8, 1, 4],
    ["lwr", 8, 4, 4],
    ["swl", 8, 11, 4],
    ["swr", 8, 14, 4],
  ];
  const { registers, data } = run(lines, { 4: dataAddress, 5: 0x0102_0304_0506_8708n });
  expect(registers.slice(6, 9)).toEqual([1n, -0x78f8n, 0x0203_0405n]);
  expect([...data.subarray(8, 16)]).toEqual([0, 0, 0, 2, 3, 4, 5, 0]);
});

test.each([
  ["lw", 0, "unmapped"],
  ["sb", readOnlyAddress, "read-only"],
  ["ld", dataAddress + 4, "misaligned"],
  ["lb", 2 ** 24, "unmapped"],
  ["lb", 2 ** 31, "unmapped"],
  ["lb", 2 ** 32 + dataAddress, "unmapped"],
] as const)("%s at %d is %s", (mnemonic, address, kind) => {
  expect(run([[mnemonic, 2, 0, 4]], { 4: address }, "64").stop).toMatchObject({ cause: { kind, address } });
});

test("sc fails if the word has changed since ll, or without one", () => {
  const lines: Line[] = [
    ["ll", 2, 0, 4],
    ["sc", 5, 0, 4],
    ["sc", 6, 0, 4],
    ["ll", 2, 0, 4],
    ["sw", 0, 0, 4],
    ["sc", 7, 0, 4],
  ];
  expect(run(lines, { 4: dataAddress, 5: 9, 6: 9, 7: 9 }).registers.slice(5, 8)).toEqual([1n, 0n, 0n]);
});

test("data can be invoked as a function", () => {
  const { text } = assemble([
    {
      name: "answer",
      lines: [
        ["jr", 31],
        ["addiu", 2, 0, 42],
      ],
    },
  ]);
  const data = new Uint8Array(text.toReversed().buffer).reverse();
  expect(run([["jalr", 4], nop], { 4: dataAddress }, "n32", data).registers[2]).toBe(42n);
});

test("a likely branch that is not taken skips its slot, and does not count it", () => {
  const { registers, instructions } = run([
    ["bnel", 0, 0, "main"],
    ["addiu", 2, 0, 1],
    ["bne", 0, 0, "main"],
    ["addiu", 3, 0, 1],
  ]);
  expect([registers[2], registers[3], instructions]).toEqual([0n, 1n, 3]);
});

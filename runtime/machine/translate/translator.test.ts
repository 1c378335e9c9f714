import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type AbiName, abiNames, type Executable, pageSize, textAddress } from "../../isa/executable.ts";
import { instructionTable, mnemonics } from "../../isa/instructions.ts";
import { doubleword, floatingBits, instructionOf } from "../testing/arbitrary.ts";
import { assemble, dataAddress, type Line, nop, notAnInstruction, readOnlyAddress } from "../testing/assemble.ts";
import { Bench, type Setup } from "../testing/bench.ts";

const bench = new Bench();
const seed = 1999;

const address = fc
  .oneof(
    { weight: 4, arbitrary: fc.integer({ min: 1, max: 6 }).map((index) => dataAddress + 8 * index) },
    fc.nat(63).map((offset) => dataAddress + offset),
    fc.constantFrom(readOnlyAddress + 8, 2 ** 32 + dataAddress, 2 ** 25, 2 ** 24),
  )
  .map(BigInt);

function registerValues(integer: fc.Arbitrary<bigint>) {
  const bank = (first: number, value: fc.Arbitrary<bigint>) =>
    [0, 1, 2, 3].map((index) => fc.tuple(fc.constant(first + index), value));
  return fc.tuple(
    ...bank(0, integer),
    ...bank(32, floatingBits),
    ...bank(64, doubleword).slice(0, 2),
    ...bank(66, fc.constantFrom(0n, 1n)),
  );
}

/** Neither JavaScript nor WebAssembly says which NaN an operation gives. */
function withPlainNaNs(result: ReturnType<Bench["run"]>) {
  const isNaNBits = (bits: bigint) =>
    bits >> 32n === 0n ? (bits & 0x7fff_ffffn) > 0x7f80_0000n : BigInt.asUintN(63, bits) > 0x7ff0n << 48n;
  const registers = result.registers.map((bits, register) =>
    register >= 32 && register < 64 && isNaNBits(bits) ? "NaN" : bits,
  );
  return { ...result, registers };
}

function expectAgreement(executable: Executable, setup: Setup) {
  const expected = withPlainNaNs(bench.run(executable, "interpreter", setup));
  expect(withPlainNaNs(bench.run(executable, "translator", setup))).toEqual(expected);
  return expected;
}

describe("the engines agree on", () => {
  /** Ahead of the instruction, these make some of its operands narrow. */
  const narrowing = fc.subarray<Line>([
    ["sll", 1, 1, 0],
    ["sll", 2, 2, 0],
    ["mov.s", 33, 33],
  ]);

  test.each(mnemonics)("%s", (mnemonic) => {
    const { access, flow } = instructionTable[mnemonic];
    const registers = registerValues(access ? fc.oneof({ weight: 3, arbitrary: address }, doubleword) : doubleword);
    const data = Uint8Array.from({ length: 64 }, (_, index) => index * 73);
    const property = fc.property(
      instructionOf(mnemonic),
      narrowing,
      registers,
      fc.constantFrom(...abiNames),
      (instruction, before, registers, abi) => {
        const link: Line[] = /^sc/.test(mnemonic)
          ? [[mnemonic === "sc" ? "ll" : "lld", 5, instruction[2], instruction[3]]]
          : [];
        const after: Line[] = flow
          ? [
              ["addiu", 6, 6, 1],
              ["addiu", 7, 7, 1],
            ]
          : [];
        // At a call, the registers that the narrowing writes are dead.
        const lines = [...(flow === "call" ? [] : before), ...link, instruction, ...after, "target", notAnInstruction];
        expectAgreement(assemble([{ name: "main", lines }], abi, data), { registers });
      },
    );
    fc.assert(property, { seed, numRuns: 10 });
  });

  test("programs that branch anywhere, in slices of any length", () => {
    const plain = mnemonics.filter((name) => {
      const { flow, access, operands } = instructionTable[name];
      return !flow && !access && operands.length > 0 && !/^(break|teq|tne)$|\.[sd]$/.test(name);
    });
    const instruction = fc.constantFrom(...plain).chain((name) => instructionOf(name));
    const branch = fc
      .constantFrom(...mnemonics.filter((name) => /branch|likely/.test(instructionTable[name].flow ?? "")))
      .chain((name) => instructionOf(name));
    const block = fc.record({
      body: fc.array(instruction, { maxLength: 4 }),
      branch,
      slot: instruction,
      to: fc.nat(7),
    });
    const property = fc.property(
      fc.array(block, { minLength: 8, maxLength: 8 }),
      registerValues(doubleword),
      fc.constantFrom(7, 1000),
      (blocks, registers, slice) => {
        const lines = blocks.flatMap(({ body, branch, slot, to }, index): Line[] => [
          `block ${index}`,
          ["blez", 9, "end"],
          ["addiu", 9, 9, -1],
          ...body,
          branch.with(-1, `block ${to}`) as typeof branch,
          slot,
        ]);
        const main = { name: "main", lines: [["addiu", 9, 0, 60], ...lines, "end", notAnInstruction] as Line[] };
        expectAgreement(assemble([main]), { registers, slice });
      },
    );
    fc.assert(property, { seed, numRuns: 60 });
  });

  test("runs of accesses through one register, also at the edges of what is mapped", () => {
    const plain = mnemonics.filter((name) => instructionTable[name].access && !/c1$/.test(name));
    const access = fc.tuple(
      fc.constantFrom(...plain),
      fc.constantFrom(2, 3, 3, 3, 4),
      fc.integer({ min: -2, max: 3 }).map((step) => 8 * step),
      fc.constant(4),
    );
    const edge = fc.constantFrom(
      textAddress,
      dataAddress,
      dataAddress + 32,
      dataAddress + pageSize,
      dataAddress + 2 * pageSize,
    );
    const property = fc.property(
      fc.array(access, { minLength: 2, maxLength: 5 }),
      edge,
      fc.constantFrom(-16, -8, -3, 0, 0, 4, 16),
      fc.boolean(),
      fc.constantFrom<AbiName>("n32", "pc"),
      (accesses, edge, distance, isKnown, abi) => {
        const base = edge + distance;
        const setBase: Line[] = isKnown
          ? [
              ["lui", 4, (base + 0x8000) >> 16],
              ["addiu", 4, 4, (base << 16) >> 16],
            ]
          : [];
        const executable = assemble([{ name: "main", lines: [...setBase, ...accesses, notAnInstruction] }], abi);
        expectAgreement(executable, {
          registers: [
            [3, 0x0102_0304_0506_0708n],
            [4, BigInt(base)],
          ],
        });
      },
    );
    fc.assert(property, { seed, numRuns: 300 });
  });

  test("recursion deeper than the host's stack", () => {
    const frame = { size: 16, usesFramePointer: false, saved: [], prologueSize: 12 };
    const sum: Line[] = [
      ["addiu", 29, 29, -16],
      ["sd", 31, 8, 29],
      ["sd", 16, 0, 29],
      ["or", 16, 4, 0],
      ["beq", 4, 0, "done"],
      ["or", 2, 0, 0],
      ["jal", "sum"],
      ["addiu", 4, 4, -1],
      ["daddu", 2, 2, 16],
      "done",
      ["ld", 31, 8, 29],
      ["ld", 16, 0, 29],
      ["jr", 31],
      ["addiu", 29, 29, 16],
    ];
    const executable = assemble([
      { name: "main", lines: [["jal", "sum"], nop, notAnInstruction] },
      { name: "sum", lines: sum, frame },
    ]);
    const [interpreted, translated] = (["interpreter", "translator"] as const).map((engine) =>
      bench.run(executable, engine, { registers: [[4, 100_000n]] }),
    );
    expect(translated.registers[2]).toBe(5_000_050_000n);
    expect(translated.instructions).toBe(interpreted.instructions);
  });

  test("a loop in a function too long to translate at once", () => {
    const body = Array.from({ length: 14_000 }, (_, index): Line => ["addiu", 2, 2, index % 7]);
    const lines: Line[] = [
      ["addiu", 9, 0, 3],
      "again",
      ...body,
      ["bgtz", 9, "again"],
      ["addiu", 9, 9, -1],
      notAnInstruction,
    ];
    expect(expectAgreement(assemble([{ name: "main", lines }]), {}).registers[2]).toBe(4n * 42_000n);
  });

  test("a fault that ends the run, in a delay slot", () => {
    const lines: Line[] = [["addiu", 2, 0, 40], "again", ["bne", 2, 0, "again"], ["sw", 0, 4, 2], notAnInstruction];
    const executable = assemble([{ name: "main", lines }]);
    for (const engine of ["interpreter", "translator"] as const) {
      const { stop, instructions } = bench.run(executable, engine, { resumesFaults: false });
      expect(stop).toMatchObject({
        cause: { kind: "unmapped", access: "store", address: 44 },
        at: executable.entry + 8,
      });
      expect(instructions).toBe(1);
    }
  });
});

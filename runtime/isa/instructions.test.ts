import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "./decode.ts";
import { disassemble } from "./disassemble.ts";
import { encode } from "./encode.ts";
import { instructionTable, mnemonics, registersRead, registersWritten } from "./instructions.ts";
import { operandFields } from "./operands.ts";

const address = 0x40_0000;

test("every row decodes to itself, whatever its operands", () => {
  const property = fc.property(fc.integer(), (noise) => {
    for (const mnemonic of mnemonics) {
      const { bits, operands } = instructionTable[mnemonic];
      const fields = operands.map((name) => operandFields[name]);
      const word = fields.reduce((word, { shift, width }) => word | (noise & ((2 ** width - 1) << shift)), bits) >>> 0;
      const instruction = decode(word, address);
      expect([instruction?.mnemonic, instruction && encode(instruction, address)]).toEqual([mnemonic, word]);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 20 });
});

test.each([
  [0x27bd_ffe0, "addiu\t$sp,$sp,-32"],
  [0xffbf_0018, "sd\t$ra,24($sp)"],
  [0x0109_001a, "div\t$zero,$a4,$a5"],
  [0x462e_603c, "c.lt.d\t$f12,$f14"],
  [0x1440_fffe, "bne\t$v0,$zero,0x3ffffc"],
  [0x0007_000d, "break\t7"],
  [0, "nop"],
])("%d is %s", (word, text) => {
  const instruction = decode(word, address);
  expect(instruction && disassemble(instruction, { abi: "n32" })).toBe(text);
});

test("an operand that does not fit is refused", () => {
  expect(() => encode({ mnemonic: "addiu", operands: [2, 2, 0x8000] })).toThrow(/does not fit/);
  expect(() => encode({ mnemonic: "add.d", operands: [2, 32, 32] })).toThrow(/does not fit/);
  expect(() => encode({ mnemonic: "beq", operands: [0, 0, address + 0x4_0000] }, address)).toThrow(/does not fit/);
});

test("a conditional move reads the register that it writes, and $0 is never listed", () => {
  const move = { mnemonic: "movn", operands: [2, 0, 4] } as const;
  expect([registersRead(move), registersWritten(move)]).toEqual([[2, 4], [2]]);
});

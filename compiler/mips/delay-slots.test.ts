import { expect, it } from "vitest";
import { disassemble } from "../../runtime/isa/disassemble.ts";
import type { Mnemonic } from "../../runtime/isa/instructions.ts";
import { takeForDelaySlot } from "./delay-slots.ts";
import { operation } from "./machine-code.ts";

type Written = [Mnemonic, ...number[]];

function slotOf(...code: Written[]): string | undefined {
  const operations = code.map(([mnemonic, ...operands]) =>
    operation(mnemonic, operands, { file: "", start: 0, end: 0 }),
  );
  const taken = takeForDelaySlot(operations.slice(0, -1), 0, operations[operations.length - 1]);
  return taken && disassemble(taken).replace("\t", " ");
}

it("takes an instruction that the branch does not depend on", () => {
  expect(slotOf(["addu", 2, 2, 3], ["slt", 8, 4, 5], ["bne", 8, 0, 0])).toBe("addu $2,$2,$3");
  expect(slotOf(["addu", 4, 4, 3], ["slt", 8, 4, 5], ["bne", 8, 0, 0])).toBeUndefined();
});

it("lets a store follow the advance of its base", () => {
  expect(slotOf(["sw", 2, 0, 4], ["addiu", 4, 4, 4], ["bne", 4, 5, 0])).toBe("sw $2,-4($4)");
  expect(slotOf(["sw", 4, 0, 4], ["addiu", 4, 4, 4], ["bne", 4, 5, 0])).toBeUndefined();
});

it("keeps memory accesses, traps and the multiplier in order", () => {
  expect(slotOf(["sw", 2, 0, 4], ["lw", 8, 0, 5], ["bne", 8, 0, 0])).toBeUndefined();
  expect(slotOf(["sw", 2, 0, 4], ["teq", 5, 0, 7], ["bne", 8, 0, 0])).toBeUndefined();
  expect(slotOf(["mult", 2, 3], ["mflo", 8], ["bne", 8, 0, 0])).toBeUndefined();
});

it("leaves the return address where a return needs it", () => {
  expect(slotOf(["ld", 31, 8, 29], ["addiu", 29, 29, 16], ["jr", 31])).toBe("addiu $29,$29,16");
  expect(slotOf(["ld", 31, 8, 29], ["jr", 31])).toBeUndefined();
});

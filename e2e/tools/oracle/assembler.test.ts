import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generate } from "../../../compiler/mips/generate.ts";
import { listing, listingText } from "../../../compiler/mips/listing.ts";
import { roundUp } from "../../../compiler/mips/numbers.ts";
import { type Definition, isZeroed } from "../../../compiler/mips/object-file.ts";
import { abis } from "../../../runtime/isa/abi.ts";
import { type ByteOrder, lowPartOffset } from "../../../runtime/isa/byte-order.ts";
import { disassemble } from "../../../runtime/isa/disassemble.ts";
import { encode } from "../../../runtime/isa/encode.ts";
import { type AbiName, abiNames } from "../../../runtime/isa/executable.ts";
import { type Instruction, instructionTable, type Mnemonic, mnemonics } from "../../../runtime/isa/instructions.ts";
import { operandFields } from "../../../runtime/isa/operands.ts";
import { generatorInput, inWorkshop, isFullRun, likeOurCode, type Workshop } from "./tools.ts";

function assemble(workshop: Workshop, abi: AbiName, text: string): (section: string) => Buffer {
  const flags = [...likeOurCode, abi === "o32" ? "-mips2" : "-mips4", "-Wa,--fatal-warnings,-mno-fix-loongson3-llsc"];
  workshop.gcc(abi, [...flags, "-c", workshop.write("unit.s", text)]);
  return (section) => {
    workshop.binutil(abi, "objcopy", ["-O", "binary", "-j", section, "unit.o", "section.bin"]);
    return readFileSync(workshop.path("section.bin"));
  };
}

describe("every row of the instruction table", () => {
  const samplesPerRow = isFullRun ? 100 : 12;

  function instructionsOf(mnemonic: Mnemonic): fc.Arbitrary<Instruction> {
    const operands = instructionTable[mnemonic].operands.map((name) => {
      const field = operandFields[name];
      const count = 2 ** field.width;
      // GNU as refuses jalr $31, whose effect is undefined.
      const last = mnemonic === "jalr" ? 30 : count - 1;
      if (field.kind === "register") return fc.integer({ min: field.first, max: field.first + last });
      if (field.kind === "signed") return fc.integer({ min: -count / 2, max: count / 2 - 1 });
      return field.kind === "unsigned" ? fc.nat(last) : fc.nat(1000).map((word) => 4 * word);
    });
    return fc.tuple(...operands).map((values) => ({ mnemonic, operands: values }));
  }

  it("is encoded as GNU as encodes it", () => {
    const samples = mnemonics.flatMap((name) => fc.sample(instructionsOf(name), { seed: 4, numRuns: samplesPerRow }));
    const lines = samples.map((instruction) => {
      const last = instructionTable[instruction.mnemonic].operands.at(-1);
      const symbol = last === "branch" || last === "jump" ? `start+${instruction.operands.at(-1)}` : undefined;
      return disassemble(instruction, { abi: "n32", symbol });
    });
    inWorkshop((workshop) => {
      const source = [".set noreorder", ".set noat", ".text", "start:", ...lines, ""].join("\n");
      assemble(workshop, "n32", source);
      // Linking at address 0 fills in the targets of jumps.
      workshop.gcc("n32", [
        ...likeOurCode,
        "-nostdlib",
        "-static",
        "-Wl,-Ttext=0,-e,0,--build-id=none",
        "unit.o",
        "-o",
        "linked",
      ]);
      workshop.binutil("n32", "objcopy", ["-O", "binary", "-j", ".text", "linked", "text.bin"]);
      const theirs = readFileSync(workshop.path("text.bin"));
      const differing = lines.filter((_, at) => theirs.readUInt32BE(4 * at) !== encode(samples[at], 4 * at));
      expect(differing).toEqual([]);
    });
  });
});

describe("the assembly of whole programs", () => {
  const sourcesIn = (folder: string): string[] => {
    const directory = join(import.meta.dirname, "..", folder);
    const names = readdirSync(directory).filter((name) => name.endsWith(".c"));
    return names.sort().map((name) => readFileSync(join(directory, name), "utf8"));
  };
  const unusual = `
    struct big { char bytes[70001]; };
    struct mixed { char *name; double weight; short codes[3]; } table[] = { {"a\\"\\\\\\377\\t1", 0.1, {1, -2}}, {0} };
    const long long limits[] = { -1, 0x123456789abcdef0 };
    int *inside = (int *) &table[1].codes - 20, zeros[100];
    extern int take(struct big, float, ...);
    inline int once(int n) { return n / zeros[n]; }
    long long mix(long long a, unsigned long long b, int n) {
      struct big local = {{1}};
      double room[n];
      room[0] = a;
      switch (n) { case 1: a++; case 2: a *= 3; case 3: b >>= n; case 5: b /= 7; case 6: return room[n - 1] < 2.5f; }
      return a + b + take(local, 1.5f, room) + once(n) + 0x1234567890;
    }`;
  const far = `void far(volatile int *p) { while (*p) { ${"p[1] += p[2] * p[3];".repeat(3000)} } }`;
  const programs = [unusual, ...sourcesIn("bench/programs").slice(0, isFullRun ? undefined : 5)];

  /** The section as our definitions give it, with the bytes of each relocated field blanked there and in `theirs`. */
  function ourBytes(definitions: readonly Definition[], theirs: Buffer, order: ByteOrder): Buffer {
    const ours = Buffer.alloc(theirs.length);
    let next = 0;
    for (const definition of definitions) {
      const start = roundUp(next, definition.kind === "data" ? definition.alignment : 4);
      if (definition.kind === "data") ours.set(definition.bytes, start);
      else
        for (const [index, word] of definition.words.entries())
          ours[order === "big" ? "writeUInt32BE" : "writeUInt32LE"](word, start + 4 * index);
      for (const { offset, kind } of definition.relocations) {
        const [part, size] = { jump: [3, 4], high: [2, 4], low: [2, 4], word: [4, 4], doubleword: [8, 8] }[kind];
        const from = start + offset + lowPartOffset(order, size, part);
        theirs.fill(0, from, from + part);
      }
      next = start + (definition.kind === "data" ? definition.size : definition.words.byteLength);
    }
    return ours;
  }

  const sectionOf = (definition: Definition): string => {
    if (definition.kind === "function") return ".text";
    if (definition.readOnly) return ".rodata";
    return isZeroed(definition) ? ".bss" : ".data";
  };

  it.each(abiNames.flatMap((abi) => ["-O0", "-O2"].map((level) => [abi, level] as const)))(
    "gives GNU as our bytes under -%s %s",
    (abi, level) =>
      inWorkshop((workshop) => {
        for (const source of isFullRun || (abi === "n32" && level === "-O0") ? [far, ...programs] : programs) {
          const input = generatorInput(source, [`-${abi}`, level]);
          const read = assemble(workshop, abi, listingText(listing(...input)));
          const { definitions } = generate(...input);
          for (const section of [".text", ".rodata", ".data"]) {
            const theirs = read(section);
            const own = definitions.filter((definition) => sectionOf(definition) === section);
            const ours = ourBytes(own, theirs, abis[abi].byteOrder);
            const firstDifference = ours.findIndex((byte, index) => byte !== theirs[index]);
            expect(firstDifference, `${section} of ${source.slice(0, 80)}`).toBe(-1);
          }
        }
      }),
  );
});

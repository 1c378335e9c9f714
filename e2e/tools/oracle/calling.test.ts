import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listing, listingText } from "../../../compiler/mips/listing.ts";
import { abis } from "../../../runtime/isa/abi.ts";
import { abiNames, textAddress } from "../../../runtime/isa/executable.ts";
import { halfOfProgram, harnessFor, signatures } from "./calling-programs.ts";
import { generatorInput, inWorkshop, isFullRun, likeOurCode } from "./tools.ts";

const signaturesPerProgram = 40;
const seeds = Array.from({ length: isFullRun ? 25 : 1 }, (_, index) => index + 1);

describe.each(abiNames)("under -%s, our functions and GCC's", (abi) => {
  it.each(seeds)("call each other through generated signatures (seed %i)", (seed) => {
    const list = fc.sample(signatures, {
      seed: 10 * seed + abiNames.indexOf(abi),
      numRuns: signaturesPerProgram,
      unbiased: true,
    });
    const flags = [...likeOurCode, ...(abis[abi].pointerSize === 8 ? ["-msym32"] : []), "-ffreestanding", "-w"];
    inWorkshop((workshop) => {
      workshop.write("theirs.c", halfOfProgram(list, "theirs", "ours"));
      workshop.gcc(abi, [...flags, "-O1", "-c", "theirs.c", workshop.write("harness.c", harnessFor(abi))]);
      for (const level of ["-O0", "-O2"]) {
        const input = generatorInput(halfOfProgram(list, "ours", "theirs"), [`-${abi}`, level]);
        const parts = [workshop.write("ours.s", listingText(listing(...input))), "theirs.o", "harness.o"];
        const place = `-Wl,-Ttext-segment=0x${textAddress.toString(16)}`;
        workshop.gcc(abi, [...flags, "-nostdlib", "-static", place, ...parts, "-o", "program"]);
        expect(workshop.qemu(abi, "program"), level).toBe("done\n");
      }
    });
  });
});

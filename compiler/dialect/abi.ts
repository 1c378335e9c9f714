import type { AbiName } from "../../runtime/isa/executable.ts";

/** What an ABI means for the language. Sizes are in bytes, and every scalar is aligned to its own size. */
export interface Abi {
  readonly name: AbiName;
  readonly title: string;
  readonly longSize: 4 | 8;
  readonly pointerSize: 4 | 8;
  /** 16 is a pair of doubles whose sum is the value; 8 is a plain double. */
  readonly longDoubleSize: 8 | 16;
  readonly sizeType: "unsigned int" | "unsigned long";
  readonly differenceType: "int" | "long";
  /** The width of an integer register as this ABI uses it, which is also the size of an argument slot. */
  readonly registerSize: 4 | 8;
  readonly stackAlignment: 8 | 16;
  /** The MIPS ISA level that code for this ABI keeps to. */
  readonly isaLevel: 2 | 4;
  /** The macro that names the ABI, and its value, which `_MIPS_SIM` has too. */
  readonly macro: { readonly name: string; readonly value: number };
  readonly floatRegisterCount: 16 | 32;
  readonly hasAutoParallelizer: boolean;
}

export const abis: Readonly<Record<AbiName, Abi>> = {
  o32: {
    name: "o32",
    title: "Old 32-bit",
    longSize: 4,
    pointerSize: 4,
    longDoubleSize: 8,
    sizeType: "unsigned int",
    differenceType: "int",
    registerSize: 4,
    stackAlignment: 8,
    isaLevel: 2,
    macro: { name: "_ABIO32", value: 1 },
    floatRegisterCount: 16,
    hasAutoParallelizer: false,
  },
  n32: {
    name: "n32",
    title: "New 32-bit",
    longSize: 4,
    pointerSize: 4,
    longDoubleSize: 16,
    sizeType: "unsigned int",
    differenceType: "int",
    registerSize: 8,
    stackAlignment: 16,
    isaLevel: 4,
    macro: { name: "_ABIN32", value: 2 },
    floatRegisterCount: 32,
    hasAutoParallelizer: true,
  },
  "64": {
    name: "64",
    title: "64-bit",
    longSize: 8,
    pointerSize: 8,
    longDoubleSize: 16,
    sizeType: "unsigned long",
    differenceType: "long",
    registerSize: 8,
    stackAlignment: 16,
    isaLevel: 4,
    macro: { name: "_ABI64", value: 3 },
    floatRegisterCount: 32,
    hasAutoParallelizer: true,
  },
};

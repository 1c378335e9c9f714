/** The table of targets. Whatever differs among them has a name here, and nothing else asks which one it is. */
import type { ByteOrder } from "./byte-order.ts";
import type { AbiName } from "./executable.ts";

export type ConventionName = "o32" | "n32" | "n64";

/** Sizes are in bytes, and every scalar is aligned to its own size. */
export interface Abi {
  readonly name: AbiName;
  readonly title: string;
  /** It also orders the bit-fields of a unit: the first takes the most significant bits, or the least. */
  readonly byteOrder: ByteOrder;
  /** That of `time_t` too. */
  readonly longSize: 4 | 8;
  readonly pointerSize: 4 | 8;
  /** 16 is a pair of doubles whose sum is the value; 8 is a plain double. */
  readonly longDoubleSize: 8 | 16;
  readonly sizeType: "unsigned int" | "unsigned long";
  readonly differenceType: "int" | "long";
  readonly wideCharType: "unsigned char" | "int";
  readonly hasSignedChar: boolean;
  /** How arguments and results are passed, and which registers a function preserves. */
  readonly convention: ConventionName;
  /** The width of an integer register as this ABI uses it, which is also the size of an argument slot. */
  readonly registerSize: 4 | 8;
  readonly stackAlignment: 8 | 16;
  /** The MIPS ISA level that code for this ABI keeps to. */
  readonly isaLevel: 2 | 4;
  readonly floatRegisterCount: 16 | 32;
  /** Whether a load or store works at any address. `ll` and `sc` never do. */
  readonly allowsMisaligned: boolean;
  /** What an integer division by zero raises. */
  readonly divisionSignal: "TRAP" | "FPE";
  /** Whether dividing the least integer by -1 raises it too. */
  readonly trapsDivisionOverflow: boolean;
  /** What a floating value becomes in an integer type that cannot hold it. */
  readonly invalidConversion: "largest" | "least";
  /** Whether the compiler makes GCC's choices where C leaves one, such as the order of arguments. */
  readonly followsGcc: boolean;
  /** Whose C library ours behaves like. Its sources and headers test `__linux__`. */
  readonly library: "irix" | "glibc";
  /** The predefined macros that name the system, the compiler and the ABI. */
  readonly macros: Readonly<Record<string, number | string>>;
  /** Those without an underscore, which the strict modes leave to the program. */
  readonly plainMacros: readonly string[];
  /** Those that the modes with extensions add. */
  readonly extensionMacros: readonly string[];
  /** SGI's older compiler and library, which make no remarks and word some errors in their own way. */
  readonly hasOldTools: boolean;
  readonly hasAutoParallelizer: boolean;
  readonly hasDistributedArrays: boolean;
}

const ones = (names: string): Record<string, number> => Object.fromEntries(names.split(" ").map((name) => [name, 1]));

const sgi = {
  byteOrder: "big",
  wideCharType: "unsigned char",
  hasSignedChar: false,
  allowsMisaligned: false,
  divisionSignal: "TRAP",
  trapsDivisionOverflow: false,
  invalidConversion: "largest",
  followsGcc: false,
  library: "irix",
  plainMacros: ["sgi", "unix", "mips", "host_mips", "MIPSEB", "LANGUAGE_C", "SYSTYPE_SVR4"],
  extensionMacros: ["__EXTENSIONS__", "__INLINE_INTRINSICS", "_SGI_SOURCE", "_LONGLONG"],
} as const;

const sgiMacros = {
  ...ones("__sgi __unix __host_mips _MIPSEB _LANGUAGE_C _SVR4_SOURCE _MODERN_C __DSO__ _SYSTYPE_SVR4"),
  _COMPILER_VERSION: 730,
};

const narrowPointers = { longSize: 4, pointerSize: 4, sizeType: "unsigned int", differenceType: "int" } as const;
const widePointers = { longSize: 8, pointerSize: 8, sizeType: "unsigned long", differenceType: "long" } as const;

const wideRegisters = {
  longDoubleSize: 16,
  registerSize: 8,
  stackAlignment: 16,
  isaLevel: 4,
  floatRegisterCount: 32,
  hasOldTools: false,
  hasAutoParallelizer: true,
  hasDistributedArrays: true,
} as const;

export const abis: Readonly<Record<AbiName, Abi>> = {
  o32: {
    name: "o32",
    title: "Old 32-bit",
    ...sgi,
    ...narrowPointers,
    convention: "o32",
    longDoubleSize: 8,
    registerSize: 4,
    stackAlignment: 8,
    isaLevel: 2,
    floatRegisterCount: 16,
    macros: { ...sgiMacros, _ABIO32: 1, _MIPS_SIM: 1 },
    hasOldTools: true,
    hasAutoParallelizer: false,
    hasDistributedArrays: false,
  },
  n32: {
    name: "n32",
    title: "New 32-bit",
    ...sgi,
    ...narrowPointers,
    ...wideRegisters,
    convention: "n32",
    macros: { ...sgiMacros, _ABIN32: 2, _MIPS_SIM: 2 },
  },
  "64": {
    name: "64",
    title: "64-bit",
    ...sgi,
    ...widePointers,
    ...wideRegisters,
    convention: "n64",
    macros: { ...sgiMacros, _ABI64: 3, _MIPS_SIM: 3 },
  },
  pc: {
    name: "pc",
    title: "PC (64-bit Linux)",
    ...widePointers,
    ...wideRegisters,
    convention: "n64",
    byteOrder: "little",
    wideCharType: "int",
    hasSignedChar: true,
    allowsMisaligned: true,
    divisionSignal: "FPE",
    trapsDivisionOverflow: true,
    invalidConversion: "least",
    followsGcc: true,
    library: "glibc",
    macros: {
      ...ones("__linux__ __linux __gnu_linux__ __unix__ __unix __ELF__ _LP64 _MIPSEL"),
      __GNUC__: 12,
      __GNUC_MINOR__: 2,
      __GNUC_PATCHLEVEL__: 0,
      __VERSION__: '"12.2.0 (C Prism)"',
      _ABI64: 3,
      _MIPS_SIM: 3,
    },
    plainMacros: ["linux", "unix"],
    extensionMacros: [],
  },
};

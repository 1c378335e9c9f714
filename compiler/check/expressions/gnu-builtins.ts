/** The built-in functions of GCC that programs reach for. Most are plain functions of the library here. */
import { voidType } from "../basic-types.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { FunctionType, IntegerName } from "../types.ts";
import { call } from "./calls.ts";
import type { BuiltinChecker } from "./intrinsics.ts";

const inLibrary =
  (name: string, result: IntegerName | "void", ...parameters: IntegerName[]): BuiltinChecker =>
  (checker, { given, span }) => {
    const { types } = checker;
    const type: FunctionType = {
      kind: "function",
      result: result === "void" ? voidType : types[result],
      parameters: parameters.map((parameter) => ({ name: undefined, type: types[parameter] })),
      variadic: false,
    };
    const neverReturns = name === "abort";
    const symbol: FunctionSymbol = { kind: "function", name, span, type, linkage: "external", neverReturns };
    return call(checker, { kind: "name", span, type, symbol }, given, span);
  };

const widths = { "": "unsigned int", l: "unsigned long", ll: "unsigned long long" } as const;

const bitCounts = ["popcount", "parity", "clz", "ctz", "ffs"].flatMap((count) =>
  Object.entries(widths).map(([suffix, type]) => [count + suffix, "int", type] as const),
);

const signatures: readonly (readonly [name: string, result: IntegerName, parameter: IntegerName])[] = [
  ...bitCounts,
  ["bswap16", "unsigned short", "unsigned short"],
  ["bswap32", "unsigned int", "unsigned int"],
  ["bswap64", "unsigned long long", "unsigned long long"],
];

export const gnuBuiltins: ReadonlyMap<string, BuiltinChecker> = new Map([
  ...signatures.map(([name, ...types]) => [`__builtin_${name}`, inLibrary(`__${name}`, ...types)] as const),
  ["__builtin_abs", inLibrary("abs", "int", "int")],
  ["__builtin_trap", inLibrary("abort", "void")],
  ["__builtin_unreachable", inLibrary("abort", "void")],
]);

/** GCC's macros for the types of a target and for their limits. */
import type { Abi } from "../../runtime/isa/abi.ts";

/** Editors offer these names beside those of <limits.h>, and so programs use them. */
export function gnuLimits({
  longSize,
  pointerSize,
  longDoubleSize,
  wideCharType,
}: Abi): Record<string, number | string> {
  const largest = (bits: number): bigint => 2n ** BigInt(bits - 1) - 1n;
  const [wide, pointer] = [longSize === 8 ? "L" : "LL", pointerSize === 8 ? "L" : ""];
  const largestUnsigned = (bits: number): bigint => 2n * largest(bits) + 1n;
  return {
    CHAR_BIT: 8,
    SCHAR_MAX: 127,
    SHRT_MAX: 32767,
    INT_MAX: `${largest(32)}`,
    LONG_MAX: `${largest(longSize * 8)}L`,
    LONG_LONG_MAX: `${largest(64)}LL`,
    INT8_MAX: 127,
    INT16_MAX: 32767,
    INT32_MAX: `${largest(32)}`,
    INT64_MAX: `${largest(64)}${wide}`,
    INTMAX_MAX: `${largest(64)}${wide}`,
    UINT8_MAX: 255,
    UINT16_MAX: 65535,
    UINT32_MAX: `${largestUnsigned(32)}U`,
    UINT64_MAX: `${largestUnsigned(64)}U${wide}`,
    UINTMAX_MAX: `${largestUnsigned(64)}U${wide}`,
    PTRDIFF_MAX: `${largest(pointerSize * 8)}${pointer}`,
    INTPTR_MAX: `${largest(pointerSize * 8)}${pointer}`,
    UINTPTR_MAX: `${largestUnsigned(pointerSize * 8)}U${pointer}`,
    SIZE_MAX: `${largestUnsigned(pointerSize * 8)}U${pointer}`,
    WCHAR_MAX: wideCharType === "int" ? `${largest(32)}` : 255,
    SCHAR_WIDTH: 8,
    SHRT_WIDTH: 16,
    INT_WIDTH: 32,
    LONG_WIDTH: longSize * 8,
    LONG_LONG_WIDTH: 64,
    SIZE_WIDTH: pointerSize * 8,
    FLT_RADIX: 2,
    FLT_DIG: 6,
    FLT_MANT_DIG: 24,
    DBL_DIG: 15,
    DBL_MANT_DIG: 53,
    SIZEOF_PTRDIFF_T: pointerSize,
    SIZEOF_WCHAR_T: wideCharType === "int" ? 4 : 1,
    SIZEOF_WINT_T: 4,
    FLT_MAX: "3.40282347e+38F",
    FLT_MIN: "1.17549435e-38F",
    FLT_EPSILON: "1.19209290e-7F",
    DBL_MAX: "1.7976931348623157e+308",
    DBL_MIN: "2.2250738585072014e-308",
    DBL_EPSILON: "2.2204460492503131e-16",
    SIZEOF_SHORT: 2,
    SIZEOF_INT: 4,
    SIZEOF_LONG: longSize,
    SIZEOF_LONG_LONG: 8,
    SIZEOF_POINTER: pointerSize,
    SIZEOF_SIZE_T: pointerSize,
    SIZEOF_FLOAT: 4,
    SIZEOF_DOUBLE: 8,
    SIZEOF_LONG_DOUBLE: longDoubleSize,
  };
}

/** Each is the type that the library's headers give the typedef of that name. */
export function typeMacros(abi: Abi): Record<string, string> {
  const [wide, isGlibc] = [abi.longSize === 8 ? "long" : "long long", abi.library === "glibc"];
  const exact = { 8: "signed char", 16: "short", 32: "int", 64: wide };
  const signed = [
    ...Object.entries(exact).flatMap(([bits, type]) => [
      [`INT${bits}`, type],
      [`INT_LEAST${bits}`, type],
    ]),
    ["INTMAX", wide],
    ["INTPTR", abi.differenceType],
  ];
  const types = [
    ...signed.flatMap(([name, type]) => [
      [name, type],
      [`U${name}`, `unsigned ${type.replace("signed ", "")}`],
    ]),
    ["SIZE", abi.sizeType],
    ["PTRDIFF", abi.differenceType],
    ["WCHAR", abi.wideCharType],
    ["WINT", isGlibc ? "unsigned int" : "int"],
    ["CHAR16", "unsigned short"],
    ["CHAR32", "unsigned int"],
    ["SIG_ATOMIC", "int"],
  ];
  return {
    ...Object.fromEntries(types.map(([name, type]) => [`__${name}_TYPE__`, type])),
    __builtin_va_list: "__typeof__(char *)",
  };
}

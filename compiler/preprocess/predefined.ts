/** The macros that exist before the first line: the compiler's own, then those of `-D` and `-U`. */
import type { Abi } from "../../runtime/isa/abi.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { MacroOption } from "../options/options.ts";
import { type Macro, readMacro } from "./macro.ts";
import { isWord, lexeme, makeToken, quote } from "./make-token.ts";
import { invalidMacro } from "./messages/macros.ts";
import { modeMacros } from "./mode-names.ts";
import type { Token } from "./token.ts";
import type { Unit } from "./unit.ts";

const memoryOrders = ["RELAXED", "CONSUME", "ACQUIRE", "RELEASE", "ACQ_REL", "SEQ_CST"];

export function predefineMacros(unit: Unit): void {
  const nowhere = { file: "<built-in>", start: 0, end: 0 };
  for (const [name, value] of constantMacros(unit.dialect)) {
    const token = makeToken(lexeme(String(value).startsWith('"') ? "string" : "number", String(value)), nowhere, true);
    const parts = [{ kind: "token", token, joint: "none", isStringized: false, followsSpace: false }] as const;
    unit.define({ ...builtIn(name, [token]), parts });
  }
  for (const [name, compute] of Object.entries(computedMacros(unit))) unit.define({ ...builtIn(name, []), compute });
  for (const option of unit.dialect.options.macros) applyOption(option, unit);
}

const builtIn = (name: string, body: readonly Token[]): Macro => ({
  definition: { name, nameSpan: undefined, parameters: undefined, isVariadic: false, body },
  parts: [],
  tricks: [],
});

function constantMacros(dialect: Dialect): Map<string, number | string> {
  const { abi, options } = dialect;
  const byMode = modeMacros(abi).flatMap(({ rule, when, names }) => (dialect.value(rule) === when ? names : []));
  const isaLevel = options.isaLevel ?? abi.isaLevel;
  const macros = new Map<string, number | string>([
    ...byMode.map((name) => [name, 1] as const),
    ...Object.entries(abi.macros),
    ["_MIPS_SZINT", 32],
    ["_MIPS_SZLONG", abi.longSize * 8],
    ["_MIPS_SZPTR", abi.pointerSize * 8],
    ["_MIPS_FPSET", abi.floatRegisterCount],
    ["__mips", isaLevel],
    ["_MIPS_ISA", isaLevel],
    [abi.pointerSize === 8 ? "__LP64__" : "__ILP32__", 1],
    // Were these missing, `#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__` would compare 0 with 0 and be true.
    ["__ORDER_LITTLE_ENDIAN__", 1234],
    ["__ORDER_BIG_ENDIAN__", 4321],
    ["__BYTE_ORDER__", abi.byteOrder === "big" ? 4321 : 1234],
    ...memoryOrders.map((order, value) => [`__ATOMIC_${order}`, value] as const),
    ...Object.entries(gnuLimits(abi)).map(([name, value]) => [`__${name}__`, value] as const),
  ]);
  if (macros.has("__STDC_VERSION__")) macros.set("__STDC_VERSION__", "199901L");
  if (options.switches.mp) macros.set("_OPENMP", 199810);
  return macros;
}

/** Editors offer these names beside those of <limits.h>, and so programs use them. */
function gnuLimits({ longSize, pointerSize, longDoubleSize }: Abi): Record<string, number | string> {
  const largest = (bits: number): bigint => 2n ** BigInt(bits - 1) - 1n;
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
    INT64_MAX: `${largest(64)}${longSize === 8 ? "L" : "LL"}`,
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

function computedMacros(unit: Unit): Record<string, (name: Token) => string> {
  const [, month, day, year] = unit.now.toDateString().split(" ");
  let counter = 0;
  return {
    __FILE__: () => quote(unit.file.presumedName),
    __LINE__: ({ span }) => String(unit.file.presumedLineOf(span.start)),
    __DATE__: () => quote(`${month} ${day.replace(/^0/, " ")} ${year}`),
    __TIME__: () => quote(unit.now.toTimeString().slice(0, 8)),
    __COUNTER__: () => String(counter++),
    // `#if` reads this one itself. It is a macro so that `#ifdef` can find it.
    __has_include: () => "__has_include",
  };
}

function applyOption(option: MacroOption, unit: Unit): void {
  if (option.kind === "undefine") {
    unit.macros.delete(option.name);
    return;
  }
  const span = { file: "<command line>", start: 0, end: 0 };
  const [name, ...rest] = unit.lexLike(`${option.name} ${option.body}`, { span, spelledAt: span, isSystem: false });
  if (!name || !isWord(name)) {
    unit.reporter.report(invalidMacro, {
      span,
      problem: `The option -D needs a name, and "${option.name}" is not one.`,
    });
    return;
  }
  const macro = readMacro(name, rest, "", unit);
  if (macro) unit.define({ ...macro, definition: { ...macro.definition, nameSpan: undefined } });
}

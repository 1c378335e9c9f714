/** The macros that exist before the first line: the compiler's own, then those of `-D` and `-U`. */

import type { Dialect } from "../dialect/dialect.ts";
import { standardVersion } from "../dialect/rules/preprocessing.ts";
import type { MacroOption } from "../options/options.ts";
import { type Macro, readMacro } from "./macro.ts";
import { isWord, lexeme, makeToken, quote } from "./make-token.ts";
import { invalidMacro } from "./messages/macros.ts";
import { modeMacros } from "./mode-names.ts";
import type { Token } from "./token.ts";
import { gnuLimits, typeMacros } from "./type-macros.ts";
import type { Unit } from "./unit.ts";

const memoryOrders = ["RELAXED", "CONSUME", "ACQUIRE", "RELEASE", "ACQ_REL", "SEQ_CST"];

export function predefineMacros(unit: Unit): void {
  const nowhere = { file: "<built-in>", start: 0, end: 0 };
  const define = (name: string, body: readonly Token[]): void => {
    const parts = body.map(
      (token, index) =>
        ({
          kind: "token",
          token,
          joint: "none",
          isStringized: false,
          followsSpace: index > 0 && token.followsSpace,
        }) as const,
    );
    unit.define({ ...builtIn(name, body), parts });
  };
  for (const [name, value] of constantMacros(unit.dialect)) {
    const token = makeToken(lexeme(String(value).startsWith('"') ? "string" : "number", String(value)), nowhere, true);
    define(name, [token]);
  }
  for (const [name, text] of Object.entries(typeMacros(unit.dialect.abi)))
    define(name, unit.lexLike(text, { span: nowhere, spelledAt: nowhere, isSystem: true }));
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
  if (macros.has("__STDC_VERSION__")) macros.set("__STDC_VERSION__", dialect.value(standardVersion));
  if (options.switches.mp) macros.set("_OPENMP", 199810);
  return macros;
}

function computedMacros(unit: Unit): Record<string, (name: Token) => string> {
  const [, month, day, year] = unit.now.toDateString().split(" ");
  let counter = 0;
  return {
    __FILE__: () => quote(unit.file.presumedName),
    __FILE_NAME__: () => quote(unit.file.presumedName.replace(/.*\//, "")),
    __BASE_FILE__: () => quote(unit.openFiles[0].scanned.source.name),
    __INCLUDE_LEVEL__: () => String(unit.openFiles.length - 1),
    __LINE__: ({ span }) => String(unit.file.presumedLineOf(span.start)),
    __DATE__: () => quote(`${month} ${day.replace(/^0/, " ")} ${year}`),
    __TIME__: () => quote(unit.now.toTimeString().slice(0, 8)),
    __COUNTER__: () => String(counter++),
    // `#if` reads these itself. They are macros so that `#ifdef` can find them.
    __has_include: () => "__has_include",
    __has_builtin: () => "__has_builtin",
    __has_attribute: () => "__has_attribute",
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

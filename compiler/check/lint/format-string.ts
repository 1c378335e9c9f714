/** Reads the format of `printf` or `scanf` into the arguments that it asks for (C99 7.19.6). */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type { FloatingName, IntegerName } from "../types.ts";

export type FormatFamily = "printf" | "scanf";

/** For `scanf`, and for `%n`, the argument points to this. */
export type Wanted = IntegerName | FloatingName | "string" | "pointer";

export interface Directive {
  /** As written, from the `%`. */
  readonly text: string;
  /** Of the `%` in the format. */
  readonly index: number;
  /** The length modifier and the conversion letter: the end of `text`. */
  readonly conversion: string;
  /** One entry for each argument that it takes. Undefined if it is not a valid directive. */
  readonly wants: readonly { readonly value: Wanted; readonly isStored: boolean }[] | undefined;
}

const patterns: Readonly<Record<FormatFamily, RegExp>> = {
  printf: /%([-+ #0']*(?:\*|\d*)(?:\.(?:\*|\d*))?)(hh|h|ll|l|j|z|t|L)?(.?)/gs,
  scanf: /%(\*?\d*)(hh|h|ll|l|j|z|t|L)?(\[\^?\]?[^\]]*\]|.?)/gs,
};

export function readFormat(format: string, family: FormatFamily, abi: Abi): Directive[] {
  return [...format.matchAll(patterns[family])].map(({ 0: text, 1: options, 2: length = "", 3: letter, index }) => {
    const value = wantedBy(family, length, letter, abi);
    const directive = { text, index, conversion: length + letter };
    if (letter === "%") return { ...directive, wants: [] };
    if (!value) return { ...directive, wants: undefined };
    const stars = [...options].filter((character) => character === "*");
    if (family === "scanf") return { ...directive, wants: stars.length > 0 ? [] : [{ value, isStored: true }] };
    const widths = stars.map(() => ({ value: "int", isStored: false }) as const);
    return { ...directive, wants: [...widths, { value, isStored: letter === "n" }] };
  });
}

function wantedBy(family: FormatFamily, length: string, letter: string, abi: Abi): Wanted | undefined {
  if (/^[diouxXn]$/.test(letter) || (letter === "b" && family === "printf"))
    return integerFor(length, family === "scanf" || letter === "n", abi);
  if (/^[aAeEfFgG]$/.test(letter)) {
    if (length === "L") return "long double";
    if (length === "") return family === "scanf" ? "float" : "double";
    return length === "l" ? "double" : undefined;
  }
  if (letter === "c") return family === "scanf" ? "string" : "int";
  if (letter === "s" || (letter.length > 1 && family === "scanf")) return "string";
  return letter === "p" ? "pointer" : undefined;
}

/** The sign is left aside: a value reads well enough with either. */
function integerFor(length: string, isStored: boolean, abi: Abi): IntegerName {
  if (length === "hh" || length === "h") return !isStored ? "int" : length === "h" ? "short" : "char";
  if (length === "z" || length === "t") return abi.differenceType;
  return length === "" ? "int" : length === "l" ? "long" : "long long";
}

/** Reads the format of `printf` or `scanf` into the arguments that it asks for (C99 7.19.6). */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type { FloatingName, IntegerName } from "../types.ts";

export type FormatFamily = "printf" | "scanf";

/** For `scanf`, and for `%n`, the argument points to this. A `size` is the count that `scanf_s` takes after an array. */
export type Wanted = IntegerName | FloatingName | "string" | "wide string" | "pointer" | "size";

export interface Want {
  readonly value: Wanted;
  readonly isStored: boolean;
  /** From 1, if the format names the argument, as in `%2$s`. */
  readonly position?: number;
}

export interface Directive {
  /** As written, from the `%`. */
  readonly text: string;
  /** Of the `%` in the format. */
  readonly index: number;
  /** The length modifier and the conversion letter: the end of `text`. */
  readonly conversion: string;
  /** One entry for each argument that it takes. Undefined if it is not a valid directive. */
  readonly wants: readonly Want[] | undefined;
}

const patterns: Readonly<Record<FormatFamily, RegExp>> = {
  printf:
    /%(?:([1-9]\d*)\$)?([-+ #0']*(?:\*(?:[1-9]\d*\$)?|\d*)(?:\.(?:\*(?:[1-9]\d*\$)?|\d*))?)(hh|h|ll|l|j|z|t|L)?(.?)/gs,
  scanf: /%(?:([1-9]\d*)\$)?([*']*\d*m?)(hh|h|ll|l|j|z|t|L)?(\[\^?\]?[^\]]*\]|.?)/gs,
};

const positionOf = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);

/** `takesSizes` is for `scanf_s` and its like. */
export function readFormat(format: string, family: FormatFamily, abi: Abi, takesSizes = false): Directive[] {
  return [...format.matchAll(patterns[family])].map((match) => {
    const { 0: text, 1: digits, 2: options, 3: length = "", 4: letter, index } = match;
    const value = wantedBy(family, length, letter, abi);
    const directive = { text, index, conversion: length + letter };
    const position = positionOf(digits);
    if (letter === "%" || (letter === "m" && family === "printf")) return { ...directive, wants: [] };
    const isText = value === "string" || value === "wide string";
    const allocates = options.endsWith("m");
    if (!value || (allocates && !isText)) return { ...directive, wants: undefined };
    if (family === "printf") {
      const amounts = [...options.matchAll(/\*(\d*)/g)].map(
        ([, from]): Want => ({ value: "int", isStored: false, position: positionOf(from) }),
      );
      return { ...directive, wants: [...amounts, { value, isStored: letter === "n", position }] };
    }
    const target: Want = { value: allocates ? "pointer" : value, isStored: true, position };
    const size: Want[] = takesSizes && isText ? [{ value: "size", isStored: false }] : [];
    return { ...directive, wants: options.includes("*") ? [] : [target, ...size] };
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
  const text = length === "l" || letter === "C" || letter === "S" ? "wide string" : "string";
  if (letter === "c" || letter === "C") return family === "scanf" ? text : "int";
  if (letter === "s" || letter === "S" || (letter.length > 1 && family === "scanf")) return text;
  return letter === "p" ? "pointer" : undefined;
}

/** The sign is left aside: a value reads well enough with either. */
function integerFor(length: string, isStored: boolean, abi: Abi): IntegerName {
  if (length === "hh" || length === "h") return !isStored ? "int" : length === "h" ? "short" : "char";
  if (length === "z" || length === "t") return abi.differenceType;
  return length === "" ? "int" : length === "l" ? "long" : "long long";
}

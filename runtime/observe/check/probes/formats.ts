/** Holds the arguments of `printf` and `scanf` against their format, as it is when the call is made. */
import { abis } from "../../../isa/abi.ts";
import type { DebugType, PassedArgument } from "../../../isa/debug-info.ts";
import type { AbiName } from "../../../isa/executable.ts";
import type { Finding } from "../../../machine/fault.ts";
import { explainFormatArgument, explainMissingArgument } from "../wording/calls.ts";

// biome-ignore format: a table reads best with like functions on a line
const formatPositions = {
  printf: 0, fprintf: 1, dprintf: 1, sprintf: 1, asprintf: 1, snprintf: 2,
  scanf: 0, fscanf: 1, sscanf: 1,
  wprintf: 0, fwprintf: 1, swprintf: 2, wscanf: 0, fwscanf: 1, swscanf: 1,
  warn: 0, warnx: 0, err: 1, errx: 1, error: 2,
  printf_s: 0, fprintf_s: 1, sprintf_s: 2, cprintf: 0, _cprintf: 0, scanf_s: 0, fscanf_s: 1, sscanf_s: 1,
};

/** By name: which argument is the format, and whether a `va_list` follows it. */
export const formatFunctions: ReadonlyMap<string, { readonly position: number; readonly takesList: boolean }> = new Map(
  Object.entries(formatPositions).flatMap(([name, position]) =>
    [false, true].map((takesList) => [takesList ? `v${name}` : name, { position, takesList }] as const),
  ),
);

interface FormatCall {
  readonly name: string;
  readonly format: string;
  readonly given: readonly PassedArgument[];
  readonly abi: AbiName;
}

/** An argument that a format asks for. */
interface Request {
  readonly written: string;
  readonly length: string;
  /** `*` for a width or precision, and `#` for the size that `scanf_s` takes after an array. */
  readonly letter: string;
  /** From 1, if the format names the argument, as in `%2$s`. */
  readonly position?: string;
  /** After `%m`, the argument receives a pointer to the text. */
  readonly allocates?: boolean;
}

interface Expectation {
  readonly typeName: string;
  readonly size?: number;
  accepts(type: DebugType): boolean;
}

const printConversion = /%(?:(\d+)\$)?[-+ #0']*(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|[hlztjqL]|)(.)/gs;
const scanConversion = /%(?:(\d+)\$)?([*']*)\d*(m?)(hh|ll|[hlztjqL]|)(\[\^?\]?[^\]]*\]|.)/gs;
const floatingLetters = "fFeEgGaA";
const textLetters = "cCsS[";

function printRequests(format: string): Request[] {
  return [...format.matchAll(printConversion)].flatMap(([written, position, width, precision, length, letter]) => [
    ...[width, precision]
      .filter((amount) => amount?.startsWith("*"))
      .map((amount) => ({ written, length: "", letter: "*", position: amount.slice(1, -1) })),
    ...(`diuoxXbcCsSpn${floatingLetters}`.includes(letter) ? [{ written, length, letter, position }] : []),
  ]);
}

function scanRequests(format: string, takesSizes: boolean): Request[] {
  return [...format.matchAll(scanConversion)].flatMap(([written, position, flags, m, length, [letter]]) => {
    if (flags.includes("*") || !`diuoxXpn${textLetters}${floatingLetters}`.includes(letter)) return [];
    const size = { written: `the size after ${written}`, length: "", letter: "#" };
    const target = { written, length, letter, position, allocates: m !== "" };
    return takesSizes && textLetters.includes(letter) ? [target, size] : [target];
  });
}

const indexOf = ({ position }: Request, ordinal: number): number =>
  position ? Math.max(Number(position) - 1, 0) : ordinal;

export const isScanner = (name: string): boolean => name.includes("scanf");

/** Which of the arguments after a format for `printf` are printed as strings. */
export const stringArguments = (format: string): number[] =>
  printRequests(format).flatMap((request, ordinal) => (request.letter === "s" ? [indexOf(request, ordinal)] : []));

export function findFormatMistake({ name, format, given, abi }: FormatCall): Finding | undefined {
  const scans = isScanner(name);
  const requests = scans ? scanRequests(format, name.endsWith("_s")) : printRequests(format);
  for (const [ordinal, request] of requests.entries()) {
    const argument = given.at(indexOf(request, ordinal));
    if (!argument) return explainMissingArgument(name, request.written, given.length);
    const isStored = scans || request.letter === "n";
    const expected = request.letter === "#" ? anySize : (isStored ? expectPointer : expectValue)(request, abi);
    if (!expected.accepts(argument.type))
      return explainFormatArgument(name, request.written, expected.typeName, argument);
  }
  return undefined;
}

const anySize: Expectation = { typeName: "unsigned int", accepts: ({ kind }) => kind === "integer" };

export const wideCharSize = (abi: AbiName): number => (abis[abi].wideCharType === "int" ? 4 : 1);

const longSize = (abi: AbiName): number => abis[abi].longSize;

/** Types of one size and kind count as the same: only those that differ give a wrong result. */
function sized(kind: DebugType["kind"], size: number, typeName: string): Expectation {
  return { typeName, size, accepts: (type) => type.kind === kind && type.size === size };
}

function integerFor({ length, letter }: Omit<Request, "written">, abi: AbiName): Expectation {
  const sign = "uoxX".includes(letter) ? "unsigned " : "";
  if (length === "") return sized("integer", 4, `${sign}int`);
  if (length === "h") return sized("integer", 2, `${sign}short`);
  if (length === "hh") return sized("integer", 1, `${sign || "signed "}char`);
  if (length === "l") return sized("integer", longSize(abi), `${sign}long`);
  if (length === "z" || length === "t") return sized("integer", longSize(abi), length === "z" ? "size_t" : "ptrdiff_t");
  return sized("integer", 8, `${sign}long long`);
}

function floatingFor(length: string, abi: AbiName): Expectation {
  const isLongest = length === "L" || length === "ll" || length === "q";
  return isLongest ? sized("floating", abis[abi].longDoubleSize, "long double") : sized("floating", 8, "double");
}

function expectValue(request: Request, abi: AbiName): Expectation {
  const { length, letter } = request;
  if (floatingLetters.includes(letter)) return floatingFor(length, abi);
  if (letter === "s" || letter === "S") return pointerTo(charactersFor(request, abi));
  if (letter === "p") return { typeName: "void *", accepts: (type) => isAddressLike(type, longSize(abi)) };
  const integer = integerFor({ letter, length: length.startsWith("h") || letter === "c" ? "" : length }, abi);
  // Before %p there was only %x, and the manual (A.14.2) makes them the same.
  const showsAddress = "xXuo".includes(letter) && integer.size === longSize(abi);
  if (showsAddress) return { ...integer, accepts: (type) => isAddressLike(type, longSize(abi)) };
  // A `void *` often carries a number, as a thread's argument does. With any other pointer a `*` has been forgotten.
  const carriesNumber = (type: DebugType): boolean =>
    type.kind === "pointer" && type.target.kind === "void" && type.size === integer.size;
  return { ...integer, accepts: (type) => integer.accepts(type) || carriesNumber(type) };
}

const isAddressLike = ({ kind, size }: DebugType, pointerSize: number): boolean =>
  size === pointerSize && (kind === "pointer" || kind === "integer");

/** A struct may well begin with its text. */
const characters: Expectation = {
  typeName: "char",
  accepts: ({ kind, size }) => kind === "struct" || kind === "union" || (kind === "integer" && size === 1),
};

const charactersFor = ({ length, letter }: Request, abi: AbiName): Expectation =>
  length === "l" || letter === "C" || letter === "S" ? sized("integer", wideCharSize(abi), "wchar_t") : characters;

function expectPointer(request: Request, abi: AbiName): Expectation {
  const { length, letter } = request;
  if (floatingLetters.includes(letter))
    return pointerTo(length ? floatingFor(length, abi) : sized("floating", 4, "float"));
  if (letter === "p") return pointerTo({ typeName: "void *", accepts: (type) => isAddressLike(type, longSize(abi)) });
  if (!textLetters.includes(letter)) return pointerTo(integerFor({ letter, length }, abi));
  const text = pointerTo(charactersFor(request, abi));
  return request.allocates ? { ...pointerTo(text), typeName: `${text.typeName}*` } : text;
}

/** The address of an array is that of its first element, and a `void *` could be anything. */
function pointerTo(target: Expectation): Expectation {
  const holds = (type: DebugType): boolean =>
    type.kind === "array" ? holds(type.element) : type.kind === "void" || target.accepts(type);
  return { typeName: `${target.typeName} *`, accepts: (type) => type.kind === "pointer" && holds(type.target) };
}

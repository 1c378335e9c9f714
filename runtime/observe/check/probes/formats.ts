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

/** An argument that a format asks for. A `*` for a width counts as a conversion of its own. */
interface Request {
  readonly written: string;
  readonly length: string;
  readonly letter: string;
}

interface Expectation {
  readonly typeName: string;
  readonly size?: number;
  accepts(type: DebugType): boolean;
}

const printConversion = /%[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlztjqL]|)(.)/gs;
const scanConversion = /%(\*?)\d*(hh|ll|[hlztjqL]|)(\[\^?\]?[^\]]*\]|.)/gs;
const floatingLetters = "fFeEgGaA";

function printRequests(format: string): Request[] {
  return [...format.matchAll(printConversion)].flatMap(([written, width, precision, length, letter]) => [
    ...[width, precision].filter((amount) => amount === "*").map(() => ({ written, length: "", letter: "*" })),
    ...(`diuoxXbcCsSpn${floatingLetters}`.includes(letter) ? [{ written, length, letter }] : []),
  ]);
}

function scanRequests(format: string): Request[] {
  return [...format.matchAll(scanConversion)].flatMap(([written, skips, length, [letter]]) =>
    !skips && `diuoxXcs[pn${floatingLetters}`.includes(letter) ? [{ written, length, letter }] : [],
  );
}

/** Which of the arguments after a format for `printf` are printed as strings. */
export const stringArguments = (format: string): number[] =>
  printRequests(format).flatMap(({ letter }, index) => (letter === "s" ? [index] : []));

export function findFormatMistake({ name, format, given, abi }: FormatCall): Finding | undefined {
  const scans = name.endsWith("scanf");
  for (const [index, request] of (scans ? scanRequests(format) : printRequests(format)).entries()) {
    if (index >= given.length) return explainMissingArgument(name, request.written, given.length);
    const expected = scans || request.letter === "n" ? expectPointer(request, abi) : expectValue(request, abi);
    if (!expected.accepts(given[index].type)) {
      return explainFormatArgument(name, request.written, expected.typeName, given[index]);
    }
  }
  return undefined;
}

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

function expectValue({ length, letter }: Request, abi: AbiName): Expectation {
  if (floatingLetters.includes(letter)) return floatingFor(length, abi);
  if (letter === "s" || letter === "S") return pointerTo(charactersFor(letter === "S" ? "l" : length, abi));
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

const charactersFor = (length: string, abi: AbiName): Expectation =>
  length === "l" ? sized("integer", abis[abi].wideCharType === "int" ? 4 : 1, "wchar_t") : characters;

function expectPointer({ length, letter }: Request, abi: AbiName): Expectation {
  if (floatingLetters.includes(letter))
    return pointerTo(length ? floatingFor(length, abi) : sized("floating", 4, "float"));
  if (letter === "p") return pointerTo({ typeName: "void *", accepts: (type) => isAddressLike(type, longSize(abi)) });
  if (!"cs[".includes(letter)) return pointerTo(integerFor({ letter, length }, abi));
  return pointerTo(charactersFor(length, abi));
}

/** The address of an array is that of its first element, and a `void *` could be anything. */
function pointerTo(target: Expectation): Expectation {
  const holds = (type: DebugType): boolean =>
    type.kind === "array" ? holds(type.element) : type.kind === "void" || target.accepts(type);
  return { typeName: `${target.typeName} *`, accepts: (type) => type.kind === "pointer" && holds(type.target) };
}

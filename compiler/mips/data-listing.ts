/** The directives and the data of an assembly listing. */
import type { ByteOrder } from "../../runtime/isa/byte-order.ts";
import type { Span } from "../source/span.ts";
import type { ListingLine } from "./listing-line.ts";
import { type DataDefinition, type Definition, isZeroed, type Relocation } from "./object-file.ts";

const bytesPerLine = 16;
const charactersPerLine = 64;
const escapes: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

export const directive = (text: string, span?: Span): ListingLine => ({ kind: "directive", text: `\t${text}`, span });

export const withAddend = (symbol: string, addend: number): string =>
  addend === 0 ? symbol : `${symbol}${addend > 0 ? "+" : ""}${addend}`;

/** What comes before a definition's contents. */
export function openingLines({ name, binding, span }: Definition, alignment: number): ListingLine[] {
  return [
    { kind: "directive", text: "" },
    ...(binding === "local" ? [] : [directive(`${binding === "weak" ? ".weak" : ".globl"}\t${name}`, span)]),
    directive(`.align\t${Math.log2(alignment)}`, span),
    { kind: "label", text: `${name}:`, span },
  ];
}

export function dataLines(
  objects: readonly DataDefinition[],
  nameOf: (pointer: Relocation) => string,
  order: ByteOrder,
): ListingLine[] {
  const sectionOf = (object: DataDefinition): string => {
    if (object.readOnly) return ".section\t.rodata";
    return isZeroed(object) ? ".bss" : ".data";
  };
  const sections = objects.map(sectionOf);
  return [...new Set(sections)].flatMap((section): ListingLine[] => [
    { kind: "directive", text: "" },
    directive(section),
    ...objects
      .filter((_, index) => sections[index] === section)
      .flatMap((object) => [
        ...openingLines(object, object.alignment),
        ...contents(object, nameOf, order).map(
          (text): ListingLine => ({ kind: "data", text: `\t${text}`, span: object.span }),
        ),
      ]),
  ]);
}

function contents(object: DataDefinition, nameOf: (pointer: Relocation) => string, order: ByteOrder): string[] {
  const parts: string[][] = [];
  let done = 0;
  for (const pointer of object.relocations.toSorted((a, b) => a.offset - b.offset)) {
    const isWide = pointer.kind === "doubleword";
    parts.push(plainData(object, done, pointer.offset, order), [`${isWide ? ".dword" : ".word"}\t${nameOf(pointer)}`]);
    done = pointer.offset + (isWide ? 8 : 4);
  }
  return [...parts, plainData(object, done, object.size, order)].flat();
}

function plainData(object: DataDefinition, start: number, end: number, order: ByteOrder): string[] {
  const given = object.bytes.subarray(start, end);
  const significant = given.findLastIndex((byte) => byte !== 0) + 1;
  const isString = object.name.startsWith(".string") || looksLikeText(object.alignment, given.subarray(0, significant));
  const isWords = !isString && object.alignment >= 4 && start % 4 === 0 && end % 4 === 0;
  const bytes = new Uint8Array(isWords ? Math.ceil(significant / 4) * 4 : significant);
  bytes.set(given.subarray(0, significant));
  const isTerminated = isString && bytes.length > 0 && bytes.length < end - start;
  const lines = isString ? textLines(bytes, isTerminated) : numberLines(bytes, isWords, order);
  const rest = end - start - bytes.length - (isTerminated ? 1 : 0);
  return rest > 0 ? [...lines, `.space\t${rest}`] : lines;
}

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** The bytes of a wider number may be printable by chance, but hardly so many of them. */
const looksLikeText = (alignment: number, bytes: Uint8Array): boolean =>
  bytes.length > (alignment === 1 ? 1 : 8) && bytes.every((byte) => isPrintable(byte) || byte === 0x0a);

function rowsOf(bytes: Uint8Array, length: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, row) =>
    bytes.slice(row * length, (row + 1) * length),
  );
}

function textLines(bytes: Uint8Array, isTerminated: boolean): string[] {
  const spell = (byte: number): string => {
    const character = String.fromCharCode(byte);
    return escapes[character] ?? (isPrintable(byte) ? character : `\\${byte.toString(8).padStart(3, "0")}`);
  };
  return rowsOf(bytes, charactersPerLine).map((row, index, rows) => {
    const name = isTerminated && index === rows.length - 1 ? ".asciiz" : ".ascii";
    return `${name}\t"${Array.from(row, spell).join("")}"`;
  });
}

function numberLines(bytes: Uint8Array, isWords: boolean, order: ByteOrder): string[] {
  return rowsOf(bytes, bytesPerLine).map((row) => {
    if (!isWords) return `.byte\t${row.join(",")}`;
    const view = new DataView(row.buffer);
    const words = Array.from({ length: row.length / 4 }, (_, index) => view.getInt32(4 * index, order === "little"));
    const spell = (word: number): string => (Math.abs(word) < 1e6 ? String(word) : `0x${(word >>> 0).toString(16)}`);
    return `.word\t${words.map(spell).join(",")}`;
  });
}

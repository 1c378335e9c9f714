/** Whatever is drawn as one cell: a number, a pointer, a string, a lock. */
import { type Cell, cellsWithin, childrenOf, heapFoldKey } from "../../../../../runtime/debug/picture/model.ts";
import { formatNumber } from "../../../../../runtime/observe/words.ts";
import { valueText } from "../value-text.ts";
import { isFaulty } from "../words.ts";
import {
  type Box,
  cellHeight,
  type Figure,
  fontSizes,
  middleX,
  middleY,
  type Rectangle,
  type Tone,
  widthOf,
} from "./figure.ts";

/** What the drawing of a cell has to know about the rest of the picture. */
export interface Context {
  readonly showsBytes: boolean;
  /** The keys at which arrows start, and those at which they end. */
  readonly sources: ReadonlySet<string>;
  readonly targets: ReadonlySet<string>;
  readonly looseEnds: ReadonlySet<string>;
  /** The pointers that are drawn with their strings, each with the colour of the memory that holds it. */
  readonly strings: ReadonlyMap<string, Tone>;
  /** What is to stand level with a pointer in an array, which must leave it room. */
  readonly beside: ReadonlyMap<string, Figure>;
}

export interface Face {
  readonly cell: Cell;
  readonly text: string;
  readonly tone: Tone;
  readonly size: number;
  readonly glyph?: "dot" | "stub" | "slash";
  readonly width: number;
  readonly foldKey?: string;
}

/** In a "node" a null pointer is a slash. In an "array" a number has fewer digits, and in a "dense" one fewer still. */
export type Setting = "alone" | "array" | "dense" | "node";

const longestNumber: Readonly<Record<Setting, number>> = { alone: 12, array: 6, dense: 5, node: 7 };
const longestString = 34;
const stubWidth = 17;
const dotWidth = 18;
const faults: Readonly<Record<string, string>> = { dangling: "dangling", outside: "out of bounds", wild: "wild" };

/** Digits are cut and never rounded, so those that are shown are right. */
export function shortNumber(text: string, most: number): string {
  if (text.length <= most) return text;
  const isTiny = /^-?0\.00/.test(text);
  const [digits, exponent] = (isTiny || text.indexOf(".") > 9 ? Number(text).toExponential() : text).split("e");
  const tail = exponent === undefined ? "" : `e${exponent.replace("+", "")}`;
  const kept = Math.max(digits.indexOf(".") + 2, most - tail.length - 1);
  return digits.length <= kept + 1 ? digits + tail : `${digits.slice(0, kept)}…${tail}`;
}

/** Whether an array of characters says no more than the string in it. */
export function isPlainString(cell: Cell, { showsBytes, targets }: Context): boolean {
  if (cell.kind !== "array" || cell.text === undefined || showsBytes || cell.markers.length > 0) return false;
  const { children } = cell;
  const isZero = (child: Cell): boolean => child.bytes === "00";
  const isData = (child: Cell): boolean => child.kind === "number" && !isZero(child);
  const end = children.findIndex(isZero);
  return !(end >= 0 && children.slice(end).some(isData)) && !children.some(({ key }) => targets.has(key));
}

export const isScalar = (cell: Cell): boolean =>
  !("children" in cell) && !(cell.kind === "library" && cell.details.length > 0);

export const isOneCell = (cell: Cell, context: Context): boolean => isScalar(cell) || isPlainString(cell, context);

export const isPointer = (cell: Cell): boolean => cell.kind === "pointer" || cell.holdsPointer === true;

export function faceOf(cell: Cell, context: Context, setting: Setting): Face {
  const face = (text: string, tone: Tone, more: Partial<Face> = {}): Face => {
    const { size = fontSizes.value, glyph } = more;
    const lead = glyph === "stub" ? stubWidth : glyph === "dot" && text ? dotWidth - 4 : 0;
    return { cell, text, tone, size, width: Math.max(widthOf(text, size) + 8 + lead, text ? 24 : dotWidth), ...more };
  };
  const small = { size: fontSizes.small };
  const dot = context.sources.has(cell.key) ? ({ glyph: "dot" } as const) : undefined;
  const cut = (text: string): string => (text.length > longestString ? `${text.slice(0, longestString - 2)}"…` : text);
  if (context.showsBytes && cell.bytes) return face(cell.bytes, isFaulty(cell) ? "red" : "plain", { ...small, ...dot });
  switch (cell.kind) {
    case "unset":
      return face("?", "muted", isPointer(cell) ? { width: dotWidth } : {});
    case "fold":
      return face(setting === "array" || setting === "dense" ? "…" : `+${formatNumber(cell.count)}`, "accent", {
        ...small,
        foldKey: cell.foldKey,
      });
    case "number": {
      const text = cell.isFloating ? shortNumber(cell.text, longestNumber[setting]) : cell.text;
      return face(text, "plain", setting === "dense" ? { ...small, width: widthOf(text) + 4 } : {});
    }
    case "library":
      return face(cell.text, "violet", small);
    case "pointer": {
      const tone = context.strings.get(cell.key);
      if (tone && cell.string) return face(cut(cell.string), tone, { glyph: "stub" });
      if (isFaulty(cell)) return face(setting === "node" && dot ? "" : faults[cell.state], "red", { ...small, ...dot });
      if (dot) return face("", "plain", dot);
      if (cell.state === "null")
        return setting === "node" ? face("", "muted", { glyph: "slash" }) : face(cell.text, "muted", small);
      if (context.looseEnds.has(cell.key))
        return face("…", "accent", { ...small, glyph: "stub", foldKey: heapFoldKey });
      return face(cell.text, "plain", small);
    }
    default:
      return face(cut(valueText(cell)), "plain");
  }
}

/** A character of a string, without the quotes that would double its width. */
export function letterOf(cell: Cell, context: Context): Face {
  const face = faceOf(cell, context, "alone");
  if (cell.kind === "unset") return { ...face, width: dotWidth };
  if (!face.text.startsWith("'")) return face;
  const text = face.text.slice(1, -1).replace(" ", "␣");
  return { ...face, text, tone: "green", size: text.length > 1 ? fontSizes.small : face.size, width: dotWidth };
}

export const tipOf = (cell: Cell): string =>
  cell.kind === "fold"
    ? `Show more of the ${formatNumber(cell.count)} elements that are left out`
    : `${cell.expression} = ${valueText(cell)}\n${cell.typeName}`;

interface Placing {
  /** The height of what is in the cell, if that is not its middle. */
  readonly level?: number;
  readonly isBranch?: boolean;
  readonly tone?: Tone;
}

export function putFace(figure: Figure, face: Face, at: Rectangle, placing: Placing = {}): void {
  const { cell, text, tone, size, glyph, foldKey } = face;
  const { level = middleY(at), isBranch } = placing;
  const { key } = cell;
  const isChanged = childrenOf(cell).length > 0 ? cellsWithin(cell).some((each) => each.isChanged) : cell.isChanged;
  const look: Partial<Box> = { key, foldKey, tip: tipOf(cell), isChanged, isUnset: cell.kind === "unset" };
  figure.box(at, "cell", isFaulty(cell) ? "red" : cell.kind === "library" ? "violet" : (placing.tone ?? "plain"), look);
  const lettering = { size, tone, isBold: isChanged };
  if (glyph === "stub") {
    figure.put({ kind: "stub", tone, x: at.x + 4, y: level - 4, width: stubWidth - 2, height: 8 });
    figure.text(text, at.x + stubWidth + 4, level, lettering);
  } else if (glyph === "dot") {
    const x = text ? at.x + at.width - dotWidth / 2 : middleX(at);
    figure.put({ kind: "dot", tone, key, isBranch, x: x - 3, y: level - 3, width: 6, height: 6 });
    if (text) figure.text(text, at.x + 4, level, lettering);
  } else if (glyph === "slash") {
    const height = Math.min(at.height, cellHeight) - 8;
    figure.put({ kind: "slash", tone, x: middleX(at) - 5, y: middleY(at) - height / 2, width: 10, height });
  } else figure.text(text, middleX(at), level, { ...lettering, align: "middle" });
}

/** An array of scalars as a strip, and several of them as the rows of a grid. */
import { type Cell, childrenOf } from "../../../../../runtime/debug/picture/model.ts";
import { cellHeight, Figure, labelHeight, largest, type Tone, widthOf } from "./figure.ts";
import { type Heading, markersOf, putGhost, putHeadings, type Tag, tagAt, tagBeyond } from "./markers.ts";
import {
  type Context,
  type Face,
  faceOf,
  isPointer,
  isScalar,
  letterOf,
  putFace,
  type Setting,
  tipOf,
} from "./values.ts";

/** Arrows come down to the elements of a strip through this much room. */
export const headroom = 14;
const ghostWidth = 24;
/** A strip that is no wider than this stays in one line, even where room is short. */
const widestUnbroken = 270;

export const isStrip = (cell: Cell): boolean =>
  cell.kind === "array" &&
  cell.children.every((child) => isScalar(child) && !isPointer(child) && child.kind !== "library");

export const indexOf = ({ label }: Cell): number => Number.parseInt(label, 10);

const commonWidth = (faces: readonly Face[]): number =>
  largest(faces.map(({ cell, width }) => (cell.kind === "fold" ? 0 : Math.max(width, widthOf(cell.label) + 4))));

/** It goes on in another line where it would be wider than `room`. */
export function stripOf(array: Cell, context: Context, room: number, tone?: Tone): Figure {
  const faces = childrenOf(array).map((cell) =>
    cell.kind === "fold" || cell.isCharacter ? letterOf(cell, context) : faceOf(cell, context, "array"),
  );
  const markers = markersOf(array);
  const common = commonWidth(faces);
  const beyond = (end: "start" | "end"): Tag[] => [tagBeyond(markers, end) ?? []].flat();
  const slots = [...beyond("start"), ...faces, ...beyond("end")];
  const fitting = Math.max(4, Math.floor(room / (common || 1)));
  const lineCount = faces.length * common <= widestUnbroken ? 1 : Math.ceil(faces.length / fitting);
  const perLine = Math.ceil(faces.length / lineCount);
  const figure = new Figure();
  const area = new Figure();
  let [x, y, count] = [0, 0, 0];
  let headings: Heading[] = [];
  for (const slot of slots) {
    if ("cell" in slot && count++ === perLine) {
      putHeadings(figure, headings, y, "below");
      [x, y, count, headings] = [0, y + cellHeight + labelHeight + headroom, 1, []];
    }
    const isElement = "cell" in slot && slot.cell.kind !== "fold";
    const width = isElement ? common : "cell" in slot ? slot.width : Math.max(ghostWidth, slot.width - 8);
    const at = { x, y, width, height: cellHeight };
    if ("cell" in slot) {
      putFace(figure, slot, at, { tone });
      area.reach(x + width, y + cellHeight);
    } else putGhost(figure, at, slot);
    const tag = "cell" in slot ? (isElement ? tagAt(markers, indexOf(slot.cell)) : undefined) : slot;
    headings.push({ x, width, text: isElement ? slot.cell.label : "", tag });
    x += width;
  }
  putHeadings(figure, headings, y, "below");
  const whole = { x: 0, y: 0, width: area.width, height: area.height };
  return new Figure()
    .box(whole, "area", "plain", { key: array.key, tip: tipOf(array), elementWidth: common })
    .add(figure, 0, 0);
}

/** A figure for each row, with the same columns in all. The first has the columns' indexes above it. */
export function gridRowsOf(rows: readonly Cell[], context: Context, room: number, tone?: Tone): Figure[] {
  const facesIn = (setting: Setting): Face[][] =>
    rows.map((row) => childrenOf(row).map((cell) => faceOf(cell, context, setting)));
  const roomy = facesIn("array");
  const fits = commonWidth(roomy.flat()) * largest(roomy.map(({ length }) => length)) <= room;
  const faces = fits ? roomy : facesIn("dense");
  const common = commonWidth(faces.flat());
  const markers = rows.flatMap(markersOf);
  const elements = new Set(faces.flat().flatMap(({ cell }) => (cell.kind === "fold" ? [] : indexOf(cell))));
  const starts = [...new Set(faces.flat().map(({ cell }) => indexOf(cell)))].sort((a, b) => a - b);
  const before = tagBeyond(markers, "start");
  const headings: Heading[] = before ? [{ x: 0, width: before.width, text: "", tag: before }] : [];
  const edges = new Map<number, number>();
  let right = before?.width ?? 0;
  for (const index of starts) {
    const width = elements.has(index) ? common : ghostWidth;
    edges.set(index, right);
    headings.push({ x: right, width, text: elements.has(index) ? `${index}` : "", tag: tagAt(markers, index) });
    right += width;
  }
  const after = tagBeyond(markers, "end");
  if (after) headings.push({ x: right, width: Math.max(ghostWidth, after.width - 8), text: "", tag: after });
  const edgeAt = (index: number): number => edges.get(starts.find((start) => start >= index) ?? -1) ?? right;

  return rows.map((row, number) => {
    const y = number === 0 ? labelHeight + 2 : 0;
    const cells = new Figure();
    const own = markersOf(row);
    const places = faces[number].map((face) => {
      const index = indexOf(face.cell);
      const x = edgeAt(index);
      const at = {
        x,
        y,
        width: edgeAt(index + (face.cell.kind === "fold" ? face.cell.count : 1)) - x,
        height: cellHeight,
      };
      putFace(cells, face, at, { tone });
      return { at, isMarked: face.cell.kind !== "fold" && tagAt(own, index) !== undefined };
    });
    const [left, end] = [edgeAt(0), cells.width];
    for (const { at, isMarked } of places) if (isMarked) cells.box(at, "outline", "accent");
    if (before && tagBeyond(own, "start")) putGhost(cells, { x: 0, y, width: left, height: cellHeight }, before);
    if (after && tagBeyond(own, "end")) putGhost(cells, { x: end, y, width: ghostWidth, height: cellHeight }, after);
    if (number === 0) putHeadings(cells, headings, y, "above");
    return new Figure()
      .box({ x: left, y, width: end - left, height: cellHeight }, "area", "plain", { key: row.key })
      .add(cells, 0, 0)
      .enteredAt(y + cellHeight / 2);
  });
}

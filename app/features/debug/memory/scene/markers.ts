/** Index variables, drawn on the arrays that they index. */
import type { Cell, Marker } from "../../../../../runtime/debug/picture/model.ts";
import { cellHeight, type Figure, labelHeight, middleX, type Rectangle, type Tone, widthOf } from "./figure.ts";

/** The markers on one element, or those beyond one end. */
export interface Tag {
  readonly text: string;
  readonly tone: Tone;
  readonly width: number;
  readonly tip: string;
}

export const markersOf = (cell: Cell): readonly Marker[] => (cell.kind === "array" ? cell.markers : []);

export function tagOf(markers: readonly Marker[]): Tag | undefined {
  if (markers.length === 0) return undefined;
  const [{ isOutside }] = markers;
  const values = [...new Set(markers.map(({ label, value }) => `${label}=${value}`))];
  const text = (isOutside ? values : [...new Set(markers.map(({ label }) => label))]).join(",");
  const tip = values.join(", ") + (isOutside ? ": outside the array" : "");
  return { text, tone: isOutside ? "orange" : "accent", width: widthOf(text) + 8, tip };
}

export const tagAt = (markers: readonly Marker[], index: number): Tag | undefined =>
  tagOf(markers.filter((marker) => marker.index === index && !marker.isOutside));

export const tagBeyond = (markers: readonly Marker[], end: "start" | "end"): Tag | undefined =>
  tagOf(markers.filter(({ index, isOutside }) => isOutside && index < 0 === (end === "start")));

export function putTag(figure: Figure, { text, tone, width, tip }: Tag, x: number, middle: number): void {
  figure.box({ x, y: middle - 7, width, height: 14 }, "pill", tone, { tip });
  figure.text(text, x + width / 2, middle, { align: "middle", tone: "inverse", isBold: true });
}

/** Where an element would be if the array went on. */
export function putGhost(figure: Figure, at: Rectangle, { tip }: Tag): void {
  figure.box(at, "outline", "orange", { isDashed: true, tip });
}

export interface Heading {
  readonly x: number;
  readonly width: number;
  readonly text: string;
  readonly tag: Tag | undefined;
}

/** The indexes along a row of cells whose top is at `y`. Markers take their place, and push each other aside. */
export function putHeadings(figure: Figure, headings: readonly Heading[], y: number, side: "above" | "below"): void {
  const isAbove = side === "above";
  const middle = isAbove ? y - labelHeight / 2 - 2 : y + cellHeight + labelHeight / 2 + 2;
  const taken: [number, number][] = [];
  for (const heading of headings) {
    const { tag } = heading;
    if (!tag) continue;
    const centre = middleX({ ...heading, y, height: 0 });
    const x = Math.max(centre - tag.width / 2, (taken.at(-1)?.[1] ?? -6) + 2);
    const notch = { x: centre - 4, y: isAbove ? y - 3 : y + cellHeight - 2, width: 8, height: 5 };
    figure.put({ kind: isAbove ? "notch-down" : "notch-up", tone: tag.tone, ...notch });
    putTag(figure, tag, x, middle);
    taken.push([x, x + tag.width]);
  }
  for (const { x, width, text } of headings) {
    const [centre, half] = [x + width / 2, widthOf(text) / 2];
    const isCovered = taken.some(([start, end]) => centre + half > start && centre - half < end);
    if (text && !isCovered) figure.text(text, centre, middle, { align: "middle", givesWay: true });
  }
  figure.reach(0, middle + labelHeight / 2);
}

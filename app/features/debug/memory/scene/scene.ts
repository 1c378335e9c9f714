/** Decides where everything in a picture of memory goes. It needs no browser. */
import {
  cellsOf,
  cellsWithin,
  framesOf,
  heapFoldKey,
  type MemoryBlock,
  type Picture,
} from "../../../../../runtime/debug/picture/model.ts";
import type { Place } from "../../../../../runtime/debug/place.ts";
import { counted } from "../../../../../runtime/observe/words.ts";
import { columnOf, headingHeight, putHeading, putMore } from "./column.ts";
import { bottomOf, Figure, overlap, type Rectangle, type Shape, type Size, widthOf } from "./figure.ts";
import { layOut, layOutBeside } from "./layout.ts";
import { putAroundRows, withRowsApart } from "./rows.ts";
import { withStringsInline } from "./strings.ts";
import { type Forest, findStructures, ownersOf } from "./structures.ts";
import type { Context } from "./values.ts";
import { isCrossed, type Wire, wiresOf } from "./wires.ts";

export interface SceneOptions {
  /** The width that lists and arrays should keep within. */
  readonly room: number;
  /** The thread that is being stepped, if there are several. */
  readonly focus?: number;
  readonly showsBytes?: boolean;
  /** What lies here is marked, and comes first among the sights. */
  readonly address?: number;
  /** How many bytes from there the mark takes in. */
  readonly markedSize?: number;
  /** The scene of the step that was shown before, whose parts should stay where they are. */
  readonly earlier?: Scene;
}

export interface Scene extends Size {
  readonly shapes: readonly Shape[];
  readonly wires: readonly Wire[];
  /** The box of each cell, frame and block, by its key. */
  readonly places: ReadonlyMap<string, Rectangle>;
  readonly marked: Rectangle | undefined;
  /** What should be in view, the most important first. */
  readonly sights: readonly Rectangle[];
  readonly kept: { readonly rows: Forest["rows"]; readonly columnWidth: number; readonly setting: string };
}

/** In pixels. */
const margin = 14;
const leastColumnWidth = 124;
const gutter = 32;
const structureGap = 26;

const holds = ({ address, size }: Place, byte: number | undefined): boolean =>
  byte !== undefined && byte >= address && byte < address + Math.max(size, 1);

export function sceneOf(
  whole: Picture,
  { room, focus, showsBytes = false, address, markedSize = 0, earlier }: SceneOptions,
): Scene {
  const { picture: plain, strings } = withStringsInline(whole, (block) => showsBytes || holds(block, address));
  const { picture, wholes } = withRowsApart(plain);
  const { blocks, arrows, globals, stacks, hiddenBlocks } = picture;
  const context: Context = {
    showsBytes,
    strings,
    sources: new Set(arrows.map(({ from }) => from)),
    targets: new Set(arrows.map(({ to }) => to)),
    looseEnds: new Set(picture.looseEnds),
    beside: new Map(),
  };
  const variables = [...globals, ...stacks.flatMap(framesOf).flatMap(({ cells }) => cells)];
  const forest = findStructures(blocks, variables, arrows, earlier?.kept.rows);
  const inside = room - 2 * margin;
  const hasHeap = blocks.length > 0;
  const setting = `${room} ${hasHeap} ${showsBytes}`;
  const leastWidth = earlier?.kept.setting === setting ? earlier.kept.columnWidth : leastColumnWidth;
  const columnRoom = hasHeap ? Math.max(190, inside * 0.27) : inside;
  const settings = { room: columnRoom, leastWidth: hasHeap ? leastWidth : 0, focus };
  const columnWidth = columnOf(picture, context, settings).width;
  const heapRoom = inside - columnWidth - gutter;

  const beside = new Map(
    variables.flatMap((variable) => {
      const keys = new Set(cellsWithin(variable).map(({ key }) => key));
      return [...layOutBeside(new Map([...forest.anchored].filter(([key]) => keys.has(key))), context, heapRoom)];
    }),
  );
  const column = columnOf(picture, { ...context, beside }, settings);
  const owners = ownersOf(blocks);
  const heap = heapOf(forest, column, beside, picture, (node) => layOut(node, context, heapRoom));
  const heading = headingOf(blocks);
  if (heading) putHeading(heap, heading, 0, 0);
  if (hiddenBlocks > 0) putMore(heap, counted(hiddenBlocks, "more block"), heapFoldKey, widthOf(heading) + 12, -3);
  const sheet = new Figure().add(column, margin, margin);
  if (heap.shapes.length > 0) sheet.add(heap, margin + column.width + gutter, margin);
  sheet.reach(sheet.width + margin + (arrows.length > 0 && !hasHeap ? 14 : 0), sheet.height + margin + 6);

  const places = new Map(
    sheet.shapes.flatMap((shape) => (shape.kind === "box" && shape.key ? [[shape.key, shape]] : [])),
  );
  for (const [block, keys] of wholes)
    putAroundRows(
      sheet,
      block,
      keys.flatMap((key) => places.get(key) ?? []),
    );
  const { width, height } = sheet;
  const wires = wiresOf(arrows, sheet, places, (key) => owners.get(key)?.key);
  const shapes = sheet.shapes.filter((shape) => !(shape.kind === "text" && shape.givesWay && isCrossed(shape, wires)));
  const marked = address === undefined ? undefined : placeOf({ address, size: markedSize }, picture, places);
  const changed = shapes.filter((shape) => shape.kind === "box" && shape.isChanged).reverse();
  const changedKeys = new Set(changed.map((shape) => "key" in shape && shape.key));
  const stack = stacks.find(({ thread }) => thread === (focus ?? thread));
  const frame = places.get(stack?.frames.at(-1)?.key ?? "");
  const placesOf = (keys: readonly string[]): Rectangle[] => keys.flatMap((key) => places.get(key) ?? []);
  const roots = placesOf(forest.roots.map(({ block }) => block.key));
  const isNew = ({ key }: MemoryBlock): boolean => earlier !== undefined && !earlier.places.has(key);
  const news = [...changed, ...placesOf(blocks.filter(isNew).map(({ key }) => key))];
  const pills = shapes.filter((shape) => shape.kind === "box" && shape.role === "pill");
  // After a leap so much has changed that no one change stands out.
  const isLeap = news.length > 12;
  const sights = [
    marked,
    ...(isLeap ? [] : news),
    ...(isLeap ? [] : placesOf(wires.filter(({ from }) => changedKeys.has(from)).map(({ to }) => to))),
    isLeap ? roots.at(0) : undefined,
    frame && { ...frame, width: Math.min(frame.width, 120), height: Math.min(frame.height, 70) },
    ...roots.slice(0, 1),
    ...pills,
    frame,
    ...news,
  ].filter((sight) => sight !== undefined);
  return { width, height, shapes, wires, places, marked, sights, kept: { rows: forest.rows, columnWidth, setting } };
}

/** Each structure is level with the first variable that points to it, or else goes in the next gap below. */
function heapOf(
  { roots }: Forest,
  column: Figure,
  beside: ReadonlyMap<string, Figure>,
  { arrows }: Picture,
  figureOf: (root: Forest["roots"][number]) => Figure,
): Figure {
  const heap = new Figure();
  const levels = column.dots();
  const taken: Rectangle[] = [];
  const put = (figure: Figure, wanted: number, gap: number): void => {
    const at = (y: number): Rectangle => ({ x: 0, y, width: figure.width, height: figure.height });
    const tops = [wanted, ...taken.map((other) => bottomOf(other) + gap).filter((y) => y > wanted)];
    const y = tops.sort((a, b) => a - b).find((top) => !taken.some((other) => overlap(at(top), other, gap))) ?? wanted;
    heap.add(figure, 0, y);
    taken.push(at(y));
  };
  for (const [key, figure] of beside) put(figure, (levels.get(key) ?? 0) - figure.entry, 2);
  const structures = roots.map((root) => {
    const figure = figureOf(root);
    const keys = new Set(figure.shapes.map((shape) => "key" in shape && shape.key));
    const pointer = arrows.find(({ from, to }) => levels.has(from) && keys.has(to));
    const level = levels.get(pointer?.from);
    const isLone = root.children.size === 0 && !root.successor;
    const isTall = root.branches.length > 1 ? !isLone : figure.height > 200;
    const top = level === undefined ? column.height - figure.height : level - figure.entry;
    return { figure, isLone, isTall, top };
  });
  structures.sort((a, b) => Number(a.isLone) - Number(b.isLone) || a.top - b.top);
  for (const [index, { figure, isTall, top }] of structures.entries()) {
    // The first needs all the height that it can get, if it is tall.
    put(figure, Math.max(headingHeight + 4, index === 0 && isTall && top > 70 ? 0 : top), structureGap);
  }
  return heap;
}

/** String literals are not on the heap, and the picture must not suggest that they are. */
function headingOf(blocks: readonly MemoryBlock[]): string {
  const places = { heap: "heap", alloca: "alloca", literal: "read-only data", system: "system data" };
  return Object.entries(places)
    .flatMap(([kind, place]) => (blocks.some((block) => block.kind === kind) ? [place] : []))
    .join(" · ");
}

function around(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** All that is drawn of these bytes, or else the smallest thing that holds the first. */
function placeOf(
  { address, size }: Place,
  picture: Picture,
  places: ReadonlyMap<string, Rectangle>,
): Rectangle | undefined {
  const cells = cellsOf(picture)
    .flatMap(cellsWithin)
    .flatMap(({ key, place }) => (place ? { key, ...place } : []));
  const drawn = [...cells, ...picture.blocks].filter(({ key }) => places.has(key));
  const parts = drawn
    .filter((each) => each.size > 0 && each.address >= address && each.address + each.size <= address + size)
    .flatMap(({ key }) => places.get(key) ?? []);
  if (parts.length > 0) return parts.reduce(around);
  const holders = drawn.filter((each) => holds(each, address));
  return places.get(holders.sort((a, b) => a.size - b.size).at(0)?.key ?? "");
}

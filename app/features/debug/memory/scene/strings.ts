/** Decides which strings are drawn at their pointers, with no block and no arrow. */
import {
  type Arrow,
  cellsOf,
  cellsWithin,
  type MemoryBlock,
  type Picture,
} from "../../../../../runtime/debug/picture/model.ts";
import { toneOf } from "./blocks.ts";
import type { Tone } from "./figure.ts";
import { markersOf } from "./markers.ts";
import { ownersOf } from "./structures.ts";

/** With its quotes. */
const longestInline = 28;

/**
 * Gives the picture without those blocks and arrows, and the pointers that show a string instead. A block on the heap
 * stays if several pointers share it or one points into it, since that is what the student has to see.
 */
export function withStringsInline(
  picture: Picture,
  isMarked: (block: MemoryBlock) => boolean,
): { readonly picture: Picture; readonly strings: Map<string, Tone> } {
  const owners = ownersOf(picture.blocks);
  const pointers = cellsOf(picture).flatMap(cellsWithin);
  const texts = new Map(
    pointers.flatMap((cell) => (cell.kind === "pointer" && cell.string ? [[cell.key, cell.string]] : [])),
  );
  const incoming = new Map<MemoryBlock | undefined, Arrow[]>(picture.blocks.map((block) => [block, []]));
  for (const arrow of picture.arrows) incoming.get(owners.get(arrow.to))?.push(arrow);
  const isInline = (block: MemoryBlock): boolean => {
    const arrows = incoming.get(block) ?? [];
    const areShort =
      arrows.length > 0 && arrows.every(({ from }) => (texts.get(from)?.length ?? Infinity) <= longestInline);
    if (!areShort || !block.cell || markersOf(block.cell).length > 0 || isMarked(block)) return false;
    if (block.kind === "literal") return true;
    const [{ from, to }] = arrows;
    const isText = block.cell.kind === "array" && block.cell.text === texts.get(from) && block.cell.text !== '""';
    return isText && block.state === "live" && arrows.length === 1 && to === block.key;
  };
  const inline = new Set(picture.blocks.filter(isInline));
  const sources = new Set(picture.arrows.map(({ from }) => from));
  // The system's strings, such as the arguments, have no block.
  const strings = new Map<string, Tone>([...texts.keys()].flatMap((key) => (sources.has(key) ? [] : [[key, "muted"]])));
  for (const block of inline) for (const { from } of incoming.get(block) ?? []) strings.set(from, toneOf(block));
  const blocks = picture.blocks.filter((block) => !inline.has(block));
  return { picture: { ...picture, blocks, arrows: picture.arrows.filter(({ from }) => !strings.has(from)) }, strings };
}

/** One block that holds a whole matrix, with a pointer to each row, is laid out as if each row were a block. */
import { cellsOf, childrenOf, type MemoryBlock, type Picture } from "../../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../../runtime/observe/words.ts";
import { isStrip } from "./arrays.ts";
import { toneOf } from "./blocks.ts";
import { around, type Figure, type Rectangle } from "./figure.ts";
import { ownersOf, pointersInArrays } from "./structures.ts";

/** `wholes` has the keys of the rows of each block that was taken apart. */
export function withRowsApart(picture: Picture): {
  readonly picture: Picture;
  readonly wholes: Map<MemoryBlock, string[]>;
} {
  const pointers = cellsOf(picture).flatMap(pointersInArrays);
  const owners = ownersOf(picture.blocks);
  const arrowsFrom = new Map(picture.arrows.map((arrow) => [arrow.from, arrow]));
  const wholes = new Map<MemoryBlock, string[]>();
  const starts = new Map<string, string>();
  const blocks = picture.blocks.flatMap((block): MemoryBlock[] => {
    const rows = block.cell?.kind === "array" ? block.cell.children.filter(({ kind }) => kind !== "fold") : [];
    if (rows.length < 2 || !rows.every(isStrip)) return [block];
    const targets = pointers
      .flatMap(({ key }) => arrowsFrom.get(key)?.to ?? [])
      .filter((to) => owners.get(to) === block);
    const startOf = (index: number): string => (index === 0 ? block.key : childrenOf(rows[index])[0].key);
    // Rows whose pointers have been swapped must still be shown in the order in which they lie.
    if (targets.length !== rows.length || targets.some((to, index) => to !== startOf(index))) return [block];
    const parts = rows.map((cell, index) => ({ ...block, ...cell.place, key: `${block.key} ${index}`, cell }));
    for (const [index, { key }] of parts.entries()) starts.set(startOf(index), key);
    wholes.set(
      block,
      parts.map(({ key }) => key),
    );
    return parts;
  });
  const arrows = picture.arrows.map((arrow) => ({ ...arrow, to: starts.get(arrow.to) ?? arrow.to }));
  return { picture: { ...picture, blocks, arrows }, wholes };
}

/** Says that the rows are one block after all. */
export function putAroundRows(sheet: Figure, block: MemoryBlock, rows: readonly Rectangle[]): void {
  const { x, y, width, height } = rows.reduce(around);
  const tone = toneOf(block);
  sheet.box({ x: x - 3, y: y - 3, width: width + 6, height: height + 6 }, "outline", tone, { isDashed: true });
  sheet.text(`one block of ${counted(block.size, "byte")}`, x, y + height + 12, { tone });
}

/** Lays out what hangs together: a list as a row, a tree as a tree, and anything else beside its pointers. */
import { type Cell, cellsWithin } from "../../../../../runtime/debug/picture/model.ts";
import { blockTitle } from "../words.ts";
import { gridRowsOf, isStrip } from "./arrays.ts";
import { blockFigureOf, toneOf } from "./blocks.ts";
import { cellHeight, Figure, largest } from "./figure.ts";
import type { Node } from "./structures.ts";
import type { Context } from "./values.ts";

/** In pixels. Arrows run in the gaps. */
const gaps = { alongList: 24, betweenLines: 32, siblings: 8, ranks: 28, beside: 24, below: 22 };
const leastRoom = 260;
/** The second line of a chain could be taken for the next chain, so chains are seldom broken. */
const leastChainRoom = 640;

/** A list that is wider than `room` goes on in another line. */
export function layOut(node: Node, context: Context, room: number, isLabelled = true): Figure {
  const width = Math.max(room, leastRoom);
  if (node.branches.length > 1) return treeOf(node, context, width, isLabelled);
  return node.successor ? listOf(node, context, width, isLabelled) : fanOf(node, context, width, isLabelled);
}

/** The figures of what hangs from the elements of one array: the rows of a matrix, or the chains of a table. */
export function layOutBeside(nodes: ReadonlyMap<string, Node>, context: Context, room: number): Map<string, Figure> {
  const entries = [...nodes];
  const rows = entries.flatMap(([key, { block, children }]) => {
    const { cell } = block;
    const isString = cell?.kind === "array" && cell.text !== undefined && cell.text !== '""';
    return cell && isStrip(cell) && children.size === 0 && !isString ? [{ key, block, cell }] : [];
  });
  const grid = gridRowsOf(
    rows.map(({ cell }) => cell),
    context,
    room,
  );
  const figures = new Map(
    rows.map(({ key, block }, index) => {
      const row = grid[index];
      const [area] = row.shapes;
      const whole = { ...area, height: cellHeight };
      const figure = new Figure().box(whole, "area", "plain", { key: block.key, tip: blockTitle(block) });
      return [key, figure.add(row, 0, 0).box(whole, "outline", toneOf(block)).enteredAt(row.entry)];
    }),
  );
  const others = entries.filter(([key]) => !figures.has(key));
  for (const [index, [key, node]] of others.entries())
    figures.set(key, layOut(node, context, Math.max(room, leastChainRoom), index === 0));
  return figures;
}

const isInArray = (cell: Cell | undefined, key: string): boolean =>
  cell !== undefined &&
  cellsWithin(cell).some((part) => part.kind === "array" && cellsWithin(part).some((each) => each.key === key));

function fanOf(node: Node, context: Context, room: number, isLabelled: boolean): Figure {
  const alone = blockFigureOf(node, context, room, isLabelled);
  if (node.children.size === 0) return alone;
  const rest = room - alone.width - gaps.beside;
  const inArray = [...node.children].filter(([key]) => isInArray(node.block.cell, key));
  const order = [...alone.dots().keys()];
  const beside = layOutBeside(new Map(inArray.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))), context, rest);
  const parent = beside.size > 0 ? blockFigureOf(node, { ...context, beside }, room, isLabelled) : alone;
  const figure = new Figure().add(parent, 0, 0).enteredAt(parent.entry);
  let free = 0;
  for (const [key = "", level] of parent.dots()) {
    const hanging = node.children.get(key);
    const child = hanging && (beside.get(key) ?? layOut(hanging, context, rest));
    if (!child) continue;
    const y = Math.max(free, level - child.entry);
    figure.add(child, parent.width + gaps.beside, y);
    free = y + child.height + (beside.has(key) ? 2 : gaps.below);
  }
  return figure;
}

function listOf(first: Node, context: Context, room: number, isLabelled: boolean): Figure {
  const figure = new Figure();
  let [x, level, inLine] = [0, 0, 0];
  for (let node: Node | undefined = first; node; node = node.successor) {
    const column = blockFigureOf(node, context, room, isLabelled && node === first);
    for (const child of node.children.values())
      column.add(layOut(child, context, room / 2), 0, column.height + gaps.below);
    if (node === first) level = figure.enteredAt(column.entry).entry;
    if (inLine >= 2 && x + column.width > room)
      [x, level, inLine] = [0, figure.height + gaps.betweenLines + column.entry, 0];
    figure.add(column, x, level - column.entry);
    x += column.width + gaps.alongList;
    inLine++;
  }
  return figure;
}

/** A subtree, with the middle of its root at 0. */
interface Subtree {
  readonly parts: { readonly figure: Figure; x: number; readonly depth: number }[];
  /** How far it reaches to the left and to the right, at each depth below its root. */
  readonly left: number[];
  readonly right: number[];
}

/** Children keep the order of their pointers, and a lone left child goes left. */
function treeOf(root: Node, context: Context, room: number, isLabelled: boolean): Figure {
  const subtreeOf = (node: Node, depth: number): Subtree => {
    const isInner = node.branches.length > 1 || node.block.state === "freed";
    const figure = isInner
      ? blockFigureOf(node, context, room, isLabelled && depth === 0)
      : layOut(node, context, room / 2);
    const half = figure.width / 2;
    const own = { parts: [{ figure, x: -half, depth }], left: [-half], right: [half] };
    const branches = node.branches.map(({ key }) => key);
    const keys = [...branches, ...[...node.children.keys()].filter((key) => !branches.includes(key))];
    const children = isInner ? keys.flatMap((key) => node.children.get(key) ?? []) : [];
    if (children.length === 0) return own;
    const row: Subtree = { parts: [], left: [], right: [] };
    const places = children.map((child) => append(row, subtreeOf(child, depth + 1)));
    const side =
      children.length === 1 && branches.length === 2 ? branches.findIndex((key) => node.children.has(key)) : -1;
    const lean = side < 0 ? 0 : (side === 0 ? -1 : 1) * Math.min(half + gaps.siblings / 2, 30);
    const shift = lean - (places[0] + places[places.length - 1]) / 2;
    for (const part of row.parts) part.x += shift;
    return {
      parts: [...own.parts, ...row.parts],
      left: [-half, ...row.left.map((x) => x + shift)],
      right: [half, ...row.right.map((x) => x + shift)],
    };
  };
  const { parts, left } = subtreeOf(root, 0);
  const tops = [0];
  for (let depth = 1; depth < left.length; depth++) {
    const above = parts.filter((part) => part.depth === depth - 1);
    tops.push(tops[depth - 1] + largest(above.map(({ figure }) => figure.height)) + gaps.ranks);
  }
  const edge = Math.min(...left);
  const tree = new Figure().enteredAt(parts[0].figure.entry);
  for (const { figure, x, depth } of parts) tree.add(figure, Math.round(x - edge), tops[depth]);
  return tree;
}

/** Puts a subtree as close to the right of the row as it can go, and gives where its root is then. */
function append(row: Subtree, { parts, left, right }: Subtree): number {
  const needs = left
    .slice(0, row.right.length)
    .map((x, depth) => row.right[depth] - x + gaps.siblings * (depth > 0 ? 1.5 : 1));
  const shift = largest(needs);
  for (const part of parts) row.parts.push({ ...part, x: part.x + shift });
  for (const [depth, x] of right.entries()) row.right[depth] = x + shift;
  for (const [depth, x] of left.entries()) row.left[depth] ??= x + shift;
  return shift;
}

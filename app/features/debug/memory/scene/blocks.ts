/** How one block looks. */
import { hexAddress } from "../../../../../runtime/debug/picture/format.ts";
import { type Cell, childrenOf, type MemoryBlock } from "../../../../../runtime/debug/picture/model.ts";
import { blockTitle } from "../words.ts";
import { cardOf, figureOf, namedRowsOf, padding } from "./cells.ts";
import { type Box, cellHeight, Figure, labelHeight, largest, type Tone, widthOf } from "./figure.ts";
import type { Node } from "./structures.ts";
import { type Context, type Face, faceOf, isOneCell, putFace } from "./values.ts";

const widestNode = 250;
const footHeight = 16;

export const toneOf = ({ kind, state, cell }: MemoryBlock): Tone => {
  if (state !== "live") return state === "freed" ? "red" : "orange";
  return kind === "literal" ? "green" : kind === "system" || cell?.kind === "library" ? "violet" : "teal";
};

const outlineOf = (block: MemoryBlock): Partial<Box> => ({ key: block.key, tip: blockTitle(block) });
const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** Of the nodes of a list or a tree, only one that `isLabelled` has the names of its members. */
export function blockFigureOf(node: Node, context: Context, room: number, isLabelled: boolean): Figure {
  const { block } = node;
  const { cell, state, kind, address } = block;
  if (!cell) {
    const whole = { x: 0, y: 0, width: 54, height: cellHeight };
    return new Figure()
      .box(whole, "card", "red", { ...outlineOf(block), isDashed: true })
      .text("freed", whole.width / 2, cellHeight / 2, { align: "middle", tone: "red", isBold: true });
  }
  const compact = context.showsBytes ? undefined : compactNodeOf(node, cell, context, isLabelled);
  if (compact && state === "leaked") compact.text("leaked", 0, compact.height + 8, { tone: "orange", isBold: true });
  if (compact) return compact;
  const inside = room - 2 * padding;
  const contents =
    cell.kind === "struct"
      ? namedRowsOf(cell.children, context, inside, true)
      : figureOf(cell, context, inside, kind === "literal" || cell.kind !== "array");
  const title = kind === "literal" ? "literal" : cell.typeName.replace(/^(struct|union) (?!\{)/, "");
  const notes = [state === "leaked" && state, kind === "alloca" && kind, context.showsBytes && hexAddress(address)];
  return cardOf({ title, note: notes.filter(Boolean).join(" "), tone: toneOf(block), ...outlineOf(block) }, contents);
}

/** A node as textbooks draw it: its values side by side, and its links at its ends or at its foot. */
function compactNodeOf(node: Node, cell: Cell, context: Context, isLabelled: boolean): Figure | undefined {
  const { block, branches, backLinks } = node;
  const isBranching = (member: Cell): boolean =>
    [member, ...childrenOf(member)].some((each) => branches.includes(each));
  const members = childrenOf(cell);
  const links = members.filter(isBranching).flatMap((member) => (member.kind === "array" ? member.children : member));
  const isUnsetArray = (member: Cell): boolean =>
    member.kind === "array" && member.children.every(({ kind }) => kind === "unset" || kind === "fold");
  const values = members
    .filter((member) => !isBranching(member) && !backLinks.includes(member))
    .map((member): Cell => (isUnsetArray(member) ? { ...member, kind: "unset" } : member));
  const isTree = branches.length > 1;
  const body = [...members.filter((member) => backLinks.includes(member)), ...values, ...(isTree ? [] : links)];
  if (branches.length === 0 || ![...body, ...links].every((member) => isOneCell(member, context))) return undefined;

  const facesOf = (cells: readonly Cell[]): Face[] => cells.map((member) => faceOf(member, context, "node"));
  const widthsOf = (faces: readonly Face[]): number[] =>
    faces.map(({ width, cell }) => Math.max(width, isLabelled || !isTree ? widthOf(cell.label) + 6 : 0));
  const [top, feet] = [facesOf(body), facesOf(isTree ? links : [])];
  if (sum(widthsOf(top)) > widestNode) return undefined;
  const width = largest([sum(widthsOf(top)), sum(widthsOf(feet))]);
  const tone = toneOf(block);
  const figure = new Figure();
  const putRow = (faces: readonly Face[], y: number, height: number, labelsAt: number): void => {
    const widths = widthsOf(faces);
    const spare = (width - sum(widths)) / faces.length;
    let x = 0;
    faces.forEach((face, index) => {
      const at = { x, y, width: widths[index] + spare, height };
      // The two arrows between neighbours in a doubly linked list run one above the other.
      const shift =
        isTree || backLinks.length === 0 || face.glyph !== "dot" ? 0 : backLinks.includes(face.cell) ? 5 : -5;
      putFace(figure, face, at, {
        level: y + height / 2 + shift,
        isBranch: faces === feet,
        tone: face.cell.isLink ? tone : "plain",
      });
      if (isLabelled) figure.text(face.cell.label, x + at.width / 2, labelsAt, { align: "middle" });
      x += at.width;
    });
  };
  const y = isLabelled ? labelHeight : 0;
  const feetAt = y + (top.length > 0 ? cellHeight : 0) + (isTree && isLabelled && top.length > 0 ? labelHeight : 0);
  const whole = { x: 0, y, width, height: feetAt - y + (isTree ? footHeight : 0) };
  figure.box(whole, "card", tone, outlineOf(block));
  putRow(top, y, cellHeight, labelHeight / 2 - 1);
  putRow(feet, feetAt, footHeight, feetAt - labelHeight / 2);
  return figure.box(whole, "outline", tone).enteredAt(y + cellHeight / 2);
}

/** How a variable, a member or an element of any type is drawn. */
import { type Cell, cellsWithin, childrenOf, type Detail } from "../../../../../runtime/debug/picture/model.ts";
import { gridRowsOf, headroom, indexOf, isStrip, stripOf } from "./arrays.ts";
import { cellHeight, Figure, fontSizes, labelHeight, largest, type Tone, widthOf } from "./figure.ts";
import { markersOf, putGhost, putTag, type Tag, tagAt, tagBeyond } from "./markers.ts";
import { type Context, faceOf, isOneCell, isPlainString, isPointer, putFace, tipOf } from "./values.ts";

const rowGap = 3;
const nameGap = 6;
const leastWidth = 34;
const mostColumns = 8;
export const padding = 6;

/** A string that is part of something larger is not spelled out letter by letter. */
export function figureOf(cell: Cell, context: Context, room: number, isPart: boolean, tone?: Tone): Figure {
  if (cell.kind === "library" && cell.details.length > 0) return detailsOf(cell.key, cell.text, cell.details);
  if (!("children" in cell) || (isPart && isPlainString(cell, context))) {
    const [figure, face] = [new Figure(), faceOf(cell, context, "alone")];
    putFace(figure, face, { x: 0, y: 0, width: Math.max(face.width, leastWidth), height: cellHeight });
    return figure;
  }
  if (cell.kind === "array")
    return isStrip(cell) ? stripOf(cell, context, room, tone) : columnOf(cell, context, room, tone);
  const rows = namedRowsOf(cell.children, context, room - 2 * padding, true);
  const top = cell.kind === "union" ? labelHeight + 2 : 4;
  const inside = new Figure().add(rows, padding, top);
  if (cell.kind === "union") inside.text("union: members overlap", padding, top / 2 + 1, { tone: "violet" });
  const whole = { x: 0, y: 0, width: inside.width + padding, height: inside.height + 4 };
  return new Figure()
    .box(whole, "card", cell.kind === "union" ? "violet" : "muted", { key: cell.key, tip: cell.typeName })
    .add(inside, 0, 0)
    .enteredAt(top + rows.entry);
}

/** Names on the left, and values on the right. */
export function namedRowsOf(cells: readonly Cell[], context: Context, room: number, isPart: boolean): Figure {
  const lettering = isPart ? { size: fontSizes.small } : ({ size: fontSizes.value, tone: "plain" } as const);
  const nameOf = ({ label, place }: Cell): string => (place?.bits ? `${label}:${place.bits.width}` : label);
  const left = largest(cells.map((cell) => widthOf(nameOf(cell), lettering.size)));
  const figure = new Figure();
  cells.forEach((cell, index) => {
    const value = figureOf(cell, context, room - left - nameGap, isPart);
    const needsRoom = isStrip(cell) && value.height > cellHeight && !isPart;
    const hasHeader = index > 0 && value.entry > cellHeight;
    const y = (index === 0 ? 0 : figure.height + rowGap) + (needsRoom ? headroom - rowGap : hasHeader ? rowGap : 0);
    figure.text(nameOf(cell), left, y + value.entry, { ...lettering, align: "end" }).add(value, left + nameGap, y);
    if (index === 0) figure.enteredAt(y + value.entry);
  });
  return figure;
}

export function detailsOf(key: string, name: string, details: readonly Detail[]): Figure {
  const left = largest(details.map(({ label }) => widthOf(label))) + nameGap;
  const width = largest([name, ...details.map(({ text }) => text)].map((text) => widthOf(text, fontSizes.value))) + 8;
  const figure = new Figure();
  [{ label: "name", text: name, isChanged: false }, ...details].forEach(({ label, text, isChanged }, index) => {
    const y = index * (cellHeight + rowGap);
    const middle = y + cellHeight / 2;
    figure.text(label, left - nameGap, middle, { align: "end" });
    figure.box({ x: left, y, width, height: cellHeight }, "cell", "plain", {
      isChanged,
      key: index === 0 ? key : undefined,
    });
    figure.text(text, left + 4, middle, { size: fontSizes.value, tone: "plain", isBold: isChanged });
  });
  return figure;
}

interface Row {
  readonly figure: Figure;
  readonly index: string;
  readonly tag: Tag | undefined;
}

/** Elements one below the other, each after its index. */
function columnOf(array: Cell, context: Context, room: number, tone: Tone | undefined): Figure {
  const children = childrenOf(array);
  const elements = children.filter(({ kind }) => kind !== "fold");
  const markers = markersOf(array);
  const { figures, gap } = elementsOf(elements, context, room - 24, tone);
  const width = largest(figures.map((figure) => figure.width));
  const ghost = (tag: Tag | undefined): Row[] => {
    const figure = new Figure();
    if (tag) putGhost(figure, { x: 0, y: 0, width, height: cellHeight }, tag);
    return tag ? [{ figure, index: "", tag }] : [];
  };
  const rowOf = (cell: Cell): Row => {
    if (cell.kind !== "fold")
      return { figure: figures[elements.indexOf(cell)], index: cell.label, tag: tagAt(markers, indexOf(cell)) };
    const [figure, face] = [new Figure().enteredAt(9), faceOf(cell, context, "alone")];
    putFace(figure, face, { x: 0, y: 0, width: Math.max(width, face.width), height: 18 });
    return { figure, index: "", tag: undefined };
  };
  const rows = [...ghost(tagBeyond(markers, "start")), ...children.map(rowOf), ...ghost(tagBeyond(markers, "end"))];
  const left = largest([15, ...rows.map(({ index, tag }) => tag?.width ?? widthOf(index))]) + 4;
  const column = new Figure();
  let y = 0;
  for (const { figure, index, tag } of rows) {
    const middle = y + figure.entry;
    column.add(figure, left, y);
    if (tag) {
      column.put({ kind: "notch-right", tone: tag.tone, x: left - 5, y: middle - 4, width: 5, height: 8 });
      putTag(column, tag, left - 4 - tag.width, middle);
    } else if (index) column.text(index, left - 5, middle, { align: "end" });
    y += figure.height + gap;
  }
  const whole = { x: 0, y: 0, width: left + width, height: column.height };
  return new Figure()
    .box(whole, "area", "plain", { key: array.key, tip: tipOf(array) })
    .add(column, 0, 0)
    .enteredAt(rows.at(0)?.figure.entry ?? cellHeight / 2);
}

function elementsOf(
  elements: readonly Cell[],
  context: Context,
  room: number,
  tone: Tone | undefined,
): { figures: Figure[]; gap: number } {
  const isText = elements.some((cell) => cell.kind === "array" && cell.text !== undefined && cell.text !== '""');
  const isBlank = (cell: Cell): boolean => childrenOf(cell).every(({ kind }) => kind === "unset" || kind === "fold");
  const areStrings = isText && elements.every((cell) => isPlainString(cell, context) || isBlank(cell));
  if (elements.every(isStrip) && !areStrings) return { figures: gridRowsOf(elements, context, room, tone), gap: 0 };
  const asOne = (cell: Cell): Cell => (cell.kind === "array" && isBlank(cell) ? { ...cell, kind: "unset" } : cell);
  if (areStrings || elements.every((cell) => !("children" in cell)))
    return {
      figures: tableOf(
        elements.map((cell) => [asOne(cell)]),
        context,
        tone,
      ),
      gap: 0,
    };
  if (elements.every((cell) => cell.kind === "array" && cell.children.every((child) => !("children" in child))))
    return { figures: gridRowsOf(elements, context, room, tone), gap: 0 };
  const members = elements.map((cell) => childrenOf(cell).map(asOne));
  const isFlat = (cells: readonly Cell[]): boolean =>
    cells.length > 0 && cells.length <= mostColumns && cells.every((cell) => isOneCell(cell, context));
  if (elements.every(({ kind }) => kind === "struct") && members.every(isFlat))
    return { figures: tableOf(members, context, tone, elements), gap: 0 };
  return { figures: elements.map((cell) => figureOf(cell, context, room, true, tone)), gap: rowGap + 1 };
}

/** A row of cells for each element. Given the `records` that they are the members of, the first has their names. */
function tableOf(
  rows: readonly (readonly Cell[])[],
  context: Context,
  tone: Tone | undefined,
  records?: readonly Cell[],
): Figure[] {
  const faces = rows.map((cells) => cells.map((cell) => faceOf(cell, context, "node")));
  const [first = []] = rows;
  const widths = first.map(({ label }, column) =>
    largest([records ? widthOf(label) + 6 : 26, ...faces.map((row) => row[column].width)]),
  );
  const hanging = (cells: readonly Cell[]): Figure[] =>
    cells.flatMap(cellsWithin).flatMap(({ key }) => context.beside.get(key) ?? []);
  const roomFor = ({ height, entry }: Figure): number => height - entry + cellHeight / 2 + rowGap;
  const rooms = rows.map((cells) => hanging(cells).reduce((sum, figure) => sum + roomFor(figure), 0));
  // Empty buckets are as tall as the others, so that the rows keep their places as they fill.
  const pitch =
    first.some(isPointer) && !faces.flat().some(({ glyph }) => glyph === "stub") ? cellHeight + 6 : cellHeight;
  return faces.map((row, number) => {
    const y = number === 0 && records ? labelHeight : 0;
    const height = Math.max(pitch, rooms[number]);
    const figure = new Figure().enteredAt(y + pitch / 2);
    const width = widths.reduce((sum, each) => sum + each, 0);
    if (records) figure.box({ x: 0, y, width, height }, "area", "plain", { key: records[number].key });
    let x = 0;
    row.forEach((face, column) => {
      putFace(figure, face, { x, y, width: widths[column], height }, { level: figure.entry, tone });
      if (y > 0) figure.text(face.cell.label, x + widths[column] / 2, y / 2 - 1, { align: "middle" });
      x += widths[column];
    });
    return figure;
  });
}

/** A box with a title. */
export function cardOf(
  { title, note, tone, key, tip }: { title: string; note?: string; tone: Tone; key?: string; tip?: string },
  contents: Figure,
  leastCardWidth = 0,
): Figure {
  const titleHeight = 20;
  const titleWidth = widthOf(title, 12) + (note ? widthOf(note) + 12 : 0);
  const width = Math.max(Math.max(contents.width, titleWidth) + 2 * padding, leastCardWidth);
  const height = titleHeight + (contents.height > 0 ? contents.height + 10 : 0);
  const figure = new Figure()
    .box({ x: 0, y: 0, width, height }, "card", tone, { key, tip })
    .box({ x: 0, y: 0, width, height: titleHeight }, "title", tone)
    .text(title, padding, titleHeight / 2, { size: 12, tone, isBold: true });
  if (note) figure.text(note, width - padding, titleHeight / 2, { align: "end", tone });
  if (contents.height > 0) figure.add(contents, padding, titleHeight + 5);
  return figure.enteredAt(titleHeight / 2);
}

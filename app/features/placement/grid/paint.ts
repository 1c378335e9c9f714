import { type Pen, painters } from "../../../page/panel/save/pen.ts";
import { designToken } from "../../../page/styles/theme.ts";
import { type Colour, cssColour, ink } from "../colours.ts";
import { noKey } from "./colourings.ts";
import { edgesOf, patchesOf, type Samples } from "./samples.ts";

export interface Picture {
  readonly samples: Samples;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly colourOf: (key: number) => Colour;
  readonly labelOf: (key: number) => string;
}

type Edges = ReturnType<typeof edgesOf>;

/** Each is undefined if its boundaries lie too close together to be drawn. */
export interface Boundaries {
  readonly pages: Edges | undefined;
  readonly lines: Edges | undefined;
}

/** So few ends of cache lines would go unseen if they were as faint as a crowd of them must be. */
const fewLines = 100;
const labelHeight = 11;
const letterWidth = 7;

export function boundariesOf({ samples, width, height }: Picture): Boundaries {
  const { rows, columns } = samples;
  const ifSparse = (edges: Edges, mostCovered: number): Edges | undefined => {
    const length = (edges.left.length * height) / rows + (edges.above.length * width) / columns;
    return length <= mostCovered * width * height ? edges : undefined;
  };
  // Nearly every row starts another cache line, so only the ends of lines are marked.
  const lineEnds = { ...edgesOf(samples.lines, columns), above: [] };
  return { pages: ifSparse(edgesOf(samples.pages, columns), 0.22), lines: ifSparse(lineEnds, 0.09) };
}

export function paint(canvas: HTMLCanvasElement, picture: Picture, boundaries: Boundaries): void {
  canvas.width = Math.round(picture.width * devicePixelRatio);
  canvas.height = Math.round(picture.height * devicePixelRatio);
  const context = canvas.getContext("2d");
  if (!context || canvas.width === 0) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  paintWith(context, picture, boundaries);
  painters.set(canvas, (pen) => paintWith(pen, picture, boundaries));
}

function paintWith(context: Pen, picture: Picture, { pages, lines }: Boundaries): void {
  paintDots(context, picture);
  context.fillStyle = ink;
  if (lines) paintEdges(context, picture, lines, lines.left.length < fewLines ? 0.7 : 0.2);
  if (pages) paintEdges(context, picture, pages, 0.6);
  paintLabels(context, picture);
}

function paintDots(context: Pen, { samples, width, height, colourOf }: Picture): void {
  const { rows, columns, keys, distinctKeys } = samples;
  const image = new ImageData(columns, rows);
  const pixelOf = (key: number): number => new Uint32Array(Uint8Array.of(...colourOf(key), 0xff).buffer)[0];
  const pixels = new Map(distinctKeys.filter((key) => key !== noKey).map((key) => [key, pixelOf(key)]));
  const words = new Uint32Array(image.data.buffer);
  for (let dot = 0; dot < keys.length; dot++) words[dot] = pixels.get(keys[dot]) ?? 0;
  const dots = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  dots.getContext("2d")?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(dots, 0, 0, width, height);
}

function paintEdges(context: Pen, picture: Picture, edges: Edges, opacity: number): void {
  const { rows, columns } = picture.samples;
  const xOf = (column: number): number => Math.round((column * picture.width) / columns);
  const yOf = (row: number): number => Math.round((row * picture.height) / rows);
  context.globalAlpha = opacity;
  for (const dot of edges.left) {
    const row = Math.floor(dot / columns);
    context.fillRect(xOf(dot % columns), yOf(row), 1, yOf(row + 1) - yOf(row));
  }
  for (const dot of edges.above) {
    const column = dot % columns;
    context.fillRect(xOf(column), yOf(Math.floor(dot / columns)), xOf(column + 1) - xOf(column), 1);
  }
  context.globalAlpha = 1;
}

/** Every patch that has room says what it is, on a ground of its own colour that hides the boundaries behind it. */
function paintLabels(context: Pen, { samples, width, height, labelOf, colourOf }: Picture): void {
  const [dotWidth, dotHeight] = [width / samples.columns, height / samples.rows];
  context.font = `600 ${labelHeight}px ${designToken("font-text")}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const { row, column, rows, columns, key } of patchesOf(samples)) {
    if (key === noKey || rows * dotHeight < labelHeight) continue;
    const label = labelOf(key);
    const labelWidth = label.length * letterWidth + 2;
    if (columns * dotWidth < labelWidth) continue;
    const [x, y] = [(column + columns / 2) * dotWidth, (row + rows / 2) * dotHeight];
    context.fillStyle = cssColour(colourOf(key));
    context.fillRect(x - labelWidth / 2, y - labelHeight / 2, labelWidth, labelHeight);
    context.fillStyle = ink;
    context.fillText(label, x, y + 1);
  }
}

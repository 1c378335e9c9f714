import { type Activity, activities, isWait } from "../../../../runtime/observe/timeline/timeline.ts";
import type { Pen } from "../../../page/panel/save/pen.ts";
import { designToken } from "../../../page/styles/theme.ts";
import { looks } from "../looks.ts";
import type { Range } from "./range.ts";
import { activityAt, type Row, stretchAt } from "./track.ts";

export interface Picture {
  readonly rows: readonly Row[];
  readonly view: Range;
  /** In CSS pixels. */
  readonly width: number;
  readonly rowHeight: number;
  readonly gridLines: readonly number[];
  /** The texts that could stand on a stretch, longest first. */
  readonly labelsOf: (row: number, stretch: number) => readonly string[];
}

/** Narrower stretches are summed up, a pixel at a time. */
const narrowestBar = 3;
const hatchSize = 6;
/** Of the font's size. It errs on the wide side for digits and words, and spares measuring thousands of labels. */
const characterWidth = 0.58;

/** Draws a picture in a time that depends on its size, and not on how many stretches it shows. */
export function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  canvas.width = Math.round(picture.width * devicePixelRatio);
  canvas.height = Math.round(picture.rows.length * picture.rowHeight * devicePixelRatio);
  context.scale(devicePixelRatio, devicePixelRatio);
  paintWith(context, picture);
}

export const paintWith = (pen: Pen, picture: Picture): void => new Painter(pen, picture).paint();

/** Rectangles of one style. Changing the style costs more than drawing, so they are drawn together. */
class Layer {
  private readonly boxes: number[] = [];

  constructor(
    private readonly style: string | CanvasPattern,
    private readonly opacity = 1,
  ) {}

  /** One that continues the last one widens it. */
  add(left: number, top: number, width: number, height: number): void {
    const { boxes } = this;
    const last = boxes.length - 4;
    const continues =
      last >= 0 && boxes[last] + boxes[last + 2] === left && boxes[last + 1] === top && boxes[last + 3] === height;
    if (continues) boxes[last + 2] += width;
    else boxes.push(left, top, width, height);
  }

  drawOn(context: Pen): void {
    const { boxes } = this;
    context.fillStyle = this.style;
    context.globalAlpha = this.opacity;
    for (let at = 0; at < boxes.length; at += 4)
      context.fillRect(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
  }
}

type Ink = Readonly<Record<"edge" | "inside" | "dense", Layer>>;

class Painter {
  private readonly back = designToken("surface");
  private readonly grid = new Layer(designToken("border"));
  private readonly plates = new Layer(this.back);
  private readonly inks: Readonly<Record<Activity, Ink>>;
  private readonly labels: { readonly text: string; readonly x: number; readonly y: number }[] = [];
  /** How much of the axis a pixel covers. */
  private readonly grain: number;
  private readonly barHeight: number;
  private readonly fontSize: number;

  constructor(
    private readonly context: Pen,
    private readonly picture: Picture,
  ) {
    this.inks = Object.fromEntries(activities.map((activity) => [activity, this.inkFor(activity)])) as Record<
      Activity,
      Ink
    >;
    this.grain = (picture.view.to - picture.view.from) / picture.width;
    this.barHeight = picture.rowHeight - (picture.rowHeight > 16 ? 6 : 2);
    this.fontSize = Math.min(11, this.barHeight - 2);
  }

  paint(): void {
    const { context, grid, picture } = this;
    const { rows, rowHeight, width } = picture;
    for (const line of picture.gridLines) grid.add(Math.round(this.xOf(line)), 0, 1, rows.length * rowHeight);
    for (const number of rows.keys()) {
      grid.add(0, Math.floor((number + 0.5) * rowHeight), width, 1);
      this.addRow(number, number * rowHeight + (rowHeight - this.barHeight) / 2);
    }
    const inks = Object.values(this.inks).flatMap(({ edge, inside, dense }) => [edge, inside, dense]);
    for (const layer of [grid, ...inks, this.plates]) layer.drawOn(context);
    context.font = `500 ${this.fontSize}px ${designToken("font-text")}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.fillStyle = designToken("text");
    for (const { text, x, y } of this.labels) context.fillText(text, x, y);
  }

  private addRow(number: number, top: number): void {
    const { rows, view, width } = this.picture;
    const { track } = rows[number];
    let index = 0;
    for (let x = 0; x < width; ) {
      index = stretchAt(track, view.from + (x + 0.5) * this.grain, index);
      const end = Math.min(width, Math.round(this.xOf(track.edges[index + 1])));
      if (end - x < narrowestBar) {
        this.addColumn(rows[number], x++, top, index);
      } else {
        if (activityAt(track, index) !== "idle") this.addBar(number, index, { from: x, to: end }, top);
        else this.addSliver(rows[number], index + 1, top);
        x = end;
      }
    }
  }

  /** A stretch narrower than a pixel would otherwise vanish between two idle ones. */
  private addSliver({ track }: Row, index: number, top: number): void {
    if (index >= track.activities.length || track.edges[index + 1] - track.edges[index] >= this.grain) return;
    this.inks[activityAt(track, index)].edge.add(Math.floor(this.xOf(track.edges[index])), top, 1, this.barHeight);
  }

  private addBar(row: number, index: number, { from, to }: Range, top: number): void {
    const { barHeight } = this;
    const activity = activityAt(this.picture.rows[row].track, index);
    const width = to - from;
    this.inks[activity].edge.add(from, top, width, barHeight);
    this.inks[activity].inside.add(from + 1, top + 1, width - 2, barHeight - 2);
    const widthOf = (text: string): number => Math.ceil(text.length * characterWidth * this.fontSize);
    if (width < widthOf("0") + 4) return;
    const text = this.picture.labelsOf(row, index).find((label) => widthOf(label) + 4 <= width);
    if (text === undefined) return;
    const x = from + width / 2;
    if (isWait(activity)) this.plates.add(Math.round(x - widthOf(text) / 2), top + 1, widthOf(text), barHeight - 2);
    this.labels.push({ text, x, y: top + barHeight / 2 + 0.5 });
  }

  /** Work rises from the bottom and waiting hangs, paler, from the top, each by its share of the pixel. */
  private addColumn({ track, work, waits }: Row, x: number, top: number, middle: number): void {
    const { grain, barHeight } = this;
    const from = this.picture.view.from + x * grain;
    const first = stretchAt(track, from, middle);
    const last = stretchAt(track, from + grain, middle);
    for (const totals of [waits, work]) {
      const share = (totals.upTo(from + grain, last) - totals.upTo(from, first)) / grain;
      if (share <= 0) continue;
      const height = Math.max(2, Math.round(share * barHeight));
      this.inks[totals.activityNear(last)].dense.add(x, totals === work ? top + barHeight - height : top, 1, height);
    }
  }

  private xOf(position: number): number {
    return (position - this.picture.view.from) / this.grain;
  }

  private inkFor(activity: Activity): Ink {
    const colour = designToken(looks[activity].colour);
    const tint = (percent: number): string => `color-mix(in srgb, ${colour} ${percent}%, ${this.back})`;
    return isWait(activity)
      ? { edge: new Layer(tint(70)), inside: new Layer(this.hatching(tint(70))), dense: new Layer(colour, 0.35) }
      : { edge: new Layer(colour), inside: new Layer(tint(26)), dense: new Layer(colour, 0.85) };
  }

  private hatching(colour: string): CanvasPattern | string {
    const tile = new OffscreenCanvas(hatchSize, hatchSize);
    const pen = tile.getContext("2d");
    if (!pen) return this.back;
    pen.fillStyle = this.back;
    pen.fillRect(0, 0, hatchSize, hatchSize);
    pen.fillStyle = colour;
    for (let step = 0; step < hatchSize; step++) pen.fillRect(step, hatchSize - 1 - step, 1, 1);
    return this.context.createPattern(tile, "repeat") ?? this.back;
  }
}

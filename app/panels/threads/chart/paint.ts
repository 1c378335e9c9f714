import { type Activity, activities, isWait } from "../../../../runtime/observe/timeline/timeline.ts";
import { designToken } from "../../../styles/theme.ts";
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
const narrowestBar = 2;
const narrowestLabelled = 10;
const hatchSize = 6;

interface Ink {
  readonly line: string;
  readonly fill: string | CanvasPattern;
}

/** Draws a picture in a time that depends on its size, and not on how many stretches it shows. */
export function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  canvas.width = Math.round(picture.width * devicePixelRatio);
  canvas.height = Math.round(picture.rows.length * picture.rowHeight * devicePixelRatio);
  context.scale(devicePixelRatio, devicePixelRatio);
  new Painter(context, picture).paint();
}

class Painter {
  private readonly inks: ReadonlyMap<Activity, Ink>;
  private readonly colours = { text: designToken("text"), grid: designToken("border"), back: designToken("surface") };
  /** How much of the axis a pixel covers. */
  private readonly grain: number;
  private readonly barHeight: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly picture: Picture,
  ) {
    this.inks = new Map(activities.map((activity) => [activity, this.inkFor(activity)]));
    this.grain = (picture.view.to - picture.view.from) / picture.width;
    this.barHeight = picture.rowHeight - (picture.rowHeight > 16 ? 6 : 2);
  }

  paint(): void {
    const { context, picture } = this;
    const { rows, rowHeight, width } = picture;
    context.font = `500 ${Math.min(11, this.barHeight - 2)}px ${designToken("font-text")}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.fillStyle = this.colours.grid;
    for (const line of picture.gridLines) context.fillRect(Math.round(this.xOf(line)), 0, 1, rows.length * rowHeight);
    for (const number of rows.keys()) {
      context.fillStyle = this.colours.grid;
      context.fillRect(0, Math.floor((number + 0.5) * rowHeight), width, 1);
      this.paintRow(number, number * rowHeight + (rowHeight - this.barHeight) / 2);
    }
  }

  private paintRow(number: number, top: number): void {
    const { rows, view, width } = this.picture;
    const { track } = rows[number];
    for (let x = 0; x < width; ) {
      const index = stretchAt(track, view.from + (x + 0.5) * this.grain);
      const end = Math.min(width, Math.round(this.xOf(track.edges[index + 1])));
      if (end - x < narrowestBar) {
        this.paintColumn(rows[number], x++, top);
      } else {
        if (activityAt(track, index) !== "idle") this.paintBar(number, index, { from: x, to: end }, top);
        x = end;
      }
    }
  }

  private paintBar(row: number, index: number, { from, to }: Range, top: number): void {
    const { context, barHeight } = this;
    const ink = this.inks.get(activityAt(this.picture.rows[row].track, index));
    if (!ink) return;
    const width = to - from;
    context.fillStyle = ink.line;
    context.fillRect(from, top, width, barHeight);
    context.fillStyle = ink.fill;
    context.fillRect(from + 1, top + 1, width - 2, barHeight - 2);
    if (width < narrowestLabelled) return;
    const fits = (text: string): boolean => context.measureText(text).width <= width - 4;
    const label = this.picture.labelsOf(row, index).find(fits);
    if (label === undefined) return;
    const [x, y] = [from + width / 2, top + barHeight / 2 + 0.5];
    if (typeof ink.fill !== "string") {
      const plate = context.measureText(label).width + 2;
      context.fillStyle = this.colours.back;
      context.fillRect(x - plate / 2, top + 1, plate, barHeight - 2);
    }
    context.fillStyle = this.colours.text;
    context.fillText(label, x, y);
  }

  /** Work rises from the bottom and waiting hangs, paler, from the top, each by its share of the pixel. */
  private paintColumn({ track, work, waits }: Row, x: number, top: number): void {
    const { context, grain, barHeight } = this;
    const from = this.picture.view.from + x * grain;
    const [first, last] = [stretchAt(track, from), stretchAt(track, from + grain)];
    for (const totals of [waits, work]) {
      const share = (totals.upTo(from + grain, last) - totals.upTo(from, first)) / grain;
      if (share <= 0) continue;
      const height = Math.max(2, share * barHeight);
      context.fillStyle = this.inks.get(totals.activityNear(last))?.line ?? this.colours.text;
      context.globalAlpha = totals === work ? 0.85 : 0.35;
      context.fillRect(x, totals === work ? top + barHeight - height : top, 1, height);
    }
    context.globalAlpha = 1;
  }

  private xOf(position: number): number {
    return (position - this.picture.view.from) / this.grain;
  }

  private inkFor(activity: Activity): Ink {
    const line = designToken(looks[activity].colour);
    const { back } = this.colours;
    const tint = (percent: number): string => `color-mix(in srgb, ${line} ${percent}%, ${back})`;
    if (!isWait(activity)) return { line, fill: tint(26) };
    const tile = new OffscreenCanvas(hatchSize, hatchSize);
    const pen = tile.getContext("2d");
    if (!pen) return { line, fill: back };
    pen.fillStyle = back;
    pen.fillRect(0, 0, hatchSize, hatchSize);
    pen.fillStyle = tint(70);
    for (let step = 0; step < hatchSize; step++) pen.fillRect(step, hatchSize - 1 - step, 1, 1);
    return { line: tint(70), fill: this.context.createPattern(tile, "repeat") ?? back };
  }
}

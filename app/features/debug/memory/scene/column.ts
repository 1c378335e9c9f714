/** The variables: the globals, and a stack of frames for each thread. */
import type { Picture, StackPicture } from "../../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../../runtime/observe/words.ts";
import { functionTitle } from "../../../../page/ui/function-title.ts";
import { cardOf, namedRowsOf, padding } from "./cells.ts";
import { Figure, largest, widthOf } from "./figure.ts";
import type { Context } from "./values.ts";

export const headingHeight = 18;
const frameGap = 6;
const sectionGap = 12;

export interface ColumnSettings {
  /** Where strips wrap, and how wide the frames are at least. */
  readonly room: number;
  readonly leastWidth: number;
  /** The thread that is being stepped, if there are several. */
  readonly focus: number | undefined;
}

export function putHeading(figure: Figure, text: string, x: number, y: number): void {
  figure.text(text.toUpperCase(), x + 1, y + 7, { isBold: true });
}

/** A button that shows more of what is left out. */
export function putMore(figure: Figure, text: string, foldKey: string, x: number, y: number): void {
  const width = widthOf(text) + 16;
  figure.box({ x, y, width, height: 18 }, "cell", "plain", { foldKey, isDashed: true });
  figure.text(text, x + width / 2, y + 9, { align: "middle", tone: "accent" });
}

export function columnOf(
  { globals, stacks, arrows, blocks }: Picture,
  context: Context,
  settings: ColumnSettings,
): Figure {
  const { room, focus } = settings;
  const inside = room - 2 * padding;
  const stackOf = ({ thread, frames }: StackPicture, width: number): Figure => {
    const figure = new Figure();
    putHeading(figure, focus === undefined ? "Stack" : `Stack of thread ${thread}`, 0, 0);
    for (const frame of frames) {
      const y = frame === frames[0] ? headingHeight : figure.height + frameGap;
      if (frame.kind === "fold") {
        putMore(figure, counted(frame.count, "more call"), frame.key, 0, y);
        continue;
      }
      const isActive = (focus ?? thread) === thread && frame === frames.at(-1);
      const note = frame.line ? `line ${frame.line}` : undefined;
      const title = { title: functionTitle(frame), note, tone: isActive ? "accent" : "muted", key: frame.key } as const;
      figure.add(cardOf(title, namedRowsOf(frame.cells, context, inside, false), width), 0, y);
    }
    return figure;
  };
  const shared = namedRowsOf(globals, context, inside, false);
  const widths = stacks.map((stack) => stackOf(stack, 0).width);
  // With no blocks to their right, the threads' stacks stand side by side.
  const isAbreast = stacks.length > 1 && blocks.length === 0;
  const width = largest([settings.leastWidth, ...widths, globals.length > 0 ? shared.width + 2 * padding : 0]);
  const column = new Figure();
  if (globals.length > 0)
    column.add(cardOf({ title: "globals", tone: "blue" }, shared, isAbreast ? 0 : width), 0, headingHeight);
  if (globals.length > 0) putHeading(column, "Static data", 0, 0);
  const below = (): number => (column.height > 0 ? column.height + sectionGap : 0);
  let [x, y] = [0, below()];
  for (const [index, stack] of stacks.entries()) {
    const figure = stackOf(stack, isAbreast ? widths[index] : width);
    if (index > 0 && (!isAbreast || x + figure.width > room)) [x, y] = [0, below()];
    column.add(figure, x, y);
    x += figure.width + sectionGap * (arrows.length > 0 ? 2.5 : 1);
  }
  return column;
}

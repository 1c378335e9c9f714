/** What the picture is made of. All text is in a font of fixed width, so nothing has to be measured. */

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

export type Tone = "plain" | "muted" | "accent" | "blue" | "teal" | "green" | "violet" | "orange" | "red";

export interface Box extends Rectangle {
  readonly kind: "box";
  /** An "area" is not painted: it is where an array or a block lies, for arrows and clicks. */
  readonly role: "cell" | "card" | "title" | "outline" | "pill" | "area";
  readonly tone: Tone;
  /** Of the cell or block that it shows. */
  readonly key?: string;
  /** What a click unfolds. */
  readonly foldKey?: string;
  readonly tip?: string;
  /** Of a strip: the width of an element, at which an arrow to the whole array ends. */
  readonly elementWidth?: number;
  readonly isChanged?: boolean;
  readonly isUnset?: boolean;
  readonly isDashed?: boolean;
}

export interface Label extends Rectangle {
  readonly kind: "text";
  readonly text: string;
  readonly size: number;
  readonly tone: Tone | "inverse";
  readonly isBold?: boolean;
  /** An index, which is left out if an arrow needs its place. */
  readonly givesWay?: boolean;
}

/** A "dot" is where a pointer's arrow starts, a "stub" a whole short arrow, and a "notch" the tip of a marker. */
export interface Glyph extends Rectangle {
  readonly kind: "dot" | "stub" | "slash" | "notch-up" | "notch-down" | "notch-right";
  readonly tone: Tone;
  readonly key?: string;
  /** Of a dot: whether it is a branch of a tree. */
  readonly isBranch?: boolean;
}

export type Shape = Box | Label | Glyph;

/** In pixels. */
export const fontSizes = { value: 13, small: 11 };
export const cellHeight = 22;
export const labelHeight = 15;

export const rightOf = ({ x, width }: Rectangle): number => x + width;
export const bottomOf = ({ y, height }: Rectangle): number => y + height;
export const middleX = ({ x, width }: Rectangle): number => x + width / 2;
export const middleY = ({ y, height }: Rectangle): number => y + height / 2;
export const largest = (sizes: readonly number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0);

export const overlap = (a: Rectangle, b: Rectangle, gap = 0): boolean =>
  a.x < rightOf(b) + gap && b.x < rightOf(a) + gap && a.y < bottomOf(b) + gap && b.y < bottomOf(a) + gap;

export function around(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.max(rightOf(a), rightOf(b)) - x, height: Math.max(bottomOf(a), bottomOf(b)) - y };
}

export const widthOf = (text: string, size = fontSizes.small): number => Math.ceil([...text].length * size * 0.6);

type Lettering = Partial<Pick<Label, "size" | "tone" | "isBold" | "givesWay">> & {
  readonly align?: "start" | "middle" | "end";
};

/** Shapes that move together. It grows to hold what is put in it. */
export class Figure implements Size {
  readonly shapes: Shape[] = [];
  width = 0;
  height = 0;
  /** The height at which it is level with its name, or with an arrow from the left. */
  entry = cellHeight / 2;

  put(shape: Shape): this {
    this.shapes.push(shape);
    return this.reach(rightOf(shape), bottomOf(shape));
  }

  box(rectangle: Rectangle, role: Box["role"], tone: Tone, more?: Partial<Box>): this {
    const { x, y, width, height } = rectangle;
    return this.put({ kind: "box", x, y, width, height, role, tone, ...more });
  }

  /** `middle` is the height of the middle of the line. */
  text(text: string, x: number, middle: number, lettering: Lettering = {}): this {
    const { align = "start", size = fontSizes.small, tone = "muted", isBold, givesWay } = lettering;
    const width = widthOf(text, size);
    const left = x - { start: 0, middle: width / 2, end: width }[align];
    return this.put({
      kind: "text",
      text,
      x: left,
      y: middle - size / 2,
      width,
      height: size,
      size,
      tone,
      isBold,
      givesWay,
    });
  }

  add(figure: Figure, x: number, y: number): this {
    for (const shape of figure.shapes) this.shapes.push({ ...shape, x: shape.x + x, y: shape.y + y });
    return this.reach(x + figure.width, y + figure.height);
  }

  reach(width: number, height: number): this {
    this.width = Math.max(this.width, width);
    this.height = Math.max(this.height, height);
    return this;
  }

  enteredAt(entry: number): this {
    this.entry = entry;
    return this;
  }

  /** The height of the dot of each pointer, by its key. */
  dots(): Map<string | undefined, number> {
    return new Map(this.shapes.flatMap((shape) => (shape.kind === "dot" ? [[shape.key, middleY(shape)]] : [])));
  }
}

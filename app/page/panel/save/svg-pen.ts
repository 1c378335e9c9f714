import { escaped, familyFor, hexColour, painted, rounded, tag } from "./markup.ts";
import type { Pen } from "./pen.ts";

const rectangle = (x: number, y: number, width: number, height: number): string =>
  `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`;

/** Writes down what would be painted on a canvas. Text is centred on its point, as all pictures have it. */
export class SvgPen implements Pen {
  fillStyle: Pen["fillStyle"] = "black";
  globalAlpha = 1;
  font = "";
  textAlign: CanvasTextAlign = "center";
  textBaseline: CanvasTextBaseline = "middle";
  imageSmoothingEnabled = false;
  private readonly parts: string[] = [];
  private readonly patterns = new Map<unknown, string>();
  /** The latest rectangles of one style, which make one path. */
  private batch: { readonly style: Pen["fillStyle"]; readonly opacity: number; path: string } | undefined;

  constructor(private readonly newId: () => string) {}

  fillRect(x: number, y: number, width: number, height: number): void {
    if (this.batch?.style !== this.fillStyle || this.batch.opacity !== this.globalAlpha) this.flush();
    this.batch ??= { style: this.fillStyle, opacity: this.globalAlpha, path: "" };
    this.batch.path += rectangle(x, y, width, height);
  }

  fillText(text: string, x: number, y: number): void {
    this.flush();
    const { style } = document.createElement("span");
    style.font = this.font;
    const size = Number.parseFloat(style.fontSize);
    const font = { "font-family": familyFor(style.fontFamily), "font-size": size, "font-weight": style.fontWeight };
    const place = { x, y: y + 0.3 * size, "text-anchor": "middle" };
    this.parts.push(tag("text", { ...place, ...font, ...painted("fill", String(this.fillStyle)) }, escaped(text)));
  }

  createPattern(tile: OffscreenCanvas): CanvasPattern {
    const { width, height } = tile;
    const [id, pattern] = [this.newId(), { setTransform: (): void => undefined }];
    const dots = shapesOf(tile.getContext("2d")?.getImageData(0, 0, width, height), 1, 1);
    this.parts.push(tag("defs", {}, tag("pattern", { id, width, height, patternUnits: "userSpaceOnUse" }, dots)));
    this.patterns.set(pattern, `url(#${id})`);
    return pattern;
  }

  drawImage(dots: HTMLCanvasElement, x: number, y: number, width: number, height: number): void {
    this.flush();
    const image = dots.getContext("2d")?.getImageData(0, 0, dots.width, dots.height);
    const shapes = shapesOf(image, width / dots.width, height / dots.height);
    this.parts.push(tag("g", { transform: `translate(${x} ${y})` }, shapes));
  }

  finish(): string {
    this.flush();
    return this.parts.join("");
  }

  private flush(): void {
    if (!this.batch) return;
    const { style, opacity, path } = this.batch;
    const fill = painted("fill", this.patterns.get(style) ?? String(style));
    this.parts.push(tag("path", { d: path, ...fill, opacity: opacity < 1 ? opacity : undefined }));
    this.batch = undefined;
  }
}

/** One path for each colour. Equal dots side by side, and equal rows, are joined. */
function shapesOf(image: ImageData | undefined, dotWidth: number, dotHeight: number): string {
  if (!image) return "";
  const { width, height, data } = image;
  const dots = new Uint32Array(data.buffer);
  const rowAt = (row: number): Uint32Array => dots.subarray(row * width, (row + 1) * width);
  const paths = new Map<string, string>();
  for (let top = 0, bottom = 1; top < height; top = bottom++) {
    const row = rowAt(top);
    while (bottom < height && rowAt(bottom).every((dot, column) => dot === row[column])) bottom++;
    for (let left = 0, right = 1; left < width; left = right++) {
      while (right < width && row[right] === row[left]) right++;
      const [red, green, blue, alpha] = data.subarray(4 * (top * width + left));
      if (alpha === 0) continue;
      const colour = hexColour(red, green, blue);
      const shape = rectangle(left * dotWidth, top * dotHeight, (right - left) * dotWidth, (bottom - top) * dotHeight);
      paths.set(colour, (paths.get(colour) ?? "") + shape);
    }
  }
  return [...paths].map(([fill, d]) => tag("path", { d, fill, "shape-rendering": "crispEdges" })).join("");
}

/** How a picture that is painted on a canvas gets into a file as shapes. */

/** The part of a canvas that pictures use, and that can also be written down as SVG. */
export interface Pen
  extends Pick<
    CanvasRenderingContext2D,
    | "fillStyle"
    | "globalAlpha"
    | "font"
    | "textAlign"
    | "textBaseline"
    | "imageSmoothingEnabled"
    | "fillRect"
    | "fillText"
  > {
  createPattern(tile: OffscreenCanvas, repetition: "repeat"): CanvasPattern | null;
  drawImage(dots: HTMLCanvasElement, x: number, y: number, width: number, height: number): void;
}

/** For each canvas, what paints its present picture, in CSS pixels. */
export const painters = new WeakMap<Element, (pen: Pen) => void>();

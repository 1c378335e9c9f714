export interface Picture {
  readonly width: number;
  readonly height: number;
  /** As in "24-bit BMP". */
  readonly format: string;
  /** Red, green, blue and alpha, from the top left. What the file lacks is transparent. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** A file with a fault may still have a picture, or a part of one. */
export interface PictureReading {
  readonly picture?: Picture;
  /** Sentences on what is wrong with the file. */
  readonly fault?: string;
}

const mostPixels = 4096 * 4096;
const longestSide = 16_384;

export function faultOfSize(width: number, height: number): string | undefined {
  const size = `Its header gives it ${width} × ${height} pixels`;
  if (width <= 0 || height <= 0) return `${size}, and both numbers must be above 0.`;
  const isTooLarge = width * height > mostPixels || Math.max(width, height) > longestSide;
  return isTooLarge ? `${size}, which is more than can be shown here.` : undefined;
}

export const blankPicture = (width: number, height: number, format: string): Picture => ({
  width,
  height,
  format,
  pixels: new Uint8ClampedArray(4 * width * height),
});

export function setPixel(
  { pixels }: Picture,
  index: number,
  red: number,
  green: number,
  blue: number,
  alpha = 255,
): void {
  pixels[4 * index] = red;
  pixels[4 * index + 1] = green;
  pixels[4 * index + 2] = blue;
  pixels[4 * index + 3] = alpha;
}

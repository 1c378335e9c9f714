/** PBM, PGM and PPM, each plain (P1 to P3) or raw (P4 to P6). */
import { blankPicture, faultOfSize, type Picture, type PictureReading, setPixel } from "./picture.ts";

const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);
const [hash, zero, newline, carriageReturn] = [35, 48, 10, 13];

/** The numbers of the header and of a plain picture. */
class Numbers {
  at = 2;
  /** What stood where the last number was due. Empty at the end of the file. */
  found = "";

  constructor(private readonly bytes: Uint8Array) {}

  next(mostDigits = 10): number | undefined {
    const { bytes } = this;
    for (let isComment = false; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      isComment = byte === hash || (isComment && byte !== newline && byte !== carriageReturn);
      if (!isComment && !isSpace(byte)) break;
    }
    const start = this.at;
    let value = 0;
    while (this.at - start < mostDigits && bytes[this.at] >= zero && bytes[this.at] <= zero + 9)
      value = 10 * value + bytes[this.at++] - zero;
    const isWhole = mostDigits === 1 || this.at === bytes.length || isSpace(bytes[this.at]) || bytes[this.at] === hash;
    if (this.at > start && isWhole) return value;
    this.found = String.fromCharCode(...bytes.subarray(start, start + 12))
      .replace(/\s.*/s, "")
      .replace(/[^!-~]/g, "?");
    return undefined;
  }
}

export function readNetpbm(bytes: Uint8Array): PictureReading {
  const kind = bytes[1] - zero;
  const name = ["PPM", "PBM", "PGM"][kind % 3];
  const numbers = new Numbers(bytes);
  const header: number[] = [];
  for (const field of ["width", "height", ...(name === "PBM" ? [] : ["largest value"])]) {
    const value = numbers.next();
    const lack = numbers.found ? `has "${numbers.found}" where the ${field} is due` : `ends before the ${field}`;
    if (value === undefined) return { fault: `Its header ${lack}. A header's numbers are whole, and written as text.` };
    header.push(value);
  }
  const [width, height, largest = 1] = header;
  const fault = faultOfSize(width, height);
  if (fault) return { fault };
  if (largest < 1 || largest > 65_535)
    return { fault: `Its header gives ${largest} as the largest value, which must be from 1 to 65535.` };
  const isRaw = kind > 3;
  const picture = blankPicture(width, height, `${largest > 255 ? "16-bit " : ""}${isRaw ? "raw" : "plain"} ${name}`);
  const data = bytes.subarray(numbers.at + 1);
  const channels = name === "PPM" ? 3 : 1;
  const next = isRaw
    ? rawSamples(data, name === "PBM" ? width : undefined, largest)
    : () => numbers.next(name === "PBM" ? 1 : 10);
  const { count, highest } = fill(picture, next, { channels, largest, isInverted: name === "PBM" });

  const size = name === "PBM" ? Math.ceil(width / 8) * height : width * height * channels * (largest > 255 ? 2 : 1);
  const place = `row ${Math.floor(count / width) + 1}, column ${(count % width) + 1}`;
  const faults = [
    count < width * height &&
      (numbers.found
        ? `"${numbers.found}" stands in ${place}, where a whole number from 0 to ${largest} is due.`
        : `It ends after ${count} of the ${width * height} pixels that its header gives.`),
    highest > largest && `It holds the value ${highest}, though its header gives ${largest} as the largest.`,
    count === width * height &&
      !isRaw &&
      numbers.next() !== undefined &&
      `It holds more numbers than ${width} × ${height} pixels need.`,
    isRaw && data.length > size + 1 && data[size] !== bytes[0] && sentenceOnExcess(data, size, kind),
  ];
  return { picture, fault: faults.filter(Boolean).join(" ") || undefined };
}

function sentenceOnExcess(data: Uint8Array, size: number, kind: number): string {
  const isText = data.subarray(0, 200).every((byte) => isSpace(byte) || (byte >= zero && byte <= zero + 9));
  const excess = `It holds ${data.length} bytes of pixels, where ${size} are due.`;
  return isText ? `${excess} They are numbers written as text, so the file should start with P${kind - 3}.` : excess;
}

/** A raw PBM has eight pixels to a byte, and starts each row with a new one. */
function rawSamples(data: Uint8Array, bitsPerRow: number | undefined, largest: number): () => number | undefined {
  let index = 0;
  if (bitsPerRow === undefined && largest < 256) return () => data.at(index++);
  if (bitsPerRow === undefined)
    return () => (index + 2 > data.length ? undefined : 256 * data[index++] + data[index++]);
  return () => {
    const [row, column] = [Math.floor(index / bitsPerRow), index++ % bitsPerRow];
    const byte = data.at(row * Math.ceil(bitsPerRow / 8) + (column >> 3));
    return byte === undefined ? undefined : (byte >> (7 - (column & 7))) & 1;
  };
}

interface Sampling {
  readonly channels: number;
  readonly largest: number;
  /** In a PBM, 1 is black. */
  readonly isInverted: boolean;
}

function fill(
  picture: Picture,
  next: () => number | undefined,
  { channels, largest, isInverted }: Sampling,
): { count: number; highest: number } {
  const level = (sample: number): number => (255 * (isInverted ? largest - sample : sample)) / largest;
  let [count, highest] = [0, 0];
  for (; count < picture.width * picture.height; count++) {
    const red = next();
    const green = channels === 1 ? red : next();
    const blue = channels === 1 ? red : next();
    if (red === undefined || green === undefined || blue === undefined) break;
    highest = Math.max(highest, red, green, blue);
    setPixel(picture, count, level(red), level(green), level(blue));
  }
  return { count, highest };
}

/** Windows bitmaps, with the headers of OS/2 and of Windows 3 to 5. */
import { blankPicture, faultOfSize, type Picture, type PictureReading, setPixel } from "./picture.ts";

const fileHeaderSize = 14;
const coreHeaderSize = 12;
const infoHeaderSizes = [coreHeaderSize, 40, 52, 56, 64, 108, 124];
const compressions = { none: 0, rle8: 1, rle4: 2, masks: 3, masksWithAlpha: 6 };

interface Header {
  readonly offset: number;
  readonly infoSize: number;
  readonly width: number;
  /** Negative if the top row comes first. */
  readonly height: number;
  readonly bits: number;
  readonly compression: number;
}

export function readBmp(bytes: Uint8Array): PictureReading {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tooShort = { fault: `It ends after ${bytes.length} bytes, within its headers, which usually take 54.` };
  if (bytes.length < fileHeaderSize + coreHeaderSize) return tooShort;
  const layoutFault = faultOfLayout(view);
  if (layoutFault) return { fault: layoutFault };
  if (bytes.length < fileHeaderSize + view.getUint32(fileHeaderSize, true)) return tooShort;
  const header = headerOf(view);
  const fault = faultOfHeader(header, bytes.length);
  if (fault) return { fault };
  const isPacked = header.compression === compressions.rle8 || header.compression === compressions.rle4;
  const picture = blankPicture(
    header.width,
    Math.abs(header.height),
    `${header.bits}-bit ${isPacked ? "run-length " : ""}BMP`,
  );
  const paint = painterOf(view, header, picture);
  const data = bytes.subarray(header.offset);
  return { picture, fault: isPacked ? unpackRuns(data, header, paint) : unpackRows(data, header, paint) };
}

/** The two mistakes of a program that writes its headers with one fwrite of a struct. */
function faultOfLayout(view: DataView): string | undefined {
  const hasSizeAt = (at: number, isLittle: boolean): boolean => infoHeaderSizes.includes(view.getUint32(at, isLittle));
  const isSwapped = view.getUint8(0) === "M".charCodeAt(0);
  if (hasSizeAt(fileHeaderSize, true) && !isSwapped) return undefined;
  const isPadded = !hasSizeAt(fileHeaderSize, false) && (hasSizeAt(16, true) || hasSizeAt(16, false));
  const isBigEndian = isSwapped || hasSizeAt(isPadded ? 16 : fileHeaderSize, false);
  const faults = [
    isBigEndian &&
      "The numbers of its header have their high byte first, and a BMP needs the low byte first. That is how fwrite leaves " +
        'an int or a struct on an SGI machine. Choose the ABI "PC" (-pc), or write each number byte by byte.',
    isPadded &&
      "Its first header takes 16 bytes and not 14, as a struct does when the compiler pads it. Put #pragma pack(1) before the struct.",
  ];
  return (
    faults.filter(Boolean).join(" ") ||
    `The size of its second header, at byte 14, is given as ${view.getUint32(fileHeaderSize, true)}, and is usually 40. ` +
      "Check the types of the fields before it: they take 2, 4, 2, 2 and 4 bytes, and a long may take 8."
  );
}

function headerOf(view: DataView): Header {
  const [u16, i32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getInt32(at, true)];
  const start = { offset: view.getUint32(10, true), infoSize: i32(fileHeaderSize) };
  return start.infoSize === coreHeaderSize
    ? { ...start, width: u16(18), height: u16(20), bits: u16(24), compression: compressions.none }
    : { ...start, width: i32(18), height: i32(22), bits: u16(28), compression: i32(30) };
}

function faultOfHeader(
  { offset, infoSize, width, height, bits, compression }: Header,
  length: number,
): string | undefined {
  const swapped = (value: number): number => new DataView(Int32Array.of(value).buffer).getInt32(0, false);
  const sizeFault = faultOfSize(width, Math.abs(height));
  if (sizeFault && !faultOfSize(swapped(width), Math.abs(swapped(height)))) {
    return (
      `${sizeFault} With their bytes in the other order they would be ${swapped(width)} × ${Math.abs(swapped(height))}: an SGI ` +
      'machine stores the high byte first, and a BMP needs the low byte first. Choose the ABI "PC" (-pc), or write each number byte by byte.'
    );
  }
  if (sizeFault) return sizeFault;
  if (![1, 4, 8, 16, 24, 32].includes(bits))
    return `Its header gives ${bits} bits to a pixel, which must be 1, 4, 8, 16, 24 or 32.`;
  const hasMasks = compression === compressions.masks || compression === compressions.masksWithAlpha;
  const fits = hasMasks
    ? bits === 16 || bits === 32
    : [compressions.none, { 8: compressions.rle8, 4: compressions.rle4 }[bits]].includes(compression);
  if (!fits)
    return `Its header gives compression ${compression}, which cannot be shown for ${bits} bits to a pixel. For plain pixels it is 0.`;
  const least = fileHeaderSize + infoSize + (hasMasks && infoSize === 40 ? 12 : 0);
  if (offset < least)
    return `Its header says that the pixels start at byte ${offset}, but the headers take ${least} bytes.`;
  return offset >= length
    ? `Its header says that the pixels start at byte ${offset}, but it has only ${length} bytes.`
    : undefined;
}

/** Sets a pixel from its value in the file. Rows are counted in the file's order. */
type Paint = (column: number, row: number, value: number) => void;

function painterOf(view: DataView, header: Header, picture: Picture): Paint {
  const { width, height, bits, infoSize, offset } = header;
  const indexOf = (column: number, row: number): number => (height < 0 ? row : height - 1 - row) * width + column;
  if (bits <= 8) {
    const entrySize = infoSize === coreHeaderSize ? 3 : 4;
    return (column, row, value) => {
      const at = fileHeaderSize + infoSize + value * entrySize;
      const part = (index: number): number => (at + 3 <= offset ? view.getUint8(at + index) : 0);
      setPixel(picture, indexOf(column, row), part(2), part(1), part(0));
    };
  }
  const [red, green, blue, alpha] = masksOf(view, header).map((mask) => {
    const lowest = (mask & -mask) >>> 0;
    return (value: number): number => (mask === 0 ? 255 : (255 * (((value & mask) >>> 0) / lowest)) / (mask / lowest));
  });
  return (column, row, value) =>
    setPixel(picture, indexOf(column, row), red(value), green(value), blue(value), alpha(value));
}

function masksOf(view: DataView, { bits, compression, infoSize, offset }: Header): number[] {
  if (compression === compressions.none) return bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const hasAlpha = (infoSize >= 56 || compression === compressions.masksWithAlpha) && offset >= 70;
  return [54, 58, 62, 66].map((at) => (at < 66 || hasAlpha ? view.getUint32(at, true) : 0));
}

function unpackRows(
  data: Uint8Array,
  { width, height, bits, offset, infoSize }: Header,
  paint: Paint,
): string | undefined {
  const rows = Math.abs(height);
  const used = Math.ceil((width * bits) / 8);
  const stride = 4 * Math.ceil(used / 4);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < width; column++) {
      const at = row * stride + ((column * bits) >> 3);
      if (at + Math.ceil(bits / 8) > data.length) break;
      let value = bits < 8 ? (data[at] >> (8 - bits - ((column * bits) & 7))) & ((1 << bits) - 1) : 0;
      for (let byte = 0; byte < bits >> 3; byte++) value |= data[at + byte] << (8 * byte);
      paint(column, row, value);
    }
  }
  if (bits <= 8 && offset === fileHeaderSize + infoSize)
    return `With ${bits} bits to a pixel, it needs a table of colours between its headers and its pixels.`;
  if (data.length >= stride * rows) return undefined;
  const lack = `It holds ${data.length} bytes of pixels, where ${stride * rows} are due.`;
  return data.length === used * rows
    ? `${lack} Each row must be padded to a multiple of 4 bytes, here from ${used} to ${stride}.`
    : lack;
}

function unpackRuns(data: Uint8Array, { width, height, bits }: Header, paint: Paint): string | undefined {
  let [at, column, row] = [0, 0, 0];
  const put = (byte: number, index: number): void => {
    if (column < width && row < Math.abs(height))
      paint(column, row, bits === 8 ? byte : index & 1 ? byte & 15 : byte >> 4);
    column++;
  };
  while (at + 2 <= data.length) {
    const [count, code] = [data[at++], data[at++]];
    if (count > 0) for (let index = 0; index < count; index++) put(code, index);
    else if (code === 0) [column, row] = [0, row + 1];
    else if (code === 1) return undefined;
    else if (code === 2) [column, row] = [column + data[at++], row + data[at++]];
    else {
      for (let index = 0; index < code; index++) put(data[at + ((index * bits) >> 3)] ?? 0, index);
      at += 2 * Math.ceil((code * bits) / 16);
    }
  }
  return row >= Math.abs(height) ? undefined : "Its runs of pixels end without the mark for the end of the picture.";
}

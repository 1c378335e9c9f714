/** The central directory of a zip (PKWARE's APPNOTE, 4.3). fflate's own reader hides the bytes of names and the flags. */
import { inflateSync } from "fflate";
import type { Entry } from "./entry.ts";

export interface ZipEntry extends Omit<Entry, "name"> {
  readonly rawName: Uint8Array;
  /** The name in UTF-8, if the zip vouches for one. */
  readonly unicodeName?: Uint8Array;
}

const signatures = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 };
const extraFields = { zip64: 0x0001, unicodePath: 0x7075 };
const flagBits = { encrypted: 1, utf8: 1 << 11 };
const methods = { stored: 0, deflate: 8 };
const otherMethods: Readonly<Record<number, string>> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};
/** A field of this value has its true one among the records of Zip64. */
const overflowed = 0xffffffff;

class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16 = (at: number): number => this.view.getUint16(at, true);
  u32 = (at: number): number => this.view.getUint32(at, true);
  u64 = (at: number): number => Number(this.view.getBigUint64(at, true));
}

/** Throws a sentence for the user. */
export function readZipDirectory(bytes: Uint8Array): ZipEntry[] {
  try {
    const zip = new Fields(bytes);
    const { count, start } = directoryOf(zip);
    const entries: ZipEntry[] = [];
    for (let at = start; entries.length < count; at += 46 + zip.u16(at + 28) + zip.u16(at + 30) + zip.u16(at + 32))
      entries.push(entryAt(zip, at));
    return entries;
  } catch (cause) {
    throw new Error("It is damaged, or is not a zip.", { cause });
  }
}

function directoryOf(zip: Fields): { count: number; start: number } {
  let end = zip.bytes.length - 22;
  while (zip.u32(end) !== signatures.end) end--;
  if (end < 20 || zip.u32(end - 20) !== signatures.locator)
    return { count: zip.u16(end + 10), start: zip.u32(end + 16) };
  const wide = zip.u64(end - 12);
  return { count: zip.u64(wide + 32), start: zip.u64(wide + 48) };
}

function entryAt(zip: Fields, at: number): ZipEntry {
  if (zip.u32(at) !== signatures.central) throw new RangeError("An entry is missing from the directory.");
  const [flags, method] = [zip.u16(at + 8), zip.u16(at + 10)];
  const nameEnd = at + 46 + zip.u16(at + 28);
  const rawName = zip.bytes.subarray(at + 46, nameEnd);
  const extras = extrasIn(new Fields(zip.bytes.subarray(nameEnd, nameEnd + zip.u16(at + 30))));
  let taken = 0;
  const [size, packedSize, offset] = [zip.u32(at + 24), zip.u32(at + 20), zip.u32(at + 42)].map((value) =>
    value === overflowed ? (extras.get(extraFields.zip64)?.u64(8 * taken++) ?? value) : value,
  );
  // The field's checksum shows whether another tool has renamed the file since.
  const path = extras.get(extraFields.unicodePath);
  const isPathCurrent = path && path.bytes.length > 5 && path.u32(1) === crc32(rawName);
  return {
    rawName,
    unicodeName: isPathCurrent ? path.bytes.subarray(5) : flags & flagBits.utf8 ? rawName : undefined,
    size,
    problem: problemWith(flags, method, zip.u16(at + 40)),
    read: () => {
      const bytes = unpacked(zip, { offset, packedSize, size, method });
      if (bytes?.length !== size || crc32(bytes) !== zip.u32(at + 16)) throw new Error("It is damaged.");
      return bytes;
    },
  };
}

function extrasIn(fields: Fields): Map<number, Fields> {
  const extras = new Map<number, Fields>();
  for (let at = 0; at + 4 <= fields.bytes.length; at += 4 + fields.u16(at + 2))
    extras.set(fields.u16(at), new Fields(fields.bytes.subarray(at + 4, at + 4 + fields.u16(at + 2))));
  return extras;
}

function problemWith(flags: number, method: number, unixMode: number): string | undefined {
  if (flags & flagBits.encrypted) return "It is encrypted. Zip it again without a password.";
  if ((unixMode & 0o170000) === 0o120000) return "It is a symbolic link.";
  if (method === methods.stored || method === methods.deflate) return undefined;
  return `It is compressed with ${otherMethods[method] ?? `method ${method}`}. Zip it again with the usual method, Deflate.`;
}

type Place = Readonly<Record<"offset" | "packedSize" | "size" | "method", number>>;

function unpacked(zip: Fields, { offset, packedSize, size, method }: Place): Uint8Array | undefined {
  try {
    if (zip.u32(offset) !== signatures.local) return undefined;
    const start = offset + 30 + zip.u16(offset + 26) + zip.u16(offset + 28);
    const packed = zip.bytes.subarray(start, start + packedSize);
    if (method === methods.stored || size === 0) return new Uint8Array(packed.subarray(0, size));
    // Deflate hardly ever grows its data, so an entry that claims so is not worth the time that it could take.
    return packedSize > 2 * size + 1024 ? undefined : inflateSync(packed, { out: new Uint8Array(size) });
  } catch {
    return undefined;
  }
}

const crcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

export const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => crcTable[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1) >>> 0;

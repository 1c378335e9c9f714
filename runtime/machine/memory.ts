import { type ByteOrder, lowPartOffset } from "../isa/byte-order.ts";
import { pageSize, textAddress } from "../isa/executable.ts";
import { type Access, Fault } from "./fault.ts";
import type { GuestMemory } from "./host-call.ts";
import { allocateStorage, type Storage, systemAreaSizes } from "./storage.ts";

const megabyte = 1 << 20;
const defaultSize = 512 * megabyte;
const smallestSize = 32 * megabyte;
const largestSize = 960 * megabyte;
/** Above this much in use, a new memory is cheaper than clearing the old one, and gives the pages back to the host. */
const mostWorthClearing = 64 * megabyte;

export const pageShift = Math.log2(pageSize);
export const rights = { none: 0, read: 1, write: 2 } as const;
const allRights = rights.read | rights.write;
/** Shifted by this much, a page's entry also holds the rights that it has in common with the page after it. */
export const spanningShift = 2;

/** The machine's own data lies below the guest's in the same storage, where no guest address reaches. */
export const systemArea = {
  /** The `rights` of each page of indexes. Seven empty tables follow it, in which misaligned indexes are looked up. */
  pageTable: 0,
  /** A block for each worker, in which translated code keeps the running thread's registers. */
  workers: 2 * megabyte,
  /** Four bytes for each instruction, by which translated code resolves a computed jump. */
  codeMap: 3 * megabyte,
  codeMapSize: 16 * megabyte,
} as const;

/**
 * The guest's address space, stored so that a little-endian access reads the guest's value. A big-endian guest's is
 * therefore mirrored: the `size` bytes at `address` lie at index `top - address - size`.
 */
export class Memory implements GuestMemory {
  /** The first address past the address space. */
  readonly size: number;
  readonly top: number;
  readonly isMirrored: boolean;
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly doublewords: BigInt64Array;
  readonly view: DataView;
  /** Hears of each write by the methods that the system and the host calls use. */
  onHostWrite: ((address: number, length: number) => void) | undefined;
  private readonly pages: Uint8Array;
  /** With these, one formula without a branch finds an index in either order: flipping all bits gives `-address - 1`. */
  private readonly flip: 0 | -1;
  private readonly origin: number;

  constructor(
    readonly storage: Storage,
    readonly byteOrder: ByteOrder,
  ) {
    const isPlain = storage instanceof ArrayBuffer;
    const buffer = isPlain ? storage : storage.buffer;
    this.top = buffer.byteLength;
    const bottom = isPlain ? systemAreaSizes.plain : systemAreaSizes.wasm;
    this.size = this.top - bottom;
    this.isMirrored = byteOrder === "big";
    this.flip = this.isMirrored ? -1 : 0;
    this.origin = this.isMirrored ? this.top + 1 : bottom;
    this.view = new DataView(buffer);
    this.bytes = new Uint8Array(buffer);
    this.halves = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.doublewords = new BigInt64Array(buffer);
    this.pages = new Uint8Array(buffer, systemArea.pageTable, 2 ** (32 - pageShift));
  }

  /** Whether other workers can use it too. */
  get isShared(): boolean {
    return !(this.bytes.buffer instanceof ArrayBuffer);
  }

  /**
   * An empty address space: `used` after clearing if that will do, or a new one, which is smaller or not shared if the
   * host insists. Throws a `HostMemoryError` if the host grants none.
   */
  static obtain(byteOrder: ByteOrder, wantedSize = defaultSize, used?: Memory, shared = false): Memory {
    const size = Math.min(Math.max(Math.ceil(wantedSize / megabyte) * megabyte, smallestSize), largestSize);
    if (used?.size === size && used.isShared === shared && used.clear()) {
      return used.byteOrder === byteOrder ? used : new Memory(used.storage, byteOrder);
    }
    const sizes = [size];
    for (let last = size; last > smallestSize; sizes.push(last)) {
      last = Math.max(Math.ceil(last / 2 / megabyte) * megabyte, smallestSize);
    }
    return new Memory(allocateStorage(sizes, shared), byteOrder);
  }

  /** Where the `size` bytes at an address start in `bytes`, whatever their rights. */
  indexOf(address: number, size: number): number {
    return (this.origin + (address ^ this.flip) - (size & this.flip)) | 0;
  }

  /** The bytes from `start` up to `end` as they are stored, which may be backwards. */
  stored(start: number, end: number): Uint8Array {
    const index = this.indexOf(start, end - start);
    return this.bytes.subarray(index, index + end - start);
  }

  /** The address of the less significant word of a value of 4 or 8 bytes. That of a pointer is all that counts. */
  lowWordOf(address: number, size: number): number {
    return address + lowPartOffset(this.byteOrder, size, 4);
  }

  highWordOf(doubleword: number): number {
    return doubleword + 4 - lowPartOffset(this.byteOrder, 8, 4);
  }

  /** Sets the rights of every page that holds an address from `start` up to `end`. */
  protect(start: number, end: number, granted: number): void {
    if (end <= start) return;
    const { pages } = this;
    const [first, last] = [this.indexOf(start, 1) >> pageShift, this.indexOf(end - 1, 1) >> pageShift];
    const onward = this.isMirrored ? -1 : 1;
    pages.fill(granted | (granted << spanningShift), Math.min(first, last), Math.max(first, last) + 1);
    for (const edge of [last, first - onward]) {
      const own = pages[edge] & allRights;
      pages[edge] = own | ((own & pages[edge + onward]) << spanningShift);
    }
  }

  /** The stretches of addresses that are mapped, in rising order. Everything outside them is zero. */
  mappedRanges(): { start: number; end: number }[] {
    const ranges: { start: number; end: number }[] = [];
    for (let start = 0; start < this.size; start += pageSize) {
      if (this.pages[this.indexOf(start, 1) >> pageShift] === rights.none) continue;
      const last = ranges.at(-1);
      if (last?.end === start) last.end += pageSize;
      else ranges.push({ start, end: start + pageSize });
    }
    return ranges;
  }

  zero(start: number, end: number): void {
    this.onHostWrite?.(start, end - start);
    this.stored(start, end).fill(0);
  }

  /** Where an aligned scalar that may be read lies in `bytes`. */
  loadIndex(address: number, size: number): number {
    const index = this.indexOf(address, size);
    if ((index & (size - 1)) !== 0 || this.pages[index >>> pageShift] === rights.none) {
      throw this.refusal(address >>> 0, size, "load");
    }
    return index;
  }

  storeIndex(address: number, size: number): number {
    const index = this.indexOf(address, size);
    if ((index & (size - 1)) !== 0 || (this.pages[index >>> pageShift] & rights.write) === 0) {
      throw this.refusal(address >>> 0, size, "store");
    }
    return index;
  }

  /** Where a scalar at any address lies in `view`. */
  misalignedIndex(address: number, size: number, access: Access): number {
    this.checkRange(address >>> 0, size, access);
    return this.indexOf(address, size);
  }

  /** The fault for an access that is known not to be allowed. */
  refusal(address: number, size: number, access: Access): Fault {
    if (this.rightsAt(address) === rights.none) return new Fault({ kind: "unmapped", access, address, size });
    return new Fault({ kind: address % size === 0 ? "read-only" : "misaligned", access, address, size });
  }

  rightsAt(address: number): number {
    if (address < 0 || address >= this.size) return rights.none;
    return this.pages[this.indexOf(address, 1) >> pageShift] & allRights;
  }

  /** Throws the fault of the first byte in the range that does not allow the access. */
  checkRange(address: number, length: number, access: Access): void {
    const needed = access === "store" ? rights.write : rights.read;
    for (let at = address; at < address + length; at += pageSize - (at % pageSize)) {
      if ((this.rightsAt(at) & needed) === 0) throw this.refusal(at, 1, access);
    }
  }

  loadByte(address: number): number {
    return this.bytes[this.loadIndex(this.narrow(address, "load"), 1)];
  }

  storeByte(address: number, value: number): void {
    this.bytes[this.hostStoreIndex(address, 1)] = value;
  }

  loadWord(address: number): number {
    return this.words[this.loadIndex(this.narrow(address, "load"), 4) >> 2];
  }

  storeWord(address: number, value: number): void {
    this.words[this.hostStoreIndex(address, 4) >> 2] = value;
  }

  loadDouble(address: number): number {
    return this.doubles[this.loadIndex(this.narrow(address, "load"), 8) >> 3];
  }

  storeDouble(address: number, value: number): void {
    this.doubles[this.hostStoreIndex(address, 8) >> 3] = value;
  }

  read(address: number, length: number): Uint8Array {
    this.checkRange(address, length, "load");
    const bytes = this.stored(address, address + length).slice();
    return this.isMirrored ? bytes.reverse() : bytes;
  }

  write(address: number, bytes: Uint8Array): void {
    this.checkRange(address, bytes.length, "store");
    this.onHostWrite?.(address, bytes.length);
    this.place(address, bytes);
  }

  /** Writes whatever the rights are, as the loader must. */
  place(address: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const target = this.stored(address, address + bytes.length);
    target.set(bytes);
    if (this.isMirrored) target.reverse();
  }

  readString(address: number): string {
    let text = "";
    for (let byte = this.loadByte(address); byte !== 0; byte = this.loadByte(address + text.length)) {
      text += String.fromCharCode(byte);
    }
    return text;
  }

  writeString(address: number, text: string): void {
    for (let index = 0; index < text.length; index++) this.storeByte(address + index, text.charCodeAt(index));
  }

  private hostStoreIndex(address: number, size: number): number {
    const index = this.storeIndex(this.narrow(address, "store"), size);
    this.onHostWrite?.(address, size);
    return index;
  }

  /** `loadIndex` and `storeIndex` see only 32 bits of an address. */
  private narrow(address: number, access: Access): number {
    if (address >= this.size) throw this.refusal(address, 1, access);
    return address;
  }

  private clear(): boolean {
    this.onHostWrite = undefined;
    const ranges = this.mappedRanges();
    if (ranges.reduce((total, { start, end }) => total + end - start, 0) > mostWorthClearing) return false;
    const { codeMap } = systemArea;
    const codeMapSize = this.storage instanceof ArrayBuffer ? 0 : systemArea.codeMapSize;
    for (
      let offset = 0;
      offset < codeMapSize && this.rightsAt(textAddress + offset) === rights.read;
      offset += pageSize
    ) {
      this.bytes.fill(0, codeMap + offset, codeMap + offset + pageSize);
    }
    for (const { start, end } of ranges) {
      this.zero(start, end);
      this.protect(start, end, rights.none);
    }
    return true;
  }
}

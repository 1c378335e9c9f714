import type { ByteOrder } from "../../../isa/byte-order.ts";
import { PagedWords } from "./paged-words.ts";

/**
 * Every 32-bit word, in memory or in a register, has a shadow of two: a mask of its unset bits, and a tag.
 * - With no bit unset, the tag is the id of the object that the word was made to point into, or 0.
 * - Otherwise it is minus the number of the site that the unset bits came from.
 */
export class ShadowMemory {
  readonly words: PagedWords;
  private readonly isBigEndian: boolean;

  constructor(size: number, byteOrder: ByteOrder) {
    this.words = new PagedWords(size / 2);
    this.isBigEndian = byteOrder === "big";
  }

  /** How far the `size` bytes at an address lie from the least significant end of their word. */
  shiftOf(address: number, size: number): number {
    return 8 * (this.isBigEndian ? 4 - size - (address & 3) : address & 3);
  }

  /** Of the word that holds the address. */
  maskAt(address: number): number {
    return this.words.get(shadowIndex(address));
  }

  tagAt(address: number): number {
    return this.words.get(shadowIndex(address) + 1);
  }

  setWord(address: number, mask: number, tag: number): void {
    this.words.setPair(shadowIndex(address), mask, tag);
  }

  /** Replaces the `covered` bits of a word's mask. What is left of a pointer no longer points anywhere. */
  setPart(address: number, covered: number, mask: number, tag: number): void {
    const kept = this.maskAt(address) & ~covered;
    if (mask !== 0) this.setWord(address, kept | mask, tag);
    else this.setWord(address, kept, kept === 0 ? 0 : this.tagAt(address));
  }

  markUnset(address: number, size: number, site: number): void {
    this.fill(address, address + size, -1, -site);
  }

  markSet(address: number, size: number): void {
    this.fill(address, address + size, 0, 0);
  }

  private setByte(address: number, mask: number, tag: number): void {
    const bits = 0xff << this.shiftOf(address, 1);
    this.setPart(address, bits, bits & mask, tag);
  }

  private fill(start: number, end: number, mask: number, tag: number): void {
    const first = Math.min((start + 3) & -4, end);
    const last = Math.max(end & -4, first);
    for (let at = start; at < first; at++) this.setByte(at, mask, tag);
    if (last === first + 4) this.setWord(first, mask, tag);
    else this.words.fill(shadowIndex(first), shadowIndex(last), mask, tag);
    for (let at = last; at < end; at++) this.setByte(at, mask, tag);
  }
}

export const shadowIndex = (address: number): number => (address >> 2) << 1;

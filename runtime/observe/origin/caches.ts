import { firstLineShift, lineShift, lineSize, type Sizes } from "./machine-model.ts";

/** An exclusive line is in no other cache, and becomes modified without asking. */
export const lineStates = { shared: 0, exclusive: 1, modified: 2 } as const;

export const absent = -1;
const ways = 2;
const partsOfLine = 1 << (lineShift - firstLineShift);

/**
 * The second level goes by physical addresses, so arrays that lie a power of two apart do not collide line for line.
 * We keep no physical addresses, and instead start each stretch as long as one way so many sets further on.
 */
const setSkew = 37;

/** One CPU's two caches. The first level holds only parts of lines that the second holds; a slot is a place in that. */
export class Caches {
  /** By slot. */
  readonly lines: Int32Array;
  readonly states: Uint8Array;
  /** A bit for each 4-byte word that has been used since the line came, or written since the CPU took it over. */
  readonly used: Int32Array;
  readonly written: Int32Array;
  /** For each set of the second level, the slot to give up next. */
  private readonly victims: Int32Array;
  private readonly setBits: number;
  /** The first level. In each set the more recently used way comes first. */
  private readonly parts: Int32Array;
  private readonly slotsOfParts: Int32Array;
  private readonly firstSetMask: number;

  constructor({ firstLevel, secondLevel }: Sizes) {
    const slots = secondLevel / lineSize;
    this.lines = new Int32Array(slots).fill(absent);
    this.states = new Uint8Array(slots);
    this.used = new Int32Array(slots);
    this.written = new Int32Array(slots);
    this.victims = new Int32Array(slots / ways).map((_, set) => ways * set);
    this.setBits = Math.log2(slots / ways);
    this.parts = new Int32Array(firstLevel >> firstLineShift).fill(absent);
    this.slotsOfParts = new Int32Array(this.parts.length);
    this.firstSetMask = this.parts.length / ways - 1;
  }

  /** The slot of the address's line if the first level has the address, which counts as a use of it. */
  hitFirstLevel(address: number): number {
    const part = address >> firstLineShift;
    const way = ways * (part & this.firstSetMask);
    if (this.parts[way] === part) return this.slotsOfParts[way];
    if (this.parts[way + 1] !== part) return absent;
    const slot = this.slotsOfParts[way + 1];
    this.putFirst(way, part, slot);
    return slot;
  }

  /** Brings the address from a slot of the second level into the first, which counts as a use of that slot. */
  fillFirstLevel(address: number, slot: number): void {
    const part = address >> firstLineShift;
    this.putFirst(ways * (part & this.firstSetMask), part, slot);
    this.victims[slot >> 1] = slot ^ 1;
  }

  slotOf(line: number): number {
    const slot = ways * this.setOf(line);
    if (this.lines[slot] === line) return slot;
    return this.lines[slot + 1] === line ? slot + 1 : absent;
  }

  victimFor(line: number): number {
    return this.victims[this.setOf(line)];
  }

  /** Empties a slot, and takes its line's parts out of the first level. */
  drop(slot: number): void {
    const { parts, slotsOfParts } = this;
    const firstPart = this.lines[slot] * partsOfLine;
    for (let part = firstPart; part < firstPart + partsOfLine; part++) {
      const way = ways * (part & this.firstSetMask);
      if (parts[way] !== part && parts[way + 1] !== part) continue;
      if (parts[way] === part) {
        parts[way] = parts[way + 1];
        slotsOfParts[way] = slotsOfParts[way + 1];
      }
      parts[way + 1] = absent;
    }
    this.lines[slot] = absent;
    this.victims[slot >> 1] = slot;
  }

  private putFirst(way: number, part: number, slot: number): void {
    const { parts, slotsOfParts } = this;
    parts[way + 1] = parts[way];
    slotsOfParts[way + 1] = slotsOfParts[way];
    parts[way] = part;
    slotsOfParts[way] = slot;
  }

  private setOf(line: number): number {
    return (line + (line >> this.setBits) * setSkew) & (this.victims.length - 1);
  }
}

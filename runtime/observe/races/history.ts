import {
  type AccessKind,
  accessKinds,
  conflictsOf,
  type Guard,
  guards,
  isWrite,
  type Race,
  roles,
  type Stamp,
} from "./access.ts";
import { PagedTable } from "./paged-table.ts";
import type { Strand } from "./strand.ts";

/** The words of a record. `bytes` has a bit for each byte of the cell; `who` packs thread, guard, role and kind. */
const field = { next: 0, bytes: 1, lane: 2, time: 3, item: 4, construct: 5, site: 6, who: 7 } as const;
const recordLength = 8;
const cellShift = 3;
const cellSize = 1 << cellShift;
const none = 0;
const firstCapacity = 1 << 10;
/** 256 MB. */
const defaultMostRecords = 1 << 23;

const pack = ({ strand, guard, kind }: Access): number =>
  (strand.thread << 8) | (guards.indexOf(guard) << 6) | (roles.indexOf(strand.role) << 3) | kind;
const kindIn = (who: number): AccessKind => (who & 7) as AccessKind;
const roleIn = (who: number): Stamp["role"] => roles[(who >> 3) & 7];
const guardIn = (who: number): Guard => guards[(who >> 6) & 3];
const threadIn = (who: number): number => who >> 8;

/** Which of the same thread's earlier accesses come first even without synchronization. */
export type Privacy =
  | "shared"
  /** Each thread has a copy of this variable, but may share it with tasks. */
  | "private"
  /** On any other thread the access would have gone elsewhere, or not been made. */
  | "thread-bound";

export interface Access {
  readonly strand: Strand;
  readonly kind: AccessKind;
  readonly site: number;
  readonly guard: Guard;
  readonly privacy: Privacy;
}

/**
 * For each 8-byte cell of memory, a list of the accesses that a later one could race with, newest first. An access
 * replaces those that it follows and that conflict with no more than it does, so most lists hold one or two.
 */
export class History {
  /** It once ran out of room and started afresh. */
  hasForgotten = false;
  private readonly heads: PagedTable;
  private records = new Int32Array(firstCapacity * recordLength);
  private used = recordLength;
  private spare = none;

  constructor(
    memorySize: number,
    private readonly onRace: (race: Race) => void,
    private readonly mostRecords = defaultMostRecords,
  ) {
    this.heads = new PagedTable(memorySize >>> cellShift);
  }

  add(address: number, size: number, access: Access): void {
    const end = address + size;
    for (let cell = address >>> cellShift; cell << cellShift < end; cell++) {
      const bytes = bytesOf(cell, address, end);
      if (this.isRepeat(cell, bytes, access)) continue;
      this.sweep(cell, bytes, access);
      this.prepend(cell, bytes, access);
    }
  }

  /** Checks a range as if `access` wrote it, as freeing does, at no cost for the parts that nobody touched. */
  destroy(start: number, end: number, access: Omit<Access, "kind">): void {
    const writing = { ...access, kind: accessKinds.write };
    this.forEachUsed(start, end, (cell) => this.sweep(cell, bytesOf(cell, start, end), writing));
  }

  /** For memory that begins a new life. Objects that are allocated apart never share a cell. */
  forget(start: number, end: number): void {
    this.forEachUsed(start, end, (cell) => {
      for (let record = this.heads.get(cell); record !== none; ) record = this.recycle(record);
      this.heads.set(cell, none);
    });
  }

  /** All accesses so far are in every strand's past. Starting afresh has a price, so a short history stays. */
  settle(): void {
    if (this.used > (this.mostRecords * recordLength) / 64) this.clear();
  }

  private forEachUsed(start: number, end: number, visit: (cell: number) => void): void {
    const { heads } = this;
    const limit = (end + cellSize - 1) >>> cellShift;
    for (let cell = heads.nextUsed(start >>> cellShift, limit); cell < limit; cell = heads.nextUsed(cell + 1, limit)) {
      visit(cell);
    }
  }

  /** The site must match too, or the message would blame an earlier line of the same strand. */
  private isRepeat(cell: number, bytes: number, { strand, kind, site }: Access): boolean {
    const { records } = this;
    const head = this.heads.get(cell);
    return (
      records[head + field.time] === strand.now &&
      records[head + field.lane] === strand.lane.number &&
      records[head + field.site] === site &&
      kindIn(records[head + field.who]) === kind &&
      (records[head + field.bytes] & bytes) === bytes
    );
  }

  /** Reports a record that the access races with, a write for choice, and drops those that it makes needless. */
  private sweep(cell: number, bytes: number, access: Access): void {
    const { records } = this;
    const conflicts = conflictsOf[access.kind];
    let previous = none;
    let race: Race | undefined;
    for (let record = this.heads.get(cell); record !== none; ) {
      if ((records[record + field.bytes] & bytes) !== 0) {
        const kind = kindIn(records[record + field.who]);
        const isConflict = (conflicts & (1 << kind)) !== 0;
        const isOrdered = this.isOrdered(record, access);
        if (isConflict && !isOrdered && (!race || isWrite(kind))) race = this.raceWith(cell, bytes, record, access);
        const isCovered = (conflictsOf[kind] & ~conflicts) === 0;
        if (isCovered && (isOrdered || isConflict || this.isCrowded(record, access))) {
          records[record + field.bytes] &= ~bytes;
        }
      }
      if (records[record + field.bytes] === 0) {
        record = this.recycle(record);
        if (previous === none) this.heads.set(cell, record);
        else records[previous + field.next] = record;
      } else {
        previous = record;
        record = records[record + field.next];
      }
    }
    if (race) this.onRace(race);
  }

  private isOrdered(record: number, { strand, privacy }: Access): boolean {
    const { records } = this;
    if (strand.follows(records[record + field.lane], records[record + field.time], records[record + field.item])) {
      return true;
    }
    const who = records[record + field.who];
    if (privacy === "shared" || threadIn(who) !== strand.thread) return false;
    return privacy === "thread-bound" || roleIn(who) !== "task";
  }

  /**
   * A million iterations may all read one variable. Of those on one lane it is enough to keep the newest and one
   * other, for whichever writes later cannot be both of them.
   */
  private isCrowded(record: number, { strand }: Access): boolean {
    const { records } = this;
    const lane = strand.lane.number;
    if (records[record + field.lane] !== lane) return false;
    const { [record + field.bytes]: bytes, [record + field.who]: who } = records;
    for (let older = records[record + field.next]; older !== none; older = records[older + field.next]) {
      const isAlike = records[older + field.lane] === lane && kindIn(records[older + field.who]) === kindIn(who);
      if (isAlike && (records[older + field.bytes] & bytes) !== 0) return true;
    }
    return false;
  }

  private raceWith(cell: number, bytes: number, record: number, { strand, kind, guard, site }: Access): Race {
    const { records } = this;
    const common = records[record + field.bytes] & bytes;
    const who = records[record + field.who];
    return {
      address: cell * cellSize + 31 - Math.clz32(common & -common),
      earlier: {
        thread: threadIn(who),
        role: roleIn(who),
        item: records[record + field.item],
        construct: records[record + field.construct],
        kind: kindIn(who),
        guard: guardIn(who),
        site: records[record + field.site],
      },
      later: {
        thread: strand.thread,
        role: strand.role,
        item: strand.item,
        construct: strand.construct,
        kind,
        guard,
        site,
      },
    };
  }

  private prepend(cell: number, bytes: number, access: Access): void {
    const { strand, site } = access;
    const record = this.allocate();
    const { records } = this;
    records[record + field.next] = this.heads.get(cell);
    records[record + field.bytes] = bytes;
    records[record + field.lane] = strand.lane.number;
    records[record + field.time] = strand.now;
    records[record + field.item] = strand.item;
    records[record + field.construct] = strand.construct;
    records[record + field.site] = site;
    records[record + field.who] = pack(access);
    this.heads.set(cell, record);
  }

  private allocate(): number {
    const { spare } = this;
    if (spare !== none) {
      this.spare = this.records[spare + field.next];
      return spare;
    }
    if (this.used === this.mostRecords * recordLength) {
      this.hasForgotten = true;
      this.clear();
    } else if (this.used === this.records.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.records);
      this.records = larger;
    }
    this.used += recordLength;
    return this.used - recordLength;
  }

  /** Gives the record that came after it. */
  private recycle(record: number): number {
    const next = this.records[record + field.next];
    this.records[record + field.next] = this.spare;
    this.spare = record;
    return next;
  }

  private clear(): void {
    this.heads.clear();
    this.used = recordLength;
    this.spare = none;
  }
}

/** A bit for each byte of the cell that lies in the range. */
function bytesOf(cell: number, start: number, end: number): number {
  const first = Math.max(start - cell * cellSize, 0);
  const limit = Math.min(end - cell * cellSize, cellSize);
  return (1 << limit) - (1 << first);
}

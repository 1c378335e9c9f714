import { PagedWords, type PagesSnapshot, pageMask } from "./paged-words.ts";

/** The words of an object's record. */
export const fields = {
  start: 0,
  end: 1,
  /** The whole object: itself, unless it is a member or a row. */
  root: 2,
  /** The number of its ending; 0 while it lives. */
  ending: 3,
  /** The number of its site; 0 in a record that is not in use. */
  site: 4,
  /**
   * For a part, what it is part of. For a block, 1 if the program has followed it through `realloc`. For a standard
   * stream, the number of the ending that closed it. Otherwise the next in its frame's list, or in the list of unused records.
   */
  link: 5,
  /** For a block: the number of its element type, and the call of the function that allocated it. */
  type: 6,
  caller: 7,
} as const;
const recordLength = 8;
const { start: startField, end: endField, root: rootField, ending: endingField } = fields;

/** The ending of a record that stands for no storage of its own, and so is needed only while a tag names it. */
export const transient = -1;

type BlockEvent = "allocated" | "freed";
const timeIndex = (id: number, event: BlockEvent): number => 4 * id + (event === "freed" ? 2 : 0);
const timeUnit = 2 ** 30;

const fewestBetweenSweeps = 1 << 14;

interface Counters {
  /** The first id that has never been used. */
  limit: number;
  firstUnused: number;
  untilSweep: number;
}

export interface ObjectsSnapshot {
  readonly records: PagesSnapshot;
  readonly times: PagesSnapshot;
  readonly counters: Readonly<Counters>;
}

/** Sets the mark of every id that some tag holds, and gives the number of words that it looked at. */
type MarkTags = (marks: Uint8Array) => number;

/**
 * A record for each object that a pointer may remember. Each call and each `malloc` makes new ones, so the record of
 * an object that has ended is used again, but only once no tag names it: a dangling pointer is known for ever.
 */
export class ObjectTable {
  private readonly records = new PagedWords();
  /** Four words for each block: two times, each in two halves. */
  private readonly times = new PagedWords();
  private counters: Counters = { limit: 1, firstUnused: 0, untilSweep: fewestBetweenSweeps };

  constructor(private readonly markTags: MarkTags) {}

  get limit(): number {
    return this.counters.limit;
  }

  get(id: number, field: number): number {
    return this.records.get(id * recordLength + field);
  }

  set(id: number, field: number, value: number): void {
    this.records.set(id * recordLength + field, value);
  }

  timeOf(id: number, event: BlockEvent): number {
    const at = timeIndex(id, event);
    return this.times.get(at) * timeUnit + this.times.get(at + 1);
  }

  setTime(id: number, event: BlockEvent, time: number): void {
    const high = Math.floor(time / timeUnit);
    this.times.set(timeIndex(id, event), high);
    this.times.set(timeIndex(id, event) + 1, time - high * timeUnit);
  }

  /** Whether the object is alive and holds all of the bytes. */
  allows(id: number, address: number, size: number): boolean {
    const page = this.records.pageToRead(id * recordLength);
    const at = (id * recordLength) & pageMask;
    if (address < page[at + startField] || address + size > page[at + endField]) return false;
    return page[at + endingField] === 0 || this.get(page[at + rootField], endingField) === 0;
  }

  create(start: number, end: number, site: number, link = 0): number {
    const id = this.takeId();
    const page = this.records.pageToWrite(id * recordLength);
    const at = (id * recordLength) & pageMask;
    page[at + startField] = start;
    page[at + endField] = end;
    page[at + rootField] = id;
    page[at + endingField] = 0;
    page[at + fields.site] = site;
    page[at + fields.link] = link;
    page[at + fields.type] = 0;
    page[at + fields.caller] = 0;
    return id;
  }

  /** It allows nothing that its parent does not. */
  createPart(parent: number, start: number, end: number, site: number): number {
    const from = Math.max(start, this.get(parent, startField));
    const id = this.create(from, Math.min(end, this.get(parent, endField)), site, parent);
    this.set(id, rootField, this.get(parent, rootField));
    this.set(id, endingField, transient);
    return id;
  }

  snapshot(): ObjectsSnapshot {
    return { records: this.records.snapshot(), times: this.times.snapshot(), counters: { ...this.counters } };
  }

  restore({ records, times, counters }: ObjectsSnapshot): void {
    this.records.restore(records);
    this.times.restore(times);
    this.counters = { ...counters };
  }

  private takeId(): number {
    const { counters } = this;
    if (counters.untilSweep-- <= 0) this.sweep();
    const id = counters.firstUnused;
    if (id === 0) return counters.limit++;
    counters.firstUnused = this.get(id, fields.link);
    return id;
  }

  /** The next sweep waits for enough new records to pay for this one. */
  private sweep(): void {
    const { counters } = this;
    const marks = new Uint8Array(counters.limit);
    const work = this.markTags(marks);
    for (let id = 1; id < counters.limit; id++) if (marks[id]) this.markParents(id, marks);
    let kept = 0;
    for (let id = counters.limit - 1; id > 0; id--) {
      if (this.get(id, fields.site) === 0) continue;
      if (marks[id] || this.get(id, endingField) === 0) {
        kept++;
      } else {
        this.set(id, fields.site, 0);
        this.set(id, fields.link, counters.firstUnused);
        counters.firstUnused = id;
      }
    }
    counters.untilSweep = Math.max(fewestBetweenSweeps, kept, counters.limit >> 1, work >> 5);
  }

  private markParents(id: number, marks: Uint8Array): void {
    for (let part = id; this.get(part, rootField) !== part; ) {
      part = this.get(part, fields.link);
      marks[part] = 1;
    }
  }
}

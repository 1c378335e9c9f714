/** The events of a run in one buffer of bounded size, to which several workers can add at once. */
import {
  decodeEvent,
  type EventGroup,
  eventGroups,
  eventKinds,
  groupOfKind,
  type RawEvent,
  type ThreadEvent,
} from "./events.ts";

const room: Readonly<Record<EventGroup, number>> = {
  structure: 400_000,
  waits: 200_000,
  chunks: 1_100_000,
  locks: 200_000,
  tasks: 200_000,
  iterations: 0,
};
const roomByGroup = eventGroups.map((group) => room[group]);
const groupByKind = eventKinds.map((kind) => eventGroups.indexOf(groupOfKind[kind]));

function kindsOf(group: number): number {
  return groupByKind.reduce((mask, each, kind) => (each === group ? mask | (1 << kind) : mask), 0);
}

/** A record is four words (code, thread, site and one unused) and three doubles (time, first and second). */
const recordSize = 40;
/** The header is words (the number of records, the open kinds, a count for each group), then the times of the cuts. */
const header = { length: 0, openKinds: 1, counts: 2, cuts: 4, size: 2 * recordSize };

/** Plain data. Each thread's events are in order; those of different threads need not be in order of time. */
export interface EventLog {
  readonly length: number;
  readonly records: ArrayBuffer;
  /** For each group that ran out of room, the time of the first event that was left out. */
  readonly cuts: Partial<Record<EventGroup, number>>;
}

export function* eventsOf({ length, records }: EventLog): Generator<ThreadEvent> {
  const [words, doubles] = [new Int32Array(records), new Float64Array(records)];
  for (let index = 0; index < length; index++) {
    const [word, double] = [(index * recordSize) / 4, (index * recordSize) / 8];
    yield decodeEvent({
      code: words[word],
      thread: words[word + 1],
      site: words[word + 2],
      time: doubles[double + 2],
      first: doubles[double + 3],
      second: doubles[double + 4],
    });
  }
}

export class EventRecorder {
  private readonly words: Int32Array;
  private readonly doubles: Float64Array;

  constructor(readonly buffer: ArrayBufferLike) {
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }

  /** The host backs only the part of the buffer that gets used. */
  static create(isShared: boolean): EventRecorder {
    const size = header.size + recordSize * roomByGroup.reduce((total, each) => total + each);
    const recorder = new EventRecorder(isShared ? new SharedArrayBuffer(size) : new ArrayBuffer(size));
    recorder.words[header.openKinds] = ~kindsOf(eventGroups.indexOf("iterations"));
    return recorder;
  }

  /** A bit for each kind of event that still has room. */
  get openKinds(): number {
    return this.words[header.openKinds];
  }

  add({ code, thread, site, time, first, second }: RawEvent): void {
    const { words, doubles } = this;
    const group = groupByKind[code & 0xff];
    if ((this.openKinds & (1 << (code & 0xff))) === 0) return;
    if (Atomics.add(words, header.counts + group, 1) >= roomByGroup[group]) {
      doubles[header.cuts + group] = time;
      Atomics.and(words, header.openKinds, ~kindsOf(group));
      return;
    }
    const offset = header.size + Atomics.add(words, header.length, 1) * recordSize;
    words[offset / 4] = code;
    words[offset / 4 + 1] = thread;
    words[offset / 4 + 2] = site;
    doubles[offset / 8 + 2] = time;
    doubles[offset / 8 + 3] = first;
    doubles[offset / 8 + 4] = second;
  }

  /** A copy of what has been recorded. No worker may be adding to it. */
  log(): EventLog {
    const length = this.words[header.length];
    const records = new Uint8Array(this.buffer, header.size, length * recordSize).slice().buffer;
    const cuts = eventGroups.flatMap((name, group) =>
      this.words[header.counts + group] > room[name] ? [[name, this.doubles[header.cuts + group]]] : [],
    );
    return { length, records, cuts: Object.fromEntries(cuts) };
  }
}

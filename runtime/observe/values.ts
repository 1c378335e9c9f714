import type { DebugType } from "../isa/debug-info.ts";
import type { Probe, ProbeValue } from "../isa/executable.ts";

/** An integer or pointer is a bigint within its type's range. A 16-byte `long double` or a complex is a pair of doubles. */
type RecordedValue = bigint | number | readonly [high: number, low: number];

/** The values that one expression took, in order. */
class ValueSeries {
  /** When each was computed, counted in values since the start of the run. */
  readonly times: number[] = [];
  /** Also counts those that were not kept. */
  count = 0;
  /** As the registers held them: making a bigint of each would slow the run. */
  private readonly raw: RecordedValue[] = [];

  constructor(private readonly type: DebugType) {}

  add(value: RecordedValue, time: number): void {
    this.raw.push(value);
    this.times.push(time);
  }

  valueAt(index: number): RecordedValue {
    const { type } = this;
    const value = this.raw[index];
    if (type.kind === "floating" || typeof value === "object") return value;
    const wrap = type.kind === "integer" && type.signed ? BigInt.asIntN : BigInt.asUintN;
    return wrap(type.size * 8, BigInt(value));
  }
}

/** Keeps what the value probes say. Once it is full it only counts, so a long run cannot exhaust memory. */
export class ValueRecorder {
  private readonly byProbe = new Map<Probe, ValueSeries>();
  private readonly bySite = new Map<string, ValueSeries>();
  private time = 0;
  private isClosed = false;

  constructor(private readonly capacity: number) {}

  get isFull(): boolean {
    return this.time > this.capacity;
  }

  /** Takes no more values. */
  close(): void {
    this.isClosed = true;
  }

  probe(probe: Probe, read: (value: ProbeValue) => number | bigint): void {
    const { note, values } = probe;
    if (note.kind !== "value" || this.isClosed) return;
    let series = this.byProbe.get(probe);
    if (!series) {
      const key = keyOf(note.site, note.step);
      series = this.bySite.get(key) ?? new ValueSeries(note.type);
      this.bySite.set(key, series);
      this.byProbe.set(probe, series);
    }
    this.time++;
    // An expression that is first reached after a long loop still gets its first value.
    if (series.count++ > 0 && this.isFull) return;
    series.add(values.length === 2 ? [Number(read(values[0])), Number(read(values[1]))] : read(values[0]), this.time);
  }

  /** Undefined if the expression was never computed. */
  seriesAt(site: string, step: number): ValueSeries | undefined {
    return this.bySite.get(keyOf(site, step));
  }
}

const keyOf = (site: string, step: number): string => `${site} ${step}`;

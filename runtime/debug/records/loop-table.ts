/** The part of a record of passes that is shown, as it stands at the present step. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Replay } from "../replay/replay.ts";
import type { Reading } from "./loop-columns.ts";
import type { LoopRecord, RecordedRow } from "./loop-record.ts";

export interface TableCell {
  readonly reading: Reading;
  /** Against the row before it: one flag, or one for each element. */
  readonly changes: readonly boolean[];
}

export interface TableRow {
  readonly pass: RecordedRow["pass"];
  readonly visit: number;
  readonly thread: number;
  readonly step: number;
  /** A pass that is "open" has the values of the present moment. */
  readonly state: "done" | "open" | "future";
  readonly isCurrent: boolean;
  /** Absent for a pass to come, unless looking ahead, and for one that was cut short. */
  readonly cells?: readonly TableCell[];
  readonly output?: string;
}

export interface LoopChoice {
  readonly id: number;
  readonly function: string;
  /** Its text up to the body, or for `do` after it. */
  readonly header: SourceSpan;
  readonly line: number;
}

export interface LoopTable {
  readonly kind: "loop";
  readonly loops: readonly LoopChoice[];
  /** Absent if the program has none. */
  readonly loop?: number;
  readonly columns: readonly { readonly title: string; readonly problem?: string }[];
  readonly rows: readonly TableRow[];
  readonly hasOutput: boolean;
  /** A step at which the rows before or after these are shown, if there are any. */
  readonly earlier?: number;
  readonly later?: number;
  /** The step up to which the run is known, unless that is its end. */
  readonly to?: number;
}

/** Up to `whole` rows are all shown. Of more, two pages, which turn with the present row. */
const shownRows = { whole: 150, page: 50 };

export function loopTable(
  record: LoopRecord,
  replay: Replay,
  focus: number,
  looksAhead: boolean,
): Omit<LoopTable, "kind" | "loops"> {
  const now = replay.position.step;
  const all = record.rows.toSorted((a, b) => a.visit.number - b.visit.number);
  const begun = record.rows.filter(({ start }) => start <= now);
  const current = begun.findLast(({ visit: { thread, end = Infinity } }) => thread === focus && end >= now);
  const anchor = Math.max(0, all.indexOf(current ?? begun[begun.length - 1]));
  const { whole, page } = shownRows;
  const first = all.length <= whole ? 0 : Math.max(0, Math.round(anchor / page) - 1) * page;
  const end = all.length <= whole ? all.length : first + 2 * page;

  const previousOf = (index: number): readonly Reading[] | undefined =>
    all[index - 1]?.visit === all[index].visit ? all[index - 1].readings : undefined;
  const isEverChanged = (column: number): boolean =>
    all.some(
      ({ readings }, index) => readings && changesOf(readings[column], previousOf(index)?.[column]).includes(true),
    );
  const columns = record.columns.flatMap(({ title, isWanted, expression }, index) =>
    isWanted || isEverChanged(index)
      ? { index, title, problem: typeof expression === "string" ? expression : undefined }
      : [],
  );
  const liveReadings = (row: RecordedRow): readonly Reading[] | undefined => {
    const { view } = replay.checker;
    const { depth, thread: id } = row.visit;
    const thread = replay.guest.threads().find((each) => each.id === id)?.thread;
    const isThere = thread && depth < view.depthOf(thread) && view.frameOf(thread, depth).info === record.loop.info;
    return isThere ? record.read(thread, row, now) : undefined;
  };
  const rows = all.slice(first, end).map((row, offset): TableRow => {
    const { pass, visit, start, end: last = Infinity } = row;
    const state = start > now ? "future" : last > now ? "open" : "done";
    const isKnown = state === "done" || (state === "future" && looksAhead);
    const readings = state === "open" ? liveReadings(row) : isKnown ? row.readings : undefined;
    const previous = previousOf(first + offset);
    const cells =
      readings &&
      columns.map(({ index }) => ({
        reading: readings[index],
        changes: changesOf(readings[index], previous?.[index]),
      }));
    const output = isKnown ? row.output : undefined;
    return {
      pass,
      visit: visit.number,
      thread: visit.thread,
      step: start,
      state,
      isCurrent: row === current,
      cells,
      output,
    };
  });
  return {
    loop: record.loop.id,
    columns: columns.map(({ title, problem }) => ({ title, problem })),
    rows,
    hasOutput: all.some(({ output }) => output),
    earlier: all[first - 1]?.start ?? (record.from > 0 ? record.from - 1 : undefined),
    later: all[end]?.start,
    to: record.isComplete ? undefined : record.reach.step,
  };
}

function changesOf(reading: Reading, previous: Reading | undefined): boolean[] {
  if (!previous || reading.kind === "absent" || reading.kind === "problem") return [];
  if (reading.kind === "text") return [previous.kind !== "text" || previous.text !== reading.text];
  return reading.texts.map((text, index) => previous.kind !== "elements" || previous.texts[index] !== text);
}

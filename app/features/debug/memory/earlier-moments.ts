import type { SourceSpan } from "../../../../runtime/isa/debug-info.ts";
import type { RunMessage } from "../../../../runtime/os/run.ts";

export interface EarlierMoment {
  readonly title: string;
  readonly note: string;
  readonly time: number;
  readonly span: SourceSpan;
}

/** The notes of a finding that say when they happened, the earliest first. */
export function earlierMoments({ notes = [], object }: RunMessage): EarlierMoment[] {
  const titleOf = (time: number): string =>
    time === object?.freedAt ? "Freed" : time === object?.allocatedAt ? "Allocated" : "Earlier";
  return notes
    .flatMap(({ time, span, message }) =>
      time === undefined ? [] : { title: titleOf(time), note: message, time, span },
    )
    .sort((a, b) => a.time - b.time);
}

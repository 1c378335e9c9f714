import { useEffect, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import type { RecordRequest, RecordView } from "../../../../runtime/debug/records/records.ts";
import { debugging } from "../session.ts";

/** In milliseconds: a record that takes longer is said to be out of date. */
const patience = 300;

/** What the request gives at the present step. The last answer stays until the next has come. */
export function useRecord(
  { position, focus }: DebugView,
  request: RecordRequest,
): { readonly record: RecordView | undefined; readonly isLate: boolean } {
  const [record, setRecord] = useState<RecordView>();
  const [isLate, setLate] = useState(false);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the worker answers for the step and the thread that it is at.
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => setLate(true), patience);
    void debugging.record(request).then((answer) => {
      if (!isWanted || !answer) return;
      clearTimeout(timer);
      setRecord(answer);
      setLate(false);
    });
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [position, focus, request]);
  return { record, isLate };
}

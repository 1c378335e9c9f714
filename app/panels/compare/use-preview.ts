import { useCallback } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Both } from "../../../compiler/compare/places.ts";
import type { Comparison } from "../../compare/comparison.ts";
import { useSettled } from "../../store/settled.ts";
import { useAnswer, type View } from "../../workers/use-view.ts";
import { compareWorker, programOf } from "../shared/runs.ts";

/** What can be said by compiling alone. It keeps up with typing, and never runs the program. */
export function usePreview(flags: Both<readonly string[]>, isWanted: boolean): View<Comparison> {
  const program = useSettled(useShallow(programOf));
  const ask = useCallback(
    () => compareWorker.call((service) => service.compare(program, flags, false)),
    [program, flags],
  );
  return useAnswer(isWanted ? ask : undefined);
}

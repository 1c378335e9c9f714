import { useEffect, useState } from "react";
import type { Both } from "../../../compiler/compare/places.ts";
import type { Comparison } from "../../compare/comparison.ts";
import { typingPause } from "../../workers/analysis.ts";
import { LatestOnly } from "../../workers/latest-only.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import type { View } from "../../workers/use-view.ts";
import { compareWorker, useProgram } from "../shared/runs.ts";

/** What can be said by compiling alone. It keeps up with typing, and never runs the program. */
export function usePreview(flags: Both<readonly string[]>, isWanted: boolean): View<Comparison> {
  const program = useProgram();
  const [preview, setPreview] = useState<View<Comparison>>({});
  const [requests] = useState(() => new LatestOnly());
  useEffect(() => {
    if (!isWanted) return undefined;
    const ask = async (isCurrent: () => boolean): Promise<void> => {
      const answer = await compareWorker
        .call((service) => service.compare(program, flags, false))
        .then(
          (value) => ({ value }),
          (error: unknown) => ({ error: reasonOf(error) }),
        );
      if (isCurrent()) setPreview(answer);
    };
    const timer = setTimeout(() => requests.submit(ask), typingPause);
    return () => {
      clearTimeout(timer);
      requests.cancel();
    };
  }, [program, flags, isWanted, requests]);
  return preview;
}

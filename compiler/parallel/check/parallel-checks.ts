import type { PragmaChecks } from "../../check/context.ts";
import { checkFilePragma, checkWithPragmas, reportLostPragmas } from "./pragmas.ts";
import { finishPlacement } from "./reshaped-uses.ts";
import { finishFunction } from "./review.ts";
import { findRoutine } from "./routines.ts";
import { FunctionPragmas, type ParallelState } from "./state.ts";

/** What the checker calls for SGI's pragmas and OpenMP. What they say about one unit is gathered in `parallel`. */
export const parallelChecks = (parallel: ParallelState): PragmaChecks => ({
  blockItems: (checker, items, check) => checkWithPragmas(checker, parallel, items, check),
  filePragma: (checker, item) => checkFilePragma(checker, parallel, item),
  findRoutine,
  apart: (check) => {
    const [outer, open] = [parallel.function, parallel.open.splice(0)];
    parallel.function = new FunctionPragmas();
    const result = check();
    parallel.function = outer;
    parallel.open.push(...open);
    return result;
  },
  finishFunction: (checker, body, isSound) => finishFunction(checker, parallel, body, isSound),
  reportLost: (checker) => reportLostPragmas(checker, parallel),
  finishUnit: (checker, items) => ({
    placement: finishPlacement(checker, parallel, items),
    distributions: parallel.distributions,
  }),
});

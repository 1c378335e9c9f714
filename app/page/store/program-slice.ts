import type { Diagnostic } from "../../../compiler/diagnostics/diagnostic.ts";
import type { Plan } from "../../run/project/plan.ts";
import type { Stray } from "../../run/project/stray.ts";
import type { Slice } from "./slice.ts";

export interface ProgramSlice {
  /** The source whose program is run, where that has ever been in question. */
  readonly main: string | undefined;
  /** The user's choice of it. Without one it follows the open file. */
  readonly chosenMain: string | undefined;
  /** Which sources make up the program. It lags behind `files` during typing, and is absent before the first result. */
  readonly plan: Plan | undefined;
  /** Code that is not compiled because of its name: the open file, or any if nothing else is compiled. */
  readonly stray: Stray | undefined;
  readonly chooseMain: (name: string | undefined) => void;
}

export const createProgramSlice: Slice<ProgramSlice> = (set) => ({
  main: undefined,
  chosenMain: undefined,
  plan: undefined,
  stray: undefined,
  chooseMain: (chosenMain) => set({ chosenMain }),
});

/** Run must not start one program while the user is looking at another, which cannot be compiled. */
export function obstacleOf({ stray, plan, chosenMain }: ProgramSlice): Diagnostic | undefined {
  if (!stray || (plan?.units.length !== 0 && (!stray.hasMain || chosenMain !== undefined))) return undefined;
  const { name: file, cPlusPlus } = stray;
  const other = plan?.main === undefined ? "" : ` To run "${plan.main}", open it.`;
  if (cPlusPlus)
    return { id: "c-plus-plus", severity: "error", file, message: `"${file}" cannot run. ${cPlusPlus}${other}` };
  const message = `"${file}" is not compiled, because its name does not end in ".c". Press "Compile as C" above the code.${other}`;
  return { id: "not-a-c-file", severity: "error", file, message };
}

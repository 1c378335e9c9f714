/** The parts of the store that decide a run, and the description that they make. */
import { shallow } from "zustand/shallow";
import type { RunDescription } from "../../run/description.ts";
import { preparedInput, typedInput } from "../../run/input.ts";
import type { DiskChange } from "../../work/work.ts";
import type { FilesSlice } from "./files-slice.ts";
import type { OptionsSlice } from "./options-slice.ts";
import type { ProgramSlice } from "./program-slice.ts";

export type RunSettings = Pick<FilesSlice, "files" | "binaryFiles"> &
  Partial<Pick<ProgramSlice, "main">> &
  Pick<OptionsSlice, "flags" | "args" | "env" | "stdin" | "cpus" | "seed">;

export function settingsOf({
  files,
  binaryFiles,
  flags,
  args,
  env,
  stdin,
  cpus,
  seed,
  main,
}: RunSettings): RunSettings {
  return { files, binaryFiles, flags, args, env, stdin, cpus, seed, main };
}

/** A run at the page's terminal. */
export function describeRun(settings: RunSettings, diskChanges: readonly DiskChange[]): RunDescription {
  const { stdin, ...program } = settingsOf(settings);
  return { ...program, diskChanges, input: stdin === "" ? typedInput() : preparedInput(stdin), isOutputTerminal: true };
}

/** What a run was asked to be. A result keeps this, so that it is never taken for one of other settings. */
export interface RunRequest {
  readonly settings: RunSettings;
  readonly description: RunDescription;
  /** The description has sources and options of its own, and the settings only tell when the editor has changed. */
  readonly isAside?: boolean;
}

/** What is no longer as it was in a run. Keeping the seed that the run chose is no change. */
export function changeSince(
  { settings: then, description }: RunRequest,
  now: RunSettings,
): "text" | "options" | undefined {
  const isSameText =
    then.files.length === now.files.length && then.files.every((file, index) => shallow(file, now.files[index]));
  if (!isSameText) return "text";
  const parts = ["binaryFiles", "flags", "args", "env", "stdin", "cpus", "main"] as const;
  const isSameSeed = now.seed === then.seed || now.seed === description.seed;
  return isSameSeed && parts.every((part) => shallow(then[part], now[part])) ? undefined : "options";
}

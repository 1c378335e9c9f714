import type { Fix } from "../../../compiler/diagnostics/diagnostic.ts";
import { withFlags } from "../../../compiler/options/flags.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { isSwitchToPc } from "../../../runtime/isa/pc-switch.ts";
import type { LocatedDiagnostic } from "../../workers/sources.ts";
import type { FilesSlice } from "./files-slice.ts";
import type { OptionsSlice } from "./options-slice.ts";
import type { Slice } from "./slice.ts";

export interface DiagnosticsSlice {
  /** Of the whole project, the linker's included: the one list behind the panel, the markers and the quick fixes. */
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** The text that their spans refer to. It lags behind `files` during typing, and is absent before the first result. */
  readonly diagnosedFiles: readonly SourceFile[] | undefined;
  readonly applyFix: (fix: Fix) => void;
}

export const createDiagnosticsSlice: Slice<DiagnosticsSlice, FilesSlice & OptionsSlice> = (_set, get) => ({
  diagnostics: [],
  diagnosedFiles: undefined,
  applyFix: (fix) => {
    const { files, diagnosedFiles, flags, applyEdits, setFlags, chooseAbi } = get();
    // Offsets into an older text would damage this one. A fresh fix is about to arrive.
    if (fix.edits.length > 0 && files !== diagnosedFiles) return;
    if (fix.edits.length > 0) applyEdits(fix.edits);
    if (isSwitchToPc(fix)) chooseAbi("pc");
    else if (fix.flags) setFlags(withFlags(flags, fix.flags));
  },
});

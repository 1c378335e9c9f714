import { create } from "zustand";
import { createDiagnosticsSlice, type DiagnosticsSlice } from "./diagnostics-slice.ts";
import { createDiskSlice, type DiskSlice } from "./disk-slice.ts";
import { createFilesSlice, type FilesSlice } from "./files-slice.ts";
import { createLayoutSlice, type LayoutSlice } from "./layout-slice.ts";
import { createNoticesSlice, type NoticesSlice } from "./notices-slice.ts";
import { createOptionsSlice, type OptionsSlice } from "./options-slice.ts";
import { createProgramSlice, type ProgramSlice } from "./program-slice.ts";
import { createRunSlice, type RunSlice } from "./run-slice.ts";
import { createSelectionSlice, type SelectionSlice } from "./selection-slice.ts";
import { createWorkSlice, type WorkSlice } from "./work-slice.ts";

export type AppState = DiagnosticsSlice &
  DiskSlice &
  FilesSlice &
  LayoutSlice &
  NoticesSlice &
  OptionsSlice &
  ProgramSlice &
  RunSlice &
  SelectionSlice &
  WorkSlice;

export const useStore = create<AppState>()((...tools) => ({
  ...createDiagnosticsSlice(...tools),
  ...createDiskSlice(...tools),
  ...createFilesSlice(...tools),
  ...createLayoutSlice(...tools),
  ...createNoticesSlice(...tools),
  ...createOptionsSlice(...tools),
  ...createProgramSlice(...tools),
  ...createRunSlice(...tools),
  ...createSelectionSlice(...tools),
  ...createWorkSlice(...tools),
}));

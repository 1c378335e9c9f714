import type { Slice } from "./slice.ts";

/** The parts of the page. A narrow page shows one at a time. */
export type Area = "lesson" | "code" | "explain" | "terminal";

export interface LayoutSlice {
  /** The id of the open panel. */
  readonly panel: string;
  readonly area: Area;
  readonly openPanel: (panel: string) => void;
  readonly showArea: (area: Area) => void;
}

export const defaultPanel = "promotions";

export const createLayoutSlice: Slice<LayoutSlice> = (set) => ({
  panel: defaultPanel,
  area: "code",
  openPanel: (panel) => set({ panel, area: "explain" }),
  showArea: (area) => set({ area }),
});

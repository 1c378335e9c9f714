import type { PromotionsView } from "../../work/link-view.ts";
import type { Slice } from "./slice.ts";

/** The parts of the page. A narrow page shows one at a time. */
export type Area = "lesson" | "code" | "explain" | "terminal";

export interface LayoutSlice {
  /** The id of the open panel. */
  readonly panel: string;
  /** The panel whose tab the user last pressed for this program. No other comes forward in its place. */
  readonly chosenPanel?: string;
  /** The earlier moment of a failed run that Memory shows, in instructions. Absent for that of the fault. */
  readonly faultTime?: number;
  /** The part that the user last turned to. */
  readonly area: Area;
  readonly promotions: PromotionsView;
  readonly showInPromotions: (change: PromotionsView) => void;
  readonly openPanel: (panel: string) => void;
  readonly showFault: (time?: number) => void;
  readonly showArea: (area: Area) => void;
}

export const defaultPanel = "promotions";

/** In place of a panel while a student predicts, since any of them could give the answer away. */
export const noPanel = "none";

export const createLayoutSlice: Slice<LayoutSlice> = (set) => ({
  panel: defaultPanel,
  area: "code",
  promotions: {},
  showInPromotions: (change) => set(({ promotions }) => ({ promotions: { ...promotions, ...change } })),
  openPanel: (panel) => set({ panel, area: "explain" }),
  showFault: (faultTime) => set({ faultTime, panel: "memory", area: "explain" }),
  showArea: (area) => set({ area }),
});

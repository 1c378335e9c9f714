import { defaultPanel } from "../page/store/layout-slice.ts";
import type { RunState } from "../page/store/run-slice.ts";
import { type AppState, useStore } from "../page/store/store.ts";

function helpingPanel(run: RunState): "diagnostics" | "memory" | undefined {
  if (run.phase === "refused") return "diagnostics";
  const isFault = run.phase === "ended" && run.report.messages.some(({ severity }) => severity === "runtime error");
  return isFault ? "memory" : undefined;
}

/** Any panel but these three is open because the student, a link or a lesson asked for it. */
function givesWay({ panel, chosenPanel, lesson, run }: AppState): boolean {
  if (lesson !== undefined) return false;
  // Diagnostics has nothing to say about a finding, and Check is pressed in order to see one.
  if (panel === "diagnostics" && run.phase === "ended" && run.description.check) return true;
  return panel !== chosenPanel && [defaultPanel, "diagnostics", "memory"].includes(panel);
}

/** When a build or a run fails, opens the panel that explains it. A narrow page stays on the terminal. */
export function bringHelpForward(): void {
  useStore.subscribe((state, before) => {
    if (state.opening !== before.opening) useStore.setState({ chosenPanel: undefined });
    if (state.run === before.run) return;
    if (state.faultTime !== undefined) useStore.setState({ faultTime: undefined });
    const panel = helpingPanel(state.run);
    if (panel && givesWay(state)) useStore.setState({ panel });
  });
}

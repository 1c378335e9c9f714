/** Opens the run of a check in the debugger. */
import { settingsOf } from "../../page/store/run-settings.ts";
import { selectIsRunning } from "../../page/store/run-slice.ts";
import { startOf } from "../../page/store/selection-slice.ts";
import { useStore } from "../../page/store/store.ts";
import type { RunDescription } from "../../run/description.ts";
import { debugging } from "../debug/session.ts";
import { besideProject, withEdits } from "./lent-files.ts";

/** The open program keeps its files and settings. The sources that it lacks are lent to the editor until the run ends. */
export function debugBeside(given: RunDescription, name: string): void {
  const state = useStore.getState();
  const { description, lentFiles } = besideProject(given, state);
  // At a terminal, output appears line by line as the student steps.
  const watched = { ...description, check: true, isOutputTerminal: true };
  const again = async (): Promise<void> => debugBeside(withEdits(given, state.files, useStore.getState().files), name);
  void debugging.repeat({ settings: settingsOf(state), description: watched, isAside: true }, again);
  useStore.setState({ lentFiles });
  const notice = { kind: "news", text: `Debugging "${name}" with its own input and options.` } as const;
  state.notify(notice);
  const unsubscribe = useStore.subscribe((now) => {
    if (selectIsRunning(now) && now.lentFiles === lentFiles) return;
    unsubscribe();
    now.dismiss(notice);
    if (now.lentFiles !== lentFiles) return;
    const isShown = lentFiles.some((file) => file.name === now.selection.file);
    useStore.setState({ lentFiles: [], ...(isShown && { selection: startOf(now.files[0].name) }) });
  });
}

import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { followProgram } from "../features/debug/follow-program.ts";
import { followProgress } from "../features/lessons/progress.ts";
import { keepSimulatedRuns } from "../features/placement/keep-runs.ts";
import { keepDiagnostics } from "../page/analysis/keep-diagnostics.ts";
import { isEmbedded } from "../page/browser/address.ts";
import { restoreState } from "../page/browser/history-state.ts";
import { storeSite } from "../page/browser/offline.ts";
import { preferEditedFiles } from "../page/running/disk.ts";
import { runner } from "../page/running/runner.ts";
import { keepSettled } from "../page/store/settled.ts";
import { useStore } from "../page/store/store.ts";
import { startTheme } from "../page/styles/theme.ts";
import { App } from "./App.tsx";
import { bringHelpForward } from "./helping-panel.ts";
import { navigation } from "./navigation/navigation.ts";
import { announceUpdate, startRecovery } from "./recovery.ts";
import { listenForShortcuts } from "./shortcuts.ts";

async function start(root: HTMLElement): Promise<void> {
  startTheme();
  restoreState();
  followProgress();
  startRecovery();
  await navigation.start();
  announceUpdate();
  keepSettled();
  keepDiagnostics();
  preferEditedFiles();
  keepSimulatedRuns();
  listenForShortcuts();
  followProgram();
  bringHelpForward();
  useStore.subscribe(({ opening }, before) => opening !== before.opening && runner.reset());
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await runner.warmUp();
  if (import.meta.env.PROD && !isEmbedded()) await storeSite();
}

const root = document.getElementById("root");
if (root) void start(root);

import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { followProgram } from "./debug/follow-program.ts";
import { storeSite } from "./offline/register.ts";
import { App } from "./shell/App.tsx";
import { isEmbedded } from "./shell/address.ts";
import { openAtStart } from "./shell/open-at-start.ts";
import { listenForShortcuts } from "./shell/shortcuts.ts";
import { useStore } from "./store/store.ts";
import { startTheme } from "./styles/theme.ts";
import { runner } from "./terminal/runner.ts";
import { keepDiagnostics } from "./workers/keep-diagnostics.ts";

async function start(root: HTMLElement): Promise<void> {
  startTheme();
  await openAtStart();
  keepDiagnostics();
  listenForShortcuts();
  followProgram();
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

/** Tells recovery what the page is doing, and tells the user what recovery has found. */
import { useDebug } from "../features/debug/debug-store.ts";
import { hasUnkeptMarks } from "../features/debug/follow-program.ts";
import { adviceFor, recovery, takeNewsOfUpdate, useRecovery } from "../page/browser/recovery.ts";
import type { Notice } from "../page/store/notices-slice.ts";
import { selectIsRunning } from "../page/store/run-slice.ts";
import { useStore } from "../page/store/store.ts";
import { SupervisedWorker } from "../workers/supervised-worker.ts";
import { navigation } from "./navigation/navigation.ts";

/** Keys that are pressed while the page reloads go nowhere, so typing counts as going on for this many milliseconds. */
const typingGap = 2000;

export function startRecovery(): void {
  let lastInput = Number.NEGATIVE_INFINITY;
  const noteInput = (event: Event): void => {
    const isText = event.target instanceof HTMLTextAreaElement || event.target instanceof HTMLInputElement;
    if (event.type === "input" && isText) lastInput = performance.now();
    // Someone who has reached for a button has stopped typing.
    if (event.type === "click") lastInput = Number.NEGATIVE_INFINITY;
  };
  for (const type of ["input", "click"]) addEventListener(type, noteInput, { capture: true });

  recovery.start({
    isRunning: () => {
      // The build that is under way may be the very thing that has failed.
      const state = useStore.getState();
      const hasBegun = selectIsRunning(state) && state.run.phase !== "building";
      return hasBegun || useDebug.getState().view !== undefined || SupervisedWorker.isWorking();
    },
    isInUse: () => {
      const isTyping = performance.now() - lastInput < typingGap;
      return isTyping || hasUnkeptMarks() || document.querySelector('[role="dialog"]') !== null;
    },
    prepareReload: () => navigation.prepareReload(),
  });
  showTrouble();
}

function showTrouble(): void {
  const { notify, dismiss } = useStore.getState();
  let shown: Notice | undefined;
  useRecovery.subscribe(({ trouble }) => {
    if (shown) dismiss(shown);
    if (!trouble || trouble.isShownInPlace) return;
    const { text, actions } = adviceFor(trouble);
    shown = { kind: "problem", text: `A part of C Prism could not be downloaded. ${text}`, action: actions[0] };
    notify(shown);
  });
}

export function announceUpdate(): void {
  const text = "C Prism has been updated, so the page reloaded. Your work is as you left it.";
  if (takeNewsOfUpdate()) useStore.getState().notify({ kind: "news", text });
}

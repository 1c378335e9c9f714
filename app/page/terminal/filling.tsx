import { Maximize2, Minimize2, Play, Square } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { runner } from "../running/runner.ts";
import type { Screen } from "../screen/screen.ts";
import { selectIsRunning } from "../store/run-slice.ts";
import { useStore } from "../store/store.ts";
import { IconButton } from "../ui/Button.tsx";
import { keepFocus } from "./KeyRow.tsx";
import styles from "./TerminalPane.module.css";

interface Filling {
  readonly isFilling: boolean;
  readonly toggle: () => void;
}

/** The terminal fills the page when the user asks, and for as long as a game runs that does not fit its pane. */
export function useFilling(screen: Screen | undefined): Filling {
  const [reason, setReason] = useState<"asked" | "game">();
  const isPlaying = useStore(({ run }) => run.phase === "running" || run.phase === "reading");
  const area = useStore((state) => state.area);
  const isFilling = reason === "asked" || (reason === "game" && isPlaying);

  useEffect(() => {
    if (area !== "terminal") setReason(undefined);
  }, [area]);

  // Only once in a run, so that the user has the last word.
  useEffect(() => {
    if (!isPlaying) return undefined;
    const stopListening = screen?.state.subscribe(({ wantsRoom }) => {
      if (!wantsRoom || useStore.getState().area !== "terminal") return;
      stopListening?.();
      setReason((earlier) => earlier ?? "game");
    });
    return () => {
      stopListening?.();
      setReason((earlier) => (earlier === "game" ? undefined : earlier));
    };
  }, [screen, isPlaying]);

  useEffect(() => screen?.viewport.setFilling(isFilling), [screen, isFilling]);

  const toggle = (): void => {
    useStore.getState().showArea("terminal");
    setReason(isFilling ? undefined : "asked");
  };
  return { isFilling, toggle };
}

/** Run and Stop come along, since the page's own are covered. */
export function FillControls({ isFilling, toggle }: Filling): ReactElement {
  const isRunning = useStore(selectIsRunning);
  return (
    <>
      {isFilling && (
        <IconButton
          small
          className={isRunning ? styles.stop : styles.run}
          icon={isRunning ? Square : Play}
          label={isRunning ? "Stop" : "Run"}
          onClick={() => (isRunning ? runner.stop() : runner.run())}
        />
      )}
      <IconButton
        small
        icon={isFilling ? Minimize2 : Maximize2}
        label={isFilling ? "Leave full screen" : "Full screen"}
        onPointerDown={keepFocus}
        onClick={toggle}
      />
    </>
  );
}

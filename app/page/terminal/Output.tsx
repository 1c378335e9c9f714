import { ChevronsDown, ChevronsUp } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useStore as useScreenState } from "zustand";
import { RunPictures } from "../files/RunPictures.tsx";
import type { Screen, TranscriptLine } from "../screen/screen.ts";
import { useStore } from "../store/store.ts";
import { classNames } from "../ui/class-names.ts";
import { commandKey } from "../ui/command-key.ts";
import { useMedia } from "../ui/use-media.ts";
import { KeyRow, keepFocus, touchScreen } from "./KeyRow.tsx";
import { type ReportProps, RunReport } from "./RunReport.tsx";
import styles from "./TerminalPane.module.css";

export function Output({ screen, ...props }: ReportProps & { readonly screen: Screen | undefined }): ReactElement {
  const phase = useStore(({ run }) => run.phase);
  return (
    <>
      <div className={styles.stage} hidden={phase === "refused"}>
        {screen && <ScreenView screen={screen} />}
        {phase === "idle" && (
          <p className={styles.invitation}>
            <span>
              Press <strong>Run</strong> or <kbd>{commandKey}+Enter</kbd>.
            </span>
            What your program prints appears here, and here you type what it reads.
          </p>
        )}
      </div>
      {screen && <KeyRow screen={screen} />}
      <RunPictures />
      <RunReport {...props} />
    </>
  );
}

function ScreenView({ screen }: { readonly screen: Screen }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const phase = useStore(({ run }) => run.phase);
  const { readsKeys, hasMoreAbove, hasMoreBelow } = useScreenState(screen.state);
  const hasTouch = useMedia(touchScreen);
  const hasAsked = useRef(false);

  useEffect(() => (container.current ? screen.attach(container.current) : undefined), [screen]);

  // The first read of a run takes the keyboard. Later ones do not, as the user may have gone back to the code.
  useEffect(() => {
    if (phase === "building") hasAsked.current = false;
    // A phone's keyboard would hide half of a game, which has the row of keys.
    const isAsking = readsKeys ? !hasTouch && phase !== "paused" : phase === "reading";
    if (!isAsking || hasAsked.current) return;
    hasAsked.current = true;
    screen.focus();
  }, [phase, readsKeys, hasTouch, screen]);

  return (
    <>
      <div ref={container} className={styles.screen} inert={phase === "idle"} />
      {hasMoreAbove && <More side="above" onClick={() => screen.viewport.scrollPageUp()} />}
      {hasMoreBelow && <More side="below" onClick={() => screen.viewport.scrollToEnd()} />}
      <Transcript screen={screen} />
    </>
  );
}

function More({ side, onClick }: { readonly side: "above" | "below"; readonly onClick: () => void }): ReactElement {
  const Icon = side === "above" ? ChevronsUp : ChevronsDown;
  const label = `More output ${side}`;
  return (
    <div className={classNames(styles.more, styles[side])}>
      <button type="button" aria-label={label} title={label} onPointerDown={keepFocus} onClick={onClick}>
        <Icon aria-hidden />
      </button>
    </div>
  );
}

const floodInterval = 200;

/**
 * The output as ordinary text, for screen readers. The mode that xterm.js has for them offers only the rows in view,
 * slows a flood down, and ignores text from on-screen keyboards.
 */
function Transcript({ screen }: { readonly screen: Screen }): ReactElement {
  const [lines, setLines] = useState<readonly TranscriptLine[]>(() => screen.transcript());
  // Only a running program can flood. Otherwise the text follows at once, so that it is final when the status is.
  const interval = useStore(({ run }) => (run.phase === "running" ? floodInterval : 0));

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let lastUpdate = 0;
    const update = (): void => {
      timer = undefined;
      lastUpdate = performance.now();
      setLines(screen.transcript());
    };
    const unsubscribe = screen.onChange(() => {
      timer ??= setTimeout(update, lastUpdate + interval - performance.now());
    });
    setLines(screen.transcript());
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [screen, interval]);

  return (
    <div role="log" aria-label="Program output" className="visually-hidden">
      {lines.map(({ row, text }) => (
        <span key={row}>{`${text}\n`}</span>
      ))}
    </div>
  );
}

import { type ReactElement, useEffect, useRef, useState } from "react";
import { RunPictures } from "../files/RunPictures.tsx";
import { runner } from "../running/runner.ts";
import type { Screen, TranscriptLine } from "../screen/screen.ts";
import { useStore } from "../store/store.ts";
import { commandKey } from "../ui/command-key.ts";
import { useLoaded } from "../ui/use-loaded.ts";
import { type ReportProps, RunReport } from "./RunReport.tsx";
import styles from "./TerminalPane.module.css";

const loadScreen = (): Promise<Screen> => runner.screen();

export function Output(props: ReportProps): ReactElement {
  const phase = useStore(({ run }) => run.phase);
  const screen = useLoaded(loadScreen);
  return (
    <>
      <div className={styles.stage} hidden={phase === "refused"}>
        {screen.state === "loaded" && <ScreenView screen={screen.value} />}
        {phase === "idle" && (
          <p className={styles.invitation}>
            <span>
              Press <strong>Run</strong> or <kbd>{commandKey}+Enter</kbd>.
            </span>
            What your program prints appears here, and here you type what it reads.
          </p>
        )}
      </div>
      <RunPictures />
      <RunReport {...props} />
    </>
  );
}

function ScreenView({ screen }: { readonly screen: Screen }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const phase = useStore(({ run }) => run.phase);
  const hasAsked = useRef(false);

  useEffect(() => (container.current ? screen.attach(container.current) : undefined), [screen]);

  // The first read of a run takes the keyboard. Later ones do not, as the user may have gone back to the code.
  useEffect(() => {
    if (phase === "building") hasAsked.current = false;
    if (phase !== "reading" || hasAsked.current) return;
    hasAsked.current = true;
    screen.focus();
  }, [phase, screen]);

  return (
    <>
      <div ref={container} className={styles.screen} inert={phase === "idle"} />
      <Transcript screen={screen} />
    </>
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

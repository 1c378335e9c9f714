import { CircleDot, KeyboardOff, Pause, RotateCcw } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { DebugView } from "../../../runtime/debug/debugger.ts";
import { startOfStep } from "../../../runtime/debug/replay/position.ts";
import { formatNumber } from "../../../runtime/observe/words.ts";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { type Choice, Select } from "../../page/ui/Field.tsx";
import { commands, listenForDebugKeys, perform } from "./commands.ts";
import styles from "./DebugBar.module.css";
import { type DebugState, selectCurrentFrame, useDebug } from "./debug-store.ts";
import { debugging } from "./session.ts";
import { ThreadChooser } from "./ThreadChooser.tsx";

const units: readonly Choice<DebugState["unit"]>[] = [
  { value: "line", title: "By line" },
  { value: "instruction", title: "By instruction" },
];

export default function DebugBar({ view }: { readonly view: DebugView }): ReactElement {
  const unit = useDebug((state) => state.unit);
  const isStale = useDebug((state) => state.isStale);
  const hasOtherOptions = useDebug((state) => state.hasOtherOptions);
  const hasTyped = useDebug(({ moment }) => Boolean(moment?.input?.length));
  useEffect(listenForDebugKeys, []);
  return (
    <section aria-label="Debugger" className={styles.bar}>
      <div className={styles.row}>
        <Transport view={view} />
        <Scrubber view={view} />
        <div className={styles.group}>
          {(isStale || hasOtherOptions) && (
            <Button small variant="primary" icon={RotateCcw} onClick={() => debugging.restart()}>
              {isStale ? "Restart with your edits" : "Restart with the new options"}
            </Button>
          )}
          {hasTyped && (
            <IconButton icon={KeyboardOff} label="Restart and type afresh" onClick={() => debugging.start()} />
          )}
          <Select
            small
            hideLabel
            label="Size of a step"
            value={unit}
            choices={units}
            onChange={(chosen) => useDebug.setState({ unit: chosen, tab: chosen === "line" ? "picture" : "processor" })}
          />
          <IconButton
            icon={CircleDot}
            label="Breakpoints"
            onClick={() => useDebug.setState({ isListingBreakpoints: true })}
          />
        </div>
      </div>
      {view.threads.length > 1 && <ThreadChooser view={view} />}
    </section>
  );
}

/** A button at the end of its way is not disabled, which would take the keyboard's focus from it. */
export function Transport({ view: { position, outcome, stance } }: { readonly view: DebugView }): ReactElement {
  const isRunning = useDebug((state) => state.isRunning);
  const isAtStart = position.step <= 1 && stance === "statement";
  return (
    <div className={styles.group}>
      {commands.map((command) => {
        const { title, icon, keys, isBackward, move } = command;
        if (isRunning && move.kind === "continue") {
          return (
            <Button
              key={title}
              className={styles.command}
              icon={Pause}
              aria-label="Pause"
              aria-keyshortcuts={keys}
              onClick={() => debugging.pause()}
            >
              <span>Pause</span>
            </Button>
          );
        }
        const isIdle = isRunning || (isBackward ? isAtStart : outcome !== undefined);
        return (
          <Button
            key={title}
            className={styles.command}
            variant={move.kind === "into" ? "primary" : "quiet"}
            icon={icon}
            aria-label={title}
            title={`${title} (${keys})`}
            aria-keyshortcuts={keys}
            aria-disabled={isIdle}
            onClick={() => isIdle || perform(command)}
          >
            {command.isCaptioned && <span>{title}</span>}
          </Button>
        );
      })}
    </div>
  );
}

function Scrubber({ view: { position, extent, outcome } }: { readonly view: DebugView }): ReactElement {
  const frame = useDebug(selectCurrentFrame);
  // The thumb follows the hand at once, and the program as fast as it can.
  const [wanted, setWanted] = useState<number>();
  const place = outcome ? "the end" : frame?.line ? `line ${frame.line} in ${frame.name}` : "in the C library";
  const seek = async (step: number): Promise<void> => {
    setWanted(step);
    await debugging.move({ kind: "seek", position: startOfStep(step) });
    setWanted((latest) => (latest === step ? undefined : latest));
  };
  return (
    <>
      <div className={styles.track}>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={extent.steps}
          value={wanted ?? position.step}
          onChange={({ target }) => seek(target.valueAsNumber)}
        />
        <div aria-hidden className={styles.marks}>
          {extent.mistakes.map((step) => (
            <span key={step} style={{ left: `${(100 * (step - 1)) / Math.max(1, extent.steps - 1)}%` }} />
          ))}
        </div>
      </div>
      <p
        className={styles.count}
        title={extent.halt === "ended" ? undefined : "The run goes on beyond the steps that are known."}
      >
        Step <strong>{formatNumber(position.step)}</strong> of {formatNumber(extent.steps)}
        {extent.halt !== "ended" && "+"}
      </p>
      <p role="status" className="visually-hidden">
        Step {position.step}, {place}
      </p>
    </>
  );
}

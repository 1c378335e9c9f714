import { Bug, CircleAlert, Hourglass, Network } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { useStore as useReplayState } from "zustand";
import type { Unfolded } from "../../../../runtime/debug/picture/model.ts";
import { PanelBar } from "../../../page/panel/parts.tsx";
import { PastSource } from "../../../page/panel/past-source.ts";
import { changeSince } from "../../../page/store/run-settings.ts";
import type { FinishedRun } from "../../../page/store/run-slice.ts";
import { useStore } from "../../../page/store/store.ts";
import { Place } from "../../../page/terminal/Message.tsx";
import { Values } from "../../../page/terminal/Values.tsx";
import { Button } from "../../../page/ui/Button.tsx";
import { EmptyState } from "../../../page/ui/EmptyState.tsx";
import { Segments } from "../../../page/ui/Segments.tsx";
import { debugging } from "../session.ts";
import { Drawing } from "./Drawing.tsx";
import { earlierMoments } from "./earlier-moments.ts";
import { type Cause, FaultReplay } from "./fault-replay.ts";
import styles from "./finding.module.css";

/** Memory as it was when a run went wrong. No session is open, so the student can edit and run at once. */
export function FaultPicture({ run }: { readonly run: FinishedRun }): ReactElement {
  const replay = FaultReplay.of(run);
  const { cause, shown, obstacle } = useReplayState(replay.store);
  const time = useStore((state) => state.faultTime);
  const [unfolded, setUnfolded] = useState<Unfolded>({});
  const [selected, select] = useState<string>();
  useEffect(() => replay.show({ time, unfolded }), [replay, time, unfolded]);
  const view = shown?.time === time ? shown?.view : undefined;
  const stop = <Button onClick={() => replay.end("You stopped the search for this moment.")}>Stop looking</Button>;
  return (
    <>
      {cause && <Heading run={run} cause={cause} />}
      {view ? (
        <Drawing
          key={time}
          picture={view.picture}
          focus={view.threads.length > 1 ? view.focus : undefined}
          address={cause?.message.object?.address}
          markedSize={cause?.message.object?.size}
          selected={selected}
          onSelect={select}
          onUnfold={(key) => setUnfolded({ ...unfolded, [key]: (unfolded[key] ?? 0) + 1 })}
        />
      ) : obstacle ? (
        <EmptyState icon={Network} title="No picture of this run">
          {obstacle}
        </EmptyState>
      ) : (
        <EmptyState icon={Hourglass} title={cause ? "Going back to that moment…" : "Finding the cause…"} action={stop}>
          The run is being repeated. You can edit and run in the meantime.
        </EmptyState>
      )}
    </>
  );
}

function Heading({ run, cause }: { readonly run: FinishedRun; readonly cause: Cause }): ReactElement {
  const { message, report } = cause;
  const time = useStore((state) => state.faultTime);
  const change = useStore((state) => changeSince(run, state));
  const source = useMemo(() => new PastSource(run.description.files), [run]);
  const moments = earlierMoments(message);
  const earlier = moments.find((moment) => moment.time === time);
  const choices = [
    ...moments.map((moment) => ({ value: String(moment.time), title: moment.title })),
    { value: "fault", title: "Fault" },
  ];
  const choose = (value: string): void => {
    const moment = moments.find((each) => String(each.time) === value);
    useStore.setState({ faultTime: moment?.time });
    const span = moment?.span ?? message.span;
    if (span && change !== "text") source.reveal(span);
  };
  const debug = (): Promise<void> =>
    debugging.openFinding(
      { settings: run.settings, description: report.description },
      { time: report.instructions, message },
      time,
    );
  return (
    <>
      <PanelBar about={moments.length === 0 && "Memory at the fault"}>
        {moments.length > 0 && (
          <Segments label="Moment" value={String(time ?? "fault")} choices={choices} onChange={choose} />
        )}
        {change === "text" ? (
          <Button small icon={Bug} onClick={() => debugging.start()}>
            Start stepping
          </Button>
        ) : (
          <Button small icon={Bug} title="Open this moment in the debugger" onClick={debug}>
            Step from here
          </Button>
        )}
      </PanelBar>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: without it, Safari cannot scroll it by keyboard. */}
      <section aria-label="Finding" tabIndex={0} className={styles.finding}>
        <CircleAlert aria-hidden />
        <div>
          <p>
            {message.span && <Place span={message.span} source={source} />} <strong>{message.message}</strong>
          </p>
          {earlier ? (
            <p>
              This is memory at an earlier step. <Place span={earlier.span} source={source} /> {earlier.note}
            </p>
          ) : (
            <div className={run.description.check ? styles.repeated : undefined}>
              <Values values={message.values} />
            </div>
          )}
          {change && <p>This is about the run from before your changes.</p>}
          {!run.description.check && <p>Check found this by repeating the run that crashed. {message.why}</p>}
        </div>
      </section>
    </>
  );
}

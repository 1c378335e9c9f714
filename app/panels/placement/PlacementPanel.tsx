import { Network } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useStore } from "../../store/store.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { useView } from "../../workers/use-view.ts";
import { PanelBar, Scroller, Segments } from "../shared/parts.tsx";
import { example } from "./example.ts";
import { describeSetup } from "./figures.ts";
import { MachineControls, Progress } from "./MachineControls.tsx";
import { PreviewView } from "./PreviewView.tsx";
import styles from "./placement.module.css";
import { type SimulatedRun, usePlacement } from "./placement-store.ts";
import { RunView } from "./RunView.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { SpeedUp } from "./SpeedUp.tsx";
import { simulate } from "./simulate.ts";

const views = [
  { value: "run", title: "Last run" },
  { value: "speed-up", title: "Speed-up" },
  { value: "pair", title: "Side by side" },
  { value: "preview", title: "Preview" },
] as const;

const forms = [
  { value: "picture", title: "Picture" },
  { value: "table", title: "Table" },
] as const;

export default function PlacementPanel(): ReactElement {
  const runs = usePlacement((state) => state.runs);
  const isSimulating = usePlacement((state) => state.isSimulating);
  const distributions = useView("distributions", undefined).value ?? [];
  const isRefused = useStore((state) => state.run.phase === "refused");
  const run = runs.at(-1);
  const [chosen, choose] = useState<{ view: (typeof views)[number]["value"]; after: SimulatedRun | undefined }>();
  const [form, setForm] = useState<(typeof forms)[number]["value"]>("picture");
  const asTable = form === "table";
  // A preview stands in until there is a run, and gives way to each new one.
  const kept = chosen?.view === "preview" && chosen.after !== run ? undefined : chosen?.view;
  const view = kept ?? (!run && distributions.length > 0 ? "preview" : "run");
  return (
    <>
      <PanelBar>
        <MachineControls />
      </PanelBar>
      <Scroller label="Where the data lived" className={styles.panel}>
        {(run || distributions.length > 0) && (
          <div className={styles.switches}>
            <Segments
              label="View"
              value={view}
              choices={views}
              onChange={(next) => choose({ view: next, after: run })}
            />
            <Segments label="Show as" value={form} choices={forms} onChange={setForm} />
          </div>
        )}
        {isSimulating && <Progress />}
        {isRefused && <p className={styles.notice}>The program does not compile. The Diagnostics panel says why.</p>}
        {view === "preview" && <PreviewView distributions={distributions} asTable={asTable} />}
        {view !== "preview" && !run && !isSimulating && <NoRun />}
        {view !== "preview" && run && <About run={run} />}
        {view === "run" && run && <RunView key={run.number} run={run} asTable={asTable} />}
        {view === "speed-up" && run && <SpeedUp run={run} asTable={asTable} />}
        {view === "pair" && run && <SideBySide runs={runs} asTable={asTable} />}
      </Scroller>
    </>
  );
}

function About({ run }: { readonly run: SimulatedRun }): ReactElement {
  const isEdited = useStore(({ files }) => !run.source.isSameAs(files));
  return (
    <p role="status" className={styles.note}>
      <strong>
        Run {run.number}: {describeSetup(run.profile)}.
      </strong>{" "}
      The figures come from a model of an SGI Origin, and are not measurements.
      {isEdited && " The program has changed since."}
    </p>
  );
}

function NoRun(): ReactElement {
  const openExample = (): void => {
    useStore.getState().openWork(example);
    void simulate();
  };
  return (
    <EmptyState
      icon={Network}
      title="See where the data lives"
      action={<Button onClick={openExample}>Open an example</Button>}
    >
      Simulate runs the program on a model of an SGI Origin, with its nodes, pages and caches. It shows which thread
      used each element, how far it had to reach, and why a correct parallel program can still be slow.
    </EmptyState>
  );
}

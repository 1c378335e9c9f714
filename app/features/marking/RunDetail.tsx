import { FileCode, TriangleAlert, X } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useStore } from "../../page/store/store.ts";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import type { Submission } from "../../run/grade/submissions.ts";
import type { PlannedTrial } from "../../run/grade/trials.ts";
import type { Exercise } from "../../work/exercise.ts";
import { normalizeText } from "../../work/text.ts";
import type { Inspected } from "../../workers/marking-service.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import { CheckResult } from "../lessons/CheckResult.tsx";
import { debugBeside } from "../lessons/debug-run.ts";
import styles from "./marking.module.css";
import { type Cell, type Grading, useMarking } from "./marking-store.ts";
import { nameAt } from "./order.ts";
import { askOnce } from "./workers.ts";

interface RunDetailProps {
  readonly grading: Grading;
  readonly cell: Cell;
  readonly onAside: () => void;
}

/** One cell of the table. */
export function RunDetail({ grading, cell, onAside }: RunDetailProps): ReactElement {
  const row = grading.rows[cell.row];
  const name = nameAt(grading, cell.row);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // Where this covers the table, or took the place of the button that was pressed, the focus must come along.
    const opener = document.activeElement;
    if (opener?.closest("table") && getComputedStyle(opener).visibility === "visible") return;
    section.current?.focus();
  }, []);
  return (
    <section ref={section} tabIndex={-1} aria-label="The run" className={styles.detail}>
      <header>
        <h3 className={styles.itemName}>{name}</h3>
        <IconButton icon={X} label="Close the run" onClick={() => useMarking.setState({ cell: undefined })} />
      </header>
      {[row?.problem ?? [], row?.notes ?? []].flat().map((note) => (
        <p key={note} className={styles.warning}>
          <TriangleAlert aria-hidden />
          {note}
        </p>
      ))}
      {!row?.problem && (
        <Run
          key={`${cell.row} ${cell.check}`}
          exercise={grading.exercise}
          submission={grading.submissions[cell.row]}
          index={cell.check}
          title={`${name}: ${grading.exercise.title}`}
          onAside={onAside}
        />
      )}
    </section>
  );
}

interface RunProps {
  readonly exercise: Exercise;
  readonly submission: Submission;
  readonly index: number;
  readonly title: string;
  readonly onAside: () => void;
}

function Run({ exercise, submission, index, title, onAside }: RunProps): ReactElement {
  const [result, setResult] = useState<Inspected | { readonly problem: string }>();
  useEffect(() => {
    const cancel = new AbortController();
    submission
      .open()
      .then((submitted) => askOnce((service) => service.inspect(exercise, submitted, index), cancel.signal))
      .then(setResult, (error) => cancel.signal.aborted || setResult({ problem: reasonOf(error) }));
    return () => cancel.abort();
  }, [exercise, submission, index]);
  if (!result) return <p className={styles.muted}>Running the check again…</p>;
  if ("problem" in result)
    return (
      <p role="alert" className={styles.problem}>
        The check could not be run again. {result.problem}
      </p>
    );
  const { check, verdicts } = result;
  const trial = check.trials[verdicts.at(-1)?.shortfall ? verdicts.length - 1 : 0];
  return (
    <>
      <CheckResult
        startsOpen
        check={check}
        verdicts={verdicts}
        onDebug={(description) => {
          openInEditor(trial, title);
          // The editor keeps one kind of line end, and the steps must be marked in its text.
          const files = description.files.map(({ name, text }) => ({ name, text: normalizeText(text) }));
          debugBeside({ ...description, files }, check.name);
          onAside();
        }}
      />
      <Button
        icon={FileCode}
        className={styles.alone}
        onClick={() => {
          openInEditor(trial, title);
          onAside();
        }}
      >
        Open in the editor
      </Button>
      {trial.own?.map((name) => (
        <Source key={name} name={name} text={trial.files?.[name] ?? ""} />
      ))}
    </>
  );
}

/** With the check's input and options. It carries no exercise, and joins the drafts only if it is edited. */
function openInEditor(trial: PlannedTrial, title: string): void {
  const { files = {}, own = [], binaryFiles, flags, args, env, stdin, cpus, seed = 1 } = trial;
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  const { openWork, showArea } = useStore.getState();
  openWork({ files: sources, activeFile: own[0], binaryFiles, flags, args, env, stdin, cpus, seed, title });
  showArea("code");
}

const longestShown = 50_000;

function Source({ name, text }: { readonly name: string; readonly text: string }): ReactElement {
  const lines = text
    .slice(0, longestShown)
    .trimEnd()
    .split(/\r\n?|\n/);
  return (
    <figure className={styles.source}>
      <figcaption>
        {name}
        {text.length > longestShown && " (only its start)"}
      </figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div tabIndex={0}>
        <pre aria-hidden>{lines.map((_, line) => line + 1).join("\n")}</pre>
        <pre>{lines.join("\n")}</pre>
      </div>
    </figure>
  );
}

import { ArrowLeft, Braces, ChevronDown, Download, GraduationCap, Play, Sheet, Square } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { download } from "../../page/files/transfer.ts";
import { Button } from "../../page/ui/Button.tsx";
import { Menu } from "../../page/ui/Overlay.tsx";
import { checkHeadings } from "../../run/grade/score.ts";
import { commonFailures } from "../../run/grade/tables.ts";
import { Prose } from "../lessons/Prose.tsx";
import { Withheld } from "./ExerciseChooser.tsx";
import { allRowsOf, csvFile, gradescopeFile, jsonFile } from "./exports.ts";
import { gradeTheRest, stopGrading } from "./grade-class.ts";
import { MarksTable } from "./MarksTable.tsx";
import styles from "./marking.module.css";
import { type Grading, isBusy, useMarking } from "./marking-store.ts";
import { RunDetail } from "./RunDetail.tsx";

interface GradingProps {
  readonly grading: Grading;
}

export function MarksView({ grading, onAside }: GradingProps & { readonly onAside: () => void }): ReactElement {
  const cell = useMarking((state) => state.cell);
  return (
    <div className={styles.marks}>
      <Toolbar grading={grading} />
      <Withheld exercise={grading.exercise} />
      <div className={styles.panes} data-shows={cell ? "run" : "table"}>
        <MarksTable grading={grading} />
        {cell ? <RunDetail {...{ grading, cell, onAside }} /> : <Failures grading={grading} />}
      </div>
    </div>
  );
}

function statusOf({ phase, rows }: Grading): string {
  if (phase === "listing") return "Opening the submissions…";
  const done = rows.filter((row) => row !== undefined);
  if (phase !== "done") return `${phase === "stopped" ? "Stopped after" : "Graded"} ${done.length} of ${rows.length}`;
  const scored = done.filter(({ problem }) => !problem);
  const mean = scored.reduce((sum, { score }) => sum + score, 0) / scored.length;
  return [
    `Graded ${counted(scored.length, "submission")}.`,
    scored.length > 1 && `The mean is ${Number(mean.toFixed(2))} of ${scored[0].maxScore}.`,
    scored.length < done.length && `Another ${done.length - scored.length} could not be graded.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Toolbar({ grading }: GradingProps): ReactElement {
  const { phase, rows } = grading;
  const done = rows.filter(Boolean).length;
  const exports = [
    { icon: Sheet, title: "CSV, for a spreadsheet", perform: () => download(csvFile(grading)) },
    { icon: Braces, title: "JSON", perform: () => download(jsonFile(grading)) },
    { icon: GraduationCap, title: "Gradescope's results.json", perform: () => download(gradescopeFile(grading)) },
  ];
  const trigger = (
    <Button variant="primary" icon={Download} disabled={done === 0}>
      Export
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <div className={styles.toolbar}>
      <p role="status" aria-busy={isBusy(grading)}>
        {statusOf(grading)}
      </p>
      {isBusy(grading) ? (
        <>
          <progress aria-label="Graded so far" max={rows.length || 1} value={phase === "marking" ? done : undefined} />
          <Button icon={Square} onClick={stopGrading}>
            Stop
          </Button>
        </>
      ) : (
        <div className={styles.buttons}>
          <Button icon={ArrowLeft} onClick={() => useMarking.setState({ showsMarks: false })}>
            Grade others
          </Button>
          {phase === "stopped" && (
            <Button icon={Play} onClick={gradeTheRest}>
              Continue
            </Button>
          )}
          <Menu trigger={trigger} groups={[exports]} align="end" />
        </div>
      )}
    </div>
  );
}

const mostFailures = 8;

function Failures({ grading }: GradingProps): ReactElement {
  const failures = useMemo(() => commonFailures(allRowsOf(grading)).slice(0, mostFailures), [grading]);
  const headings = checkHeadings(grading.exercise);
  return (
    <section aria-label="Commonest failures" className={styles.failures}>
      <h3>Commonest failures</h3>
      {failures.length === 0 && <p className={styles.muted}>{grading.phase === "done" ? "None." : "None so far."}</p>}
      {failures.map(({ check, rows, reason, alike }) => {
        const at = check ?? 0;
        const example = rows.find((row) => grading.rows[row]?.checks[at].reason?.endsWith(reason)) ?? rows[0];
        return (
          <button
            type="button"
            key={check ?? "all"}
            className={styles.failure}
            onClick={() => useMarking.setState({ cell: { row: example, check: at } })}
          >
            <strong>{check === undefined ? "Does not compile" : headings[check].name}</strong>
            <span className={styles.count}>{rows.length} failed</span>
            <div className={styles.reason}>
              <Prose>{alike < rows.length ? `${alike} of them: ${reason}` : reason}</Prose>
            </div>
          </button>
        );
      })}
    </section>
  );
}

import { Eye, FlaskConical, Square } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { useStore } from "../../page/store/store.ts";
import type { Saving } from "../../page/store/work-slice.ts";
import { Button, LinkButton } from "../../page/ui/Button.tsx";
import { Markdown } from "../../page/ui/Markdown.tsx";
import type { Sheet } from "../../work/sheet.ts";
import { ChecksStep } from "./ChecksStep.tsx";
import { type DraftSheet, finished, nameOf, type SheetFlaw, withoutProse } from "./draft-sheet.ts";
import { Note } from "./fields.tsx";
import { placeOf, type Step } from "./flaw-place.ts";
import type { Form } from "./form.ts";
import { LinkStep } from "./LinkStep.tsx";
import { downloadExercises, showSheet } from "./open-sheet.ts";
import { SheetControls } from "./SheetControls.tsx";
import { StarterStep } from "./StarterStep.tsx";
import styles from "./setting.module.css";
import { TaskStep } from "./TaskStep.tsx";
import { TestResult } from "./TestResult.tsx";
import { withoutOutputs } from "./trying.ts";
import type { Runs } from "./use-runs.ts";
import { useUndo } from "./use-undo.ts";

const steps: readonly Step[] = ["task", "starter", "checks", "link"];
const stepTitles: Readonly<Record<Step, string>> = { task: "Task", starter: "Starter", checks: "Checks", link: "Link" };

const savingWords: Readonly<Record<Saving, string>> = {
  unchanged: "",
  saving: "Saving…",
  saved: "Draft saved",
  outdated: "Changed in another tab",
  failed: "Not saved",
};

/** What must be valid for an action: all of the sheet, or just enough of this exercise to run it. */
type Need = "sheet" | "test" | "recording";

function flawIn({ exercises, at }: DraftSheet, need: Need): SheetFlaw | undefined {
  const toRun = withoutProse(need === "recording" ? withoutOutputs(exercises[at]) : exercises[at]);
  const result = finished(need === "sheet" ? exercises : [toRun]);
  if (!("flaw" in result)) return undefined;
  return need === "sheet" ? result.flaw : { ...result.flaw, at };
}

interface SheetFormProps {
  readonly sheet: DraftSheet;
  readonly runs: Runs;
  readonly step: Step;
  readonly onStep: (step: Step) => void;
  readonly onPreview: (sheet: Sheet) => void;
  readonly onBrowse: () => void;
}

export function SheetForm({ sheet, runs, step, onStep, onPreview, onBrowse }: SheetFormProps): ReactElement {
  const { exercises, at } = sheet;
  const exercise = exercises[at];
  const saving = useStore((state) => state.saving);
  const title = useStore((state) => state.title);
  const [openCheck, setOpenCheck] = useState<number | undefined>(exercise.task.checks.length === 1 ? 0 : undefined);
  // A flaw is not mentioned until it stands in the way of something.
  const [refused, setRefused] = useState<Need>();
  const { offer, offerUndo } = useUndo();
  const flaw = refused && flawIn(sheet, refused);
  if (refused && !flaw) setRefused(undefined);

  const whole = useMemo((): Sheet | undefined => {
    const result = finished(exercises);
    return "flaw" in result ? undefined : { ...result, title: (exercises.length > 1 && title.trim()) || undefined };
  }, [exercises, title]);

  /** If it is not, this turns to the place that is wrong. */
  function isReady(need: Need): boolean {
    const found = flawIn(sheet, need);
    setRefused(found && need);
    if (!found) return true;
    const place = placeOf(found, exercises[found.at]);
    if (found.at !== at) showSheet({ exercises, at: found.at });
    if (place.check !== undefined) setOpenCheck(place.check);
    onStep(place.step);
    return false;
  }

  const form: Form = {
    exercise,
    runs,
    undoable: (news, change) => {
      change();
      offerUndo(news, sheet);
    },
    record: async (target) => {
      if (!isReady("recording")) return;
      const recorded = await ("run" in target
        ? runs.recordPrediction(exercise, target.run)
        : runs.recordChecks(exercise, target.checks));
      if (recorded) offerUndo(`Recorded ${counted(recorded.count, "output")}.`, recorded.before);
    },
  };

  function goTo(next: Step): void {
    if (next === "link" && !isReady("sheet")) return;
    runs.dismiss();
    onStep(next);
    if (next === "link") void runs.test(exercises);
  }

  function test(): void {
    if (!isReady("test")) return;
    if (step !== "link") onStep("checks");
    void runs.test(step === "link" ? exercises : [exercise]);
  }

  // On a phone there is room for little more than one message.
  const hasResult = step === "checks" && !flaw && (runs.resultOf(exercise) ?? (runs.hasTested && !offer));
  // The link waits for its own test, which cannot begin during another run.
  const isBarred = (wanted: Step): boolean => wanted === "link" && step !== "link" && runs.activity !== undefined;
  const next = steps.at(steps.indexOf(step) + 1);
  return (
    <div className={styles.frame}>
      <div className={styles.bar}>
        <nav aria-label="Steps" className={styles.steps}>
          {steps.map((each, index) => (
            <button
              key={each}
              type="button"
              aria-current={each === step && "step"}
              disabled={isBarred(each)}
              onClick={() => goTo(each)}
            >
              <span aria-hidden>{index + 1}</span>
              {stepTitles[each]}
            </button>
          ))}
        </nav>
        <SheetControls
          sheet={sheet}
          undoable={form.undoable}
          onAdded={() => {
            onStep("task");
            setOpenCheck(0);
          }}
          onSave={() => isReady("sheet") && whole && downloadExercises(whole.exercises)}
          onBrowse={onBrowse}
        />
      </div>
      <div key={`${step} ${at}`} className={styles.body}>
        {step === "task" && <TaskStep form={form} />}
        {step === "starter" && <StarterStep form={form} />}
        {step === "checks" && <ChecksStep form={form} open={openCheck} onOpen={setOpenCheck} />}
        {step === "link" && whole && <LinkStep drafts={exercises} sheet={whole} runs={runs} />}
        {step === "link" && !whole && (
          <Note tone="warning" action={<LinkButton onClick={() => isReady("sheet")}>Show it</LinkButton>}>
            Something must be finished before there is a link.
          </Note>
        )}
      </div>
      <div className={styles.footer}>
        <div aria-live="polite" className={styles.messages}>
          {flaw && (
            <Note tone="problem">
              {flaw.at !== at && `In “${nameOf(exercises[flaw.at])}”: `}
              {placeOf(flaw, exercises[flaw.at]).sentence}
            </Note>
          )}
          {runs.problem && (
            <Note tone="problem" action={<LinkButton onClick={runs.dismiss}>Dismiss</LinkButton>}>
              <Markdown>{runs.problem}</Markdown>
            </Note>
          )}
          {saving === "failed" && <Note tone="problem">This browser could not save the draft. Save it as YAML.</Note>}
          {hasResult && <TestResult tried={runs.resultOf(exercise)} runs={runs} />}
          {offer && (
            <Note tone="plain" action={<LinkButton onClick={offer.undo}>Undo</LinkButton>}>
              {offer.news}
            </Note>
          )}
        </div>
        <div className={styles.row}>
          <p role="status" className={`${styles.grow} ${styles.small}`}>
            <span className={styles.roomy}>{runs.activity ?? savingWords[saving]}</span>
          </p>
          <Button icon={Eye} title="See it as a student" onClick={() => isReady("sheet") && whole && onPreview(whole)}>
            Preview
          </Button>
          <Button
            icon={runs.activity ? Square : FlaskConical}
            title={runs.activity ?? "Run the checks on your solution and on the starter"}
            onClick={runs.activity ? runs.stop : test}
          >
            {runs.activity ? "Stop" : "Test"}
          </Button>
          {next && (
            <Button variant="primary" disabled={isBarred(next)} onClick={() => goTo(next)}>
              {next === "link" ? "Get the link" : "Next"}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}

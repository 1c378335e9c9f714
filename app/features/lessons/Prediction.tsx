import { CircleCheck, CircleX, Play } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { defaultPanel } from "../../page/store/layout-slice.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { type Observed, quoteMessage } from "../../run/grade/expectations.ts";
import { choicesOf, labelOf, rightChoice, shownRuns } from "../../run/grade/trials.ts";
import type { ShownRun } from "../../work/exercise.ts";
import type { Lesson } from "../../work/lesson.ts";
import styles from "./LessonPane.module.css";
import { Prose } from "./Prose.tsx";
import { recordProgress, useProgress } from "./progress.ts";
import { useVerdicts } from "./use-verdicts.ts";

/** The runs are of the lesson's own program, whatever has become of it in the editor. */
export function Prediction({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const recorded = useProgress((progress) => progress[lesson.id]?.predictions);
  const runs = shownRuns(lesson);
  const [chosen, setChosen] = useState<readonly string[]>(runs.map(() => ""));
  const [judging, judge] = useVerdicts();
  const isReady = judging.state !== "running" && (recorded !== undefined || !chosen.includes(""));

  const run = async (): Promise<void> => {
    if (!isReady || !(await judge(runs)) || recorded) return;
    recordProgress(lesson.id, { predictions: [...chosen] });
    // Unlike openPanel, this leaves a narrow page on the lesson.
    useStore.setState({ panel: lesson.panel ?? defaultPanel });
  };

  return (
    <>
      <Prose>{lesson.predict?.question ?? ""}</Prose>
      <div aria-live="polite" className={styles.cards}>
        {[...runs.entries()].map(([index, shown]) =>
          recorded ? (
            <Result
              key={index}
              run={shown}
              predicted={recorded[index]}
              observed={judging.state === "done" ? judging.verdicts[index].observed : undefined}
            />
          ) : (
            <Question
              key={index}
              label={labelOf(shown)}
              choices={choicesOf(lesson)}
              chosen={chosen[index]}
              onChoose={(choice) => setChosen(chosen.with(index, choice))}
            />
          ),
        )}
      </div>
      <Button variant={recorded ? "outlined" : "primary"} icon={Play} aria-disabled={!isReady} onClick={run}>
        {judging.state === "running" ? "Running…" : recorded ? "Run the original again" : "Run and compare"}
      </Button>
      {judging.state === "failed" && (
        <p role="alert" className={styles.problem}>
          {judging.reason}
        </p>
      )}
    </>
  );
}

interface QuestionProps {
  readonly label: string;
  readonly choices: readonly string[];
  readonly chosen: string;
  readonly onChoose: (choice: string) => void;
}

function Question({ label, choices, chosen, onChoose }: QuestionProps): ReactElement {
  const id = useId();
  return (
    <div role="radiogroup" aria-labelledby={id} className={styles.card}>
      <p id={id} className={styles.label}>
        With <code>{label}</code>
      </p>
      <div className={styles.choices}>
        {choices.map((choice) => (
          <label key={choice}>
            <input type="radio" name={id} checked={choice === chosen} onChange={() => onChoose(choice)} />
            {choice}
          </label>
        ))}
      </div>
    </div>
  );
}

interface ResultProps {
  readonly run: ShownRun;
  readonly predicted: string | undefined;
  /** Absent when the runs were made on an earlier visit. */
  readonly observed: Observed | undefined;
}

function Result({ run, predicted, observed }: ResultProps): ReactElement {
  const isRight = predicted === rightChoice(run);
  const Icon = isRight ? CircleCheck : CircleX;
  const message = observed && [...observed.findings, ...observed.diagnostics].at(0);
  const output = observed?.behaviour?.stdout.trimEnd();
  return (
    <div className={styles.card}>
      <p className={styles.label}>
        With <code>{labelOf(run)}</code>
      </p>
      <pre>{output || rightChoice(run)}</pre>
      {output && output !== rightChoice(run) && <p>{rightChoice(run)}</p>}
      {message && <p className={styles.remark}>{quoteMessage(message)}</p>}
      {predicted && (
        <p className={styles.mark} data-right={isRight}>
          <Icon aria-hidden />
          {isRight ? "As you predicted" : `You predicted: ${predicted}`}
        </p>
      )}
    </div>
  );
}

import { CircleCheck, CircleX, Play, Square } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { defaultPanel } from "../../page/store/layout-slice.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { Markdown } from "../../page/ui/Markdown.tsx";
import { type Observed, quoteMessage } from "../../run/grade/expectations.ts";
import { choicesOf, labelOf, rightChoice, shownRuns } from "../../run/grade/trials.ts";
import type { Exercise, ShownRun } from "../../work/exercise.ts";
import styles from "./LessonPane.module.css";
import { useVerdicts } from "./use-verdicts.ts";

interface PredictionProps {
  readonly exercise: Exercise;
  readonly recorded: readonly string[] | undefined;
  readonly onPredict: (predictions: string[]) => void;
}

/** The runs are of the exercise's own program, whatever has become of it in the editor. */
export function Prediction({ exercise, recorded, onPredict }: PredictionProps): ReactElement {
  const runs = shownRuns(exercise);
  const [chosen, setChosen] = useState<readonly string[]>(runs.map(() => ""));
  const { judging, judge, stop } = useVerdicts();
  const isRunning = judging.state === "running";
  const isReady = recorded !== undefined || !chosen.includes("");

  const run = async (): Promise<void> => {
    if (!isReady || !(await judge(runs.map((shown) => [shown]))) || recorded) return;
    onPredict([...chosen]);
    // Unlike openPanel, this leaves a narrow page on the lesson.
    useStore.setState({ panel: exercise.panel ?? defaultPanel });
  };

  return (
    <>
      <Markdown>{exercise.predict?.question ?? ""}</Markdown>
      <div aria-live="polite" className={styles.cards}>
        {[...runs.entries()].map(([index, shown]) =>
          recorded ? (
            <Result
              key={index}
              run={shown}
              predicted={recorded[index]}
              observed={judging.state === "done" ? judging.verdicts[index][0].observed : undefined}
            />
          ) : (
            <Question
              key={index}
              label={labelOf(shown)}
              choices={choicesOf(exercise)}
              chosen={chosen[index]}
              onChoose={(choice) => setChosen(chosen.with(index, choice))}
            />
          ),
        )}
      </div>
      <Button
        variant={recorded || isRunning ? "outlined" : "primary"}
        icon={isRunning ? Square : Play}
        aria-disabled={!isReady}
        onClick={isRunning ? stop : run}
      >
        {isRunning ? "Stop running" : recorded ? "Run the original again" : "Run and compare"}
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

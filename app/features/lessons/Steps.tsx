import { ArrowRight } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { defaultPanel, noPanel } from "../../page/store/layout-slice.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { Markdown } from "../../page/ui/Markdown.tsx";
import type { Exercise } from "../../work/exercise.ts";
import { HandIn } from "./HandIn.tsx";
import styles from "./LessonPane.module.css";
import { OptionsNote } from "./OptionsNote.tsx";
import { Prediction } from "./Prediction.tsx";
import { Testing } from "./Testing.tsx";
import { useTaskProgress } from "./task-progress.ts";

interface StepsProps {
  /** Names the progress. */
  readonly id: string;
  readonly exercise: Exercise;
  readonly kind: "lesson" | "exercise" | "hand-in";
  /** Offered once this one is done. */
  readonly next?: { readonly label: string; readonly open: () => void };
}

/** A lesson or an exercise, from its introduction to the test of the answer. */
export function Steps({ id, exercise, kind, next }: StepsProps): ReactElement {
  const [progress, record] = useTaskProgress();
  const { predictions, isDone = false } = progress[id] ?? {};
  const [hasTested, setTested] = useState(false);
  const { title, introduction, explanation, task } = exercise;
  const asksPrediction = exercise.predict !== undefined && kind !== "hand-in";
  const isPredicting = asksPrediction && !predictions;
  useEffect(() => {
    // A draft or a link may date from before the prediction.
    if (!isPredicting && useStore.getState().panel === noPanel)
      useStore.setState({ panel: exercise.panel ?? defaultPanel });
  }, [isPredicting, exercise.panel]);
  const noteTest = (hasPassed: boolean): void => {
    setTested(true);
    if (hasPassed) record(id, { isDone: true });
  };
  return (
    <>
      <h2>{title}</h2>
      {introduction && <Markdown>{introduction}</Markdown>}
      {asksPrediction && (
        <>
          <h3>Predict</h3>
          <Prediction
            exercise={exercise}
            recorded={predictions}
            onPredict={(made) => record(id, { predictions: made })}
          />
        </>
      )}
      {!isPredicting && (
        <>
          {explanation && asksPrediction && <h3>Why</h3>}
          {explanation && <Markdown>{explanation}</Markdown>}
          {(introduction || explanation || asksPrediction) && <h3>Your turn</h3>}
          <Markdown>{task.text}</Markdown>
          {task.hint && (
            <details>
              <summary>Hint</summary>
              <Markdown>{task.hint}</Markdown>
            </details>
          )}
          {(isDone || hasTested) && task.answer && <ModelAnswer edits={task.answer} />}
          {kind === "exercise" && <OptionsNote exercise={exercise} />}
          <Testing
            exercise={exercise}
            label={kind === "hand-in" ? "Test this answer" : "Test my answer"}
            isDone={isDone}
            onTested={noteTest}
          >
            {kind === "exercise" && <HandIn exercise={exercise} isDone={isDone || task.checks.length === 0} />}
            {isDone && next && (
              <Button variant={kind === "lesson" ? "primary" : "outlined"} icon={ArrowRight} onClick={next.open}>
                {next.label}
              </Button>
            )}
          </Testing>
        </>
      )}
    </>
  );
}

const flushLeft = (code: string): string => code.trim().replace(/^ +/gm, "");

function ModelAnswer({ edits }: { readonly edits: NonNullable<Exercise["task"]["answer"]> }): ReactElement {
  return (
    <details>
      <summary>One answer</summary>
      {edits.map((edit) => (
        <pre key={edit.replace} className={styles.edit}>
          <del>{flushLeft(edit.replace)}</del>
          {edit.with && <ins>{flushLeft(edit.with)}</ins>}
        </pre>
      ))}
    </details>
  );
}

import { Check, RotateCcw } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { useStore } from "../../page/store/store.ts";
import { IconButton } from "../../page/ui/Button.tsx";
import { type Assignment, exerciseId } from "../../work/assignment.ts";
import { studentsCopy } from "../../work/exercise.ts";
import { type Sheet, sheetIn, starterOf, tidyName } from "../../work/sheet.ts";
import { Frame, Unreadable } from "./Frame.tsx";
import styles from "./LessonPane.module.css";
import { previewExercise } from "./preview.ts";
import { Steps } from "./Steps.tsx";
import { useTaskProgress } from "./task-progress.ts";

interface ExerciseViewProps {
  readonly assignment: Assignment;
  readonly onClose: () => void;
}

export function ExerciseView({ assignment, onClose }: ExerciseViewProps): ReactElement {
  const sheet = useMemo(() => sheetIn({ assignment }), [assignment]);
  if (sheet && "exercises" in sheet) return <OpenSheet {...{ sheet, assignment, onClose }} />;
  return <Unreadable name="Exercise" title="This program's task cannot be shown" reason={sheet?.problem} />;
}

function OpenSheet({ sheet, assignment, onClose }: ExerciseViewProps & { readonly sheet: Sheet }): ReactElement {
  const { at = 0, student } = assignment;
  const { openWork, restoreWork } = useStore.getState();
  const isPreview = useStore(({ opening }) => opening.isPreview);
  const [progress] = useTaskProgress();
  const ids = useMemo(
    () => assignment.exercises.map((_, index) => exerciseId({ ...assignment, at: index })),
    [assignment],
  );
  const exercise = useMemo(() => studentsCopy(sheet.exercises[at]), [sheet, at]);
  const isHandIn = student !== undefined;
  const isSheet = ids.length > 1 && !isHandIn;

  const open = (index: number): void => {
    if (index === at) return;
    if (isPreview) previewExercise(sheet, index, progress[ids[index]]?.predictions !== undefined);
    else openWork({ ...starterOf(sheet.exercises[index]), assignment: { ...assignment, at: index, isStart: true } });
  };
  const restore = (): void => restoreWork({ ...starterOf(exercise), assignment, panel: useStore.getState().panel });
  const next = isSheet && at + 1 < ids.length ? { label: "Next exercise", open: () => open(at + 1) } : undefined;

  return (
    <Frame
      name="Exercise"
      place={isHandIn ? "Hand-in" : isSheet ? `Exercise ${at + 1} of ${ids.length}` : "Exercise"}
      actions={!isHandIn && <IconButton small icon={RotateCcw} label="Restore the starter program" onClick={restore} />}
      onClose={onClose}
    >
      {isPreview && (
        <p className={styles.note}>This is a preview of what students get. Nothing that you do here is kept.</p>
      )}
      {isHandIn && <Whose student={tidyName(student)} />}
      {isSheet && (
        <Contents sheet={sheet} at={at} done={ids.map((id) => progress[id]?.isDone ?? false)} onOpen={open} />
      )}
      <Steps id={ids[at]} exercise={exercise} kind={isHandIn ? "hand-in" : "exercise"} next={next} />
    </Frame>
  );
}

function Whose({ student }: { readonly student: string }): ReactElement {
  const isChanged = useStore(({ saving }) => saving !== "unchanged");
  return (
    <div className={styles.note}>
      <p>
        {isChanged ? "Your own copy of the work handed in" : "Handed in"}{" "}
        {student ? (
          <>
            by <strong>{student}</strong>
          </>
        ) : (
          "without a name"
        )}
      </p>
      <p className={styles.remark}>
        The checks here came with the hand-in. For marks, grade it against your own copy of the exercise.
      </p>
    </div>
  );
}

interface ContentsProps {
  readonly sheet: Sheet;
  readonly at: number;
  readonly done: readonly boolean[];
  readonly onOpen: (index: number) => void;
}

/** A longer list would push the task out of sight. */
const mostListedAtFirst = 4;

function Contents({ sheet: { title, exercises }, at, done, onOpen }: ContentsProps): ReactElement {
  return (
    <details open={exercises.length <= mostListedAtFirst} className={styles.sheet}>
      <summary>
        {title || "Exercises"} · {done.filter(Boolean).length} of {exercises.length} done
      </summary>
      <ol>
        {[...exercises.entries()].map(([index, exercise]) => (
          <li key={index}>
            <button type="button" aria-current={index === at} onClick={() => onOpen(index)}>
              <span aria-hidden data-done={done[index]}>
                {done[index] ? <Check /> : index + 1}
              </span>
              {exercise.title}
              {done[index] && <i className="visually-hidden"> (done)</i>}
            </button>
          </li>
        ))}
      </ol>
    </details>
  );
}

import { Check, Link, RotateCcw, X } from "lucide-react";
import type { ReactElement } from "react";
import { isEmbedded, pageAddress } from "../../page/browser/address.ts";
import { useStore } from "../../page/store/store.ts";
import { IconButton } from "../../page/ui/Button.tsx";
import { EmptyState } from "../../page/ui/EmptyState.tsx";
import pane from "../../page/ui/Pane.module.css";
import { useCopy } from "../../page/ui/use-copy.ts";
import type { Lesson } from "../../work/lesson.ts";
import { lessonNamed, lessons } from "./catalogue.ts";
import styles from "./LessonPane.module.css";
import { lessonFragment, startingWork } from "./open-lesson.ts";
import { Prediction } from "./Prediction.tsx";
import { Prose } from "./Prose.tsx";
import { useProgress } from "./progress.ts";
import { Task } from "./Task.tsx";

export default function LessonPane({ onClose }: { readonly onClose: () => void }): ReactElement {
  const lesson = lessonNamed(useStore((state) => state.lesson));
  const hideLesson = useStore((state) => state.hideLesson);
  // A frame has no program of the student's own to go back to.
  const canClose = !lesson || !isEmbedded();
  return (
    <section aria-label="Lesson" className={pane.pane}>
      <div className={pane.bar}>
        <span className={styles.place}>{lesson && `Lesson ${lessons.indexOf(lesson) + 1} · ${lesson.topic}`}</span>
        {lesson && <Actions lesson={lesson} />}
        {canClose && <IconButton small icon={X} label="Close the lesson" onClick={lesson ? onClose : hideLesson} />}
      </div>
      {lesson ? (
        <Steps key={lesson.id} lesson={lesson} />
      ) : (
        <EmptyState icon={X} title="This site does not have the lesson that the program came from" />
      )}
    </section>
  );
}

function Actions({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const restoreWork = useStore((state) => state.restoreWork);
  const { copied, copy } = useCopy();
  return (
    <>
      <IconButton
        small
        icon={copied ? Check : Link}
        label={copied ? "Link copied" : "Copy a link to this lesson"}
        onClick={() => copy(pageAddress(lessonFragment(lesson.id)))}
      />
      <IconButton
        small
        icon={RotateCcw}
        label="Restore the lesson's program"
        onClick={() => restoreWork(startingWork(lesson))}
      />
    </>
  );
}

function Steps({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const hasPredicted = useProgress((progress) => progress[lesson.id]?.predictions !== undefined);
  return (
    <article className={styles.lesson}>
      <h2>{lesson.title}</h2>
      {lesson.introduction && <Prose>{lesson.introduction}</Prose>}
      {lesson.predict && (
        <>
          <h3>Predict</h3>
          <Prediction lesson={lesson} />
        </>
      )}
      {(hasPredicted || !lesson.predict) && (
        <>
          {lesson.explanation && (
            <>
              <h3>Why</h3>
              <Prose>{lesson.explanation}</Prose>
            </>
          )}
          <h3>Your turn</h3>
          <Task lesson={lesson} />
        </>
      )}
    </article>
  );
}

import { ArrowRight, CircleCheck, CircleX, ListChecks } from "lucide-react";
import { type ReactElement, useState } from "react";
import { joinWords } from "../../../compiler/options/words.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { labelOf, taskTrials } from "../../run/grade/trials.ts";
import type { Trial } from "../../work/exercise.ts";
import type { Lesson } from "../../work/lesson.ts";
import { lessons } from "./catalogue.ts";
import styles from "./LessonPane.module.css";
import { openLesson } from "./open-lesson.ts";
import { Prose } from "./Prose.tsx";
import { recordProgress, useProgress } from "./progress.ts";
import { type Judged, useVerdicts } from "./use-verdicts.ts";

const keepInView = (element: HTMLElement | null): void => {
  // In a frame, scrollIntoView would also scroll the course page around it.
  const article = element?.closest("article");
  article?.scrollTo({ top: article.scrollHeight });
};

export function Task({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const files = useStore((state) => state.files);
  const isDone = useProgress((progress) => progress[lesson.id]?.isDone);
  const [judgedFiles, setJudgedFiles] = useState<typeof files>();
  const [judging, judge] = useVerdicts();
  const next = lessons.at(lessons.indexOf(lesson) + 1);

  const check = async (): Promise<void> => {
    if (judging.state === "running") return;
    setJudgedFiles(files);
    const verdicts = await judge(taskTrials(lesson, Object.fromEntries(files.map(({ name, text }) => [name, text]))));
    if (verdicts?.every(({ shortfall }) => !shortfall)) recordProgress(lesson.id, { isDone: true });
  };

  return (
    <>
      <Prose>{lesson.task.text}</Prose>
      {lesson.task.hint && (
        <details>
          <summary>Hint</summary>
          <Prose>{lesson.task.hint}</Prose>
        </details>
      )}
      {(isDone || judgedFiles) && lesson.task.answer && <ModelAnswer lesson={lesson} />}
      <Button
        variant={isDone ? "outlined" : "primary"}
        icon={ListChecks}
        aria-disabled={judging.state === "running"}
        onClick={check}
      >
        {judging.state === "running" ? "Testing…" : "Test my answer"}
      </Button>
      <div role="status" className={styles.cards}>
        {judging.state === "done" && <Report verdicts={judging.verdicts} isOutdated={judgedFiles !== files} />}
        {judging.state === "failed" && <p className={styles.problem}>{judging.reason}</p>}
      </div>
      {isDone && next && (
        <Button variant="primary" icon={ArrowRight} onClick={() => openLesson(next.id)}>
          Next lesson
        </Button>
      )}
    </>
  );
}

const flushLeft = (code: string): string => code.trim().replace(/^ +/gm, "");

function ModelAnswer({ lesson }: { readonly lesson: Lesson }): ReactElement {
  return (
    <details>
      <summary>One answer</summary>
      {lesson.task.answer?.map((edit) => (
        <pre key={edit.replace} className={styles.edit}>
          <del>{flushLeft(edit.replace)}</del>
          {edit.with && <ins>{flushLeft(edit.with)}</ins>}
        </pre>
      ))}
    </details>
  );
}

function circumstancesOf({ note, stdin, args = [] }: Trial): string {
  if (note) return `${note} `;
  const parts = [args.length > 0 && `the arguments \`${joinWords(args)}\``, stdin && `the input \`${stdin.trim()}\``];
  const given = parts.filter(Boolean).join(" and ");
  return given && `It was given ${given}. `;
}

interface ReportProps {
  readonly verdicts: readonly Judged[];
  readonly isOutdated: boolean;
}

/** One card for each configuration that fails, with its first fault. */
function Report({ verdicts, isOutdated }: ReportProps): ReactElement {
  const failures = verdicts.filter(({ shortfall }) => shortfall);
  const firsts = new Map(failures.toReversed().map((failure) => [labelOf(failure.trial), failure]));
  const isRight = failures.length === 0;
  const Icon = isRight ? CircleCheck : CircleX;
  return (
    <>
      <p ref={keepInView} className={styles.mark} data-right={isRight}>
        <Icon aria-hidden />
        {isRight
          ? `Solved. All ${verdicts.length} runs are right.`
          : `${failures.length} of ${verdicts.length} runs went wrong.`}
      </p>
      {[...firsts].reverse().map(([label, { trial, observed, shortfall }]) => (
        <div key={label} className={styles.card}>
          <p className={styles.label}>
            With <code>{label}</code>
          </p>
          <Prose>{`${observed.behaviour || trial.note ? circumstancesOf(trial) : ""}${shortfall}`}</Prose>
        </div>
      ))}
      {isOutdated && <p className={styles.remark}>The program has changed since this test.</p>}
    </>
  );
}

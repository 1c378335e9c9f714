/** Grades in a pool of workers, one for each core. */
import { gradeAll } from "../../run/grade/grading.ts";
import type { Submission } from "../../run/grade/submissions.ts";
import { type Grading, useMarking } from "./marking-store.ts";
import { Opener } from "./opener.ts";
import { ask, newWorker } from "./workers.ts";

let stopper: AbortController | undefined;
let opener: Opener | undefined;

const update = (change: (grading: Grading) => Partial<Grading>): void =>
  useMarking.setState(({ grading }) => ({ grading: grading && { ...grading, ...change(grading) } }));

function begin(): AbortSignal {
  stopper?.abort();
  stopper = new AbortController();
  return stopper.signal;
}

export async function startGrading(): Promise<void> {
  const { sheet, at, sources, links, holds } = useMarking.getState();
  if (!sheet) return;
  const exercise = sheet.exercises[at];
  const stop = begin();
  opener?.release();
  opener = new Opener(exercise, holds === "either" ? undefined : holds === "class");
  useMarking.setState({
    grading: { exercise, phase: "listing", submissions: [], rows: [] },
    showsMarks: true,
    problem: undefined,
    cell: undefined,
    order: undefined,
  });
  const submissions: Submission[] = [];
  for (const source of [...sources, ...(links.trim() ? [{ name: "Links", links }] : [])]) {
    const found = await opener.submissionsOf(source);
    if (stop.aborted) return;
    // A class with someone missing must not look complete.
    if (found.length === 0) {
      const problem = "links" in source ? "The pasted text holds no link." : `"${source.name}" holds no submission.`;
      useMarking.setState({ grading: undefined, showsMarks: false, problem });
      return;
    }
    submissions.push(...found);
  }
  update(() => ({ submissions, rows: submissions.map(() => undefined) }));
  await gradeTheRest();
}

export async function gradeTheRest(): Promise<void> {
  const { grading } = useMarking.getState();
  if (!grading) return;
  const { exercise, submissions, rows } = grading;
  const stop = begin();
  const places = rows.flatMap((row, index) => (row ? [] : [index]));
  const workers = Array.from({ length: navigator.hardwareConcurrency || 2 }, newWorker);
  const idle = [...workers];
  const endWorkers = (): void => {
    for (const worker of workers) worker.end("It was stopped.");
  };
  stop.addEventListener("abort", endWorkers);
  update(() => ({ phase: "marking" }));
  await gradeAll(
    exercise,
    places.map((place) => submissions[place]),
    {
      async mark(submitted) {
        stop.throwIfAborted();
        const [worker] = idle.splice(-1);
        return ask(worker, (service) => service.mark(exercise, submitted)).finally(() => idle.push(worker));
      },
      width: workers.length,
      // A run that Stop cut short says nothing about the student.
      onRow: (row, index) => stop.aborted || update((now) => ({ rows: now.rows.with(places[index], row) })),
      stop,
    },
  );
  endWorkers();
  if (!stop.aborted) update(() => ({ phase: "done" }));
}

export function stopGrading(): void {
  stopper?.abort();
  opener?.release();
  if (useMarking.getState().grading?.phase === "listing")
    useMarking.setState({ grading: undefined, showsMarks: false });
  else update(() => ({ phase: "stopped" }));
}

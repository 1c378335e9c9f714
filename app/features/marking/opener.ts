import type { Submission, Submitted } from "../../run/grade/submissions.ts";
import type { Exercise } from "../../work/exercise.ts";
import type { Source } from "../../workers/marking-service.ts";
import { ask, newWorker } from "./workers.ts";

/** Opens submissions in a worker, one at a time, so that one which brings the worker down takes no other with it. */
export class Opener {
  private readonly worker = newWorker();
  private loaded: Source | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly exercise: Exercise,
    private readonly holdsClass: boolean | undefined,
  ) {}

  async submissionsOf(source: Source): Promise<Submission[]> {
    try {
      const names = await this.inTurn(() => this.load(source));
      return names.map((name, index) => ({ name, open: () => this.open(source, index, name) }));
    } catch (error) {
      return [{ name: source.name, open: () => Promise.reject(error) }];
    }
  }

  /** Gives the worker's memory back. A submission can still be opened afterwards. */
  release(): void {
    this.loaded = undefined;
    this.worker.end("It was stopped.");
  }

  private async load(source: Source): Promise<string[]> {
    const names = await ask(this.worker, (service) => service.load(source, this.exercise, this.holdsClass));
    this.loaded = source;
    return names;
  }

  private async open(source: Source, index: number, name: string): Promise<Submitted> {
    const attempt = () => ask(this.worker, async (service) => service.open(index, name));
    const opened = await this.inTurn(
      async () => (this.loaded === source && (await attempt())) || this.load(source).then(attempt),
    );
    if (!opened || "problem" in opened) throw new Error(opened?.problem ?? "It was stopped.");
    return opened;
  }

  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(job);
    this.last = result.catch(() => {
      this.loaded = undefined;
    });
    return result;
  }
}

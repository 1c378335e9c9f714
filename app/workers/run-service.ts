import type { Timeline } from "../../runtime/observe/timeline/timeline.ts";
import { Driver, instrumentsFor, type Program } from "../run/driver.ts";
import { echoOfPiece } from "../run/echo.ts";
import type { TerminalNews } from "../run/feed.ts";
import type { RunReport } from "../run/report.ts";
import { reportFailedDownload } from "./downloads.ts";
import { taskQueue } from "./next-task.ts";
import { OutputQueue } from "./output-queue.ts";
import { poolOver } from "./port-pool.ts";
import { PrintedPicture } from "./printed-picture.ts";

/** The page's side of a run. */
export interface Console {
  /** Resolves when the bytes have been shown. */
  write(bytes: Uint8Array): Promise<void>;
  /** A line or a key that was typed, or undefined for the end of input. */
  read(): Promise<Uint8Array | undefined>;
  follow(news: TerminalNews): Promise<void>;
}

export interface RunResult {
  readonly report: RunReport;
  /** Whether the run had threads. Their timeline stays here until it is asked for. */
  readonly hasTimeline: boolean;
  /** All of the standard output, if that is a picture. */
  readonly printedPicture?: Uint8Array;
}

/** Runs programs at the page's terminal, one at a time. */
export class RunService {
  private readonly driver = new Driver(taskQueue());
  private stopper = new AbortController();
  private sendInterrupt: (() => void) | undefined;
  private makeTimeline: (() => Timeline) | undefined;
  private instructions = 0;

  /** `helpers` are ports to the workers that may help with the program's threads. */
  async run(program: Program, console: Console, helpers: readonly MessagePort[] = []): Promise<RunResult> {
    this.stopper = new AbortController();
    this.instructions = 0;
    this.makeTimeline = undefined;
    await instrumentsFor(program.description).catch((cause: unknown) => {
      reportFailedDownload();
      throw new Error("A part of the page could not be downloaded.", { cause });
    });
    const output = new OutputQueue((bytes) => console.write(bytes));
    const printed = new PrintedPicture();
    let told = Promise.resolve();
    const report = await this.driver.run(program, {
      write: (stream, bytes) => {
        if (stream === "stdout") printed.add(bytes);
        output.add(bytes);
      },
      echo: (piece) => output.add(echoOfPiece(piece)),
      onTerminal: (news) => {
        // A prompt shows before its answer is taken. A program that only looks may never stop writing.
        told = told.then(() => (news.isWaiting ? output.drain() : undefined)).then(() => console.follow(news));
      },
      read: async () => {
        await told;
        return console.read();
      },
      progress: (instructions) => {
        this.instructions = instructions;
        return output.makeRoom();
      },
      stop: this.stopper.signal,
      onInterrupt: (interrupt) => {
        this.sendInterrupt = interrupt;
      },
      onTimeline: (makeTimeline) => {
        this.makeTimeline = makeTimeline;
      },
      pool: poolOver(helpers),
    });
    await Promise.all([output.drain(), told]);
    return { report, hasTimeline: this.makeTimeline !== undefined, printedPicture: printed.bytes() };
  }

  instructionsSoFar(): number {
    return this.instructions;
  }

  /** What the threads of the last run did. */
  timeline(): Timeline | undefined {
    return this.makeTimeline?.();
  }

  stop(): void {
    this.stopper.abort();
  }

  /** Sends SIGINT, which the program may catch. */
  interrupt(): void {
    this.sendInterrupt?.();
  }
}

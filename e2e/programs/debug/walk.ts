import { createDebugger } from "../../../app/features/debug/create-debugger.ts";
import { valueText } from "../../../app/features/debug/memory/value-text.ts";
import { watchCompilerFor } from "../../../app/features/debug/watch-compiler.ts";
import type { Breakpoint } from "../../../runtime/debug/breakpoints.ts";
import type { Debugger, DebugView, Move } from "../../../runtime/debug/debugger.ts";
import type { ViewRequest } from "../../../runtime/debug/inspector.ts";
import { framesOf } from "../../../runtime/debug/picture/model.ts";
import { finish, startOfStep } from "../../../runtime/debug/replay/position.ts";
import type { ReplaySetup } from "../../../runtime/debug/replay/replay.ts";
import { compileC, headers } from "../support/run-c.ts";

type SimpleMove = Exclude<Move["kind"], "seek" | "last-change" | "choose" | "input">;

interface WalkSetup extends Pick<ReplaySetup, "recording" | "limits"> {
  readonly flags?: readonly string[];
  readonly memorySize?: number;
}

/** A student at the debugger, who starts at the first step. */
export class Walk {
  readonly debugger: Debugger;
  breakpoints: Breakpoint[] = [];

  constructor(
    private readonly source: string,
    { flags = [], memorySize, ...setup }: WalkSetup = {},
  ) {
    const { executable, messages } = compileC(source, { flags, observe: true });
    if (!executable) throw new Error(messages.map(({ message }) => message).join("\n"));
    const terminal = { stdin: true, stdout: true };
    const options = { args: ["main"], env: { OMP_NUM_THREADS: "2" }, files: {}, terminal, seed: 7, memorySize };
    const description = { files: [{ name: "main.c", text: source }], flags };
    this.debugger = createDebugger(description, watchCompilerFor(description, headers), {
      executable,
      options,
      ...setup,
    });
    this.seek(1);
  }

  get output(): string {
    return new TextDecoder().decode(this.debugger.replay.transcript.since(0));
  }

  move(...moves: (Move | SimpleMove)[]): this {
    for (const move of moves)
      finish(this.debugger.move(typeof move === "string" ? { kind: move } : move, this.breakpoints));
    return this;
  }

  seek(step: number): this {
    return this.move({ kind: "seek", position: startOfStep(step) });
  }

  /** Leaves one breakpoint, on the line that holds the text. */
  breakAt(text: string, condition?: string): this {
    this.breakpoints = [
      { file: "main.c", line: this.source.slice(0, this.source.indexOf(text)).split("\n").length, condition },
    ];
    return this;
  }

  runTo(text: string, condition?: string): this {
    return this.breakAt(text, condition).move("continue");
  }

  look(request: Partial<ViewRequest> = {}): DebugView {
    return finish(this.debugger.look({ watches: [], unfolded: {}, ...request }));
  }

  /** The text that the editor marks. */
  here(): string | undefined {
    const { picture, focus } = this.look();
    const stack = picture.stacks.find(({ thread }) => thread === focus);
    const span = stack && framesOf(stack).at(-1)?.span;
    return span && this.source.slice(span.start, span.end);
  }

  /** The value of a watch, or why it has none. */
  watch(expression: string, depth?: number): string {
    const [watched] = this.look({ watches: [expression], depth }).watches;
    return "cell" in watched ? valueText(watched.cell) : watched.problem;
  }
}

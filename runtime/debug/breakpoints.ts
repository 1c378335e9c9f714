import { attempt, ExpressionError } from "./expression/problem.ts";
import type { WatchEvaluator } from "./expression/watches.ts";
import type { Step, StepTest } from "./replay/steps.ts";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

export interface Breakpoint extends SourceLine {
  /** A C expression. Without one, the breakpoint always stops the run. */
  readonly condition?: string;
}

/** A breakpoint on a line without a statement stops at the next line that has one. */
export function bindingOf({ file, line }: SourceLine, statements: readonly SourceLine[]): number | undefined {
  const later = statements.filter((each) => each.file === file && each.line >= line);
  return later.length > 0 ? later.reduce((first, each) => Math.min(first, each.line), Infinity) : undefined;
}

/** The breakpoints of one move through a run. */
export class BreakpointSet {
  /** Why a condition could not be computed, by the number of the step at which that stopped the run. */
  readonly problems = new Map<number, string>();
  private readonly byLine = new Map<number | undefined, Breakpoint[]>();

  constructor(
    breakpoints: readonly Breakpoint[],
    statements: readonly SourceLine[],
    private readonly evaluatorAt: (step: Step) => WatchEvaluator,
  ) {
    for (const breakpoint of breakpoints) {
      const line = bindingOf(breakpoint, statements);
      this.byLine.set(line, [...(this.byLine.get(line) ?? []), breakpoint]);
    }
  }

  readonly stopsAt: StepTest = (step) => {
    const candidates = step.opensLine ? this.byLine.get(step.site.line) : undefined;
    return (
      candidates?.some(({ file, condition }) => file === step.site.span.file && this.holds(condition, step)) ?? false
    );
  };

  /** A condition that cannot be computed stops the run, so that a slip in it does not pass unnoticed. */
  private holds(condition: string | undefined, step: Step): boolean {
    if (!condition?.trim()) return true;
    const result = attempt(() => this.evaluatorAt(step).holds(condition));
    if (!(result instanceof ExpressionError)) return result;
    this.problems.set(step.number, `The condition ${condition} cannot be computed. ${result.message}`);
    return true;
  }
}

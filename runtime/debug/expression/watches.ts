import type { DebugExpression, SourceSpan } from "../../isa/debug-info.ts";
import type { Subject } from "../place.ts";
import type { Call } from "../stack.ts";
import { Evaluator, type Value } from "./evaluate.ts";
import { refuse } from "./problem.ts";

/** The compiler's front end, as the debugger needs it. */
export interface ExpressionCompiler {
  /** The text as if it were written at the span, or a sentence that says what is wrong with it. */
  compile(text: string, at: SourceSpan | undefined): DebugExpression | string;
}

/** Computes what a student has typed, as if it were written where a call stands. */
export class WatchEvaluator {
  private readonly evaluator: Evaluator;

  constructor(
    subject: Subject,
    private readonly compiler: ExpressionCompiler,
    private readonly call: Call | undefined,
  ) {
    this.evaluator = new Evaluator(subject, call);
  }

  evaluate(text: string): Value {
    return this.evaluator.evaluate(this.compile(text));
  }

  /** In a condition, an array counts as its address. */
  holds(text: string): boolean {
    const condition = this.compile(text);
    return condition.type.kind === "array" || this.evaluator.holds(condition);
  }

  isVariable(name: string): boolean {
    const compiled = this.compiler.compile(name, this.call?.span);
    return typeof compiled !== "string" && compiled.kind === "variable";
  }

  private compile(text: string): DebugExpression {
    const compiled = this.compiler.compile(text, this.call?.span);
    return typeof compiled === "string" ? refuse(compiled) : compiled;
  }
}

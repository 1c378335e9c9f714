import type { Reporter } from "../diagnostics/reporter.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Span } from "../source/span.ts";
import type { StepRecord } from "./steps.ts";
import type { MacroDefinition } from "./token.ts";

/** What both the preprocessor and the parser need in order to judge a token. */
export interface FrontEndContext {
  readonly dialect: Dialect;
  readonly reporter: Reporter;
}

export interface PreprocessContext extends FrontEndContext {
  readonly readFile: (path: string) => string | undefined;
  /** What `__DATE__` and `__TIME__` show. */
  /** What the later stages understand, for `__has_builtin` and `__has_attribute`. */
  readonly features?: Readonly<Record<"hasBuiltin" | "hasAttribute", (name: string) => boolean>>;
  readonly now: Date;
  /** The result is only to be printed, so it may hold characters that are not C. */
  readonly isForText?: boolean;
  /** Takes the steps of one use of a macro. */
  readonly steps?: StepRecord;
  /** Hears of every replacement, with the text that led to it. */
  readonly onInvoke?: (macro: MacroDefinition, span: Span) => void;
}

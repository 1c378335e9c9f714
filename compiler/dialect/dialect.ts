import { type Abi, abis } from "../../runtime/isa/abi.ts";
import type { CompileOptions } from "../options/options.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import { type DialectRule, readingOf } from "./rule.ts";

/** A place in the user's source where a rule decided something. */
export interface RuleUse {
  readonly rule: string;
  readonly span: Span;
  readonly value: string;
  /** What came of it here, in a sentence: `"small" becomes unsigned int.` */
  readonly effect?: string;
  /** Where the reading was settled, if not here: for a call of a macro, in its definition. */
  readonly decidedAt?: Span;
}

/** The value of an `#if`, or of a constant expression that leaves no code, such as the length of an array. */
export interface SettledConstant {
  readonly kind: "condition" | "integer";
  readonly span: Span;
  readonly value: string;
}

/** `subject` is the id of a rule, or the value that a constant has by itself. */
export const overrideKey = (subject: string, { file, start, end }: Span): string =>
  `${subject} ${file}:${start}:${end}`;

/** The one way in which a stage learns what the mode wants. It remembers each rule that it was asked to apply. */
export class Dialect {
  readonly abi: Abi;
  readonly uses: RuleUse[] = [];
  readonly constants: SettledConstant[] = [];

  constructor(readonly options: CompileOptions) {
    this.abi = abis[options.abi];
  }

  /** Looks a rule up without recording it: for setting up, or for a place whose use is recorded elsewhere. */
  value<Value extends string>(rule: DialectRule<Value>, span?: Span): Value {
    const { overrides, ruleValues } = this.options;
    const given = (span && overrides?.get(overrideKey(rule.id, span))) ?? ruleValues?.[rule.id];
    return (given as Value | undefined) ?? readingOf(rule, this.options).value;
  }

  /** Records a constant's value, so that Compare can see it, and can try the program with another. */
  settle(kind: SettledConstant["kind"], span: Span, value: string): string {
    if (isSystemFile(span.file)) return value;
    this.constants.push({ kind, span, value });
    return this.options.overrides?.get(overrideKey(value, span)) ?? value;
  }

  /** Looks a rule up and records it. Call it, in every mode, exactly where the readings would part ways. */
  apply<Value extends string>(
    rule: DialectRule<Value>,
    span: Span,
    effect?: (value: Value) => string,
    decidedAt?: Span,
  ): Value {
    const value = this.value(rule, decidedAt ?? span);
    if (!isSystemFile(span.file))
      this.uses.push({ rule: rule.id, span, value, effect: effect?.(value), ...(decidedAt && { decidedAt }) });
    return value;
  }
}

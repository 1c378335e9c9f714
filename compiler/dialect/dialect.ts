import type { CompileOptions } from "../options/options.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import { type Abi, abis } from "./abi.ts";
import { type DialectRule, readingOf } from "./rule.ts";

/** A place in the user's source where a rule decided something. */
export interface RuleUse {
  readonly rule: string;
  readonly span: Span;
  readonly value: string;
  /** What came of it here, in a sentence: `"small" becomes unsigned int.` */
  readonly effect?: string;
}

/** The one way in which a stage learns what the mode wants. It remembers each rule that it was asked to apply. */
export class Dialect {
  readonly abi: Abi;
  readonly uses: RuleUse[] = [];

  constructor(readonly options: CompileOptions) {
    this.abi = abis[options.abi];
  }

  /** Looks a rule up without recording it: for setting up, before any source is affected. */
  value<Value extends string>(rule: DialectRule<Value>): Value {
    return (this.options.ruleValues?.[rule.id] as Value | undefined) ?? readingOf(rule, this.options).value;
  }

  /** Looks a rule up and records it. Call it, in every mode, exactly where the readings would part ways. */
  apply<Value extends string>(rule: DialectRule<Value>, span: Span, effect?: (value: Value) => string): Value {
    const value = this.value(rule);
    if (!isSystemFile(span.file)) this.uses.push({ rule: rule.id, span, value, effect: effect?.(value) });
    return value;
  }
}

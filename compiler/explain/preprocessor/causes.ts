/** Finds the rules that make a line differ, by giving one dialect the other's reading of one rule at a time. */
import { type DialectRule, type Reading, readingOf } from "../../dialect/rule.ts";
import { dialectRules } from "../../dialect/table.ts";
import { macroRules } from "../../preprocess/mode-names.ts";
import type { LineMap } from "../../source/line-map.ts";
import { isSameOutcome, type Outcome, type Outcomes, outcomesOf } from "./outcomes.ts";
import { mapPair, type Pair, type Side } from "./sides.ts";

export interface Cause {
  readonly id: string;
  readonly title: string;
  readonly readings: Pair<Reading>;
}

/** The tokens that all the trials together may make. A line that they did not explain names no rule. */
const maxTrialTokens = 1_000_000;

export function causesOf(
  differing: readonly number[],
  sides: Pair<Side>,
  outcomes: Pair<Outcomes>,
  lines: LineMap,
): Map<number, Cause[]> {
  const used = new Set(sides.flatMap(({ dialect }) => dialect.uses.map(({ rule }) => rule)));
  // Uses inside the library's headers are not recorded, yet a header's macros may depend on them.
  const inHeaders = new Set<DialectRule>(macroRules);
  const suspects = [...new Set([...dialectRules.filter(({ id }) => used.has(id)), ...inHeaders])]
    .map((rule) => ({
      id: rule.id,
      title: rule.title,
      readings: mapPair(sides, ({ dialect }) => readingOf(rule, dialect.options)),
    }))
    .filter(({ readings }) => readings[0].value !== readings[1].value);
  const best = new Map<number, { gain: number; causes: Set<Cause> }>();
  let spent = 0;
  // Where either of two rules would be enough, only a trial on the other side shows them.
  for (const [index, side] of sides.entries()) {
    const open = differing.filter((line) => best.get(line)?.gain !== gains.agrees);
    for (const cause of open.length > 0 ? suspects : []) {
      spent += side.preprocessed.tokens.length;
      if (spent > maxTrialTokens) break;
      const ruleValues = { ...side.dialect.options.ruleValues, [cause.id]: cause.readings[1 - index].value };
      const { preprocessed } = side.repeat({ ruleValues });
      if (preprocessed.isAbandoned) continue;
      const tried = outcomesOf(preprocessed, lines);
      for (const line of open) {
        const gain = gainOf(outcomes[index].get(line), tried.get(line), outcomes[1 - index].get(line));
        const known = best.get(line);
        if (gain > (known?.gain ?? gains.none)) best.set(line, { gain, causes: new Set([cause]) });
        else if (gain === known?.gain) known.causes.add(cause);
      }
    }
  }
  return new Map([...best].map(([line, { causes }]) => [line, [...causes]]));
}

/** A rule may change a line without being why it differs, so only the rules that do most are named. */
const gains = { none: 0, changes: 1, nears: 2, agrees: 3 } as const;

function gainOf(before: Outcome | undefined, after: Outcome | undefined, goal: Outcome | undefined): number {
  if (isSameOutcome(after, before)) return gains.none;
  if (isSameOutcome(after, goal)) return gains.agrees;
  return distance(after, goal) < distance(before, goal) ? gains.nears : gains.changes;
}

/** The number of tokens that only one of the two has. */
function distance(a: Outcome | undefined, b: Outcome | undefined): number {
  const surplus = new Map<string, number>();
  for (const { spelling } of a?.tokens ?? []) surplus.set(spelling, (surplus.get(spelling) ?? 0) + 1);
  for (const { spelling } of b?.tokens ?? []) surplus.set(spelling, (surplus.get(spelling) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

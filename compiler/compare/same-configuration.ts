import { levelForRunning } from "../compile.ts";
import { readingOf } from "../dialect/rule.ts";
import { dialectRules } from "../dialect/table.ts";
import { parseFlags } from "../options/flags.ts";
import { switches } from "../options/options.ts";
import type { Both } from "./places.ts";

/** Whether two lists of flags ask for the same build, however they are spelled. */
export const isSameConfiguration = ({ left, right }: Both<readonly string[]>): boolean =>
  meaningOf(left) === meaningOf(right);

function meaningOf(flags: readonly string[]): string {
  const { options } = parseFlags(flags);
  const { optimization = levelForRunning, macros, severities, switches: given, ...rest } = options;
  // A switch that only overrides a rule changes nothing in a mode that already reads the rule that way.
  const overriding = new Set(dialectRules.flatMap(({ option, target }) => [option?.name, target?.unless]));
  const lastOfEach = new Map(macros.map((macro) => [macro.name, macro]));
  return JSON.stringify([
    Object.entries(rest).sort(),
    optimization,
    switches.filter((name) => given[name] && !overriding.has(name)),
    dialectRules.map((rule) => readingOf(rule, options).value),
    [...lastOfEach].sort(),
    Object.entries(severities).sort(),
  ]);
}

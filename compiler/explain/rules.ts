import { type Reading, type RuleFamily, readingOf, type Witness } from "../dialect/rule.ts";
import { dialectRules } from "../dialect/table.ts";
import { modes } from "../options/options.ts";

export interface RuleEntry {
  readonly id: string;
  readonly title: string;
  readonly family: RuleFamily;
  /** Each distinct reading, with the options that select it. */
  readonly readings: readonly (Reading & { readonly flags: readonly string[] })[];
  readonly witness: Witness;
}

/** The whole dialect table, for browsing. */
export function rulesView(): RuleEntry[] {
  return dialectRules.map((rule) => {
    const flagsByReading = new Map<Reading, string[]>();
    for (const mode of modes) {
      const reading = readingOf(rule, { mode, switches: {} });
      flagsByReading.set(reading, [...(flagsByReading.get(reading) ?? []), `-${mode}`]);
    }
    const { id, title, family, option, witness } = rule;
    if (option)
      flagsByReading.set(option.reading, option.in?.map((mode) => `-${mode} -${option.name}`) ?? [`-${option.name}`]);
    return {
      id,
      title,
      family,
      witness,
      readings: [...flagsByReading].map(([reading, flags]) => ({ ...reading, flags })),
    };
  });
}

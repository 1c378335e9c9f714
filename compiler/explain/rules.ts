import { abis } from "../../runtime/isa/abi.ts";
import { type DialectRule, type Reading, type RuleFamily, readingOf, type Witness } from "../dialect/rule.ts";
import { dialectRules } from "../dialect/table.ts";
import { type Mode, modes } from "../options/options.ts";

export interface RuleEntry {
  readonly id: string;
  readonly title: string;
  readonly family: RuleFamily;
  /** Each distinct reading, with the options that select it. */
  readonly readings: readonly (Reading & { readonly flags: readonly string[] })[];
  readonly witness: Witness;
  /** Two sets of options under which the witness comes out differently. */
  readonly contrast: readonly [readonly string[], readonly string[]];
}

/** The whole dialect table, for browsing. */
export const rulesView = (): RuleEntry[] =>
  dialectRules.map((rule) => {
    const { id, title, family, witness } = rule;
    return { id, title, family, witness, contrast: contrastOf(witness), readings: readingsOf(rule) };
  });

function readingsOf(rule: DialectRule): RuleEntry["readings"] {
  const { option, target } = rule;
  const byMode = modes.map((mode) => ({ flag: `-${mode}`, reading: readingOf(rule, { mode, switches: {} }) }));
  const overriding = (
    name: string,
    { in: among, reading }: { in?: readonly Mode[]; reading: Reading },
  ): typeof byMode => (among?.map((mode) => `-${mode} `) ?? [""]).map((mode) => ({ flag: `${mode}-${name}`, reading }));
  const byOption = option ? overriding(option.name, option) : [];
  const byTarget = Object.values(abis).flatMap((abi) =>
    target && abi[target.trait] ? overriding(abi.name, target) : [],
  );
  const byStandard = Object.entries(rule.standards ?? {}).map(([name, reading]) => ({ flag: `-std=${name}`, reading }));
  const groups = new Map<string, RuleEntry["readings"][number]>();
  for (const { flag, reading } of [...byMode, ...byOption, ...byStandard, ...byTarget]) {
    const key = `${reading.value} ${reading.because}`;
    groups.set(key, { ...reading, flags: [...(groups.get(key)?.flags ?? []), flag] });
  }
  return [...groups.values()];
}

function contrastOf({ runs: [first, ...others] }: Witness): RuleEntry["contrast"] {
  const second =
    others.find(({ stdout }) => stdout !== first.stdout) ?? others.find(({ message }) => message !== first.message);
  return [first.flags, (second ?? others[0]).flags];
}

/** The end of docs/dialects.md is made from the dialect table. After changing a rule, run this file with `--update`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type DialectRule, type RuleFamily, readingOf } from "../../../compiler/dialect/rule.ts";
import { dialectRules } from "../../../compiler/dialect/table.ts";
import type { Mode } from "../../../compiler/options/options.ts";

const page = join(import.meta.dirname, "..", "..", "..", "docs", "dialects.md");
const marker = "<!-- The rest of this page is generated. -->\n";
const columns: readonly Mode[] = ["cckr", "ansi", "xansi", "c99"];

const escaped = (text: string): string => text.replace(/[|*_<>\\]/g, "\\$&");
const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;

function exceptions({ option, modes, standards }: DialectRule): string {
  const withOption =
    option &&
    `\`${option.in?.map((mode) => `-${mode} `).join("") ?? ""}-${option.name}\`: ${escaped(option.reading.value)}`;
  const underPosix = modes?.ansiposix && `\`-ansiposix\`: ${escaped(modes.ansiposix.value)}`;
  const byValue = new Map<string, string[]>();
  for (const [name, { value }] of Object.entries(standards ?? {}))
    byValue.set(value, [...(byValue.get(value) ?? []), name]);
  const underStandards = [...byValue].map(([value, names]) => `\`-std=${names.join("`, `")}\`: ${escaped(value)}`);
  return [...underStandards, withOption, underPosix].filter(Boolean).join("; ");
}

function ruleRow(rule: DialectRule): string {
  const readings = columns.map((mode) => readingOf(rule, { mode, switches: {} }));
  const cites = new Set([...readings, rule.option?.reading ?? readings[0]].map(({ cite }) => cite));
  const values = readings.map(({ value }) => escaped(value));
  return row([`${escaped(rule.title)}<br>\`${rule.id}\``, ...values, exceptions(rule), [...cites].join("; ")]);
}

function familyTable(family: RuleFamily): string {
  const heads = ["Rule", ...columns.map((mode) => `\`-${mode}\``), "Otherwise", "Basis"];
  // Bundlers differ in the order that they give a module's exports.
  const rules = dialectRules.filter((rule) => rule.family === family).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const title = family[0].toUpperCase() + family.slice(1);
  return `\n### ${title}\n\n${row(heads)}${row(heads.map(() => "---"))}${rules.map(ruleRow).join("")}`;
}

/** A formatter may line the columns up. */
const withoutPadding = (text: string): string => text.replace(/ +/g, " ").replace(/-{3,}/g, "---");

test("docs/dialects.md lists the rules as they are", async () => {
  const current = readFileSync(page, "utf8");
  const families = [...new Set(dialectRules.map(({ family }) => family))];
  const generated = current.split(marker)[0] + marker + families.map(familyTable).join("");
  await expect(withoutPadding(generated) === withoutPadding(current) ? current : generated).toMatchFileSnapshot(page);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../app/node/paths.ts";
import { cprism } from "./support/command-line.ts";

const manual = readFileSync(join(packageRoot, "docs", "command-line.md"), "utf8");
const section = (title: string) => manual.split(`\n## ${title}\n`)[1].split("\n## ")[0];

/** The options in the first column of a table, in the manual or in the help. */
const optionsIn = (text: string) =>
  [...text.matchAll(/^(?:\| | {2})(.*?)(?: \| | {2})/gm)].flatMap(
    ([, terms]) => terms.match(/(?<![\w-])--?\w[\w-]*/g) ?? [],
  );

test.each(["run", "cc", "explain", "compare", "modernize", "grade", "share", "serve"])(
  "the manual has the options of %s",
  (command) => {
    const [own, compilers = ""] = cprism(packageRoot, [command, "--help"]).stdout.split("Compiler options:");
    // Every command that compiles takes this one, so the section on projects has it.
    const common = compilers ? ["--main"] : [];
    expect([...optionsIn(section(command)), ...common, "--help"]).toEqual(optionsIn(own));
    for (const option of common) expect(section("Projects")).toContain(option);
    expect(optionsIn(section("Compiler options"))).toEqual(expect.arrayContaining(optionsIn(compilers)));
  },
);

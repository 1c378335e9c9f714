/** What the tests expect of `-pc` must be what this machine's own GCC gives, if that is for x86-64. */
import { expect, test } from "vitest";
import { pcPrograms } from "../../programs/pc/programs.ts";
import { inWorkshop, isOnPc } from "./tools.ts";

test.runIf(isOnPc).each(pcPrograms)("$name", ({ name, source, stdout }) =>
  inWorkshop((workshop) => {
    workshop.run("gcc", ["-w", workshop.write(name, source), "-o", "program", "-lm", "-pthread"]);
    expect(workshop.run(workshop.path("program"), [])).toBe(stdout);
  }),
);

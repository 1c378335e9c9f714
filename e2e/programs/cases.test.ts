import { describe, expect, test } from "vitest";
import { expectResult, readCases } from "./support/cases.ts";
import { checkC, compileC, runC, runCompiled } from "./support/run-c.ts";

const engines = ["interpreter", "translator"] as const;
const levels = ["-O0", "-O2"];
const abis = ["-o32", "-n32", "-64"];

/** `npm test` gives each case one ABI at each level, in turn, and `npm run test:thorough` gives it all. */
const inTurn = <Item>(cases: readonly Item[], abi: string, shift = 0): Item[] =>
  cases.filter(
    (_, index) => process.env.npm_lifecycle_event === "test:thorough" || abis[(index + shift) % abis.length] === abi,
  );

// A case's own flags come last, so one that needs a certain ABI keeps it.
describe("serial cases", () => {
  const cases = ["students", "dialects", "language", "running"]
    .flatMap(readCases)
    .filter(({ run }) => !run.flags?.includes("--check"));
  describe.each(abis.flatMap((abi) => levels.map((level) => [abi, level])))("%s %s", (abi, level) => {
    test.each(inTurn(cases, abi, levels.indexOf(level)).map((each) => [each.title, each] as const))(
      "%s, on both engines",
      (_, { sources, run }) => {
        const { flags = [], args, env = {}, stdin } = run;
        const compiled = compileC(sources, { flags: [abi, level, ...flags] });
        for (const engine of engines) expectResult(runCompiled(compiled, { args, env, stdin, engine }), run);
      },
    );
  });
});

describe.each(["traditional", "pastes"])("%s, as written", (folder) => {
  test.each(readCases(folder).map((each) => [each.title, each] as const))("%s", (_, { sources, run }) => {
    const engine = engines.find((name) => run.flags?.includes(`--engine=${name}`));
    const setup = { ...run, engine, flags: run.flags?.filter((flag) => !flag.startsWith("--engine=")) };
    expectResult((run.flags?.includes("--check") ? checkC : runC)(sources, setup), run);
  });
});

describe.each(["students", "bugs", "findings"])("%s under Check", (folder) => {
  const cases = readCases(folder).filter(({ run }) => run.flags?.includes("--check"));
  describe.each(abis)("%s", (abi) => {
    test.each(inTurn(cases, abi, 2).map((each) => [each.title, each] as const))("%s", (_, { sources, run }) => {
      const { flags = [], args, env = {}, stdin } = run;
      expectResult(checkC(sources, { flags: [abi, ...flags], args, env, stdin }), run);
    });
  });
});

test.each(abis)("correct programs draw no message under %s", (abi) => {
  for (const { title, sources } of readCases("students"))
    expect(compileC(sources, { flags: [abi] }).messages, title).toEqual([]);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readCases } from "../support/cases.ts";
import { checkC } from "../support/run-c.ts";
import { abis, findingsOf } from "./support.ts";

const read = (...path: string[]): string => readFileSync(join(import.meta.dirname, ...path), "utf8");

describe.each(abis)("no false alarm under %s", (abi) => {
  test.each([
    ["pointers.c", "-xansi"],
    ["values.c", "-c99"],
    ["order-and-output.c", "-c99"],
    ["traditional.c", "-cckr"],
  ])("%s %s", (name, mode) => {
    const result = checkC(read("programs", name), { flags: [abi, mode] });
    expect(findingsOf(result)).toEqual([]);
    expect(result.status).toBe(0);
  });
});

test.each(readCases("language").map((each, index) => [each.title, each, abis[index % abis.length]] as const))(
  "no false alarm in the language case %s",
  (_, { sources, run: { flags = [], args, env = {}, stdin } }, abi) => {
    const { messages } = checkC(sources, { flags: [abi, ...flags], args, env, stdin });
    expect(messages.filter(({ severity }) => severity === "runtime error")).toEqual([]);
  },
);

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sgiAbiNames } from "../support/abis.ts";
import { checkC, runC } from "../support/run-c.ts";

const folder = join(import.meta.dirname, "programs");
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const programs = readdirSync(folder).filter((name) => name.endsWith(".c"));

describe.each(sgiAbiNames)("the library under -%s", (abi) => {
  test.each(programs)("%s passes its own checks", (name) => {
    const sources = { [name]: read(name), "check.h": read("check.h") };
    const { stdout, status, messages } = runC(sources, { flags: [`-${abi}`, "-w"], limit: 2e8 });
    expect({ stdout, status, messages }).toEqual({ stdout: "done\n", status: 0, messages: [] });
  });
});

describe.each(["-n32", "-pc"])("Check, under %s,", (abi) => {
  test.each(["formats.c", "patterns.c", "posix.c", "queues.c", "standard-threads.c", "wide.c"])(
    "finds nothing in %s",
    (name) => {
      const { stdout, messages } = checkC(
        { [name]: read(name), "check.h": read("check.h") },
        { flags: [abi, "-w"], seed: 1 },
      );
      expect({ stdout, messages }).toEqual({ stdout: "done\n", messages: [] });
    },
  );
});

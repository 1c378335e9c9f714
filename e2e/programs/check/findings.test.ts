import { describe, expect, test } from "vitest";
import { checkC } from "../support/run-c.ts";
import { callFaults } from "./faults/calls.ts";
import { memoryFaults } from "./faults/memory.ts";
import { valueFaults } from "./faults/values.ts";
import { abis, expectFinding, findingsOf, program } from "./support.ts";

// The programs take the ABIs in turn, unless one names its own. With EVERY_ABI set, each is run in all three.
describe.each(Object.entries({ ...memoryFaults, ...valueFaults, ...callFaults }))("%s", (id, faults) => {
  test.each(faults.map((fault, index) => [fault[0], fault, index] as const))("%s", (_, fault, index) => {
    for (const abi of process.env.EVERY_ABI ? abis : [abis[index % abis.length]]) expectFinding(id, fault, abi);
  });
});

test("a finding says where the block was allocated and freed, and who was calling", () => {
  const source = program("char *p = malloc(8);\nfree(p);\nfill(p);", 'void fill(char *p) { strcpy(p, "x"); }');
  expect(findingsOf(checkC(source))).toMatchObject([
    {
      line: 4,
      notes: [
        { line: 6, message: "The block of 8 bytes was allocated here." },
        { line: 7, message: "It was freed here." },
      ],
      stack: [{ function: "strcpy" }, { function: "fill", line: 4 }, { function: "main", line: 8 }],
    },
  ]);
});

test("a dangling pointer is still known after its neighbours' records have been used again", () => {
  const source = program(
    "int *stale = escape(), i;\nfor (i = 0; i < 40000; i++) escape();\nreturn *stale;",
    "int *escape(void) { int local = 1, *p = &local; return p; }",
  );
  expect(findingsOf(checkC(source))).toMatchObject([{ id: "use-after-return", line: 8 }]);
});

test("each call that leaks is reported once, after all the output", () => {
  const result = checkC(program('int i;\nfor (i = 0; i < 3; i++) malloc(10);\nstrdup("ab");\nputs("done");'));
  expect(findingsOf(result)).toMatchObject([
    { line: 7, message: expect.stringContaining("3 blocks") },
    { line: 8, message: expect.stringContaining("3 bytes") },
  ]);
  expect(result.stdout).toBe("done\n");
});

test("a failed assertion stays the program's own ending", () => {
  expect(checkC(program("assert(0);", "#include <assert.h>")).outcome).toMatchObject({
    signal: "SIGABRT",
    status: 134,
  });
});

test("a crash that no hook foresaw is the same finding with threads as without", () => {
  const before = "#include <pthread.h>\nvoid *big(void *p) { char s[1 << 30]; s[0] = 1; return p; }";
  const alone = checkC(program("big(0);", before));
  expect([alone.status, findingsOf(alone)[0].message]).toEqual([1, expect.stringMatching(/overflowed[^(]*\.$/)]);
  const threaded = checkC(program("pthread_t t; pthread_create(&t, 0, big, 0); pthread_join(t, 0);", before));
  expect([threaded.status, threaded.outcome?.kind]).toEqual([1, "finding"]);
  expect(findingsOf(threaded)).toMatchObject([
    { id: "stack-overflow", message: expect.stringMatching(/overflowed[^(]*\.$/), thread: 1 },
  ]);
});

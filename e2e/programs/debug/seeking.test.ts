import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Walk } from "./walk.ts";

const everything = `#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
struct node { int value; struct node *next; };
jmp_buf escape;
int signals;
void count(int number) { signals++; signal(number, count); }
int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int descend(int n) { char room[9000]; room[n] = n; if (n == 0) longjmp(escape, 1); return descend(n - 1) + room[n]; }
int main(void) {
    struct node *head = NULL, *old;
    int n, i, keys[6];
    FILE *log = fopen("log", "w+");
    srand(time(NULL));
    signal(SIGUSR1, count);
    while (scanf("%d", &n) == 1) {
        char *large = malloc(70000);
        large[n * 1000] = n;
        for (i = 0; i < 6; i++) {
            old = head;
            head = malloc(sizeof *head);
            head->value = keys[i] = rand() % n;
            head->next = old;
        }
        qsort(keys, 6, sizeof *keys, compare);
        raise(SIGUSR1);
        fprintf(log, "%d\\n", keys[0]);
        fflush(log);
        printf("%d %ld\\n", keys[5], (long)clock());
        free(head->next);
        head = head->value % 2 ? NULL : head;
        free(large);
    }
    if (!setjmp(escape)) descend(32);
    return signals;
}`;

const racing = `#include <stdio.h>
int counter, guarded;
int main(void) {
    int i, round;
    for (round = 0; round < 2; round++) {
        #pragma omp parallel for schedule(dynamic) num_threads(3)
        for (i = 0; i < 25; i++) {
            counter++;
            #pragma omp critical
            guarded += i;
        }
        printf("%d %d\\n", counter, guarded);
    }
    return 0;
}`;

const input = ["17\n", "40\n", "9\n", ""].map((text) => new TextEncoder().encode(text));
const choices = [{ position: { step: 30, time: 0 }, thread: 1 }, { position: { step: 70, time: 0 } }];

/** All of the machine, and all that a student would be shown apart from what has just changed. */
function stateOf(walk: Walk): string {
  const { position, picture, outcome } = walk.look();
  const { guest, history } = walk.debugger.replay;
  const hash = createHash("sha1").update(history.capture().pageTable);
  for (const { start, end } of guest.memory.mappedRanges()) hash.update(guest.memory.stored(start, end));
  for (const { thread } of guest.threads()) hash.update(thread.words).update(`${thread.pc}`);
  const state = { position, picture, outcome, output: walk.output, files: guest.files(), machine: hash.digest("hex") };
  // Beyond its first elements, a long array shows those that have just changed.
  const stable = (key: string, value: unknown) =>
    key === "children" && Array.isArray(value) ? value.slice(0, 8) : value;
  return JSON.stringify(state, (key, value) => (key === "isChanged" ? undefined : stable(key, value)));
}

test.each([
  ["input, files, signals, longjmp and the heap", everything, [], []],
  ["the same under -pc", everything, ["-pc"], []],
  ["threads that race, with choices", racing, ["-mp"], choices],
])("seeking to a step gives the state that running to it gave: %s", (_, source, flags, choices) => {
  const setup = { flags, recording: { input, choices }, memorySize: 64 << 20 };
  const straight = new Walk(source, { ...setup, limits: { interval: Infinity, bytes: 0, count: 1 } });
  const states = [stateOf(straight)];
  while (!straight.debugger.replay.outcome) states.push(stateOf(straight.move("into")));
  expect(states.length).toBeGreaterThan(150);

  // So few are kept that they are thinned out several times.
  const seeking = new Walk(source, { ...setup, limits: { interval: 300, bytes: 1 << 30, count: 24 } });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: states.length }), (step) => {
      expect(stateOf(seeking.seek(step))).toBe(states[step - 1]);
    }),
    { seed: 6, numRuns: 60, endOnFailure: true },
  );
});

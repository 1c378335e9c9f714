/** Programs that other optimizers change the meaning of. Each returns 0 if it behaved as written. */

import { describe, expect, test } from "vitest";
import { sgiAbiNames } from "../support/abis.ts";
import { runC } from "../support/run-c.ts";

const programs = {
  "signed overflow wraps": `
    int start = 2147483640;
    int main(void) { int rounds = 0; for (int i = start; i > 0; i++) rounds++; return rounds != 8; }`,
  "a pointer of another type sees a store": `
    static int pun(int *bits, float *real) { *bits = 0; *real = 1; return *bits; }
    int word; int *volatile bits = &word;
    int main(void) { return pun(bits, (float *)bits) != 0x3f800000; }`,
  "a sum of floats is taken in order": `
    float big = 1e8f;
    int main(void) { float x = big; return x + 1 + 1 + 1 + 1 + 1 - x != 0; }`,
  "a variable changed after setjmp keeps its new value": `
    #include <setjmp.h>
    jmp_buf back;
    static void leave(void) { longjmp(back, 1); }
    int main(void) { int n = 1; if (setjmp(back)) return n != 2; n = 2; leave(); return 1; }`,
  "a loop sees a plain flag that a signal handler sets": `
    #include <signal.h>
    #include <unistd.h>
    int rung;
    void ring(int number) { rung = number; }
    int main(void) { signal(SIGALRM, ring); alarm(1); usleep(995000); while (!rung) ; return rung != SIGALRM; }`,
  "a row's address that there was no room to hoist": `
    int grid[9][7], row = 3;
    static int sum(unsigned seed, int row) {
      int total = 0;
      for (int i = 0; i < 7; i++) total += (${"seed ^ (".repeat(30)}seed${" + 1)".repeat(30)}) * !seed + grid[row][i];
      return total;
    }
    int (*volatile call)(unsigned, int) = sum;
    int main(void) { grid[3][6] = 5; return call(1, row) != 5; }`,
  "values that trade places in a loop": `
    int rounds = 4;
    int main(void) {
      int a = 1, b = 2, c = 3;
      for (int i = 0; i < rounds; i++) { int t = a; a = b; b = c; c = t; }
      return a * 100 + b * 10 + c != 231;
    }`,
  "a jump into the middle of a loop": `
    int count = 7;
    int main(void) {
      int n = (count + 3) / 4, sum = 0;
      switch (count % 4) { case 0: do { sum++; case 3: sum++; case 2: sum++; case 1: sum++; } while (--n > 0); }
      return sum != 7;
    }`,
  "an index that runs backwards from a negative start": `
    short cells[9] = { 1, 2, 3, 4, 5, 6, 7, 8, 9 }; short *middle = cells + 4; int last = -4;
    int main(void) { int sum = 0; for (int i = -1; i >= last; i--) sum = sum * 10 + middle[i + 1]; return sum != 5432; }`,
  "an unsigned index that wraps to zero": `
    int cells[2] = { 5, 6 }; unsigned before = -1;
    int main(void) { return cells[before + 1] != 5; }`,
};

describe.for(sgiAbiNames)("-%s", (abi) => {
  test.for(Object.entries(programs))("%s", ([, source]) => {
    expect(runC(source, { flags: ["-c99", "-O2", `-${abi}`], limit: 1e9 })).toMatchObject({ status: 0, messages: [] });
  });
});

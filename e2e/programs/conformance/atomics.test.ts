/** `_Atomic`, <stdatomic.h> and GCC's `__atomic_` functions. */

import { describe, expect, test } from "vitest";
import { checkC, runC } from "../support/run-c.ts";
import { accepts, holds, inMain, rejects, warns } from "./claims.ts";

const everywhere = "-o32|-n32|-64|-O0";
const header = "#include <stdatomic.h>\n";

describe("In one thread", () => {
  const objects = `${header}atomic_int n = 5; atomic_uchar c = 250; _Atomic short s = -2; atomic_bool b; atomic_llong wide;
    _Atomic(double) d = 1.5; _Atomic float f; int row[3], *_Atomic p = row, calls; int two(void) { calls++; return 2; }`;
  const operators = `CHECK(n++ == 5); CHECK((n *= two()) == 12 && calls == 1); CHECK((c += 10) == 4); CHECK(--s == -3);
    CHECK((b = 7) == 1); wide = 1; wide <<= 40; CHECK(wide == 1LL << 40); d /= 2; f = d; CHECK(f++ == 0.75 && f == 1.75);
    p += two(); CHECK(p == row + 2 && calls == 2); n += (c -= 1); CHECK(n == 15);`;
  holds("the operators work as on other objects", objects, operators, everywhere);

  const functions = `int expected = 4; double guess = 0; atomic_flag flag = ATOMIC_FLAG_INIT; unsigned char plain = 255;
    CHECK(!atomic_compare_exchange_strong(&n, &expected, 9) && expected == 5 && n == 5);
    CHECK(atomic_compare_exchange_weak(&n, &expected, 9) && expected == 5 && atomic_load(&n) == 9);
    CHECK(!atomic_compare_exchange_strong(&d, &guess, 2) && guess == 1.5 && atomic_exchange(&d, 3) == 1.5 && d == 3);
    CHECK(atomic_fetch_sub_explicit(&s, 1, memory_order_relaxed) == -2 && s == -3);
    atomic_store(&p, row + 1); CHECK(atomic_load(&p) == row + 1 && atomic_is_lock_free(&n));
    CHECK(!atomic_flag_test_and_set(&flag) && atomic_flag_test_and_set(&flag));
    atomic_flag_clear(&flag); CHECK(!atomic_flag_test_and_set(&flag));
    CHECK(__atomic_add_fetch(&plain, 2, __ATOMIC_SEQ_CST) == 1);`;
  holds("the functions give the old value", objects, functions, everywhere);

  holds("omp atomic may be asked for as well", objects, "#pragma omp atomic\ns += 5;\nCHECK(s == 3);", "-mp");
  accepts("an atomic object may be pointed at by void *", "_Atomic int n; void *p = &n;");
  warns("but not by a pointer to its plain type", "_Atomic int n; int *p = &n;", "discarded-qualifier");
  rejects("a structure cannot be atomic", "_Atomic struct { int a, b; } pair;", "unsupported-feature");
});

describe("Among threads", () => {
  const source = inMain(
    `pthread_t threads[3]; int i; atomic_int *later = malloc(sizeof *later);
    atomic_init(later, 0);
    for (i = 0; i < 3; i++) pthread_create(&threads[i], NULL, work, later);
    message = 7; is_ready = 1;
    for (i = 0; i < 3; i++) pthread_join(threads[i], NULL);
    printf("%d %d %.0f %d %d", count, small, sum, guarded, *later); free(later);`,
    `${header}#include <pthread.h>\n#include <stdio.h>\n#include <stdlib.h>
    atomic_int count; atomic_short small; _Atomic double sum; atomic_bool is_ready; atomic_flag lock; int guarded, message;
    void *work(void *later) {
      while (!is_ready) continue;
      for (int i = 0; i < 100; i++) {
        count += message; small++; sum += 0.5; atomic_fetch_add((atomic_int *)later, 1);
        while (atomic_flag_test_and_set(&lock)) continue;
        guarded++;
        atomic_flag_clear(&lock);
      }
      return NULL;
    }`,
  );

  test.each(["-o32", "-n32", "-64"])("no update is lost, and none is a race, under %s", (abi) => {
    for (const run of [runC, checkC]) {
      const { stdout, messages } = run(source, { flags: [abi], seed: 3, limit: 5e7 });
      expect(messages).toEqual([]);
      expect(stdout).toBe("2100 300 150 300 300");
    }
  });
});

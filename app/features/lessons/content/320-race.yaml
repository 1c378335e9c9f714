title: The lost update
topic: Threads
summary: Two threads add 1 to the same counter, and it goes up by 1.
panel: threads
flags: -mp
stdin: "30000"
env: { OMP_NUM_THREADS: "4" }
files:
  main.c: |
    #include <stdio.h>

    volatile int count;

    int main(void)
    {
        int limit;

        scanf("%d", &limit);
    #pragma omp parallel for
        for (int n = 0; n < limit; n++) {
            if (n % 3 == 0)
                count++;
        }
        printf("%d\n", count);
        return 0;
    }
introduction: |
  This loop counts the multiples of 3 below 30000. Its threads share `count`, which is even `volatile`.

  It runs once with one thread, and once with four under Check.
predict:
  runs:
    - { env: { OMP_NUM_THREADS: "1" }, stdout: "10000" }
    - { check: true, finding: data-race, answer: Check reports a data race. }
  decoys: ["40000", "2500"]
explanation: |
  `count++` is three instructions: load, add and store. If two threads both load 41, both store 42, and one update is
  lost. `volatile` only makes sure that each load and store happens; it does not keep the threads apart.

  Two accesses *race* when one of them writes and nothing puts them in order. Press Run a few times to see the total
  vary. A run may also come out right by luck, which is why Check does not look at the result: it looks for the missing
  order, and finds it even with one thread.
task:
  text: Keep the loop parallel, and make it count correctly and pass Check.
  hint: "Let one thread at a time do the update, with `#pragma omp critical`, or give each a copy with a reduction."
  under: [{ check: true }]
  checks:
    - { stdin: "300", stdout: "100" }
    - { stdin: "1000", stdout: "334" }
    - name: The threads share the loop
      stdin: "300"
      sharedBy: 4
  answer:
    - { replace: omp parallel for, with: "omp parallel for reduction(+:count)" }

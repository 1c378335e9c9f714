title: Many copies, one result
topic: Threads
summary: A reduction gives each thread its own copy, and combines the copies at the end.
panel: threads
flags: -mp
stdin: "10"
files:
  main.c: |
    #include <stdio.h>

    int main(void)
    {
        int days, total = 100, best = 0;

        scanf("%d", &days);
    #pragma omp parallel for num_threads(4) reduction(+:total) firstprivate(best)
        for (int day = 1; day <= days; day++) {
            int sold = day * 3 % 11;

            total += sold;
            if (sold > best)
                best = sold;
        }
        printf("total %d, best %d\n", total, best);
        return 0;
    }
introduction: |
  Over 10 days a shop sells each of the amounts from 1 to 10, which make 55. Four threads share the days.

  They must not all change one variable, so both clauses give each thread a copy. `total` starts at 100 and is in a
  *reduction*. `best` starts at 0 and is `firstprivate`.
predict:
  runs:
    - { stdout: "total 155, best 0" }
  decoys: ["total 155, best 10", "total 455, best 10", "total 55, best 10"]
explanation: |
  The copies of a `+` reduction start at 0. At the end each is added to the original, so the 100 counts once.

  A `firstprivate` copy starts with the original's value, and is thrown away at the end. Each thread found its own best
  day, and none of them told `main`.

  SGI's directives write `reduction(total)`, and the compiler reads the operator off the loop.
task:
  text: Make the program report the best day too, without a race and without making the threads take turns.
  hint: "`max` is a reduction operator."
  under: [{ check: true }]
  checks:
    - { stdin: "10", stdout: "total 155, best 10" }
    - { stdin: "5", stdout: "total 123, best 9" }
    - name: The threads share the loop, and never take turns
      sharedBy: 4
      uses: "#pragma omp reduction"
      avoids: ["#pragma critical", "#pragma ordered", "#pragma atomic", omp_set_lock(), pthread_mutex_lock()]
  answer:
    - { replace: firstprivate(best), with: "reduction(max:best)" }

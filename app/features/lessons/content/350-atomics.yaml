title: One indivisible step
topic: Threads
summary: An atomic update protects one operation, and not the line after it.
panel: threads
flags: -mp
stdin: "200"
env: { OMP_NUM_THREADS: "4" }
files:
  main.c: |
    #include <stdio.h>

    int holder[1001], sold;

    int main(void)
    {
        int guests, seated = 0;

        scanf("%d", &guests);
    #pragma omp parallel for
        for (int guest = 1; guest <= guests; guest++) {
            int seat;

    #pragma omp atomic
            sold++;
            seat = sold;
            holder[seat] = guest;
        }
        for (int seat = 1; seat <= guests; seat++)
            seated += holder[seat] != 0;
        printf("%d sold, %d seated\n", sold, seated);
        return 0;
    }
introduction: |
  Each guest buys a ticket, and takes the seat with its number. The counter goes up by an *atomic* update, which no
  other thread can come between.
predict:
  runs:
    - { env: { OMP_NUM_THREADS: "1" }, stdout: "200 sold, 200 seated" }
    - { check: true, finding: data-race, answer: Check reports a data race. }
  decoys: [Check reports a deadlock., "50 sold, 50 seated"]
explanation: |
  `sold` always ends right. The Assembly panel shows how: `ll` loads it and watches it, and `sc` stores only if no
  other thread has changed it since. Otherwise the thread tries again.

  But the directive covers one statement. Before `seat = sold` reads the counter, another thread may raise it, and then
  two guests get the same seat. The new value has to come out of the atomic step itself. SGI's intrinsic
  `__add_and_fetch(&sold, 1)` gives it, and so does OpenMP's `atomic capture`.
task:
  text: Give every guest a different seat, without a lock.
  hint: "Under `#pragma omp atomic capture`, write one statement that both updates and reads."
  under: [{ check: true }]
  checks:
    - { stdin: "200", stdout: "200 sold, 200 seated" }
    - { stdin: "7", stdout: "7 sold, 7 seated" }
    - name: The threads share the loop, without a lock
      sharedBy: 4
      keeps: holder[seat] = guest;
      avoids: ["#pragma critical", "#pragma ordered", omp_set_lock(), pthread_mutex_lock()]
  answer:
    - { replace: "atomic\n        sold++;\n        seat = sold;", with: "atomic capture\n        seat = ++sold;" }

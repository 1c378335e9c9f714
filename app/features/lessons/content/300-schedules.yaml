title: Who runs which iteration
topic: Threads
summary: A schedule deals a loop's iterations to the threads. Equal numbers are not always equal work.
panel: threads
flags: -mp
stdin: "12"
files:
  main.c: |
    #include <stdio.h>

    int owner[60], steps[4];

    int main()
    {
        int rows, row, step, most = 0;

        scanf("%d", &rows);
    #pragma parallel local(row, step) numthreads(4)
    #pragma pfor schedtype(runtime)
        for (row = 0; row < rows; row++) {
            owner[row] = mp_my_threadnum();
            for (step = 0; step < 100 * (row + 1); step++)
                steps[owner[row]]++;
        }

        for (row = 0; row < rows; row++) {
            printf("%d", owner[row]);
            if (steps[owner[row]] > most)
                most = steps[owner[row]];
        }
        printf(", %d steps\n", most);
        return 0;
    }
introduction: |
  Four threads share 12 rows, and each row takes 100 steps more than the one before. The program prints the thread that
  ran each row, and the steps of the busiest thread. A loop lasts as long as its busiest thread.

  The *schedule* decides who gets what. `simple` cuts the loop into one piece for each thread. `interleave` deals
  *chunks* of a given size round the team, like cards. Here `schedtype(runtime)` leaves the choice to the environment.
predict:
  runs:
    - { env: { MP_SCHEDTYPE: SIMPLE }, stdout: "000111222333, 3300 steps" }
    - { env: { MP_SCHEDTYPE: INTERLEAVE, CHUNK: "2" }, stdout: "001122330011, 3000 steps" }
  decoys: ["000111222333, 1950 steps", "012301230123, 2400 steps"]
explanation: |
  Under `simple`, thread 3 gets the three longest rows, while thread 0 finishes early and waits. Run the program, and the
  Threads panel shows that wait as a hatched bar. Chunks of 2 help little, as thread 1 gets an extra chunk.

  Try the other schedules in the panel. Under `dynamic` a thread takes the next chunk when it is free, and `gss` does
  the same with chunks that shrink. They adapt to any work, but the owners may change from run to run.
task:
  text: Give the loop a schedule under which the owners never change, and no thread takes more than 2400 steps for 12 rows.
  hint: Deal the rows one at a time. The size goes in a `chunksize` clause.
  checks:
    - { stdin: "12", stdout: "012301230123, 2400 steps" }
    - { stdin: "7", stdout: "0123012, 1000 steps" }
    - name: The threads share the loop
      sharedBy: 4
      keeps: owner[row] = mp_my_threadnum();
  answer:
    - { replace: schedtype(runtime), with: schedtype(interleave) chunksize(1) }

title: Block against cyclic
topic: Placement
summary: A distribution gives each element an owner. The right one depends on where the work is.
panel: placement
flags: -mp
env: { _DSM_SIZES: SMALL }
simulate: true
stdin: "5"
files:
  main.c: |
    #include <stdio.h>

    #define N 128
    #define WIDTH 512

    double lower[N][WIDTH];
    #pragma distribute lower[block][*]

    int main()
    {
        int row, column, step, steps;

        scanf("%d", &steps);
        for (step = 0; step < steps; step++) {
    #pragma parallel local(row, column)
    #pragma pfor affinity(row) = data(lower[row][0])
            for (row = 0; row < N; row++)
                for (column = 0; column < 4 * row; column++)
                    lower[row][column] += 1;
        }

        for (row = 0; row < N; row += 20)
            printf(row ? " %d" : "%d", (int)dsm_this_threadnum(lower, 0, row));
        printf(", sum %g\n", lower[N - 1][0]);
        return 0;
    }
introduction: |
  `#pragma distribute` names an *owner* for every element, and puts each page on its owner's node. `block` cuts a
  dimension into one piece for each thread. `cyclic` deals its indices round the threads like cards, and `*` leaves it
  whole. The `affinity` clause runs each row on its owner.

  There are eight threads. The program works on a triangle, and prints the owners of rows 0, 20, 40 and so on.
predict:
  question: Which owners will it print?
  runs:
    - { stdout: "0 1 2 3 5 6 7, sum 5", answer: 0 1 2 3 5 6 7 }
  decoys: [0 1 2 3 4 5 6, 0 4 0 4 0 4 0, 0 0 0 0 0 0 0]
explanation: |
  Each block has 128 / 8 = 16 rows, so row 80 belongs to thread 5. Every access is local, and yet the loop is slow:
  thread 7 has the longest rows, and nearly twice its share of the work. Press Simulate, and the Threads panel shows
  the others waiting for it.

  The Preview view of the Placement panel draws the owners as you edit the pragma. Try `cyclic(4)`, or
  `[block][block]`. A cyclic distribution balances uneven work, but places well only while each piece fills a page.
task:
  text: Distribute the rows one at a time, so that every thread gets long and short ones alike, and keep them on its node.
  hint: Only the first dimension changes.
  checks:
    - { stdout: "0 4 0 4 0 4 0, sum 5", slowedBy: none, mostCycles: 420000 }
    - { stdin: "1", stdout: "0 4 0 4 0 4 0, sum 1" }
    - name: The threads share the rows
      stdin: "1"
      sharedBy: 8
      keeps: for (column = 0; column < 4 * row; column++) lower[row][column] += 1;
  answer:
    - { replace: "lower[block][*]", with: "lower[cyclic][*]" }

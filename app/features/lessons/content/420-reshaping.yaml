title: Portions smaller than a page
topic: Placement
summary: Pages are the unit of placement, unless the compiler may rearrange the array.
panel: placement
flags: -mp
env: { _DSM_SIZES: SMALL }
simulate: true
stdin: "10"
files:
  main.c: |
    #include <stdio.h>

    #define N 128

    double grid[N][N];
    #pragma distribute grid[*][block]

    static void extend(double *here, const double *above, double amount)
    {
        int column;

        for (column = 0; column < 16; column++)
            here[column] = above[column] + amount;
    }

    int main()
    {
        int band, row, step, steps;

        scanf("%d", &steps);
        for (step = 0; step < steps; step++) {
    #pragma parallel local(band, row)
    #pragma pfor
            for (band = 0; band < 8; band++)
                for (row = 1; row < N; row++)
                    extend(&grid[row][16 * band], &grid[row - 1][16 * band], step);
        }

        printf("%g\n", grid[N - 1][N - 1]);
        return 0;
    }
introduction: |
  Each row here depends on the one above, so the threads cannot share out the rows. Each of the eight takes a band of 16
  columns instead, and the pragma distributes the columns to match.

  A row has 1,024 bytes, which is one page of the small model.
predict:
  question: Where do the pages of `grid` live?
  runs:
    - { slowedBy: small-portions, stdout: "1143", answer: All on the node of thread 0. }
  decoys:
    - Each band on the node of its thread.
    - They are dealt to the four nodes in turn.
    - The pragma is refused with an error.
explanation: |
  `distribute` keeps the layout that C prescribes, row after row, and can only move whole pages. Every page holds a
  little of all eight bands. It goes to the owner of its first element, and that is always thread 0. In the Placement
  panel, compare "Owner" with "Home node".

  `distribute_reshape` lets the compiler store each thread's portion by itself, on that thread's node. The price is
  some arithmetic in each subscript, and that the program may no longer treat the array as one run of bytes. A
  pointer to an element is good to the end of its chunk, which is how `extend` pays that price only once for a row.
task:
  text: Put each band on the node of its thread, without changing the loops.
  hint: One word in the pragma changes.
  checks:
    - { stdout: "1143", slowedBy: none, mostCycles: 380000 }
    - { stdin: "2", stdout: "127" }
    - name: The loops are unchanged
      stdin: "2"
      sharedBy: 8
      keeps: >-
        for (band = 0; band < 8; band++) for (row = 1; row < N; row++)
        extend(&grid[row][16 * band], &grid[row - 1][16 * band], step);
  answer:
    - { replace: "distribute grid", with: "distribute_reshape grid" }

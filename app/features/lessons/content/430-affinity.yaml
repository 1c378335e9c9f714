title: Taking the work to the data
topic: Placement
summary: Placing an array well is wasted if other threads than its owners use it.
panel: placement
flags: -mp
env: { _DSM_SIZES: SMALL }
simulate: true
stdin: "21"
files:
  main.c: |
    #include <stdio.h>

    #define N 64
    #define WIDTH 512

    double table[N][WIDTH];
    #pragma distribute table[cyclic][*]

    int runner[N];

    int main()
    {
        int row, column, step, asked;

        scanf("%d", &asked);
        for (step = 0; step < 5; step++) {
    #pragma parallel local(row, column)
    #pragma pfor
            for (row = 0; row < N; row++) {
                for (column = 0; column < WIDTH; column++)
                    table[row][column] += 1;
                if (step == 0)
                    runner[row] = mp_my_threadnum();
            }
        }

        printf("row %d: owner %d, run by %d\n", asked,
               (int)dsm_this_threadnum(table, 0, asked), runner[asked]);
        return table[asked][0] != 5;
    }
introduction: |
  The rows of `table` are dealt to eight threads in turn, and each row's pages are on its owner's node. The loop says
  nothing of its schedule, so it gets the usual one: one run of neighbouring iterations for each thread.

  There are 64 rows, and the input asks about row 21.
predict:
  runs:
    - { slowedBy: wrong-thread, stdout: "row 21: owner 5, run by 2" }
  decoys: ["row 21: owner 5, run by 5", "row 21: owner 2, run by 2", "row 21: owner 2, run by 5"]
explanation: |
  A distribution places data, and a schedule places work. Neither follows the other unless it is told to. Thread 2 runs
  rows 16 to 23, and only two of those live on its node. Press Simulate, and colour the grid by "Remote misses".

  The clause `affinity(i) = data(a[i])` ties the two together: iteration `i` runs on the owner of `a[i]`. The loop then
  stays right when someone changes the distribution.
task:
  text: Make every row run on the thread that owns it, and keep the distribution.
  hint: Add an `affinity` clause to the `pfor`. Any element of the row will do.
  checks:
    - { stdout: "row 21: owner 5, run by 5", slowedBy: none }
    - { stdin: "42", stdout: "row 42: owner 2, run by 2" }
    - name: The distribution is unchanged
      keeps: ["table[cyclic][*]", "runner[row] = mp_my_threadnum();", "table[row][column] += 1;"]
  answer:
    - { replace: "#pragma pfor", with: "#pragma pfor affinity(row) = data(table[row][0])" }

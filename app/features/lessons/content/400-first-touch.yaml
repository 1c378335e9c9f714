title: First touch
topic: Placement
summary: The loop that fills an array decides where it lives, and so how fast every later loop runs.
panel: placement
flags: -mp
env: { _DSM_SIZES: SMALL }
simulate: true
stdin: "10"
files:
  main.c: |
    #include <stdio.h>

    #define N 128

    double heat[N][N];

    int main()
    {
        int row, column, step, steps;

        scanf("%d", &steps);
        for (row = 0; row < N; row++)
            for (column = 0; column < N; column++)
                heat[row][column] = row;

        for (step = 0; step < steps; step++) {
    #pragma parallel local(row, column)
    #pragma pfor
            for (row = 0; row < N; row++)
                for (column = 0; column < N; column++)
                    heat[row][column] += 0.5;
        }

        printf("%g\n", heat[N - 1][0]);
        return 0;
    }
introduction: |
  An Origin is built of *nodes*, each with two CPUs and some of the memory. Every CPU can reach all of the memory, but
  another node's takes about twice as long as its own. Memory is handed out in *pages*.

  Here eight threads on four nodes sweep a matrix, 16 rows each. The model's pages and caches are made small, so that
  this matrix behaves as a large one would: a row fills a page.
predict:
  question: Where do the 128 pages of `heat` live?
  runs:
    - { slowedBy: one-node, stdout: "132", answer: All on the node of thread 0. }
  decoys:
    - Each on the node of the thread that sweeps its row.
    - They are dealt to the four nodes in turn.
    - Every node has a copy of all of them.
explanation: |
  A page has no home until it is used. It then goes to the node of the thread that touched it first, and stays there.
  The first loop is serial, so thread 0 touches everything, and six of the eight threads fetch every line from afar.

  Press Simulate in the Placement panel, and switch the grid between "Home node" and "Used by". In a fast program the
  two pictures match.
task:
  text: Make each thread's rows live on its own node, without a placement pragma.
  hint: Let the same threads fill the rows that will later sweep them.
  checks:
    - { stdout: "132", slowedBy: none, mostCycles: 390000 }
    - { stdin: "2", stdout: "128" }
    - name: No pragma places the data
      stdin: "2"
      sharedBy: 8
      keeps: heat[row][column] += 0.5;
      avoids: ["#pragma distribute", "#pragma distribute_reshape", "#pragma redistribute", "#pragma page_place"]
  answer:
    - replace: "&steps);\n"
      with: "&steps);\n#pragma parallel local(row, column)\n#pragma pfor\n"

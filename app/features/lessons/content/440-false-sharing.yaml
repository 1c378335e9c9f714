title: False sharing
topic: Placement
summary: Threads that share no variable can still fight over a cache line.
panel: placement
flags: -mp
simulate: true
stdin: "80000"
files:
  main.c: |
    #include <stdio.h>

    struct tally {
        int hits;
    };

    /* Volatile, so that every count goes to memory as it is written. */
    volatile struct tally tallies[8];

    int main()
    {
        int i, me, limit, total = 0;

        scanf("%d", &limit);
    #pragma parallel local(i, me)
        {
            me = mp_my_threadnum();
    #pragma pfor
            for (i = 0; i < limit; i++)
                tallies[me].hits += i & 1;
        }

        for (i = 0; i < 8; i++)
            total += tallies[i].hits;
        printf("%d\n", total);
        return 0;
    }
introduction: |
  Eight threads count odd numbers, each in a tally of its own. No two ever touch the same variable, so there is no race
  and no lock. On one CPU the loop takes about half a million cycles.
predict:
  question: How long does it take on eight CPUs?
  runs:
    - { slowedBy: false-sharing, stdout: "40000", answer: At least as long as on one. }
  decoys:
    - About an eighth as long.
    - About a quarter as long, as there are four nodes.
explanation: |
  Caches do not hold variables. They hold *lines* of 128 bytes, and a CPU must have the only copy of a line before it
  can write to it. All eight tallies fit in one line, so it travels from cache to cache, and each journey costs as much
  as some 200 instructions. This is *false sharing*.

  Press Simulate. The grid shows eight users in one cache line, and the Speed-up view shows what that does.
task:
  text: Make the threads stop disturbing each other, so that the run takes fewer than 150,000 cycles.
  hint: Make `struct tally` as large as a cache line, or count in a private variable and store it once.
  checks:
    - { stdout: "40000", slowedBy: none, mostCycles: 150000 }
    - { stdin: "101", stdout: "50" }
    - name: The threads share the loop
      stdin: "800"
      sharedBy: 8
  answer:
    - { replace: "int hits;", with: "int hits;\n    char padding[124];" }

title: A barrier in two halves
topic: Threads
summary: Between a gate's entry and its exit, a thread can work instead of waiting.
panel: threads
flags: -mp
stdin: "10"
files:
  main.c: |
    #include <stdio.h>

    int sent[4], received[4], chores[4];

    int main()
    {
        int unit, me, step;

        scanf("%d", &unit);
    #pragma parallel local(me, step) numthreads(4)
        {
            me = mp_my_threadnum();
    #pragma enter gate
            sent[me] = unit * (me + 1);
            for (step = 0; step < 500; step++)
                chores[me]++;
    #pragma exit gate
            received[me] = sent[(me + 1) % 4];
        }
        printf("%d %d %d %d\n", received[0], received[1], received[2], received[3]);
        return 0;
    }
introduction: |
  Each of four threads sends a number, does some chores, and reads the number of the next thread.

  At a barrier, every thread waits for the last. SGI's *gate* splits a barrier in two: no thread passes `exit gate`
  until all have passed `enter gate`, and the entry itself never waits.
predict:
  question: What does Check make of it?
  runs:
    - { check: true, finding: data-race, answer: It reports a data race on sent. }
  decoys: [It finds nothing., It reports a deadlock., It reports a data race on chores.]
explanation: |
  A thread at the exit knows what the others did *before their entries*, and nothing more. Here each number is sent
  after the entry, so a slow thread may not have sent its own when its neighbour reads it. The chores make that
  unlikely, and Run will hardly ever show it, but nothing forbids it.

  What belongs between the two halves is work that no other thread needs. It fills the time that a barrier would waste.
task:
  text: Mend the race, and leave the chores inside the gate.
  hint: Entering a gate says "my part is ready".
  under: [{ check: true }]
  checks:
    - { stdin: "10", stdout: 20 30 40 10 }
    - { stdin: "3", stdout: 6 9 12 3 }
    - name: The chores are inside the gate
      threads: 4
      keeps: "#pragma enter gate for (step = 0; step < 500; step++) chores[me]++; #pragma exit gate"
      avoids: "#pragma synchronize"
  answer:
    - {
        replace: "#pragma enter gate\n        sent[me] = unit * (me + 1);",
        with: "        sent[me] = unit * (me + 1);\n#pragma enter gate",
      }

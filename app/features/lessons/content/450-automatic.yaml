title: What stops -apo
topic: Placement
summary: The compiler shares a loop by itself only when it can prove that the iterations are independent.
panel: threads
flags: -apo
stdin: "3"
files:
  main.c: |
    #include <omp.h>
    #include <stdio.h>

    #define N 4000

    int odd[N], ran_by[N];

    int main(void)
    {
        int i, value;

    #pragma no side effects (omp_get_thread_num)
        scanf("%d", &value);
        int first = value, next = first;

        for (i = 0; i < N; i++) {
            odd[i] = next;
            next += 2;
            ran_by[i] = omp_get_thread_num();
        }
        printf("%d, last by thread %d\n", odd[N - 1], ran_by[N - 1]);
        return 0;
    }
introduction: |
  With `-apo` the compiler looks for loops to run in parallel, with no `pfor` from you. It must never change a result, so
  one doubt keeps a loop serial. A call is such a doubt, and here a pragma vouches for the only call in the loop.

  The loop fills an array with 3, 5, 7 and so on, and notes which thread ran each iteration.
predict:
  runs:
    - { env: { MP_SET_NUMTHREADS: "1" }, stdout: "8001, last by thread 0" }
    - { env: { MP_SET_NUMTHREADS: "4" }, stdout: "8001, last by thread 0" }
  decoys: ["8001, last by thread 3", "2001, last by thread 3"]
explanation: |
  The loop stays serial, and the editor says why at the end of its line. Each iteration stores the `next` that the one
  before left behind. A thread that began at iteration 3000 would not know it. That is a *dependence*.

  Other things that stop `-apo` are an element such as `odd[i - 1]`, a `break`, a call of `printf`, and two pointers that
  might overlap. Try each, and hover over the `for`.
task:
  text: Make the loop run in parallel, with the same numbers in the array.
  hint: Work each element out from `first` and `i` alone.
  under: [{ env: { MP_SET_NUMTHREADS: "4" } }]
  checks:
    - { stdin: "3", stdout: "8001, last by thread 3" }
    - { stdin: "11", stdout: "8009, last by thread 3" }
    - name: The compiler shares out the loop
      sharedBy: 4
      avoids: ["#pragma omp", "#pragma parallel"]
      keeps: ran_by[i] = omp_get_thread_num();
  answer:
    - { replace: "next;\n        next += 2;", with: "first + 2 * i;" }

title: Two locks, two orders
topic: Threads
summary: Each thread holds the lock that the other one needs.
panel: threads
flags: -mp
stdin: "30"
files:
  main.c: |
    #include <omp.h>
    #include <stdio.h>
    #include <unistd.h>

    int balance[2] = {100, 100};
    omp_lock_t lock[2];

    void transfer(int from, int to, int amount)
    {
        int first = from, second = to;

        omp_set_lock(&lock[first]);
        usleep(50); /* The bank checks the account. */
        omp_set_lock(&lock[second]);
        balance[from] -= amount;
        balance[to] += amount;
        omp_unset_lock(&lock[second]);
        omp_unset_lock(&lock[first]);
    }

    int main(void)
    {
        int amount;

        scanf("%d", &amount);
        omp_init_lock(&lock[0]);
        omp_init_lock(&lock[1]);
    #pragma omp parallel for
        for (int from = 0; from < 2; from++)
            transfer(from, 1 - from, amount * (from + 1));
        printf("%d %d\n", balance[0], balance[1]);
        return 0;
    }
introduction: |
  Account 0 pays 30 to account 1, and account 1 pays 60 to account 0. Each account has a *lock*, which one thread at a
  time can hold, and a transfer takes both locks before it moves any money.
predict:
  runs:
    - { env: { OMP_NUM_THREADS: "1" }, stdout: 130 70 }
    - { env: { OMP_NUM_THREADS: "2" }, finding: deadlock, answer: It never gets to print. }
  decoys: [70 130, 160 40]
explanation: |
  Thread 0 takes lock 0 and thread 1 takes lock 1. Then each waits for the other's, and neither lets go of its own.
  That is a *deadlock*. A real machine would hang; this one stops, and says who waits for whom.

  The pause only makes it likely. Without it the program would nearly always finish, and hang one day in a thousand.
task:
  text: Keep both locks and the pause, and make the deadlock impossible.
  hint: Threads cannot wait in a circle if they all take the locks in the same order.
  under: [{ env: { OMP_NUM_THREADS: "2" }, check: true }]
  checks:
    - { stdin: "30", stdout: 130 70 }
    - { stdin: "5", seed: 2, stdout: 105 95 }
    - name: Both locks and the pause are still there
      sharedBy: 2
      uses: [omp_set_lock() in transfer, usleep() in transfer]
      avoids: "#pragma critical"
    - name: A transfer takes two locks
      flags: -Domp_set_lock=counted_lock
      files:
        counter.c: |
          #undef omp_set_lock
          #include <omp.h>
          int locks_taken;
          void counted_lock(omp_lock_t *lock) { locks_taken++; omp_set_lock(lock); }
      main: |
        extern int locks_taken;
        int main(void)
        {
            omp_init_lock(&lock[0]);
            omp_init_lock(&lock[1]);
            transfer(1, 0, 5);
            printf("%d locks\n", locks_taken);
            return 0;
        }
      stdout: 2 locks
  answer:
    - { replace: "first = from, second = to", with: "first = from < to ? from : to, second = from + to - first" }

title: It works on my PC
topic: ABIs
summary: A program can be right on one machine by luck. Ask only for what C promises.
panel: compare
flags: -n32
stdin: 9780000000002 -3
files:
  main.c: |
    #include <stdio.h>

    int main(void)
    {
        long book;
        int change;
        char step;

        scanf("%ld %d", &book, &change);
        step = change;
        printf("%ld %d\n", book, step);
        return 0;
    }
introduction: |
  A shop records a book's number, which has 13 digits, and a small change in its stock. The input is `9780000000002 -3`.
  The program was written on a PC, and passed every test there.
predict:
  runs:
    - { flags: -pc, stdout: 9780000000002 -3 }
    - { flags: -n32, stdout: 359467010 253, finding: number-too-large }
  decoys: [9780000000002 253, 359467010 -3]
explanation: |
  The program takes two things for granted. C promises only 32 bits for a `long`: a PC with Linux gives 64, and `-n32`
  gives 32, as Windows does. And plain `char` may be signed or not: here it is unsigned, as on Linux for ARM, so -3
  becomes 253.

  Both are *implementation-defined*: each machine chooses, and tests on one say nothing of the next. In Compare, choose
  the pair "SGI and PC" and press "Try both" to see each difference at its line.
task:
  text: Make it print both numbers rightly on both machines.
  hint: "A `long long` has at least 64 bits everywhere, and its format is `%lld`. A `signed char` is always signed."
  under: [{ flags: -n32 }, { flags: -pc }]
  checks:
    - { stdin: 9780000000002 -3, stdout: 9780000000002 -3 }
    - { stdin: 9791234567896 100, stdout: 9791234567896 100 }
    - { stdin: 42 -128, stdout: 42 -128 }
  answer:
    - { replace: long book, with: long long book }
    - { replace: char step, with: signed char step }
    - { replace: 'scanf("%ld', with: 'scanf("%lld' }
    - { replace: 'printf("%ld', with: 'printf("%lld' }

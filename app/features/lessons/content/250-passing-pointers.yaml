title: A swap that swaps nothing
topic: Pointers and memory
summary: A function gets copies of its arguments.
panel: memory
stdin: 3 8
files:
  main.c: |
    #include <stdio.h>

    void swap(int a, int b)
    {
        int kept = a;

        a = b;
        b = kept;
    }

    int main(void)
    {
        int left, right;

        scanf("%d %d", &left, &right);
        swap(left, right);
        printf("%d %d\n", left, right);
        return 0;
    }
introduction: The program reads 3 and 8, hands them to `swap`, and prints them.
predict:
  runs:
    - { stdout: 3 8 }
  decoys: [8 3, 8 8]
explanation: |
  Each call has a *frame* of its own, and the parameters in it are copies. `swap` exchanges its two copies, and they
  vanish when it returns.

  Press Debug and step in: `a` and `b` change, while `left` and `right` in the frame above stay as they were. To change
  a caller's variable, a function needs its address. That is why `scanf` is given `&left`.
task:
  text: Make `swap` exchange the caller's variables. Then step through it again, and follow the arrows.
  hint: Pass `&left` and `&right`, and write `*a` for the variable that `a` points to.
  checks:
    - { stdin: 3 8, stdout: 8 3 }
    - { stdin: -1 40, stdout: 40 -1 }
    - note: The check calls `swap(&x, &y)` itself.
      main: |
        int main(void) { int x = 1, y = 2; swap(&x, &y); printf("%d %d\n", x, y); return 0; }
      stdout: 2 1
  answer:
    - { replace: "int a, int b", with: "int *a, int *b" }
    - { replace: "kept = a;\n\n    a = b;\n    b = kept;", with: "kept = *a;\n\n    *a = *b;\n    *b = kept;" }
    - { replace: "swap(left, right)", with: "swap(&left, &right)" }

title: The array that shrank
topic: Pointers and memory
summary: A function is given a pointer to the first element, not the array.
panel: memory
stdin: 1 2 3 4
files:
  main.c: |
    #include <stdio.h>

    int sum(int *values)
    {
        int count = sizeof values / sizeof values[0];
        int total = 0, i;

        for (i = 0; i < count; i++)
            total += values[i];
        return total;
    }

    int main(void)
    {
        int row[4];

        scanf("%d %d %d %d", row, row + 1, row + 2, row + 3);
        printf("%d\n", sum(row));
        return 0;
    }
introduction: |
  The program reads 1, 2, 3 and 4, and adds them up. An `int` takes 4 bytes. A pointer takes 4 under `-n32`, and 8
  under `-64`.
predict:
  runs:
    - { flags: -n32, stdout: "1" }
    - { flags: "-64", stdout: "3" }
  decoys: ["10", "0"]
explanation: |
  In most expressions an array's name *decays* to a pointer to its first element, and `row + 1` points one element
  further. So `sum` receives an address and nothing else. `sizeof values` is the size of that pointer, also if the
  parameter is written `int values[4]`.

  Press Debug and step into `sum`: the four elements stay in the frame of `main`, and `values` is a single arrow.
task:
  text: Give `sum` the length as a second parameter, so that it adds an array of any length, under both ABIs.
  hint: Only `main` knows the length. Pass it as a second argument.
  under: [{ flags: -n32 }, { flags: "-64" }]
  checks:
    - { stdin: 1 2 3 4, stdout: "10" }
    - { stdin: 5 0 -2 30, stdout: "33" }
    - note: The check calls `sum` with an array of six.
      main: |
        int main(void) { int six[] = {1, 2, 3, 4, 5, 6}; printf("%d\n", sum(six, 6)); return 0; }
      stdout: "21"
  answer:
    - {
        replace: "int *values)\n{\n    int count = sizeof values / sizeof values[0];",
        with: "int *values, int count)\n{",
      }
    - { replace: sum(row), with: "sum(row, sizeof row / sizeof row[0])" }

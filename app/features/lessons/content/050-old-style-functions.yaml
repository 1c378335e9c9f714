title: A prototype that only looks right
topic: Types
summary: An old-style function does not receive the types that it declares.
rules: [prototype-against-old-style]
panel: promotions
flags: -ansi
stdin: "7"
files:
  main.c: |
    #include <stdio.h>

    int half(char);

    int half(n)
    char n;
    {
        return n / 2;
    }

    int main()
    {
        int number;

        scanf("%d", &number);
        printf("%d\n", half(number));
        return 0;
    }
introduction: |
  Before 1989 a function named its parameters in parentheses and gave their types below. Callers knew nothing of those
  types, so they promoted every argument: a `char` travelled as an `int`.

  Someone has added a modern *prototype* above this old-style definition. The input is 7.
predict:
  runs:
    - { flags: -ansi, error: conflicting-types }
    - { flags: -cckr, stdout: "3" }
  decoys: ["3.5", "0"]
explanation: |
  The old-style definition expects a promoted argument, an `int`, and narrows it to `char` on arrival. The prototype
  promises a `char`. ANSI C calls that a conflict, although the two look alike.

  Under `-cckr` a mismatch is an error only if it would change the bits that are passed, and this one does not.
task:
  text: Make the program compile in both dialects without a warning. `half` must still take a `char`.
  hint: A definition can be written in the form of a prototype too.
  under: [{ flags: -ansi, quiet: true }, { flags: -cckr, quiet: true }]
  checks:
    - { stdin: "7", stdout: "3" }
    - { stdin: "200", stdout: "100" }
    - { stdin: "300", stdout: "22" }
    - note: The check calls `half(300)`, which a `char` cannot hold.
      main: |
        int main() { int n = 300; printf("%d\n", half(n)); return 0; }
      stdout: "22"
  answer:
    - { replace: "int half(n)\nchar n;", with: int half(char n) }

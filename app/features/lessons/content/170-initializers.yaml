title: Braces that came later
topic: Initializers
summary: What may stand in the braces of a local structure?
rules: [automatic-struct-initializer, computed-initializer-list]
panel: diagnostics
flags: -ansi
stdin: "4"
files:
  main.c: |
    #include <stdio.h>

    struct room { int width, length; };

    int area(int width)
    {
        struct room hall = { width, 10 };

        return hall.width * hall.length;
    }

    int main()
    {
        int width;

        scanf("%d", &width);
        printf("%d\n", area(width));
        return 0;
    }
introduction: |
  `hall` is a local structure with an initializer, and one of the values in the braces is not known until the program
  runs. The input is 4.
predict:
  runs:
    - { flags: -cckr, error: initializer-not-traditional }
    - { flags: -ansi, error: initializer-not-constant }
    - { flags: -c99, stdout: "40" }
  decoys: ["0"]
explanation: |
  The rule was relaxed twice. Traditional C initializes only structures that are static. The standard of 1989 allows
  local ones, if every value in the braces is a constant. C99 allows any expression there.
task:
  text: Make the program work in all three dialects.
  hint: An assignment to a member is not an initializer, and every dialect has it.
  under: [{ flags: -cckr }, { flags: -ansi }, { flags: -c99 }]
  checks:
    - { stdin: "4", stdout: "40" }
    - { stdin: "17", stdout: "170" }
    - note: The check calls `area(3)`.
      main: |
        int main() { printf("%d\n", area(3)); return 0; }
      stdout: "30"
  answer:
    - replace: "struct room hall = { width, 10 };\n"
      with: "struct room hall;\n\n    hall.width = width;\n    hall.length = 10;"

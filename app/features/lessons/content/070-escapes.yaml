title: An escape that is only a letter
topic: Constants
summary: Hexadecimal escapes came with the standard. Octal ones were always there.
rules: [standard-escapes]
panel: compare
flags: -cckr
stdin: red green
files:
  main.c: |
    #include <stdio.h>

    int main()
    {
        char left[20], right[20];

        scanf("%19s %19s", left, right);
        printf("%s\x7c%s\n", left, right);
        return 0;
    }
introduction: |
  A backslash in a string starts an *escape sequence*, which stands for one character. The vertical bar has the code
  124, or 7c in hexadecimal. This program joins the words `red` and `green` with it.
predict:
  runs:
    - { flags: -ansi, stdout: red|green }
    - { flags: -cckr, stdout: redx7cgreen, warning: unknown-escape }
  decoys: ['red\x7cgreen', It does not compile.]
explanation: |
  Traditional C does not know `\x`. As with any unknown escape, it drops the backslash and keeps the letter, so the
  program compiles and prints something else. The same happens to `\a`, the bell.
task:
  text: Print the bar in both dialects. For practice, write it with an escape that both know.
  hint: A backslash and up to three digits give a code in octal. 124 is 1 × 64 + 7 × 8 + 4.
  under: [{ flags: -ansi, quiet: true }, { flags: -cckr, quiet: true }]
  checks:
    - { stdin: red green, stdout: red|green }
    - { stdin: salt pepper, stdout: salt|pepper }
    - name: It uses an escape
      keeps: '\174'
  answer:
    - { replace: '\x7c', with: '\174' }

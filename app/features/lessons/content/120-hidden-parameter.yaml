title: The parameter that disappeared
topic: Scope
summary: May a local variable take the name of a parameter?
rules: [parameter-scope]
panel: diagnostics
flags: -cckr
stdin: "50"
files:
  main.c: |
    #include <stdio.h>

    int with_tip(total)
    int total;
    {
        int total = 5;

        return total + total;
    }

    int main()
    {
        int bill;

        scanf("%d", &bill);
        printf("%d\n", with_tip(bill));
        return 0;
    }
introduction: |
  `with_tip` should add a tip of 5 to a bill of 50. By a slip, the tip has the same name as the parameter.
predict:
  runs:
    - { flags: -ansi, error: redeclaration }
    - { flags: -cckr, stdout: "10" }
  decoys: ["55", "100"]
explanation: |
  In traditional C the parameters have a scope of their own around the body. The local `total` is legal, and hides the
  parameter for the whole function.

  Nobody does that on purpose. ANSI C puts the parameters in the body's outermost block, so the slip is an error.
task:
  text: Add the tip to the bill, in both dialects.
  hint: Give the local variable another name. F2 renames it; then see which `total` should have stayed.
  under: [{ flags: -ansi }, { flags: -cckr }]
  checks:
    - { stdin: "50", stdout: "55" }
    - { stdin: "0", stdout: "5" }
    - { stdin: "1234", stdout: "1239" }
    - note: The check calls `with_tip(20)`.
      main: |
        int main() { printf("%d\n", with_tip(20)); return 0; }
      stdout: "25"
  answer:
    - { replace: int total = 5;, with: int tip = 5; }
    - { replace: total + total, with: total + tip }

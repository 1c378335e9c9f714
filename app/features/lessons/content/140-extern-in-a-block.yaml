title: A declaration that leaks
topic: Scope
summary: How far does an extern inside a function reach?
rules: [block-extern-scope]
panel: diagnostics
flags: -ansi
stdin: "3"
files:
  main.c: |
    #include <stdio.h>

    void score(int goals)
    {
        extern int points;

        points += 2 * goals;
    }

    int main()
    {
        int goals;

        scanf("%d", &goals);
        score(goals);
        printf("%d\n", points);
        return 0;
    }

    int points = 10;
introduction: |
  `points` is defined on the last line, below both functions. `score` declares it with `extern`, inside its own braces.
  `main` does not declare it at all. The input is 3 goals.
predict:
  runs:
    - { flags: -ansi, error: undeclared-identifier }
    - { flags: -cckr, stdout: "16" }
  decoys: ["6", "10"]
explanation: |
  *Linkage* says which object a name means, and *scope* says where the name may be written. Traditional C mixes the two:
  an external name is visible to the end of the file, wherever it was declared. In ANSI C it ends with its block.
task:
  text: Make the program compile in both dialects, with the same result.
  hint: One declaration at file scope, above both functions, can serve them both.
  under: [{ flags: -ansi }, { flags: -cckr }]
  checks:
    - { stdin: "3", stdout: "16", uses: score() in main }
    - { stdin: "45", stdout: "100" }
    - note: The check calls `score(2)` and prints `points`.
      main: |
        int main() { score(2); printf("%d\n", points); return 0; }
      stdout: "14"
  answer:
    - { replace: "void score(", with: "extern int points;\n\nvoid score(" }

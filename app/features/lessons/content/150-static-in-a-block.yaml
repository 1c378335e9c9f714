title: One counter or two?
topic: Linkage
summary: A static variable in a function, with the name of one outside.
rules: [block-static-object]
panel: compare
flags: -cckr
stdin: "2"
files:
  main.c: |
    #include <stdio.h>

    static int count; /* Of visitors. */

    int next_ticket()
    {
        static int count; /* Of tickets. */

        return ++count;
    }

    int main()
    {
        scanf("%d", &count);
        printf("ticket %d, ", next_ticket());
        printf("%d visitors\n", count);
        return 0;
    }
introduction: |
  A `static` variable starts at zero and lasts for the whole run. This program declares two with the same name. It reads
  that there are 2 visitors, and then hands out its first ticket.
predict:
  runs:
    - { flags: -ansi, stdout: "ticket 1, 2 visitors" }
    - { flags: -cckr, stdout: "ticket 3, 3 visitors" }
  decoys: ["ticket 1, 1 visitors", "ticket 3, 2 visitors"]
explanation: |
  In ANSI C a `static` variable in a block has no linkage: it is a new variable that hides the outer one. In traditional
  C it takes on the internal linkage of the one at file scope, so both declarations name the same `int`.
task:
  text: Keep the two counts apart in both dialects.
  hint: Linkage joins only names that are spelled alike.
  under: [{ flags: -ansi }, { flags: -cckr }]
  checks:
    - { stdin: "2", stdout: "ticket 1, 2 visitors" }
    - { stdin: "90", stdout: "ticket 1, 90 visitors" }
    - note: The check takes two tickets while `count` is 40.
      main: |
        int main()
        {
            int first;

            count = 40;
            first = next_ticket();
            printf("%d, ", first);
            printf("%d, ", next_ticket());
            printf("%d\n", count);
            return 0;
        }
      stdout: 1, 2, 40
  answer:
    - { replace: static int count; /* Of tickets. */, with: static int tickets; }
    - { replace: ++count, with: ++tickets }

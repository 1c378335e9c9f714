title: A pointer that outlives its variable
topic: Pointers and memory
summary: A local variable ends when its function returns.
panel: memory
stdin: "7"
files:
  main.c: |
    #include <stdio.h>
    #include <stdlib.h>

    char *label(int number)
    {
        char text[20];
        char *result = text;

        sprintf(result, "item %d", number);
        return result;
    }

    int main(void)
    {
        char *first, *second;
        int n;

        scanf("%d", &n);
        first = label(n);
        second = label(n + 1);
        printf("%s, %s\n", first, second);
        return 0;
    }
introduction: "`label` builds a string and returns its address. The program reads 7, and makes two labels."
predict:
  question: What happens under Check?
  runs:
    - { check: true, finding: use-after-return, answer: Check reports the use of a variable that has ended. }
  decoys: ["It prints item 7, item 8.", Check reports a leak.]
explanation: |
  `text` lies in the frame of `label`, and that frame is given up at the `return`. The address is still in `first`, but
  it *dangles*: the next call uses the same bytes for something else.

  Press Debug and step past the first call. The frame disappears, and `first` is marked. A block from `malloc` belongs to
  no frame, and lasts until it is freed.
task:
  text: Make both labels last until they are printed, with nothing for Check to report.
  hint: Take the room from `malloc`, and let `main` free it. A `static` array would be shared by both labels.
  under: [{ check: true }]
  checks:
    - { stdin: "7", stdout: "item 7, item 8" }
    - { stdin: "99", stdout: "item 99, item 100" }
    - name: The labels come from label
      uses: label() in main
  answer:
    - { replace: "char text[20];\n    char *result = text;", with: "char *result = malloc(20);" }
    - { replace: "    return 0;", with: "    free(first);\n    free(second);\n    return 0;" }

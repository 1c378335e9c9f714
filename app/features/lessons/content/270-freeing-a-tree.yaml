title: Freeing a tree
topic: Pointers and memory
summary: The pointers in a block go with it.
panel: memory
stdin: 50 30 70 20 40 60
files:
  main.c: |
    #include <stdio.h>
    #include <stdlib.h>

    struct tree { int key; struct tree *left, *right; };

    struct tree *insert(struct tree *t, int key)
    {
        if (t == NULL) {
            t = malloc(sizeof *t);
            t->key = key;
            t->left = t->right = NULL;
        } else if (key < t->key)
            t->left = insert(t->left, key);
        else
            t->right = insert(t->right, key);
        return t;
    }

    void drain(struct tree *t)
    {
        if (t == NULL)
            return;
        drain(t->left);
        printf(" %d", t->key);
        free(t);
        drain(t->right);
    }

    int main(void)
    {
        struct tree *root = NULL;
        int n;

        while (scanf("%d", &n) == 1)
            root = insert(root, n);
        printf("sorted:");
        drain(root);
        printf("\n");
        return 0;
    }
introduction: The program puts six numbers into a search tree. `drain` prints them in order, and frees each node on the way.
predict:
  question: What happens under Check?
  runs:
    - { check: true, finding: use-after-free, answer: Check reports the use of a freed block. }
  decoys: [It prints the numbers in order., Check reports a leak., Check reports a block that is freed twice.]
explanation: |
  After `free(t)` the node is gone, and `t->right` with it. An ordinary run may still come out right, because the bytes
  often stay as they were until `malloc` hands them out again. That makes this mistake hard to find by testing.

  Press Debug and then Continue, which stops at the step that goes wrong. Step back to see the node while it still lives.
task:
  text: Print the numbers in order and free the whole tree, with nothing for Check to report.
  hint: Free a node only when nothing in it is needed any more.
  under: [{ check: true }]
  checks:
    - { stdin: 50 30 70 20 40 60, stdout: "sorted: 20 30 40 50 60 70" }
    - { stdin: 2 9 4, stdout: "sorted: 2 4 9" }
    - note: The check builds a tree, and gives it to `drain`.
      main: |
        int main(void)
        {
            drain(insert(insert(insert(NULL, 5), 8), 1));
            return 0;
        }
      stdout: " 1 5 8"
  answer:
    - { replace: "free(t);\n    drain(t->right);", with: "drain(t->right);\n    free(t);" }

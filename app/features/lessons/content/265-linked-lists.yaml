title: The rest of the list
topic: Pointers and memory
summary: A block that nothing points to is lost for good.
panel: memory
stdin: 1 2 3
files:
  main.c: |
    #include <stdio.h>
    #include <stdlib.h>

    struct node { int value; struct node *next; };

    void insert_after(struct node *place, int value)
    {
        struct node *fresh = malloc(sizeof *fresh);

        fresh->value = value;
        fresh->next = NULL;
        place->next = fresh;
    }

    int main(void)
    {
        struct node head = {0, NULL}, *p, *next;
        int n;

        while (scanf("%d", &n) == 1)
            insert_after(&head, n);
        printf("list:");
        for (p = head.next; p != NULL; p = next) {
            next = p->next;
            printf(" %d", p->value);
            free(p);
        }
        printf("\n");
        return 0;
    }
introduction: The program reads 1, 2 and 3. It inserts each right after `head`, and then prints the list and frees it.
predict:
  runs:
    - { stdout: "list: 3" }
  decoys: ["list: 1 2 3", "list: 3 2 1", "list: 1"]
explanation: |
  `place->next` was the only pointer to the rest of the list. Once it is overwritten, those nodes cannot be reached,
  not even to free them. They have *leaked*.

  Press Debug and step until a block is marked as leaked. Then step back once, to see the arrow that held it.
task:
  text: Keep every node, so that the list comes out in reverse and Check finds no leak.
  hint: Let the new node point to the rest before `place` lets go of it.
  under: [{ check: true }]
  checks:
    - { stdin: 1 2 3, stdout: "list: 3 2 1" }
    - { stdin: 5 9 2 6, stdout: "list: 6 2 9 5" }
    - note: The check inserts 1, 3 and then 2 after the 1.
      main: |
        int main(void)
        {
            struct node head = {0, NULL}, *p;

            insert_after(&head, 1);
            insert_after(head.next, 3);
            insert_after(head.next, 2);
            while ((p = head.next) != NULL) {
                printf("%d ", p->value);
                head.next = p->next;
                free(p);
            }
            return 0;
        }
      stdout: 1 2 3
  answer:
    - { replace: fresh->next = NULL;, with: fresh->next = place->next; }

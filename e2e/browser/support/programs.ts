/** A whole program around the statements. */
export const mainWith = (statements: string): string =>
  `#include <stdio.h>\nint main(int argc, char **argv)\n{\n    ${statements}\n    return 0;\n}\n`;

export const greeter = mainWith(`char name[40];
    int age;
    printf("Name: ");
    scanf("%39s", name);
    printf("Age: ");
    scanf("%d", &age);
    printf("%s will be %d.\\n", name, age + 1);`);

export const crasher = `#include <stdio.h>
int first(int *numbers)
{
    return numbers[0];
}
int main(int argc, char **argv)
{
    puts("before");
    printf("%d\\n", first((int *)argv[argc]));
    return 0;
}
`;

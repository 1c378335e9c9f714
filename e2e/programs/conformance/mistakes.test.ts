/** A beginner's mistake draws one message, and the correct code that looks like it draws none. */
import { describe, expect, test } from "vitest";
import { compileC } from "../support/run-c.ts";
import { accepts, inMain, rejects, warns } from "./claims.ts";

const withVariables = (body: string): string =>
  inMain(`int n = 1, m = 2; double d = 1;\n${body}`, "#include <stdio.h>");

describe("One message", () => {
  const errors = {
    "undefined-symbol": ['Printf("hi");', "nosound();"],
    "undeclared-identifier": ["int a; b, c = 1, row[3];\nb = c + row[0];"],
    "not-a-structure": ['printf("%d %d", n. m);'],
    "unknown-member": ["struct { int Rear; } q; q.rear = 1; n = q.rear;"],
    "incomplete-type": ["struct node *p = 0; n = p->left; m = p->right;"],
    "keyword-as-name": ["int register[3];", "struct { int long; } s;", "float double;"],
    "declaration-as-body": ['if (n) int k = 1;\nprintf("%d", k);'],
    "wrong-punctuation": ["if (not n) m++;"],
    "unsupported-feature": ["constexpr int k = 1;"],
    "missing-hash": ["include <math.h>\nd = sqrt(d);", "define SIZE 8\nint row[SIZE];"],
    "detached-macro-parameters": ["#define SQUARE (x) x * x\nn = SQUARE(2) + SQUARE(3);"],
  };
  const warnings = {
    "missing-include": ['printf("%f", sqrt(d));'],
    "invalid-format": ['printf("%y %d", n, m);'],
    "missing-ampersand": ['int k; scanf("%d", k);'],
    "multi-character-constant": ["char c = 'no';", "puts('no');"],
    "no-effect": ["for (n = 0; n < 3; n + 1) break;"],
    "assigned-comparison": ["while (n = getchar() != EOF) m++;"],
    "reversed-assignment": ["n =+ m;", "n =- 1;"],
    "comma-in-number": ["d = 3,14;"],
    "misspelt-label": ["switch (n) { case1: m++; }", "switch (n) { case 1: break; defualt: m++; }"],
    "exclusive-tests": ["if (n != 'y' || n != 'Y') m++;", "if (n == 1 && n == 2) m++;"],
  };
  for (const [id, bodies] of Object.entries(errors)) for (const body of bodies) rejects(body, withVariables(body), id);
  for (const [id, bodies] of Object.entries(warnings)) for (const body of bodies) warns(body, withVariables(body), id);

  const late = `${withVariables('printf("%f", half(d));')} double half(double d) { return d / 2; }`;
  rejects("a function that is defined too late", late, "conflicting-types");
  const hidden = inMain('printf("%f", round(2.5));', "#include <stdio.h>\n#include <math.h>");
  warns("a function that traditional C leaves to the program", hidden, "missing-include", "-cckr");
});

describe("No false alarm", () => {
  const bodies = [
    'printf("%p %08b", NULL, n);',
    "n=-1; n =-1; n = - m; n=+ 1;",
    "for (n = 0,m = 1; n < 2; n++,m--) d++;",
    "if ((n = m > 1)) m++;",
    "if (n != 1 || m != 2 || (n == 1 && m == 2)) m++;",
    "switch (n) { case 1: goto case_two; case 2: case_two: m++; }",
    "#define AREA (n) * (n)\n#define AS_INT (int)\nm = AREA + AS_INT(d);",
    "int include = 1, define = 2;\ninclude < n ? m++ : define++;",
    "int not = 1; n = not;",
    "n = sizeof(long int) + sizeof(unsigned char[2]); void f(unsigned int, long int[2]);",
  ];
  for (const body of bodies) accepts(body, withVariables(body), "-n32|-64");
});

test("the one message for an unknown function says what to do", () => {
  const [slip] = compileC(withVariables('Printf("hi");')).diagnostics;
  const [foreign] = compileC(withVariables("getch();")).diagnostics;
  expect(slip.fix?.edits[0].text).toBe("printf");
  expect(foreign.why).toContain("<conio.h>");
});

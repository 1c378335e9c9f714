/** A program whose one function has these statements. In them and in `outside`, `@` starts a pragma, and `$` ends it. */
export const inFunction = (body: string, outside = ""): string =>
  `int a[100], g; struct { int m[4]; } s; _Thread_local int own; ${outside}
  void f(int n, int *p) { int i, j, x = 0; double d = 0; const int c = 1; ${body} }`
    .replaceAll("@", "\n#pragma ")
    .replaceAll("$", "\n");

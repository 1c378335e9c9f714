import { expect, test } from "vitest";
import { codeOf } from "./testing/optimize-c.ts";

test("the doubles of a copied struct do not pass through integer registers", () => {
  const code = codeOf(`
    struct point { double x, y; };
    static struct point twice(struct point p) { p.x += p.x; p.y += p.y; return p; }
    void f(struct point *to, struct point *from) { *to = twice(*from); }`);
  expect(code.match(/(load|store) f64/g)).toHaveLength(4);
  expect(code).not.toContain("bits");
});

test("a narrow load keeps its size", () => {
  const code = codeOf("float f(unsigned char *p) { union { int bits; float x; } u; u.bits = *p; return u.x; }");
  expect(code).toContain("load u8");
});

import { expect, test } from "vitest";
import { checkSource } from "./testing/check-source.ts";

/** Each member as its byte offset, or its first bit after an `@`; then the size and the alignment. */
function layoutOf(definition: string, flags: string): string {
  const [item] = checkSource(`${definition} object;`, flags).checked.unit.items;
  const layout = item.kind === "declaration" && item.base.kind === "record" ? item.base.definition.layout : undefined;
  const places = layout?.members.map(({ offset, bits }) => (bits ? `@${offset * 8 + bits.start}` : offset));
  return `${places?.join(" ")} / ${layout?.size} ${layout?.alignment}`;
}

test.each([
  ["struct { char t; double d; short s; }", "-o32", "0 8 16 / 24 8"],
  ["struct { char t; long l; void *p; }", "-n32", "0 4 8 / 12 4"],
  ["struct { char t; long l; void *p; }", "-64", "0 8 16 / 24 8"],
  ["struct { char t; long double d; }", "-n32", "0 16 / 32 16"],
  ["struct { char t; long double d; }", "-o32", "0 8 / 16 8"],
  ["struct { char t; int x : 12; int y : 20; }", "", "0 @8 @32 / 8 4"],
  ["struct { char a : 3; char b : 6; }", "", "@0 @8 / 2 1"],
  ["struct { char a; int : 0; char b; }", "", "0 4 / 5 1"],
  ["struct { char a; int : 4; }", "", "0 @8 / 2 1"],
  ["struct { int a : 3; char b; long long c : 50; }", "", "@0 1 @64 / 16 8"],
  ["union { char a[5]; int b : 3; }", "", "0 @0 / 8 4"],
  ["struct { char a; int rest[]; }", "", "0 4 / 4 4"],
  ["struct { char a; _Alignas(8) char b; }", "", "0 8 / 16 8"],
  ["struct { char a; union { int b; char c; }; }", "", "0 4 / 8 4"],
])("%s %s", (definition, flags, expected) => {
  expect(layoutOf(definition, flags)).toBe(expected);
});

import { expect, test } from "vitest";
import { LineMap } from "./line-map.ts";

test("every kind of line ending counts once", () => {
  const lines = new LineMap("a\r\nb\rc\nd");
  expect([0, 3, 5, 7].map((offset) => lines.lineOf(offset))).toEqual([1, 2, 3, 4]);
  expect([1, 2, 3, 4].map((line) => lines.textOf(line))).toEqual(["a", "b", "c", "d"]);
});

test("an emoji is one column, and a byte-order mark is none", () => {
  expect(new LineMap('\n"😀" x').positionOf(6)).toEqual({ line: 2, column: 5 });
  expect(new LineMap("\ufeffint x").positionOf(5)).toEqual({ line: 1, column: 5 });
});

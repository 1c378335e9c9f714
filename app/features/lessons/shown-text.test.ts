import { expect, test } from "vitest";
import { shownText } from "./shown-text.ts";

function drawn(text, mark) {
  const { pieces, before, after } = shownText(text, mark);
  return [before, pieces.map(({ text, glyph = text, isMarked }) => (isMarked ? `[${glyph}]` : glyph)).join(""), after];
}

test("nothing stays invisible", () => {
  expect(drawn("a b\t\r\n\0\x1b\u00a0\u202ee\u0301é")[1]).toBe("a·b→\\r↵\\0\\x1BU+00A0U+202EeU+0301é");
});

test.each([
  ["ab", 0, "[a]b"],
  ["a\nb", 1, "a[↵]b"],
  ["a🌈b", 1, "a[🌈]b"],
  ["a\n", 2, "a↵[end]"],
])("the mark in %j at %i", (text, mark, expected) => {
  expect(drawn(text, mark)).toEqual([0, expected, 0]);
});

test("a long text is cut around the mark, and never inside a character", () => {
  expect(drawn(`${"a\n".repeat(100)}b\n${"c\n".repeat(100)}`, 200)).toEqual([190, "a↵a↵a↵a↵a↵[b]↵c↵c↵c↵c↵c↵", 190]);
  const [before, shown, after] = drawn(`${"🌈".repeat(999)}ab${"🌈".repeat(999)}`, 1999);
  expect([before, shown, after]).toEqual([1600, `${"🌈".repeat(199)}a[b]${"🌈".repeat(199)}`, 1600]);
});

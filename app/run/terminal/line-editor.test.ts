import { expect, test } from "vitest";
import { LineEditor } from "./line-editor.ts";

const [left, right, up, down, home, erase] = ["\x1b[D", "\x1b[C", "\x1b[A", "\x1b[B", "\x1b[H", "\x7f"];

function typed(...keys: string[]) {
  let echo = "";
  const editor = new LineEditor((text) => {
    echo += text.replaceAll("\x1b[036m", "").replaceAll("\x1b[039m", "");
  });
  for (const key of keys) editor.type(key);
  const entries = [];
  for (let entry = editor.take(); entry; entry = editor.take()) entries.push(entry.kind === "end" ? null : entry.text);
  return { entries, echo };
}

test.each([
  ["Backspace", ["abx", erase, "c\r"], ["abc\n"]],
  ["Backspace at the start", [erase, "a\r"], ["a\n"]],
  ["the arrows", ["ad", left, left, right, "bc\r"], ["abcd\n"]],
  ["Home and Delete", ["xa", home, "\x1b[3~", "\r"], ["a\n"]],
  ["Ctrl+W and Ctrl+U", ["gone\x15one two \x17\r"], ["one \n"]],
  ["a paste of several lines", ["1\r\n2\r3\n4"], ["1\n", "2\n", "3\n"]],
  ["Ctrl+D", ["ab\x04\x04"], ["ab", null]],
  ["history", ["a\rb\r", up, up, up, down, "\r"], ["a\n", "b\n", "b\n"]],
  ["a character with its accent", ["ae\u0301", erase, "\r"], ["a\n"]],
  ["a report from the terminal itself", ["\x1b[3;7R", "\x1bP1$r0m\x1b\\", "a\r"], ["a\n"]],
])("%s", (_name, keys, entries) => {
  expect(typed(...keys).entries).toEqual(entries);
});

test("erasing a wide character clears both of its cells", () => {
  expect(typed("🌈", erase).echo).toBe("🌈\b\b  \b\b");
});

test("keys that are typed ahead are not shown until the program asks for them", () => {
  const echoes: string[] = [];
  const editor = new LineEditor((text) => echoes.push(text));
  editor.type("first\rsecond\r");
  editor.take();
  expect(echoes.join("")).toContain("first");
  expect(echoes.join("")).not.toContain("second");
});

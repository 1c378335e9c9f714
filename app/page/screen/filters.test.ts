import { expect, test } from "vitest";
import { asEcho } from "../../run/echo.ts";
import { MarkLimit } from "./mark-limit.ts";
import { Pen } from "./pen.ts";

const acute = "\u0301";

test("a letter keeps eight marks, however they are cut up, and real text keeps all", () => {
  const limit = new MarkLimit();
  const shown = ["a", ...Array(20).fill(`${acute}\x1b[m`), `b${acute}`].map((piece) => limit.apply(piece)).join("");
  expect(shown.replaceAll("\x1b[m", "")).toBe(`a${acute.repeat(8)}b${acute}`);
  expect(limit.apply("नमस्ते ที่นี่ 👨‍👩‍👧")).toBe("नमस्ते ที่นี่ 👨‍👩‍👧");
});

test("new combinations run out, and old ones still work", () => {
  const limit = new MarkLimit();
  const letters = Array.from({ length: 3000 }, (_, index) => String.fromCharCode(0x4e00 + index) + acute);
  expect(limit.apply(letters.join("")).length).toBe(4000);
  expect(limit.apply(letters[0])).toBe(letters[0]);
});

test.each([
  ["\x1b[1;92m", "92"],
  ["\x1b[38;5;227m\x1b[48;5;31m", "38;5;227"],
  ["\x1b[31m\x1b[m", "39"],
])("after %j and an echo, the colour is %s", (output, colour) => {
  const pen = new Pen();
  pen.follow(output);
  expect(pen.follow(asEcho("x") + asEcho("y")).endsWith(`y\x1b[${colour}m`)).toBe(true);
});

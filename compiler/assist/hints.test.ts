import { expect, test } from "vitest";
import { editedText } from "../source/edits.ts";
import { hintsOf } from "./hints.ts";
import { at } from "./testing/cursor.ts";

function hinted(statement, ...flags) {
  const [context] = at(
    `#define TWICE (c + c)\n#define SQUARE(x) x * x\nchar c; int i; double d; void f() {\n${statement}\n}`,
    ...flags,
  );
  const edits = hintsOf(context).map(({ offset, label }) => ({ span: { start: offset, end: offset }, text: label }));
  return editedText(context.file.text, edits).split("\n")[3];
}

test.each([
  ["d = i / 2;", "d = (double)(i / 2);"],
  ["d = c + 1;", "d = (double)((int)c + 1);"],
  ["c += d; c++;", "c += d; c++;"],
  ["d += i;", "d += (double)i;"],
  ["d = TWICE;", "d = (double)TWICE;"],
  ["i = SQUARE(c);", "i = SQUARE((int)c);"],
  ["i = (int)d;", "i = (int)d;"],
])("%s", (statement, expected) => expect(hinted(statement)).toBe(expected));

test("hints follow the dialect", () => {
  expect(hinted("-c;", "-cckr")).toBe("-(unsigned int)c;");
});

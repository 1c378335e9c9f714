import { expect, test } from "vitest";
import { checkSource } from "../testing/check-source.ts";
import { walk } from "../walk.ts";

/** The text of each typed piece that an unreadable expression holds, and the messages. */
function piecesIn(body: string): [string[], string[]] {
  const source = `#include <stdio.h>\nint n, row[4];\nvoid test(void) {\n${body}\n}\n`;
  const { checked, diagnostics } = checkSource(source);
  const pieces: string[] = [];
  const last = checked.unit.items.at(-1);
  walk(last.body, {
    enter: (node, ancestors) => {
      if (node.kind !== "invalid" && ancestors.at(-1)?.kind === "invalid")
        pieces.push(source.slice(node.span.start, node.span.end));
      return true;
    },
  });
  return [pieces, diagnostics.map(({ id }) => id)];
}

test.each([
  ['printf("%d %d", n + 1, );', ["printf", '"%d %d"', "n + 1"]],
  ['printf("%d", row[n] n);', ["printf", '"%d"', "row[n]"]],
  ['int sum = printf("%d", n * 2, *);', ["printf", '"%d"', "n * 2"]],
  ["printf(n.size, lost + n, );", ["printf", "n"]],
])("%s keeps what could be read, under one message", (body, pieces) => {
  const [found, ids] = piecesIn(body);
  expect(found).toEqual(expect.arrayContaining(pieces));
  expect(ids).toHaveLength(1);
});

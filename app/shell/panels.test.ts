import { expect, test } from "vitest";
import { lessons, problems } from "../features/lessons/catalogue.ts";
import { panels } from "./panels.ts";

test("every lesson can be read, has a link of its own, and opens a panel that exists", () => {
  expect(problems).toEqual([]);
  expect(new Set(lessons.map(({ id }) => id)).size).toBe(lessons.length);
  for (const { id, panel } of lessons) expect([undefined, ...panels.map((each) => each.id)], id).toContain(panel);
});

import { posix } from "node:path";
import { expect, test } from "vitest";
import { guidePages } from "./pages.ts";

test("every link among the guides leads to a page and a section that are there", () => {
  const pages = guidePages("docs");
  expect([...pages.keys()]).toEqual(expect.arrayContaining(["students.html", "reference/grading.html"]));
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.slice(html.indexOf("<main>")).matchAll(/<a href="(?!https?:)([^"#]*)(?:#([^"]*))?"/g)]
      .filter(([, file, anchor]) => {
        const target = pages.get(file ? posix.join(posix.dirname(path), file) : path);
        return !target?.includes(anchor ? ` id="${anchor}"` : "<main>");
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

import { beforeEach, expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../work/link.ts";
import { isSameProgram } from "../../work/same-program.ts";
import { useStore } from "./store.ts";
import { linkedWorkOf, workOf } from "./work-slice.ts";

const state = useStore.getState;
const files = [
  { name: "main.c", text: "int a\r\n" },
  { name: "list.h", text: "" },
];

beforeEach(() => state().openWork({ files, flags: ["-ansi", "-64"], activeFile: "list.h", cursor: 99 }));

test("an opened work has the editor's line endings, and a cursor inside its file", () => {
  expect(state().files[0].text).toBe("int a\n");
  expect(state().selection).toEqual({ file: "list.h", start: 0, end: 0 });
});

test("the selection follows a renamed file and leaves a deleted one, and one file always remains", () => {
  state().renameFile("list.h", "tree.h");
  expect(state().selection.file).toBe("tree.h");
  state().deleteFile("tree.h");
  expect(state().selection.file).toBe("main.c");
  state().deleteFile("main.c");
  expect(state().files).toEqual([{ name: "main.c", text: "" }]);
});

test("a fix changes text and flags, but never a text that it was not made for", () => {
  const edits = [{ span: { file: "main.c", start: 5, end: 5 }, text: ";" }];
  const fix = { title: "Mend it", certain: true, edits, flags: ["-c99"] };
  useStore.setState({ diagnosedFiles: state().files });
  state().applyFix(fix);
  state().applyFix(fix);
  expect(state().files[0].text).toBe("int a;\n");
  expect(state().flags).toEqual(["-64", "-c99"]);
});

test("a link keeps what its author was looking at, and a draft does not", () => {
  const span = { file: "main.c", start: 1, end: 4 };
  const promotions = { page: "grid", evaluation: { site: "x", number: 3 } } as const;
  state().reveal(span);
  state().openPanel("promotions");
  state().showInPromotions(promotions);
  const [link, draft] = [decodeLink(encodeLink(linkedWorkOf(state()))), workOf(state())];
  state().showArea("code");
  state().openWork(draft);
  expect([state().selection.end, state().area, state().promotions]).toEqual([1, "code", {}]);
  if (link.kind === "work") state().openWork(link.work);
  expect(state()).toMatchObject({ selection: span, area: "explain", promotions });
  expect(isSameProgram(linkedWorkOf(state()), draft)).toBe(true);
});

test("Compare's sides travel in a link, and another program starts with the usual ones", () => {
  const sides = { left: "-n32", right: "-64 -signed" };
  state().setSides(sides);
  const link = decodeLink(encodeLink(workOf(state())));
  state().openWork({ files });
  expect([state().sides, workOf(state()).sides]).toEqual([{ left: "-cckr", right: "-ansi" }, undefined]);
  if (link.kind === "work") state().openWork(link.work);
  expect(state().sides).toEqual(sides);
});

test("an exercise's read-only files cannot be changed in any way, and the student is told", () => {
  const files = [
    { name: "a.c", text: "a" },
    { name: "a.h", text: "h" },
  ];
  const { openWork, setText, applyEdits, putFile, renameFile, deleteFile } = useStore.getState();
  openWork({ files, assignment: { exercises: [{ readOnly: ["a.h"] }] } });
  setText("a.h", "");
  applyEdits(files.map(({ name }) => ({ span: { file: name, start: 0, end: 1 }, text: "" })));
  putFile({ name: "a.h", text: "" });
  renameFile("a.h", "b.h");
  deleteFile("a.h");
  expect(useStore.getState()).toMatchObject({
    files,
    notices: [{ text: expect.stringContaining('"a.h" is read-only') }],
  });
  openWork({ files });
  deleteFile("a.h");
  expect(useStore.getState().files).toEqual([files[0]]);
});

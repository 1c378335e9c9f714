import { expect, test } from "vitest";
import { layOut, rightOf } from "../../../app/features/debug/memory/layout.ts";
import { findStructures, nodesOf } from "../../../app/features/debug/memory/structures.ts";
import { valueText } from "../../../app/features/debug/memory/value-text.ts";
import {
  cellsOf,
  cellsWithin,
  childrenOf,
  type MemoryBlock,
  type Picture,
} from "../../../runtime/debug/picture/model.ts";
import { Walk } from "./walk.ts";

const headers = "#include <stdlib.h>\n#include <string.h>\n";
const atEnd = (source: string, flags = ["-c99"]) => new Walk(headers + source, { flags }).runTo("return 0");
const allCells = (picture: Picture) => cellsOf(picture).flatMap(cellsWithin);
const firstValue = ({ cell }: MemoryBlock) => (cell ? valueText(childrenOf(cell)[0]) : "");
const room = { width: 400, sizeOf: () => ({ width: 80, height: 60 }), levelOf: () => undefined };

function arrowsOf(picture: Picture): string[] {
  const names = new Map(allCells(picture).map(({ key, expression }) => [key, expression]));
  for (const { key, state, kind } of picture.blocks) names.set(key, `${state} ${kind}`);
  return picture.arrows.map(
    ({ from, to, state }) => `${names.get(from)} → ${names.get(to)}${state === "valid" ? "" : ` (${state})`}`,
  );
}

test.each([["-n32"], ["-o32"], ["-64"], ["-pc"]])(
  "an arrow ends at the part that its pointer's type means, under %s",
  (abi) => {
    const walk = atEnd(
      `int main(void) {
    struct point { int x, y; } points[2], *whole = points;
    int *part = &points[0].x, big[500], *deep = &big[321], *end = big + 500, *block = malloc(8);
    char *text = "hi";
    return 0;
}`,
      [abi],
    );
    expect(arrowsOf(walk.look().picture)).toEqual([
      "whole → points[0]",
      "part → points[0].x",
      "deep → big[321]",
      "end → big (past-end)",
      "block → live heap",
      "text → live literal",
    ]);
  },
);

test("each kind of data reads as C would write it", () => {
  const walk = atEnd(`int twice(int n) { return 2 * n; }
int main(int argc, char **argv) {
    union { float f; unsigned char b[4]; } pun = {1.0f};
    struct { unsigned on : 1; int level : 4; } flags;
    char name[40] = "Ada", open[2] = {'o', 'k'};
    int (*apply)(int) = twice, rows = 2, table[rows][rows + 1];
    struct { int n; short tail[]; } *flexible = calloc(1, 10);
    long double wide = 0.5L;
    flags.level = -3;
    table[1][2] = 9;
    return 0;
}`);
  expect(["pun", "flags", "name", "open", "apply", "table[1]", "wide"].map((name) => walk.watch(name))).toEqual([
    "{f = 1.0, b = {63, 128, 0, 0}}",
    "{on = unset, level = -3}",
    '"Ada"',
    "{'o', 'k'}",
    "twice()",
    "{unset, unset, 9}",
    "0.5",
  ]);
  const { picture } = walk.look();
  expect(walk.watch("argv")).toContain('{"main", NULL}');
  expect(picture.blocks.map(({ cell }) => cell && valueText(cell))).toEqual(["{n = 0, tail = {0, 0, 0}}"]);
  const bytesOf = (expression: string) => allCells(picture).find((cell) => cell.expression === expression)?.bytes;
  expect(["pun.f", "flags.level", "table[0][0]"].map(bytesOf)).toEqual(["3f 80 00 00", "1101", "?? ?? ?? ??"]);
});

test("dangling pointers and leaked blocks are marked", () => {
  const { picture } = atEnd(`int *escape(void) { int local = 1, *p = &local; return p; }
int main(void) {
    int *lost = malloc(4), *freed = malloc(4), *stale = escape();
    lost = NULL;
    free(freed);
    return 0;
}`).look();
  expect(picture.blocks.map(({ state }) => state)).toEqual(["leaked", "freed"]);
  expect(arrowsOf(picture)).toEqual(["freed → freed heap (dangling)"]);
  expect(allCells(picture).find(({ label }) => label === "stale")).toMatchObject({
    state: "dangling",
    note: "points to local, whose function has returned",
  });
});

test("a block that is on its way back from a call is not leaked", () => {
  const walk = new Walk(`#include <stdlib.h>
int *make(void) { return malloc(4); }
int main(void) {
    int *kept = make();
    make();
    return 0;
}`);
  const states = () => walk.look().picture.blocks.map(({ state }) => state);
  expect(walk.move("into", "into").look().returned?.function).toBe("make");
  expect(states()).toEqual(["live"]);
  walk.runTo("return 0");
  expect(states()).toEqual(["live", "leaked"]);
});

test("what has just changed is marked, also inside a fold and when it is a first value of zero", () => {
  const walk = new Walk("int big[1000];\nint main(void) {\n int n;\n big[700] = 1;\n n = 0;\n return n;\n}");
  const changed = () =>
    allCells(walk.look().picture).flatMap(({ isChanged, expression }) => (isChanged ? [expression] : []));
  expect([changed(), walk.move("into") && changed(), changed(), walk.move("into") && changed()]).toEqual([
    [],
    ["big[700]"],
    ["big[700]"],
    ["n"],
  ]);
});

test("deep recursion and a large heap are folded, and unfold on request", () => {
  const walk = new Walk(`${headers}void *kept[300];
void down(int n) { if (n > 0) { kept[n % 300] = realloc(kept[n % 300], 4); down(n - 1); return; }
    kept[0] = kept[0];
}
int main(void) { down(5000); return 0; }`).runTo("kept[0] =");
  const { stacks, blocks, hiddenBlocks } = walk.look().picture;
  expect(stacks[0].frames.map((frame) => (frame.kind === "fold" ? frame.count : frame.name)).join()).toBe(
    "main,down,4994,down,down,down,down,down,down",
  );
  expect([blocks.length, hiddenBlocks]).toEqual([40, 260]);
  const opened = walk.look({ unfolded: { [stacks[0].frames[2].key]: 1, heap: 2 } }).picture;
  expect([opened.stacks[0].frames.length, opened.hiddenBlocks]).toEqual([27, 0]);
});

test("a doubly linked ring is a list, in the order of its links, and wraps", () => {
  const { picture } = atEnd(`struct node { int value; struct node *prev, *next; } *ring;
int main(void) {
    for (int i = 5; i > 0; i--) {
        struct node *n = malloc(sizeof *n);
        *n = (struct node){i, ring ? ring->prev : n, ring ? ring : n};
        ring = n->prev->next = n->next->prev = n;
    }
    return 0;
}`).look();
  const structures = findStructures(picture);
  expect(structures.map(({ shape }) => shape)).toEqual(["list"]);
  const placement = layOut(structures, room);
  const places = nodesOf(structures[0].root).map(
    ({ block }) => `${firstValue(block)} at ${placement.get(block.key)?.x},${placement.get(block.key)?.y}`,
  );
  expect(places).toEqual(["1 at 0,0", "2 at 110,0", "3 at 220,0", "4 at 0,100", "5 at 110,100"]);
});

test.each(["50, 30, 70, 20, 40, 60, 80", "5, 4, 3, 2", "1, 9, 2, 8, 3", "8, 3, 10, 1, 6, 14, 4, 7, 13, 9, 2, 5, 12"])(
  "in the search tree of %s, smaller children lie left of their parents and nothing overlaps",
  (keys) => {
    const { picture } = atEnd(`struct tree { int key; struct tree *left, *right, *parent; } *root;
int keys[] = {${keys}};
int main(void) {
    for (int i = 0; i < sizeof keys / sizeof *keys; i++) {
        struct tree **place = &root, *parent = NULL;
        while (*place) parent = *place, place = keys[i] < parent->key ? &parent->left : &parent->right;
        *place = malloc(sizeof **place);
        **place = (struct tree){keys[i], NULL, NULL, parent};
    }
    return 0;
}`).look();
    const structures = findStructures(picture);
    expect(structures.map(({ shape }) => shape)).toEqual(["tree"]);
    const placement = layOut(structures, room);
    const xOf = ({ key }: MemoryBlock) => placement.get(key)?.x ?? Number.NaN;
    for (const { block, children } of nodesOf(structures[0].root)) {
      for (const child of children.flatMap((each) => each?.block ?? [])) {
        expect(Math.sign(xOf(child) - xOf(block))).toBe(
          Math.sign(Number(firstValue(child)) - Number(firstValue(block))),
        );
      }
    }
    const boxes = [...placement.values()];
    expect(boxes.filter((a) => boxes.some((b) => a !== b && a.y === b.y && a.x <= b.x && b.x < rightOf(a)))).toEqual(
      [],
    );
  },
);

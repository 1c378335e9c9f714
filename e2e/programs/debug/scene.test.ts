import { expect, test } from "vitest";
import { bottomOf, middleX, overlap, rightOf } from "../../../app/features/debug/memory/scene/figure.ts";
import { type Scene, sceneOf } from "../../../app/features/debug/memory/scene/scene.ts";
import { shortNumber } from "../../../app/features/debug/memory/scene/values.ts";
import { isCrossed } from "../../../app/features/debug/memory/scene/wires.ts";
import { viewShowing } from "../../../app/features/debug/memory/viewport.ts";
import { Walk } from "./walk.ts";

const room = 720;
const start = (source: string) => new Walk(`#include <stdlib.h>\n#include <string.h>\n${source}`, { flags: ["-c99"] });
const sceneAt = (walk: Walk, earlier?: Scene) => sceneOf(walk.look().picture, { room, earlier });
const atEnd = (source: string) => sceneAt(start(source).runTo("return 0"));
const texts = ({ shapes }: Scene) => shapes.filter((shape) => shape.kind === "text");
const cells = ({ shapes }: Scene) => shapes.filter((shape) => shape.kind === "box" && shape.role === "cell");

/** Where a value is written on the heap, which lies right of the variables. */
function spotOf(scene: Scene, text: string) {
  const found = texts(scene).filter(
    (each) => each.text === text && each.tone !== "muted" && each.x > scene.kept.columnWidth + 20,
  );
  expect(found).toHaveLength(1);
  return { x: Math.round(middleX(found[0])), y: found[0].y };
}

/** Nothing lies on anything else or outside the scene, and no arrow runs through a value or a name. */
function expectTidy(scene: Scene) {
  for (const shapes of [texts(scene), cells(scene)])
    expect(shapes.filter((a) => shapes.some((b) => a !== b && overlap(a, b, -0.5)))).toEqual([]);
  expect(texts(scene).filter((text) => isCrossed(text, scene.wires))).toEqual([]);
  const isOutside = (shape) =>
    shape.x < 0 || shape.y < 0 || rightOf(shape) > scene.width || bottomOf(shape) > scene.height;
  expect(scene.shapes.filter(isOutside)).toEqual([]);
}

test.each(["50, 25, 75, 12, 37, 62, 87, 6, 18, 31, 43, 56, 68, 81, 93", "5, 4, 3, 2", "1, 9, 2, 8, 3"])(
  "the search tree of %s reads from left to right, with its root in view",
  (keys) => {
    const scene = atEnd(`struct tree { int key; struct tree *l, *r, *above; } *root;
int main(void) {
    int keys[] = {${keys}};
    for (int i = 0; i < sizeof keys / sizeof *keys; i++) {
        struct tree **place = &root, *parent = NULL;
        while (*place) parent = *place, place = keys[i] < parent->key ? &parent->l : &parent->r;
        *place = malloc(sizeof **place);
        **place = (struct tree){keys[i], NULL, NULL, parent};
    }
    return 0;
}`);
    expectTidy(scene);
    const numbers = keys.split(", ").map(Number);
    for (const [index, key] of numbers.entries()) {
      const earlier = numbers.slice(0, index);
      const neighbours = [Math.max(...earlier.filter((n) => n < key)), Math.min(...earlier.filter((n) => n > key))];
      const parent = earlier.findLast((n) => neighbours.includes(n));
      if (parent === undefined) continue;
      const [own, above] = [spotOf(scene, `${key}`), spotOf(scene, `${parent}`)];
      expect([Math.sign(own.x - above.x), own.y > above.y]).toEqual([Math.sign(key - parent), true]);
    }
    const phone = viewShowing(scene.sights, { x: 0, y: 0, width: 460, height: 260 });
    expect(overlap(phone, { ...spotOf(scene, `${numbers[0]}`), width: 1, height: 1 }, -10)).toBe(true);
  },
);

test("the chains of a hash table are rows beside their buckets, with their keys at the pointers, and tidy at every step", () => {
  const walk = start(`struct entry { char *key; struct entry *next; } *table[4];
int main(void) {
    char *words[] = {"ant", "bee", "eel", "fox", "imp"};
    for (int i = 0; i < 5; i++) {
        struct entry *e = malloc(sizeof *e);
        int h = words[i][0] % 4;
        e->key = strdup(words[i]);
        e->next = table[h];
        table[h] = e;
    }
    return 0;
}`);
  let scene = sceneAt(walk);
  while (walk.here() !== "return 0;") {
    scene = sceneAt(walk.move("into"), scene);
    expectTidy(scene);
  }
  const [imp, eel, ant, fox, bee] = ["imp", "eel", "ant", "fox", "bee"].map((word) => spotOf(scene, `"${word}"`));
  expect([eel.y, ant.y, bee.y, fox.x]).toEqual([imp.y, imp.y, fox.y, imp.x]);
  expect(imp.x < eel.x && eel.x < ant.x && imp.y < fox.y).toBe(true);
  expect(scene.wires.map(({ points }) => points.length)).toEqual([2, 2, 2, 2, 2]);
});

test("a doubly linked ring is a row, whatever its links are called", () => {
  const scene = atEnd(`struct node { int value; struct node *left, *right; } *ring;
int main(void) {
    for (int i = 4; i > 0; i--) {
        struct node *n = malloc(sizeof *n);
        *n = (struct node){i, ring ? ring->left : n, ring ? ring : n};
        ring = n->left->right = n->right->left = n;
    }
    return 0;
}`);
  expectTidy(scene);
  const spots = ["1", "2", "3", "4"].map((value) => spotOf(scene, value));
  expect(spots).toEqual(spots.map(({ x }) => ({ x, y: spots[0].y })).sort((a, b) => a.x - b.x));
});

test("while a list is reversed, its nodes keep their places", () => {
  const walk = start(`struct node { int value; struct node *next; };
int main(void) {
    struct node *head = NULL, *done = NULL, *at;
    for (int i = 14; i > 10; i--) at = malloc(sizeof *at), *at = (struct node){i, head}, head = at;
    while (at) {
        struct node *next = at->next;
        at->next = done;
        done = at;
        at = next;
    }
    return 0;
}`).runTo("*next = at");
  const spots = (scene: Scene) => ["11", "12", "13", "14"].map((value) => spotOf(scene, value));
  let scene = sceneAt(walk.move("into"));
  const first = spots(scene);
  while (walk.here() !== "return 0;") {
    scene = sceneAt(walk.move("into"), scene);
    expectTidy(scene);
    expect(spots(scene)).toEqual(first);
  }
});

test.each([
  ["an array", "int (*m)[100] = calloc(100, sizeof *m);"],
  ["row pointers", "int **m = malloc(100 * sizeof *m); for (int i = 0; i < 100; i++) m[i] = calloc(100, 4);"],
  [
    "pointers into one block",
    "int **m = malloc(100 * sizeof *m), *all = calloc(10000, 4); for (int i = 0; i < 100; i++) m[i] = all + 100 * i;",
  ],
])("a large matrix as %s is a grid that shows the indexed cell", (_, declaration) => {
  const scene = atEnd(`int main(void) {
    ${declaration}
    int row = 60, column = 70;
    m[row][column] = 111, m[1][70] = 222, m[60][2] = 333;
    return 0;
}`);
  expectTidy(scene);
  const [both, sameColumn, sameRow] = ["111", "222", "333"].map((value) => spotOf(scene, value));
  expect(both).toEqual({ x: sameColumn.x, y: sameRow.y });
  expect(spotOf(scene, "column").x).toBe(both.x);
});

test("what lies at a given address is drawn, marked and first in view, however far down a list it is", () => {
  const walk = start(`struct node { int value; struct node *next; } *head;
long hidden;
int main(void) {
    for (int i = 0; i < 1000; i++) {
        struct node *n = malloc(sizeof *n);
        *n = (struct node){i, head}, head = n;
        if (i == 123) hidden = (long)n;
    }
    return 0;
}`).runTo("return 0");
  const address = Number(walk.watch("hidden"));
  const scene = sceneOf(walk.look({ address }).picture, { room, address });
  expectTidy(scene);
  expect(scene.sights[0]).toBe(scene.marked);
  expect(overlap(scene.sights[0], { ...spotOf(scene, "123"), width: 1, height: 1 })).toBe(true);
});

test("a number that does not fit loses its last digits, and never its magnitude", () => {
  const numbers = ["0.25", "0.6666666666666666", "-12345.678", "0.00001234", "1.2345e+21", "123456789012.5"];
  expect(numbers.map((text) => shortNumber(text, 6))).toEqual([
    "0.25",
    "0.666…",
    "-12345.6…",
    "1.2…e-5",
    "1.2…e21",
    "1.2…e11",
  ]);
});

import { expect, test } from "vitest";
import { valueText } from "../../../app/features/debug/memory/value-text.ts";
import { cellsOf, cellsWithin, type Picture } from "../../../runtime/debug/picture/model.ts";
import { Walk } from "./walk.ts";

const headers = "#include <stdlib.h>\n#include <string.h>\n";
const atEnd = (source: string, flags = ["-c99"]) => new Walk(headers + source, { flags }).runTo("return 0");
const allCells = (picture: Picture) => cellsOf(picture).flatMap(cellsWithin);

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
  expect(picture.blocks.map(({ cell }) => cell && valueText(cell))).toEqual([
    "{n = 0, tail = {0, 0, 0}}",
    expect.stringMatching(/points to "main"\), NULL}$/),
  ]);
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
  expect([blocks.length, hiddenBlocks]).toEqual([5, 295]);
  const opened = walk.look({ unfolded: { [stacks[0].frames[2].key]: 1, heap: 2 } }).picture;
  expect([opened.stacks[0].frames.length, opened.hiddenBlocks]).toEqual([27, 0]);
});

const markersOf = (picture: Picture) =>
  allCells(picture).flatMap((cell) =>
    cell.kind === "array"
      ? cell.markers.map(
          ({ label, index, isOutside }) => `${label} at ${cell.expression}[${index}]${isOutside ? " outside" : ""}`,
        )
      : [],
  );

test("a variable is marked on the array that it indexes, in the loop in which it does", () => {
  const walk = new Walk(`int a[4], b[300], m[3][5];
int sum(int *v, int n) {
    int k, total = 0;
    for (k = 0; k < n; k++)
        total += v[k] - *(v + n - 1 - k) * v[k + 1];
    return total;
}
int main(void) {
    int i, j = 1, *flat = m[0];
    for (i = 0; i < 4; i++)
        a[i] = j;
    for (i = 0; i < 3; i++)
        for (j = 0; j < 5; j++)
            m[i][j] = 2;
    for (i = 0; i < 15; i++)
        flat[i] = 3;
    return sum(b + 200, 9);
}`);
  const markers = () => markersOf(walk.look().picture);
  expect(walk.runTo("a[i] = j", "i == 3") && markers()).toEqual(["i at a[3]"]);
  expect(walk.move("into", "into") && markers()).toEqual(["i at a[4] outside"]);
  expect(walk.runTo("m[i][j]", "i == 2 && j == 4") && markers()).toEqual(["i at m[2]", "j at m[2][4]"]);
  expect(walk.runTo("flat[i]", "i == 7") && markers()).toEqual(["i at m[1][2]"]);
  expect(walk.runTo("total +=", "k == 5") && markers()).toEqual(["k at b[205]", "k+1 at b[206]"]);
  expect(allCells(walk.look().picture).map(({ expression }) => expression)).toContain("b[206]");
  expect(walk.move("into") && markers()).toEqual(["k at b[205]"]);
});

test("the top of a stack and the ends of a queue stay marked between the calls that use them", () => {
  const { picture } = atEnd(`struct queue { int items[4], front, rear, count; };
int stack[3], top = -1;
void push(int v) { stack[++top] = v; }
void put(struct queue *q, int v) { q->items[q->rear++] = v; q->count++; }
int get(struct queue *q) { return q->items[q->front++]; }
int main(void) {
    struct queue q = {0};
    put(&q, 1), put(&q, 2), get(&q);
    return 0;
}`).look();
  expect(markersOf(picture)).toEqual(["top at stack[-1] outside", "rear at q.items[2]", "front at q.items[1]"]);
});

test.each([["-n32"], ["-64"], ["-pc"]])("the library's objects are shown as what they are, under %s", (abi) => {
  const walk = atEnd(
    `#include <omp.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <unistd.h>
typedef pthread_mutex_t lock;
lock held = PTHREAD_MUTEX_INITIALIZER, idle = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t never = PTHREAD_COND_INITIALIZER;
pthread_rwlock_t shared = PTHREAD_RWLOCK_INITIALIZER;
void *sleeper(void *unused) { pthread_mutex_lock(&idle); pthread_cond_wait(&never, &idle); return NULL; }
void *rival(void *unused) { pthread_mutex_lock(&held); return NULL; }
void *quick(void *unused) { return NULL; }
int main(void) {
    FILE *out = fopen("o.txt", "w+"), *closed = fopen("c.txt", "w");
    pthread_t t[5];
    sem_t slots;
    omp_lock_t gate, fresh;
    sem_init(&slots, 0, 3), omp_init_lock(&gate), omp_set_lock(&gate);
    pthread_mutex_lock(&held), pthread_rwlock_rdlock(&shared), pthread_rwlock_rdlock(&shared);
    for (int i = 0; i < 5; i++) pthread_create(t + i, NULL, i < 2 ? sleeper : i == 2 ? rival : quick, NULL), sleep(1);
    pthread_join(t[4], NULL);
    fputs("abcdef", out), rewind(out), getc(out), fclose(closed);
    printf("done\\nalmost %d", 1);
    return 0;
}`,
    [abi, "-c99"],
  );
  expect(
    ["held", "idle", "never", "shared", "slots", "gate", "fresh", "t", "*out"].map((name) => walk.watch(name)),
  ).toEqual([
    "mutex: held by thread 0; thread 3 waits",
    "mutex: unlocked",
    "condition: threads 1, 2 wait",
    "read-write lock: held by 2 readers",
    "semaphore: 3",
    "lock: held by thread 0",
    "unset",
    "{thread 1, thread 2, thread 3, thread 4, ended, thread, gone}",
    '"o.txt"; mode read, write; position 1',
  ]);
  expect(walk.watch("closed")).toContain("a FILE that has been closed");
  const { blocks, hiddenBlocks, unwrittenOutput } = walk.look().picture;
  expect([blocks.map(({ cell, state }) => cell?.typeName ?? state), hiddenBlocks]).toEqual([["FILE", "freed"], 0]);
  expect([walk.output, unwrittenOutput]).toEqual(["done\n", '"almost 1"']);
});

test("a type of the program's own is not taken for the library's of that name", () => {
  const walk = atEnd("typedef struct { int value; } sem_t;\nint main(void) {\n sem_t s = {4};\n return 0;\n}");
  expect(walk.watch("s")).toBe("{value = 4}");
});

test("a large table shows its few occupied buckets, and a complex number is one value", () => {
  const walk = atEnd(`int *table[500];
int main(void) {
    double _Complex z = 1.5;
    table[77] = malloc(4), table[499] = malloc(4);
    return 0;
}`);
  expect(arrowsOf(walk.look().picture)).toEqual(["table[77] → live heap", "table[499] → live heap"]);
  expect(walk.watch("z")).toBe("1.5 + 0.0i");
});

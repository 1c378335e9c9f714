import { describe, expect, it } from "vitest";
import { layOutTree } from "../../../app/features/debug/memory/tree-layout.ts";
import type { CallTree, TreeNode } from "../../../runtime/debug/records/call-tree.ts";
import type { LoopTable, TableCell } from "../../../runtime/debug/records/loop-table.ts";
import { finish } from "../../../runtime/debug/replay/position.ts";
import { Walk } from "./walk.ts";

const treeOf = (walk: Walk, looksAhead = false) =>
  finish(walk.debugger.record({ kind: "calls", looksAhead })) as CallTree;

const marks = { current: "*", open: "", returned: "", left: "!", future: "?" };

function written(nodes: readonly TreeNode[]): string {
  return nodes
    .map((node) => {
      const below = node.children.length > 0 ? `[${written(node.children)}]` : "";
      if (node.kind === "fold") return `+${node.count}${below}`;
      const values = node.arguments?.map(({ value }) => value).join() ?? "…";
      return `${marks[node.state]}${node.name}(${values})${node.result ? `=${node.result}` : ""}${below}`;
    })
    .join(" ");
}

const flat = (nodes: readonly TreeNode[]): TreeNode[] => nodes.flatMap((node) => [node, ...flat(node.children)]);

const fibonacci = (n: number) => `int fib(int n) {
  if (n < 2)
    return n;
  return fib(n - 1) + fib(n - 2);
}
int main(void) { return fib(${n}); }`;

describe("the tree of calls", () => {
  it("shows where the run is, keeps results to itself, and leads to each call", () => {
    const walk = new Walk(fibonacci(3)).runTo("return n;", "n == 0");
    const { roots } = treeOf(walk);
    expect(written(roots)).toBe("main()[fib(3)[fib(2)[fib(1)=1 *fib(0)] ?fib(1)]]");
    expect(written(treeOf(walk, true).roots)).toBe("main()=2[fib(3)=2[fib(2)=1[fib(1)=1 *fib(0)=0] ?fib(1)=1]]");
    expect(walk.watch("n")).toBe("0");
    walk.seek(flat(roots).at(-1)?.step ?? 0);
    expect(written(treeOf(walk).roots)).toBe("main()[fib(3)[fib(2)=1[fib(1)=1 fib(0)=0] *fib(1)]]");
    expect(walk.here()).toBe("n < 2");
  });

  it.each([[[]], [["-64"]]])("follows callbacks, longjmp and exit, with values of all kinds %j", (flags) => {
    const walk = new Walk(
      `#include <setjmp.h>
      #include <stdlib.h>
      struct node { int key; struct node *next; };
      jmp_buf back;
      void nothing(char c) {}
      int same(const void *a, const void *b) { return 0; }
      double half(const char *s, float x) { x /= 2; return x; }
      struct node *make(int key) { struct node *n = calloc(1, sizeof *n); n->key = key; return n; }
      int silent(struct node *n) { }
      void dive(int n) { if (n) dive(n - 1); longjmp(back, 1); }
      void quit(void) { exit(0); }
      int main(void) {
        int a[2] = {1, 2};
        nothing('x'); half("hi", 3); silent(make(7));
        bsearch(a, a, 1, sizeof(int), same);
        if (!setjmp(back)) dive(1);
        quit();
      }`,
      { flags },
    ).seek(1000);
    expect(written(treeOf(walk).roots)).toBe(
      `!main()[nothing('x') half("hi",3.0)=1.5 make(7)=→{7,…} silent(→{7,…})=unset same(&a[0],&a[0])=0 !dive(1)[!dive(0)] !quit()]`,
    );
  });

  it("has a root for each thread", () => {
    const walk = new Walk(`#include <pthread.h>
      int twice(int n) { return 2 * n; }
      void *work(void *p) { twice(*(int *)p); if (*(int *)p == 2) pthread_exit(0); return 0; }
      int main(void) { pthread_t a, b; int x = 1, y = 2;
        pthread_create(&a, 0, work, &x); pthread_create(&b, 0, work, &y);
        pthread_join(a, 0); pthread_join(b, 0);
        return 0; }`).runTo("        return 0; }");
    const roots = treeOf(walk).roots.map((root) => `${"thread" in root && root.thread} ${written([root])}`);
    expect(roots.sort()).toEqual(["0 *main()", "1 work(&x)=NULL[twice(1)=2]", "2 !work(&y)[twice(2)=4]"]);
  });

  it("folds the middle of a deep recursion", () => {
    const walk = new Walk(
      "int down(int n) { if (n) return down(n - 1);\nreturn 7; }\nint main(void) { return down(5000); }",
    );
    expect(written(treeOf(walk.runTo("return 7")).roots)).toMatch(
      /^main\(\)\[down\(5000\)\[\+4990\[down\(9\).*\*down\(0\)\]+$/,
    );
  });

  it("is cut in a run of millions of calls, moves with it, and has no nodes that overlap", () => {
    const walk = new Walk(fibonacci(32));
    for (const step of [1, 150_000, 30]) {
      const tree = treeOf(walk.seek(step));
      const current = flat(tree.roots).filter((node) => node.kind === "call" && node.state === "current");
      expect(tree).toMatchObject({ isCut: true, from: step > 100_000 ? step - 5000 : 0 });
      expect(current).toHaveLength(1);
      const { nodes } = layOutTree(tree.roots);
      expect(nodes.length).toBeLessThan(150);
      expect(nodes.reduce((sum, { node }) => sum + (node.kind === "fold" ? node.count : 1), 0)).toBe(tree.count);
      const overlaps = nodes.filter((a) =>
        nodes.some((b) => a !== b && a.y === b.y && a.x <= b.x && b.x < a.x + a.width),
      );
      expect(overlaps).toEqual([]);
    }
  });
});

function tableOf(walk: Walk, { loop, added = [] }: { loop?: number; added?: string[] } = {}, looksAhead = false) {
  return finish(walk.debugger.record({ kind: "loop", loop, added: { [loop ?? 0]: added }, looksAhead })) as LoopTable;
}

function cellText({ reading, changes }: TableCell): string {
  if (reading.kind === "absent") return "-";
  const texts = reading.kind === "elements" ? reading.texts : [reading.text];
  return texts.map((text, index) => `${text ?? "?"}${changes[index] ? "*" : ""}`).join();
}

const linesOf = ({ columns, rows }: LoopTable) => [
  columns.map(({ title }) => title).join(" "),
  ...rows.map(({ pass, isCurrent, cells = [], output }) =>
    [`${isCurrent ? ">" : ""}${pass}:`, ...cells.map(cellText), ...(output ? [JSON.stringify(output)] : [])].join(" "),
  ),
];

describe("the table of a loop", () => {
  it("takes the loop around the present step, and what that changes through calls too", () => {
    const walk = new Walk(`void swap(int *a, int *b) { int t = *a;
        *a = *b; *b = t; }
      void bubble(int arr[], int n) {
        for (int i = 0; i < n - 1; i++)
          for (int j = 0; j < n - 1 - i; j++)
            if (arr[j] > arr[j + 1]) swap(&arr[j], &arr[j + 1]);
      }
      int main(void) { int data[3] = {3, 2, 1}; bubble(data, 3); return 0; }`).runTo("*a = *b", "*b == 1");
    const table = tableOf(walk);
    expect(linesOf(table)).toEqual([
      "i j arr[]",
      ...["before: 0 0 3,2,1", "1: 0 0 2*,3*,1", ">2: 0 1* 2,3,1", "after:"],
      ...["before:", "1:", "after:"],
    ]);
    walk.seek(table.rows[5].step);
    expect([walk.watch("i"), walk.here()]).toEqual(["1", "arr[j] > arr[j + 1]"]);
    expect(linesOf(tableOf(walk.seek(1000), { loop: 0 }))).toEqual([
      "i arr[]",
      ...["before: 0 3,2,1", "1: 0 2*,1*,3*", "2: 1* 1*,2*,3", "after: 2* 1,2,3"],
    ]);
  });

  it("has unset values, variables of the body, typed columns and buffered output", () => {
    const walk = new Walk(`#include <stdio.h>
      #define TEN 10
      int main(void) {
        int n = 123, last;
        printf("digits: ");
        do {
          if (n == 12) { n = 1; continue; }
          int digit = n % TEN;
          printf("%d ", last = digit);
          n /= TEN;
        } while (n);
        return 0;
      }`);
    const table = tableOf(walk, { added: ["digit * TEN", "nope"] }, true);
    expect(linesOf(table)).toEqual([
      "n last digit digit * TEN nope",
      "before: 123 ? - - -",
      '1: 12* 3* 3* 30* - "3 "',
      "2: 1* 3 - - -",
      '3: 0* 1* 1* 10* - "1 "',
      "after: 0 1 - - -",
    ]);
    expect(table.columns.at(-1)?.problem).toContain("nope");
  });

  it("keeps a variable of the body whose address is taken", () => {
    const walk = new Walk(`void set(int *p, int v) { *p = v; }
      int main(void) { for (int i = 0; i < 2; i++) { int x, v[i + 1]; set(&x, i + 5); v[0] = x; } }`).seek(99);
    expect(linesOf(tableOf(walk))).toEqual(["i x", "before: 0 -", "1: 0 5*", "2: 1* 6*", "after: 2* -"]);
  });

  it("gives each pass its own output, whenever that is flushed", () => {
    const walk = new Walk(`#include <stdio.h>
      int main(void) { for (int i = 0; i < 3; i++) printf(i == 1 ? "%d" : "%d\\n", i); }`).seek(99);
    expect(tableOf(walk).rows.map(({ output }) => output)).toEqual([undefined, "0\n", "1", "2\n", ""]);
    expect(walk.look().outcome?.status).toBe(0);
    expect(walk.output).toBe("0\n12\n");
  });

  it("counts the passes of empty bodies, of loops that are left early, and of each call of a recursion", () => {
    const walk = new Walk(`int walk(int depth) { for (int i = 0; i < 2; i++) if (depth && walk(0)) return 0; return 1; }
      int main(void) {
        int k = 0;
        while (++k < 3);
        for (;;) { if (++k == 5) break; }
        for (k = 0; k < 2; k++);
        while (1) { while (1) { if (++k % 2) break; } if (k > 4) break; }
        return walk(1);
      }`).seek(1000);
    expect([0, 1, 2, 3, 4, 5].map((loop) => linesOf(tableOf(walk, { loop })).join(" | "))).toEqual([
      "i | before: 0 | 1: 0 | before: 0 | 1: 0 | 2: 1* | after: 2*",
      "k | before: 0 | 1: 1* | 2: 2* | after: 3*",
      "k | before: 3 | 1: 4* | 2: 5*",
      "k | before: 0 | 1: 0 | 2: 1* | after: 2*",
      "k | before: 2 | 1: 3* | 2: 5*",
      "k | before: 2 | 1: 3* | before: 3 | 1: 4* | 2: 5*",
    ]);
  });

  it("numbers the passes of an endless loop rightly, far into it and back", () => {
    const walk = new Walk("int main(void) { unsigned n = 0; while (1) n++; }");
    for (const pass of [1, 50_000, 50_400, 20_000, 3]) {
      const { rows } = tableOf(walk.seek(pass + 1));
      expect(rows.length).toBeLessThanOrEqual(100);
      const current = rows.find(({ isCurrent }) => isCurrent);
      expect([current?.pass, current?.cells?.[0].reading]).toEqual([pass, { kind: "text", text: `${pass - 1}` }]);
    }
  });
});

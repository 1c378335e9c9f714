import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkSource, messagesOf } from "../../check/testing/check-source.ts";
import { toObject } from "../../compile.ts";
import { hasErrors } from "../../diagnostics/diagnostic.ts";
import { inFunction } from "../testing/in-function.ts";

const loop = "for (i = 0; i < n; i++)";
const fill = `${loop} a[i] = i;`;
const reshaped = "int r[8][8]; @distribute_reshape r[block][*]$";

/** Statements, the messages that they draw, and what stands before the function. */
type Row = readonly [body: string, ids: string, outside?: string];

const sound: readonly Row[] = [
  [
    `@parallel shared(a, a), byvalue(n, a) if(n > 9) numthreads(min=2, max=n)$ @pfor schedtype(GSS) chunksize(4) nowait$ ${fill}`,
    "",
  ],
  [`@omp parallel for simd default(none) shared(a, n) schedule(monotonic: guided, c) proc_bind(close)$ ${fill}`, ""],
  [`@omp simd linear(j)$ ${fill} @concurrent call$ @ivdep$ ${fill} @no side effects (f)$ @permutation(a)$`, ""],
  [`@parallel pfor reduction(x, d)$ ${loop} { if (a[i] > x) x = a[i]; d /= 2; d *= a[i]; }`, ""],
  [`@omp parallel$ for (;;) { switch (n) { case 1: break; default: continue; } again: if (g) goto again; break; }`, ""],
  ["@parallel$ { @enter gate$ @one processor$ x = 1; @exit gate$ @critical (g)$ x++; @independent$ x = 2; }", ""],
  ["@omp parallel sections firstprivate(x) lastprivate(x)$ { x++; @omp section$ x--; g = 1; }", ""],
  [
    "@omp task shared(x) depend(in: a[0:2])$ { @omp atomic capture$ { j = x; x = x * 2; } } @omp taskwait$ @omp flush(x)$",
    "",
  ],
  ["@set numthreads 2$ @copyin own$ @page_place(p, n, 0)$ @redistribute a[cyclic(n)] onto(*)$", ""],
  [`@parallel pfor affinity(k) = data(r[2 * k + 1][j])$ for (int k = 0; k < 4; k++) r[k][0] = sizeof r;`, "", reshaped],
  [`@omp parallel for reduction(+ : p[:n], a) collapse(2)$ ${loop} for (j = 9; j >= 0; j -= 2) p[i] += a[j]++;`, ""],
];

const flawed: readonly Row[] = [
  [`@omp parallel for {$ ${fill}`, "!invalid-pragma"],
  [`@omp parallel for schedule(often)$ ${fill}`, "!invalid-pragma"],
  [`@omp paralel for$ ${fill}`, "!unknown-openmp-directive"],
  [`@omp parallel loop$ ${fill}`, "!unknown-openmp-directive"],
  [`@omp taskloop$ ${fill}`, "!unknown-openmp-directive"],
  [`@omp parallel for local(j)$ ${fill}`, "!unknown-clause"],
  [`@parallel fast(1) pfor$ ${fill}`, "unknown-clause"],
  ["@shared(x)$ x = 1;", "misplaced-clause"],
  [`@omp parallel for num_threads(1) num_threads(2)$ ${fill}`, "!repeated-clause"],
  ["@omp parallel$ int y;", "!misplaced-directive"],
  ["x = 1 + @omp parallel$ 2;", "!misplaced-directive"],
  ["@omp parallel num_threads(1 +$ ;", "!invalid-pragma"],
  ["@omp section$ x++;", "!misplaced-directive"],
  [`@pfor$ ${fill}`, "misplaced-directive"],
  ["@parallel pfor$ a[0] = 1;", "misplaced-directive"],
  ["@parallel$ { @exit gate$ }", "!misplaced-directive"],
  ["@parallel$ { @copyin own$ }", "!misplaced-directive"],
  [`@omp parallel for$ ${loop} { @omp ordered$ x++; }`, "!misplaced-directive"],
  ["", "misplaced-directive", "@synchronize$"],
  [`@parallel pfor$ ${loop} { @synchronize$ }`, "nested-directive"],
  ["@omp parallel$ @omp parallel$ ;", "nested-directive"],
  ["@omp critical(q)$ @omp critical(q)$ x++;", "!nested-directive"],
  ["@omp single$ { @omp single$ x++; }", "!nested-directive"],
  ["@omp for$ for (i = 0; i < d; i++) ;", "!uncounted-loop"],
  ["@omp for$ for (i = 0; i < n; i--) ;", "!uncounted-loop"],
  [`@omp for$ ${loop} i++;`, "!uncounted-loop"],
  [`@omp for collapse(2)$ ${loop} for (j = 0; j < i; j++) ;`, "!uncounted-loop"],
  [`@omp for collapse(2)$ ${loop} { x++; for (j = 0; j < n; j++) ; }`, "!uncounted-loop"],
  [`@parallel pfor nest(j, i)$ ${loop} for (j = 0; j < n; j++) ;`, "!uncounted-loop"],
  ["@omp parallel$ return;", "!jump-across-construct"],
  [`${loop} { @omp critical$ continue; }`, "!jump-across-construct"],
  ["goto in; @omp master$ { in: x++; }", "!jump-across-construct"],
  ["switch (n) { case 0: @omp master$ { case 1: x++; } }", "!jump-across-construct"],
  ["@omp atomic$ x = x > 1 ? 2 : 3;", "!invalid-atomic"],
  ["@omp parallel private(nothing)$ ;", "!undeclared-identifier"],
  ["@omp parallel private(c)$ ;", "!invalid-list-item"],
  ["@omp parallel copyin(g)$ ;", "!invalid-list-item"],
  ["@omp parallel reduction(^ : d)$ ;", "!invalid-list-item"],
  ["@omp threadprivate(x)$", "!invalid-list-item"],
  [`@omp parallel private(x)$ { x = 0; @omp for reduction(+ : x)$ ${loop} x++; }`, "!invalid-list-item"],
  ["@omp parallel$ @omp single copyprivate(x)$ x = 1;", "!invalid-list-item"],
  [`@omp parallel for shared(x) private(x)$ ${fill}`, "!conflicting-sharing"],
  ["@omp parallel default(none)$ @omp task$ x++;", "!unlisted-variable"],
  [`@parallel pfor$ ${loop} for (j = 0; j < n; j++) a[j] = 0;`, "shared-by-default"],
  [`@parallel pfor reduction(x)$ ${fill}`, "!invalid-reduction"],
  [`@parallel pfor reduction(x)$ ${loop} x = i - x;`, "!invalid-reduction"],
  [`@parallel pfor reduction(x)$ ${loop} { x += i; x *= 2; }`, "!invalid-reduction"],
  ["@parallel$ @critical (d)$ x++;", "!invalid-clause-value"],
  ["_Thread_local int t;", "!invalid-storage-class"],
  ["static int *q = &own;", "!initializer-not-constant"],
  ["__fetch_and_or(&d, 1);", "!builtin-misuse"],
  ["@distribute a[block]$", "!invalid-distribution"],
  ["@distribute p[block]$", "!invalid-distribution"],
  ["", "!invalid-distribution", "@distribute s.m[block]$"],
  ["", "!invalid-distribution", "int v[2] = {1}; @distribute_reshape v[block]$"],
  ["", "!invalid-distribution", "@distribute a[block] onto(1, 2)$"],
  ["", "!invalid-distribution", "@distribute a[block]$ @distribute_reshape a[block]$"],
  ["", "invalid-distribution", "@distribute_reshape a[*]$"],
  ["", "invalid-distribution", "@distribute a[cyclic(0)]$"],
  ["@redistribute r[cyclic][*]$", "!invalid-distribution", reshaped],
  ["p = r[1];", "!reshaped-misuse", reshaped],
  ["(*h)(r);", "!reshaped-misuse", `void (*h)(int [8][8]); ${reshaped}`],
  ["h(r);", "!reshaped-misuse", `void h(int v[8][9]) {} ${reshaped}`.replace("int r[8][8]", "int r[7][9]")],
  ["h(r);", "!reshaped-misuse", `int h(int v[8][8]) { return **v; } ${reshaped}`],
  [`@parallel pfor affinity(i) = data(a[i])$ ${fill}`, "affinity-ignored"],
  ["@parallel pfor affinity(i) = data(r[i][0])$ for (i = 0; i < 8; i += 2) ;", "affinity-ignored", reshaped],
];

describe("directives", () => {
  it.each([...sound, ...flawed])("%s draws [%s]", (body, ids, outside = "") => {
    expect(messagesOf(inFunction(body, outside), "-mp").join(" ")).toBe(ids);
  });

  it("draw one warning without -mp, whose fix adds it", () => {
    const { diagnostics } = checkSource(inFunction(`@omp parallel for$ ${fill} @parallel pfor$ ${fill}`));
    expect(diagnostics).toMatchObject([{ id: "needs-mp", fix: { flags: ["-mp"] } }]);
  });

  it("count as uses of the variables that they name", () => {
    expect(
      messagesOf("void f(void) { int n = 2, t;\n#pragma omp parallel num_threads(n) private(t)\n; }", "-mp -fullwarn"),
    ).toEqual([]);
  });

  it("do not make a read in one section look earlier than the store in another", () => {
    const body = "@omp parallel sections$ { { while (!g) ; x = j; } @omp section$ j = g = 1; }";
    expect(messagesOf(inFunction(body), "-mp")).toEqual([]);
  });

  it("compile or draw an error, whatever is done to their tokens", () => {
    const tokensOf = (text: string): string[] => text.match(/\w+|\S/g) ?? [];
    const rows = [...sound, ...flawed];
    const words = [...new Set(rows.flatMap(([body]) => tokensOf(body)))];
    const edit = fc.record({
      at: fc.nat(),
      removed: fc.nat(2),
      added: fc.array(fc.constantFrom(...words), { maxLength: 2 }),
    });
    const row = fc.oneof(fc.constantFrom(...sound), fc.constantFrom(...rows));
    const property = fc.property(row, fc.array(edit, { minLength: 1, maxLength: 2 }), ([body, , outside], edits) => {
      const pieces = body.split(/(?<=@)|(?=\$)/).map((piece, index) => (index % 2 === 1 ? tokensOf(piece) : [piece]));
      const pragmas = pieces.filter((_, index) => index % 2 === 1);
      for (const { at, removed, added } of edits) {
        const tokens = pragmas[at % pragmas.length] ?? [];
        tokens.splice((at >> 4) % (tokens.length + 1), removed, ...added);
      }
      const analysis = checkSource(inFunction(pieces.flat().join(" "), outside), "-mp");
      return hasErrors(analysis.diagnostics) || toObject(analysis, { level: 0, observe: true }).definitions.length > 0;
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
  });
});

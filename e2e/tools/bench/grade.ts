/** How long `cprism grade` takes over a class, from its start to its end, and how much memory it needs. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { milliseconds, printTable } from "./measure.ts";

const cliPath = join(import.meta.dirname, "..", "..", "..", "dist", "cli", "cprism.cjs");

/** Ten checks, of 10 to 640 numbers. Three run under Check. */
const checks = Array.from({ length: 10 }, (_, index) => {
  const numbers = Array.from({ length: 10 + 70 * index }, (_, at) => (at * 7919 + index) % 1000);
  const stdout = numbers.toSorted((a, b) => a - b).join(" ");
  return { stdin: `${numbers.length} ${numbers.join(" ")}`, stdout, match: "numbers", check: index < 3 };
});

const exercise = { title: "Sorting", files: { "sort.c": "" }, task: { text: "Sort the numbers.", checks } };

/** In every twenty answers one loops, one floods, one crashes, one does not compile and two are wrong. */
const slips = ["for (;;);", 'for (;;) puts("Try again.");', "a = 0;", "undeclared++;", "n--;", "a[0] = 0;"];

const answerOf = (student: number): string => `#include <stdio.h>
#include <stdlib.h>
static void sort${student}(int *a, int n)
{
    for (int i = 1; i < n; i++)
        for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
            int kept = a[j];
            a[j] = a[j - 1];
            a[j - 1] = kept;
        }
}
int main(void)
{
    int n, *a;
    printf("How many? ");
    if (scanf("%d", &n) != 1 || !(a = malloc(n * sizeof *a))) return 1;
    for (int i = 0; i < n; i++) scanf("%d", &a[i]);
    ${slips.at(student % 20) ?? ""}
    sort${student}(a, n);
    for (int i = 0; i < n; i++) printf("%d ", a[i]);
    free(a);
    return 0;
}`;

function measure(students: number): string[] {
  const folder = mkdtempSync(join(tmpdir(), "cprism-"));
  mkdirSync(join(folder, "class"));
  writeFileSync(join(folder, "sort.yaml"), JSON.stringify(exercise));
  writeFileSync(join(folder, "peak.cjs"), 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  for (let student = 0; student < students; student++)
    writeFileSync(join(folder, "class", `${student}.c`), answerOf(student));
  const words = ["-r", "./peak.cjs", cliPath, "grade", "--format=json", "sort.yaml", "class"];
  let [stdout, stderr] = ["", ""];
  const time = milliseconds(() => {
    ({ stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 }));
  });
  rmSync(folder, { recursive: true });
  const full = JSON.parse(stdout).submissions.filter(({ score }: { score: number }) => score === checks.length).length;
  return [
    `${students}`,

    `${(time / 1e3).toFixed(1)} s`,
    `${Math.round(Number(stderr) / 1024)} MB`,
    `${full}`,
  ];
}

export async function gradingTimes(): Promise<void> {
  printTable(["Submissions", "Time", "Peak memory", "Full marks"], [measure(60), measure(300)]);
}

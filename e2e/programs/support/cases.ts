import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { detectEncoding } from "../../../app/node/detector.ts";
import { assignmentText } from "../../../app/run/finding-text.ts";
import { decodeText, isUtf8 } from "../../../app/work/decode.ts";
import type { Result, Sources } from "./run-c.ts";

/** One entry of a case's `runs`; docs/reference/testing.md describes the keys. */
export interface CaseRun {
  readonly flags?: readonly string[];
  readonly files?: readonly string[];
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string;
  readonly stdout?: string;
  readonly exit?: number | "nonzero";
  readonly messages?: readonly { severity: string; line?: number; id?: string }[];
  readonly quiet?: boolean;
  readonly clean?: boolean;
  readonly says?: string;
  readonly neverSays?: string;
}

export interface Case {
  readonly name: string;
  readonly title: string;
  readonly sources: Sources;
  readonly run: CaseRun;
}

export const casesDirectory = join(import.meta.dirname, "..", "cases");

/** Every run of every case in one folder of e2e/programs/cases. */
export function readCases(folder: string): Case[] {
  const names = readdirSync(join(casesDirectory, folder)).sort();
  const read = (name: string): string => {
    const bytes = readFileSync(join(casesDirectory, folder, name));
    return isUtf8(bytes) ? String(bytes) : decodeText(bytes, detectEncoding(bytes));
  };
  const includes = names.filter((name) => name.endsWith(".h"));
  return names
    .filter((name) => name.endsWith(".json"))
    .flatMap((file) => {
      const name = file.slice(0, -".json".length);
      return JSON.parse(read(file)).runs.map((run: CaseRun) => ({
        name,
        title: [name, ...(run.flags ?? [])].join(" "),
        sources: Object.fromEntries([...(run.files ?? [`${name}.c`]), ...includes].map((each) => [each, read(each)])),
        run,
      }));
    });
}

export function expectResult({ status, stdout, messages }: Result, run: CaseRun): void {
  const shown = messages.filter(({ severity }) => severity !== "remark");
  const context = shown.map(({ line, message }) => `${line}: ${message}`).join("\n");
  if (run.exit === "nonzero") expect(status, context).not.toBe(0);
  else expect(status, context).toBe(run.exit ?? 0);
  if (run.stdout !== undefined) expect(stdout).toBe(run.stdout);
  for (const wanted of run.messages ?? []) expect(shown).toContainEqual(expect.objectContaining(wanted));
  const words = shown
    .flatMap(({ message, why = "", values = [] }) => [`${message} ${why}`, ...values.map(assignmentText)])
    .join("\n");
  if (run.says) expect(words).toMatch(new RegExp(run.says));
  if (run.neverSays) expect(words).not.toMatch(new RegExp(run.neverSays));
  if (run.quiet) expect(shown).toEqual([]);
  if (run.clean) expect(shown.filter(({ severity }) => severity === "runtime error")).toEqual([]);
}

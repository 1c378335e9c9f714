/** From a teacher's program to a first exercise. */
import { colour } from "../../page/editor/colouring.ts";
import { titleOf } from "../../work/draft.ts";
import type { Check } from "../../work/exercise.ts";
import { isCode, isUnit } from "../../work/names.ts";
import type { Work } from "../../work/work.ts";
import { patched, type Unfinished, unlessEmpty, withProgram } from "./draft-sheet.ts";

const blanked = (text: string): string => text.replace(/[^\n]/g, " ");

/** Of the same length, but without comments, strings and directives. */
const bareCode = (source: string): string =>
  colour(source)
    .map(({ kind, text }) => (kind === "comment" || kind === "string" ? blanked(text) : text))
    .join("")
    .replace(/^[ \t]*#(?:\\\n|.)*/gm, blanked);

/** `head` is what stands before the function's name. A typedef may name a structure, for which 0 would not compile. */
const returnsZero = (head: string): boolean =>
  /\*|\b(?:int|long|short|char|unsigned|signed|float|double|enum|_Bool|bool|size_t|u?int\d+_t)\b|^\s*(?:static\s*)?$/.test(
    head,
  );

/** Where the outermost braces open and close. One that never closes, as `#if` can cause, runs to the end. */
function outerBraces(code: string): { start: number; end: number }[] {
  const found: { start: number; end: number }[] = [];
  let depth = 0;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) found.push({ start: index, end: code.length });
    else if (brace === "}" && depth > 0 && --depth === 0) found[found.length - 1].end = index + 1;
  }
  return found;
}

/** What stands before the name of the function whose body follows `before`. Undefined if it is data that follows. */
function headOf(before: string): string | undefined {
  if (!/[);]$/.test(before)) return undefined;
  const parts = before.split(";");
  // In an old-style definition, the declarations of the parameters come between the bracket and the brace.
  const declaration = parts.at(-1) || (parts.findLast((part) => /\)\s*\w/.test(part)) ?? "");
  const [start] = declaration.split("(");
  if (start.includes("=") || /\b(?:struct|union|enum)\s+__attribute__\s*$/.test(start)) return undefined;
  return start.trimEnd().replace(/\w+$/, "");
}

/** The same declarations and comments, with nothing left in the bodies of the functions. */
export function withEmptyFunctions(source: string): string {
  const code = bareCode(source);
  let [result, copied] = ["", 0];
  for (const { start, end } of outerBraces(code)) {
    const head = headOf(code.slice(copied, start).trimEnd());
    const empty = `{\n    /* Your code goes here. */\n${returnsZero(head ?? "") ? "    return 0;\n" : ""}}`;
    result += head === undefined ? source.slice(copied, end) : source.slice(copied, start) + empty;
    copied = end;
  }
  return result + source.slice(copied);
}

export const starterFrom = (name: string, text: string): string => (isCode(name) ? withEmptyFunctions(text) : text);

/** The sources become the starter without their bodies, so that a link made in haste gives no solution away. */
export function exerciseFrom(work: Work): Unfinished {
  const { files, args = [], env = {}, stdin = "", cpus, seed } = work;
  const units = files.filter(({ name }) => isUnit(name));
  const editable = units.length > 0 ? units : files;
  const given = files.filter((file) => !editable.includes(file));
  const check = patched<Check>({}, { stdin: unlessEmpty(stdin), args: unlessEmpty([...args]) });
  const title = titleOf(work);
  const exercise: Unfinished = {
    title: title === files[0].name ? "" : title,
    files: Object.fromEntries([
      ...editable.map(({ name, text }) => [name, starterFrom(name, text)]),
      ...given.map(({ name, text }) => [name, text]),
    ]),
    task: { text: "", checks: [check] },
  };
  const readOnly = unlessEmpty(given.map(({ name }) => name));
  return withProgram(patched(exercise, { readOnly, env: unlessEmpty({ ...env }), cpus, seed }), work);
}

export type Role = "starter" | "readOnly" | "withheld";

export function roleOf({ files, readOnly }: Unfinished, name: string): Role {
  if (!Object.hasOwn(files, name)) return "withheld";
  return readOnly?.includes(name) ? "readOnly" : "starter";
}

/** `text` is the solution's. */
export function withRole(exercise: Unfinished, name: string, role: Role, text: string): Unfinished {
  const { [name]: _, ...others } = exercise.files;
  const readOnly = (exercise.readOnly ?? []).filter((other) => other !== name);
  const given = role === "starter" ? starterFrom(name, text) : text;
  return patched(exercise, {
    files: role === "withheld" ? others : { ...exercise.files, [name]: given },
    readOnly: unlessEmpty(role === "readOnly" ? [...readOnly, name] : readOnly),
  });
}

/** The words in which an exercise says what a program must use or avoid. app/run/grade/survey.ts finds them. */

/** Each with the way that a sentence names it. */
export const plainConstructs = {
  loop: "a loop",
  for: "a `for` loop",
  while: "a `while` loop",
  do: "a `do` loop",
  if: "an `if` statement",
  switch: "a `switch` statement",
  goto: "`goto`",
  break: "`break`",
  continue: "`continue`",
  recursion: "recursion",
  array: "an array",
  pointer: "a pointer variable",
  struct: "a structure",
  union: "a union",
  global: "a global variable",
  cast: "a cast",
  sizeof: "`sizeof`",
} as const;

export type PlainConstruct = keyof typeof plainConstructs;

const operators = "+ - * / % & | ^ ~ << >> < > <= >= == != && || ! ?: [] ->".split(" ");

export interface Construct {
  readonly kind: "plain" | "operator" | "call" | "pragma";
  /** The word, the operator, the function's name, or the pragma's words. */
  readonly name: string;
  /** The function that it must stand in. */
  readonly within?: string;
}

/** As in `loop`, `%`, `malloc()`, `#pragma omp for` and `recursion in factorial`. */
export function readConstruct(text: string): Construct | undefined {
  const [, what = "", within] = /^(.*?)(?: in ([A-Za-z_]\w*)(?:\(\))?)?$/.exec(text.trim()) ?? [];
  if (Object.hasOwn(plainConstructs, what)) return { kind: "plain", name: what, within };
  if (operators.includes(what)) return { kind: "operator", name: what, within };
  if (/^[A-Za-z_]\w*\(\)$/.test(what)) return { kind: "call", name: what.slice(0, -2), within };
  if (/^#pragma(?: \w+)*$/.test(what)) return { kind: "pragma", name: what.slice("#pragma ".length), within };
  return undefined;
}

export function describeConstruct({ kind, name, within }: Construct): string {
  const what = {
    plain: plainConstructs[name as PlainConstruct],
    operator: `the operator \`${name}\``,
    call: `the function \`${name}\``,
    pragma: `\`${`#pragma ${name}`.trim()}\``,
  }[kind];
  return within ? `${what} in \`${within}\`` : what;
}

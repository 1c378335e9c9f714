import type { Explanation } from "../../diagnostics/diagnostic.ts";

function program(outside: string, body: string): string {
  const statements = `${body && `${body}\n`}return 0;`.replace(/^/gm, "    ");
  return `${outside && `${outside}\n\n`}int main(void)\n{\n${statements}\n}\n`;
}

/** A wrong and a right program that differ in the statements of `main`. `outside` stands before it in both. */
export const inMain = (text: string, wrong: string, right: string, outside = ""): Explanation => ({
  text,
  wrong: program(outside, wrong),
  right: program(outside, right),
});

/** A wrong and a right program that differ in what stands before `main`. `body` is inside it in both. */
export const beforeMain = (text: string, wrong: string, right: string, body = ""): Explanation => ({
  text,
  wrong: program(wrong, body),
  right: program(right, body),
});

export const withFlags = (flag: string, explanation: Explanation): Explanation => ({ ...explanation, flags: [flag] });

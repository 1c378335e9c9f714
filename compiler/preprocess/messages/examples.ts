/** A whole program for an explanation: `outside` stands before `main`, and `body` inside it. */
export function program(body: string, outside = ""): string {
  const header = /\b(?:printf|puts)\b/.test(body + outside) ? "#include <stdio.h>\n\n" : "";
  const statements = body.replace(/^(?=[^#\n])/gm, "    ");
  return `${header}${outside && `${outside}\n\n`}int main(void)\n{\n${statements && `${statements}\n`}    return 0;\n}\n`;
}

/** The two examples of an explanation, which differ only inside `main`. */
export const inMain = (wrong: string, right: string, outside = ""): { wrong: string; right: string } => ({
  wrong: program(wrong, outside),
  right: program(right, outside),
});

/** The two examples of an explanation, which differ only before `main`. */
export const beforeMain = (wrong: string, right: string, body = ""): { wrong: string; right: string } => ({
  wrong: program(body, wrong),
  right: program(body, right),
});

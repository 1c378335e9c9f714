/** A witness that prints: `outside` stands before `main`, and `body` inside it. Both may span several lines. */
export function printingProgram(outside: string, body: string): string {
  const statements = body.replace(/^/gm, "    ");
  return `#include <stdio.h>\n${outside && `${outside}\n`}int main()\n{\n${statements}\n    return 0;\n}\n`;
}

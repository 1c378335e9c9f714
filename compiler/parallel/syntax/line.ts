/** A cursor over one pragma. The first mistake in it ends the reading. */
import { parseAssignment, startsExpression } from "../../parse/expressions.ts";
import type { Parser } from "../../parse/parser.ts";
import type { Expression, Identifier } from "../../parse/syntax.ts";
import { Abandoned } from "../../preprocess/limits.ts";
import type { Token } from "../../preprocess/token.ts";
import { invalidPragma } from "../messages/syntax.ts";

export class Line {
  constructor(readonly parser: Parser) {}

  /** Reports what should stand at the cursor. */
  fail(wanted: string): never {
    const { token, previous, isAtEnd, reporter } = this.parser;
    const found = isAtEnd ? undefined : token.spelling;
    reporter.report(invalidPragma, { span: isAtEnd ? previous.span : token.span, wanted, found });
    throw new Abandoned();
  }

  /** So that an unfinished expression is not taken for the end of the file. */
  requireClosedParentheses(tokens: readonly Token[]): void {
    const count = (mark: string): number => tokens.filter(({ text }) => text === mark).length;
    if (count("(") <= count(")")) return;
    while (!this.parser.isAtEnd) this.parser.advance();
    this.fail('")"');
  }

  expect(text: string): void {
    if (!this.parser.accept(text)) this.fail(`"${text}"`);
  }

  /** Passes over the words, if they all come next. */
  acceptWords(words: readonly string[]): boolean {
    if (!words.every((word, distance) => this.parser.peek(distance).text === word)) return false;
    for (const _ of words) this.parser.advance();
    return true;
  }

  /** One of the table's keys, for its value. */
  choice<Value>(choices: Readonly<Record<string, Value>>, fold = (text: string): string => text): Value {
    const text = fold(this.parser.token.text);
    const names = Object.keys(choices);
    if (!names.includes(text)) this.fail(`one of ${names.slice(0, -1).join(", ")} and ${names.at(-1)}`);
    this.parser.advance();
    return choices[text];
  }

  identifier(): Identifier {
    if (this.parser.token.kind !== "identifier") this.fail("the name of a variable");
    const { text, span, isSystem } = this.parser.advance();
    return { name: text, span, isSystem };
  }

  expression(): Expression {
    const { parser } = this;
    if (!startsExpression(parser.token)) this.fail("an expression");
    const { errorCount } = parser.reporter;
    const expression = parseAssignment(parser);
    if (parser.reporter.errorCount > errorCount) throw new Abandoned();
    if (parser.isRecovering) this.fail("an expression");
    return expression;
  }

  inParentheses<Result>(read: () => Result): Result {
    this.expect("(");
    const result = read();
    this.expect(")");
    return result;
  }

  /** One or more, with commas between them. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.parser.accept(",")) items.push(read());
    return items;
  }

  /** Passes over the parentheses at the cursor, if there are any. */
  skipArguments(): void {
    const { parser } = this;
    if (!parser.accept("(")) return;
    for (let depth = 1; depth > 0; ) {
      if (parser.isAtEnd) this.fail('")"');
      const { text } = parser.advance();
      depth += text === "(" ? 1 : text === ")" ? -1 : 0;
    }
  }
}

import { editableSpan } from "./layout.ts";
import { classOf, isTypedefName } from "./lookahead.ts";
import { wrongPunctuation } from "./messages/punctuation.ts";
import type { Parser } from "./parser.ts";
import { supplyMark } from "./recovery.ts";

/** Whether another declarator follows. A comma that should be a semicolon is read as one. */
export function acceptDeclaratorComma(parser: Parser): boolean {
  const { token } = parser;
  if (token.text === ";") return false;
  const next = parser.peek();
  if (token.text === ",") {
    const isBeforeType = classOf(next) !== undefined && next.text !== "__attribute__";
    const isBeforeTypedef = isTypedefName(parser, next) && parser.peek(2).kind === "identifier";
    const isBeforeCall = next.startsLine && parser.peek(2).text === "(" && parser.peek(3).kind === "string";
    if (
      isBeforeCall ||
      isBeforeType ||
      isBeforeTypedef ||
      next.text === "}" ||
      (next.kind === "keyword" && next.startsLine && next.text !== "__attribute__")
    ) {
      parser.mend(wrongPunctuation, {
        span: token.span,
        editAt: editableSpan(token),
        found: ",",
        meant: ";",
        why: isBeforeCall
          ? "The declaration ends here, and a statement follows."
          : "A declaration names its type once. Another type needs another declaration.",
      });
      parser.reinterpret("punctuator", ";");
      return false;
    }
    return parser.accept(",");
  }
  const isAnotherName =
    token.kind === "identifier" && !token.startsLine && (next.text === "," || next.text === ";" || next.text === "=");
  if (!isAnotherName || parser.isRecovering) return false;
  supplyMark(parser, ",", "before the next name, or else a name has a space in it", false);
  return true;
}

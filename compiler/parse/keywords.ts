import { admitModern } from "../preprocess/extensions.ts";
import type { Era } from "../preprocess/messages/dialects.ts";
import { unsupportedFeature } from "./messages/statements.ts";
import type { Parser } from "./parser.ts";
import { skipGroup } from "./recovery.ts";
import type { Keyword } from "./syntax.ts";

/** By spelling, since `__inline` and `__restrict` are there in every mode (manual 7.6). */
// biome-ignore format: a table
const eras: ReadonlyMap<string, Era> = new Map<string, Era>([
  ["inline", "C99"], ["restrict", "C99"], ["_Bool", "C99"], ["_Complex", "C99"], ["_Alignas", "C11"],
  ["_Atomic", "C11"], ["_Noreturn", "C11"], ["_Static_assert", "C11"], ["_Thread_local", "C11"], ["alignas", "C23"],
  ["static_assert", "C23"], ["thread_local", "C23"], ["typeof", "C23"], ["typeof_unqual", "C23"], ["__auto_type", "GNU C"],
]);

/** Takes the current token, which the caller knows to be one of `Word`. */
export function takeKeyword<Word extends string>(parser: Parser): Keyword<Word> {
  const token = parser.advance();
  const era = eras.get(token.spelling);
  if (era) admitModern(parser, token, `The keyword "${token.spelling}"`, era);
  return { word: token.text as Word, span: token.span, isSystem: token.isSystem };
}

/** Reports `asm`, and passes over its qualifiers and operands (manual A.16.10). */
export function refuseAssembly(parser: Parser): void {
  const instead =
    "Write the operation in C. The Assembly panel, or the option -S, shows the instructions that it becomes.";
  parser.mend(unsupportedFeature, { span: parser.token.span, what: "Inline assembly", instead });
  do parser.advance();
  while (parser.at("volatile") || parser.at("goto") || parser.at("inline"));
  if (parser.at("(") || parser.at("{")) skipGroup(parser);
}

/** `int top; top = -1;` outside a function. C89 reads the second part as another declaration, of an implicit int. */
import type { Parser } from "./parser.ts";
import type { Declaration, Specifiers } from "./syntax.ts";

/** Of each variable and function of the file so far, whether it is a plain int that has no initializer yet. */
export type AwaitedValues = Map<string, boolean>;

export function noteAwaitedValues(awaited: AwaitedValues, { specifiers, declarators }: Declaration): void {
  for (const { declarator, initializer } of declarators) {
    const name = declarator.name?.name;
    if (name === undefined || awaited.get(name) === false) continue;
    awaited.set(name, !initializer && declarator.derivations.length === 0 && isPlainInt(specifiers));
  }
}

const isPlainInt = ({ storage, qualifiers, types }: Specifiers): boolean =>
  qualifiers.length === 0 &&
  storage.every(({ word }) => word === "extern") &&
  types.every((type) => type.kind === "basic" && (type.word === "int" || type.word === "signed"));

/** Where that reading would only lead to an error, the line is better reported as a statement that is out of place. */
export function startsLateInitializer(parser: Parser, awaited: AwaitedValues): boolean {
  if (!awaited.get(parser.token.text) || parser.peek().text !== "=") return false;
  for (let ahead = 2; ; ahead++) {
    const { kind, text } = parser.peek(ahead);
    if (kind === "end" || text === ";" || text === ",") return true;
    const isVariable = kind === "identifier" && awaited.has(text) && !parser.scopes.isType(text);
    if (isVariable || (kind === "identifier" && parser.peek(ahead + 1).text === "(")) return false;
  }
}

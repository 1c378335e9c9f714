/** Structures, unions and enumerations (manual 7.3 to 7.5). */
import { enumeratorComma } from "../dialect/rules/syntax.ts";
import { admitLoose, admitModern } from "../preprocess/extensions.ts";
import { cPlusPlus } from "../preprocess/messages/dialects.ts";
import { spanStart } from "../source/span.ts";
import { parseStaticAssertion } from "./assertions.ts";
import { parseAttributes } from "./attributes.ts";
import { parseDeclarator } from "./declarators.ts";
import { parseConditional } from "./expressions.ts";
import { expectListComma, parseInitializer } from "./initializers.ts";
import { acceptDeclaratorComma } from "./lists.ts";
import { startsDeclaration } from "./lookahead.ts";
import { memberInitializer } from "./messages/declarations.ts";
import type { Parser } from "./parser.ts";
import { expectName, expectSemicolon, seemsEnded, skipGroup, skipStatement, unexpected } from "./recovery.ts";
import type {
  Declarator,
  Enumerator,
  EnumSpecifier,
  Identifier,
  InvalidType,
  MemberDeclaration,
  MemberDeclarator,
  RecordSpecifier,
  Specifiers,
  StaticAssertion,
} from "./syntax.ts";

const parseTag = (parser: Parser): Identifier | undefined =>
  parser.at("{") ? undefined : expectName(parser, 'A tag or a "{"');

/** struct [tag] { members } | struct tag */
export function parseRecord(parser: Parser): RecordSpecifier | InvalidType {
  const { mistakes } = parser;
  const packing = parser.packing.limitAt(parser.index);
  const keyword = parser.advance();
  const kind = keyword.text === "struct" ? "struct" : "union";
  const leading = parseAttributes(parser);
  const tag = parseTag(parser);
  const members = parser.at("{") ? parseMembers(parser) : undefined;
  const span = parser.spanFrom(keyword);
  if (!tag && !members) return { kind: "invalid", span };
  const attributes = members ? [...leading, ...parseAttributes(parser)] : leading;
  return { kind, span, tag, members, attributes, packing, isDamaged: parser.mistakes > mistakes };
}

function parseMembers(parser: Parser): (MemberDeclaration | StaticAssertion)[] {
  const open = parser.advance();
  const members: (MemberDeclaration | StaticAssertion)[] = [];
  if (parser.at("}")) admitLoose(parser, open, "a struct or union without members");
  // A second level, besides that of the specifiers: the checker needs twice the usual stack for a definition.
  parser.nest();
  while (!parser.at("}") && !parser.isAtEnd) {
    if (parser.at(";")) admitLoose(parser, parser.advance(), "an extra semicolon among members");
    else if (startsDeclaration(parser, "member")) members.push(parseMemberDeclaration(parser));
    else if (parser.at("_Static_assert")) members.push(parseStaticAssertion(parser));
    else {
      unexpected(parser, "The type of a member");
      skipGroup(parser);
      skipStatement(parser);
      parser.isRecovering = false;
    }
  }
  parser.unnest();
  parser.advance();
  return members;
}

/** member-declaration: specifiers [member-declarators] ; */
function parseMemberDeclaration(parser: Parser): MemberDeclaration {
  const first = parser.token;
  const specifiers = parser.grammar.specifiers(parser, "member");
  const declarators: MemberDeclarator[] = [];
  if (!parser.at(";") && !(parser.previous.text === "}" && parser.token.kind === "keyword")) {
    do declarators.push(parseMemberDeclarator(parser));
    while (acceptDeclaratorComma(parser));
  } else if (isAnonymousRecord(specifiers))
    admitModern(parser, first, "A struct or union member without a name", "C11");
  if (parser.at("{") && declarators.at(-1)?.declarator.derivations[0]?.kind.match(/prototype|old-style/)) {
    const instead = "In C, define the function outside the struct, and pass it a pointer to the struct.";
    parser.fail(cPlusPlus, { span: parser.spanFrom(first), evidence: "A function inside a struct", instead });
    declarators.pop();
  }
  expectSemicolon(parser, "declaration");
  return { kind: "member-declaration", span: parser.spanFrom(first), specifiers, declarators };
}

const isAnonymousRecord = ({ types }: Specifiers): boolean =>
  types.some((type) => (type.kind === "struct" || type.kind === "union") && !type.tag);

/** member-declarator: declarator | [declarator] : constant */
function parseMemberDeclarator(parser: Parser): MemberDeclarator {
  const first = parser.token;
  const declarator: Declarator = parser.at(":")
    ? { span: spanStart(first.span), name: undefined, derivations: [], attributes: [], isDamaged: false }
    : parseDeclarator(parser, "named");
  const width = parser.accept(":") ? parseConditional(parser) : undefined;
  const attributes = [...declarator.attributes, ...parseAttributes(parser)];
  const span = parser.spanFrom(first);
  if (parser.at("=")) {
    parser.mend(memberInitializer, parser.advance());
    parseInitializer(parser);
  }
  const isWhole = parser.at(",") || seemsEnded(parser);
  return { span, declarator: { ...declarator, attributes, isDamaged: declarator.isDamaged || !isWhole }, width };
}

/** enum [tag] { enumerators } | enum tag */
export function parseEnum(parser: Parser): EnumSpecifier | InvalidType {
  const keyword = parser.advance();
  const leading = parseAttributes(parser);
  const tag = parseTag(parser);
  const enumerators = parser.at("{") ? parseEnumerators(parser) : undefined;
  const span = parser.spanFrom(keyword);
  const attributes = enumerators ? [...leading, ...parseAttributes(parser)] : leading;
  return tag || enumerators ? { kind: "enum", span, tag, enumerators, attributes } : { kind: "invalid", span };
}

function parseEnumerators(parser: Parser): Enumerator[] {
  const enumerators: Enumerator[] = [];
  parser.advance();
  do {
    const first = parser.token;
    const name = expectName(parser, "The name of an enumerator");
    parseAttributes(parser);
    const value = parser.accept("=") ? parseConditional(parser) : undefined;
    if (name) {
      parser.scopes.declare(name.name, "other");
      enumerators.push({ span: parser.spanFrom(first), name, value });
    }
    expectListComma(parser, "these two enumerators");
  } while (!parser.at("}") && !parser.isAtEnd);
  const last = parser.previous;
  if (last.text === ",") admitModern(parser, last, "A comma after the last enumerator", "C99", enumeratorComma);
  parser.advance();
  return enumerators;
}

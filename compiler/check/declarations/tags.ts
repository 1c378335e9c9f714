/** The name space that `struct`, `union` and `enum` share (manual 7.3). */
import type { Identifier } from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import { tagInParameters, wrongTagKind } from "../messages/records.ts";
import type { TaggedType } from "../scopes.ts";
import type { EnumDefinition, RecordDefinition } from "../types.ts";

const definitionOf = (type: TaggedType): RecordDefinition | EnumDefinition =>
  type.kind === "record" ? type.definition : type.enumeration;

const keywordOf = (type: TaggedType): string => (type.kind === "record" ? type.definition.keyword : "enum");

/**
 * Finds a tag, or else declares it with the type that `create` gives. A tag that `declares` looks only in the current
 * scope. Undefined if the tag was declared with another keyword.
 */
export function resolveTag(
  checker: Checker,
  { name, span }: Identifier,
  { keyword, declares }: { readonly keyword: string; readonly declares: boolean },
  create: () => TaggedType,
): TaggedType | undefined {
  const { scopes, reporter, occurrences } = checker;
  const found = declares ? scopes.current.tags.get(name) : scopes.findTag(name);
  if (found && keywordOf(found) !== keyword) {
    reporter.report(wrongTagKind, { span, name, keyword, earlier: keywordOf(found), other: definitionOf(found).span });
    return undefined;
  }
  const type = found ?? create();
  if (!found) {
    scopes.current.tags.set(name, type);
    if (!declares && isInParameterList(checker)) reporter.report(tagInParameters, { span, name, keyword });
  }
  occurrences.push({ kind: "tag", entity: definitionOf(type), span, declares: declares || !found });
  return type;
}

const isInParameterList = ({ scopes: { current } }: Checker): boolean =>
  current.kind === "prototype" || current.kind === "parameters";

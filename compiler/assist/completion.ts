import { namedMembers } from "../check/layout.ts";
import { headerOf, isoLibraryNames } from "../check/standard-names.ts";
import type { OrdinarySymbol } from "../check/symbols.ts";
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import { Dialect } from "../dialect/dialect.ts";
import { modernSyntax } from "../dialect/rules/syntax.ts";
import type { MacroDefinition, Token } from "../preprocess/token.ts";
import { isSystemFile, type Span, spanContains } from "../source/span.ts";
import type { AssistContext } from "./context.ts";
import { scopesAt, symbolsAt } from "./mentions.ts";
import { pragmaWordsAfter } from "./pragma-words.ts";
import { typeBeingInitialized, typeOfOperand } from "./probe.ts";
import { spellMacro, spellMember, spellSymbol } from "./spelling.ts";
import { introducesTag, readWritten, selectsMember, vocabularyOf, type Written } from "./written.ts";

export type SuggestionKind = OrdinarySymbol["kind"] | "member" | "tag" | "label" | "macro" | "keyword" | "file";

export interface Suggestion {
  readonly name: string;
  readonly kind: SuggestionKind;
  readonly detail?: string;
  /** A change elsewhere that the name needs: its `#include`, or `->` in place of a dot. */
  readonly edit?: TextEdit;
}

export interface Completion {
  /** What has been typed of the name. */
  readonly span: Span;
  /** The likeliest come first. */
  readonly suggestions: readonly Suggestion[];
}

const words = (text: string): string[] => text.split(/\s+/);

/** Those that some dialect does not reserve are weeded out by its vocabulary. */
const keywords = words(`auto break case char const continue default do double else enum extern float for fortran goto if
  inline int long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile
  while`);
const modernKeywords = words("_Alignas _Alignof _Bool _Complex _Generic _Noreturn _Static_assert");
const directiveNames = words("include define if ifdef ifndef elif else endif undef pragma error line");

const asKeyword = (name: string): Suggestion => ({ name, kind: "keyword" });

export function completionAt(context: AssistContext, offset: number): Completion {
  const { name: file, text } = context.file;
  const line = text.slice(text.slice(0, offset).lastIndexOf("\n") + 1, offset);
  const typedAs = (typed: string): Span => ({ file, start: offset - typed.length, end: offset });
  const [, opening, path] = /^\s*#\s*include\s*([<"])([^>"]*)$/.exec(line) ?? [];
  if (opening) return { span: typedAs(path), suggestions: headers(context, opening) };

  const [word] = /[\p{ID_Continue}$]*$/u.exec(line.slice(-200)) ?? [""];
  const span = typedAs(word);
  if (/^\s*#\s*\w*$/.test(line)) return { span, suggestions: directiveNames.map(asKeyword) };
  const written = readWritten({ name: file, text: text.slice(0, offset) }, context.analysis.options);
  const isProse = /^\s*#\s*(?:error|include|define\s+\w*$)/.test(line);
  if (isProse || endsInLiteralOrComment(written, offset)) return { span, suggestions: [] };

  const pragma = /^\s*#\s*pragma\s(.*)/.exec(line.slice(0, line.length - word.length))?.[1];
  const isInClause = pragma !== undefined && pragma.lastIndexOf("(") > pragma.lastIndexOf(")");
  if (pragma !== undefined && !isInClause) return { span, suggestions: pragmaWordsAfter(pragma).map(asKeyword) };

  const before = written.code.filter((token) => token.span.end <= span.start);
  const suggestions = suggestionsAfter(context, /^\s*#/.test(line) ? [] : before, span);
  return { span, suggestions: suggestions.filter(({ name }) => word.startsWith("_") || !/^_[_A-Z]/.test(name)) };
}

function endsInLiteralOrComment({ tokens, comments }: Written, offset: number): boolean {
  const token = tokens.at(-1);
  const comment = comments.at(-1);
  if (comment?.span.end === offset && comment.kind !== "block") return true;
  return token !== undefined && (token.isDamaged || (token.kind === "number" && token.span.end === offset));
}

function headers({ libraryHeaders, project, file }: AssistContext, opening: string): Suggestion[] {
  const names =
    opening === "<"
      ? libraryHeaders.filter((name) => !name.startsWith("internal/"))
      : project.userFiles.map(({ name }) => name).filter((name) => name.endsWith(".h") && name !== file.name);
  return names.toSorted().map((name) => ({ name, kind: "file" }));
}

function suggestionsAfter(context: AssistContext, before: readonly Token[], typed: Span): Suggestion[] {
  const previous = before.at(-1);
  if (previous && selectsMember(previous)) return members(context, before.slice(0, -1), previous);
  if (previous && introducesTag(previous)) return tags(context, previous.text, typed);
  if (previous?.text === "goto") return labels(context, typed);
  const all = [...declaredNames(context, typed), ...keywordsOf(context), ...undeclaredLibraryNames(context, typed)];
  const seen = new Set<string>();
  return all.filter(({ name }) => !seen.has(name) && seen.add(name));
}

function members(context: AssistContext, before: readonly Token[], operator: Token): Suggestion[] {
  const isDesignator = ["{", ","].includes(before.at(-1)?.text ?? "");
  const type = isDesignator ? typeBeingInitialized(context, before) : typeOfOperand(context, before);
  if (!type) return [];
  const owner = type.kind === "pointer" ? type.target : type.kind === "array" ? type.element : type;
  const needed = owner === type ? "." : "->";
  const edit = operator.text === needed ? undefined : { span: operator.span, text: needed };
  return namedMembers(owner).map((member) => ({
    name: member.name ?? "",
    kind: "member",
    detail: spellMember(member),
    edit,
  }));
}

function tags({ analysis }: AssistContext, keyword: string, typed: Span): Suggestion[] {
  return scopesAt(analysis, typed.file, typed.start)
    .flatMap((scope) => [...scope.tags])
    .filter(([, type]) => {
      const { span } = type.kind === "record" ? type.definition : type.enumeration;
      const isBeingTyped = span.file === typed.file && span.start <= typed.start && typed.end === span.end;
      return !isBeingTyped && (type.kind === "record" ? type.definition.keyword : "enum") === keyword;
    })
    .map(([name]) => ({ name, kind: "tag", detail: `${keyword} ${name}` }));
}

function labels({ analysis }: AssistContext, typed: Span): Suggestion[] {
  const body = scopesAt(analysis, typed.file, typed.start).find(({ kind }) => kind === "body")?.span;
  return analysis.checked.occurrences.flatMap(({ kind, entity, declares, span }): Suggestion[] =>
    kind === "label" && declares && body && spanContains(body, span) ? [{ name: entity.name, kind }] : [],
  );
}

/** The user's own names, from the innermost scope outwards, and then those of the headers. */
function declaredNames({ analysis }: AssistContext, { file, start }: Span): Suggestion[] {
  const isDefined = ({ nameSpan }: MacroDefinition): boolean => nameSpan?.file !== file || nameSpan.end < start;
  const macros = new Map(analysis.preprocessed.macros.filter(isDefined).map((macro) => [macro.name, macro]));
  const entries = [
    ...[...symbolsAt(analysis, file, start).values()].map((symbol) => ({
      place: symbol.span,
      suggestion: { name: symbol.name, kind: symbol.kind, detail: spellSymbol(symbol) },
    })),
    ...[...macros.values()].map((macro) => ({
      place: macro.nameSpan,
      suggestion: { name: macro.name, kind: "macro" as const, detail: spellMacro(macro) },
    })),
  ];
  const rank = (place: Span | undefined): number => Number(!place || isSystemFile(place.file));
  return entries.sort((a, b) => rank(a.place) - rank(b.place)).map(({ suggestion }) => suggestion);
}

function keywordsOf({ analysis: { options } }: AssistContext): Suggestion[] {
  const vocabulary = vocabularyOf(options);
  const reserved = keywords.filter((word) => vocabulary.word(word).kind === "keyword");
  const isModern = new Dialect(options).value(modernSyntax) === "allowed";
  return [...reserved, ...(isModern ? modernKeywords : [])].map(asKeyword);
}

function undeclaredLibraryNames({ analysis }: AssistContext, { file, start }: Span): Suggestion[] {
  const included = new Set(analysis.preprocessed.includes.map(({ name }) => name));
  const first = analysis.preprocessed.includes.find(({ span }) => span.file === file && span.end < start);
  const lineStart = analysis.preprocessed.sources.get(file)?.text.lastIndexOf("\n", first?.span.start ?? 0) ?? -1;
  const at = first ? lineStart + 1 : 0;
  return [...isoLibraryNames()].flatMap((name): Suggestion[] => {
    const header = headerOf(name);
    if (!header || included.has(header)) return [];
    const edit = { span: { file, start: at, end: at }, text: `#include <${header}>\n` };
    return [{ name, kind: "file", detail: `Adds #include <${header}>`, edit }];
  });
}

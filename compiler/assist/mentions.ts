/** Where names are spelled, and what each stands for. */
import type { Analysis } from "../analyze.ts";
import type { Occurrence, Scope } from "../check/scopes.ts";
import type { OrdinarySymbol } from "../check/symbols.ts";
import type { MacroDefinition } from "../preprocess/token.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import { type AssistContext, placeKey, touches } from "./context.ts";
import { introducesTag, selectsMember } from "./written.ts";

interface MacroOccurrence {
  readonly kind: "macro";
  readonly entity: MacroDefinition;
  readonly span: Span;
  readonly declares: boolean;
}

/** Unlike the checker's occurrences, a name from a macro's body is placed in the `#define` that spells it. */
export type Mention = (Occurrence | MacroOccurrence) & { readonly name: string };

const nameOf = (occurrence: Occurrence): string =>
  (occurrence.kind === "tag" ? occurrence.entity.tag : occurrence.entity.name) ?? "";

export function mentionsOf(analysis: Analysis): Mention[] {
  const { macros, macroUses, sources } = analysis.preprocessed;
  const definitions = macros.flatMap((entity): Mention[] =>
    entity.nameSpan ? [{ kind: "macro", entity, name: entity.name, span: entity.nameSpan, declares: true }] : [],
  );
  const uses = macroUses.map(
    ({ macro, span }): Mention => ({ kind: "macro", entity: macro, name: macro.name, span, declares: false }),
  );
  // A name that `##` made is spelled nowhere.
  const isSpelled = ({ name, span }: Mention): boolean =>
    sources.get(span.file)?.text.slice(span.start, span.end) === name;
  return [...definitions, ...uses, ...checkedMentions(analysis)].filter(isSpelled);
}

/** The names that one invocation of a macro gives all share its span, so those that are spelled alike go by order. */
function checkedMentions({ preprocessed, checked }: Analysis): Mention[] {
  const spellings = new Map<string, Span[]>();
  for (const { kind, origin, text, span, spelledAt } of preprocessed.tokens) {
    if (kind !== "identifier" || !origin) continue;
    const key = `${placeKey(span)}:${text}`;
    const spans = spellings.get(key) ?? [];
    spans.push(spelledAt);
    spellings.set(key, spans);
  }
  return checked.occurrences.map((occurrence) => {
    const name = nameOf(occurrence);
    const span = spellings.get(`${placeKey(occurrence.span)}:${name}`)?.shift() ?? occurrence.span;
    return { ...occurrence, name, span };
  });
}

export const mentionAt = ({ analysis, file }: AssistContext, offset: number): Mention | undefined =>
  mentionsOf(analysis).find(({ span }) => touches(span, file.name, offset)) ??
  unparsedName(analysis, file.name, offset);

/** A name in a statement too broken to be checked means what its scope says. */
function unparsedName(analysis: Analysis, file: string, offset: number): Mention | undefined {
  const { tokens } = analysis.preprocessed;
  const index = tokens.findIndex(
    ({ kind, origin, span }) => kind === "identifier" && !origin && touches(span, file, offset),
  );
  if (index < 0 || selectsMember(tokens[index - 1]) || introducesTag(tokens[index - 1])) return undefined;
  const { text: name, span } = tokens[index];
  const entity = symbolsAt(analysis, file, span.start).get(name);
  return entity && { kind: "symbol", entity, name, span, declares: false };
}

export const hasExternalLinkage = (mention: Mention): boolean =>
  mention.kind === "symbol" && "linkage" in mention.entity && mention.entity.linkage === "external";

/** Whether the library or the compiler provides what is mentioned. */
export function isProvided(mention: Mention): boolean {
  const span = mention.kind === "macro" ? mention.entity.nameSpan : mention.entity.span;
  return !span || isSystemFile(span.file);
}

/** The scopes around a place, innermost first. */
export function scopesAt({ checked }: Analysis, file: string, offset: number): Scope[] {
  return checked.scopes.filter(({ span }) => !span || touches(span, file, offset)).reverse();
}

/** What each ordinary name means at a place, those of inner scopes first. */
export function symbolsAt(analysis: Analysis, file: string, offset: number): Map<string, OrdinarySymbol> {
  const known = new Set<object>();
  for (const { entity, span } of analysis.checked.occurrences) {
    if (span.file !== file || span.end < offset) known.add(entity);
  }
  const visible = new Map<string, OrdinarySymbol>();
  for (const { symbols } of scopesAt(analysis, file, offset)) {
    for (const [name, symbol] of symbols) if (known.has(symbol) && !visible.has(name)) visible.set(name, symbol);
  }
  return visible;
}

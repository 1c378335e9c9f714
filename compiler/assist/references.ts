/** Following one name through all the units of a project. */
import type { Analysis } from "../analyze.ts";
import type { Span } from "../source/span.ts";
import { type AssistContext, placeKey, touches } from "./context.ts";
import { hasExternalLinkage, type Mention, mentionAt, mentionsOf } from "./mentions.ts";
import { uncheckedMentions } from "./unchecked-mentions.ts";

/**
 * Each unit has entities of its own. Two are the same thing if one spelling serves both, as in a header, or if the
 * linker joins them. The definitions of one macro name belong together too.
 */
function tiesOf(mention: Mention): unknown[] {
  const ties = [mention.entity, placeKey(mention.span)];
  if (mention.kind === "macro") return [...ties, "macro"];
  return hasExternalLinkage(mention) ? [...ties, "external"] : ties;
}

/** Every mention, in any unit, of the thing that `first` mentions. */
export function relatedMentions(analyses: readonly Analysis[], first: Mention): Mention[] {
  const namesakes = analyses.flatMap(mentionsOf).filter(({ name }) => name === first.name);
  const ties = new Set(tiesOf(first));
  const isTied = (mention: Mention): boolean => tiesOf(mention).some((tie) => ties.has(tie));
  for (let known = 0; known < ties.size; ) {
    known = ties.size;
    for (const mention of namesakes) if (isTied(mention)) for (const tie of tiesOf(mention)) ties.add(tie);
  }
  return [first, ...namesakes.filter(isTied)];
}

/** Each place that spells the name, once, and also in text that was not compiled. */
export function placesOf(analyses: readonly Analysis[], related: readonly Mention[]): Span[] {
  const spans = [...related.map(({ span }) => span), ...uncheckedMentions(analyses, related)];
  const distinct = new Map(spans.map((span) => [placeKey(span), span]));
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
}

/** The declarations and uses of the name at the cursor. */
export function referencesAt(context: AssistContext, offset: number): Span[] {
  const mention = mentionAt(context, offset);
  return mention ? placesOf(context.analyses(), relatedMentions(context.analyses(), mention)) : [];
}

/** Where some unit gives an external name its body or its storage. */
export function externalDefinition(analyses: readonly Analysis[], name: string): Span | undefined {
  const defined = analyses.flatMap(({ checked: { unit } }) => [
    ...unit.items.flatMap((item) => (item.kind === "function" ? [item.symbol] : [])),
    ...unit.objects.filter(({ initializer }) => initializer).map(({ symbol }) => symbol),
  ]);
  const tentative = analyses.flatMap(({ checked }) => checked.unit.objects.map(({ symbol }) => symbol));
  return [...defined, ...tentative].find((symbol) => symbol.name === name && symbol.linkage === "external")?.span;
}

/** Where the name at the cursor is defined, or else declared. On an `#include`, the start of its file. */
export function definitionAt(context: AssistContext, offset: number): Span | undefined {
  const { analysis, file } = context;
  const include = analysis.preprocessed.includes.find(({ span }) => touches(span, file.name, offset));
  if (include?.path) return { file: include.path, start: 0, end: 0 };
  const mention = mentionAt(context, offset);
  if (!mention) return undefined;
  if (mention.kind === "macro") return mention.entity.nameSpan;
  const elsewhere = hasExternalLinkage(mention) && externalDefinition(context.analyses(), mention.name);
  const span = elsewhere || mention.entity.span;
  // What the compiler declares by itself has no text to show.
  return context.project.read(span.file) === undefined ? undefined : span;
}

import { evaluateConstant } from "../../check/constant.ts";
import type { Expression } from "../../check/tree.ts";
import { typeName } from "../../check/type-name.ts";
import { asWritten, type Node } from "../../check/walk.ts";
import { readingOf } from "../../dialect/rule.ts";
import { dialectRules } from "../../dialect/table.ts";
import { fieldStoresOf, riskOfStore } from "../../explain/bit-fields.ts";
import { describeRisk, type Risk, riskOf } from "../../explain/risk.ts";
import { languageFlag } from "../../options/options.ts";
import type { Token } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";
import { type AssistContext, covers } from "../context.ts";
import { describeConversion, isSilentConversion, visitExpressions } from "../expressions.ts";
import { sizeSentence } from "./measures.ts";
import { code, type HoverSource, paragraph } from "./section.ts";

interface Found {
  readonly token: Token;
  readonly expression: Expression;
  readonly ancestors: readonly Node[];
}

const widthOf = ({ start, end }: Span): number => end - start;

/** The narrowest expression around a token that was written in place, and that does more than group or separate. */
function expressionAt({ analysis, file }: AssistContext, offset: number): Found | undefined {
  const token = analysis.preprocessed.tokens.find(({ span, origin }) => !origin && covers(span, file.name, offset));
  if (!token || ["(", ")", "{", "}", ",", ";"].includes(token.text)) return undefined;
  let found: Found | undefined;
  visitExpressions(analysis, file.name, (expression, ancestors) => {
    if (!covers(expression.span, file.name, offset) || asWritten(expression) !== expression) return;
    if (found && widthOf(expression.span) >= widthOf(found.expression.span)) return;
    found = { token, expression, ancestors: [...ancestors] };
  });
  return found?.expression.type.kind === "error" ? undefined : found;
}

/** A literal or an operator: the type of the result, and its value if that is constant. */
export const expressionHover: HoverSource = (context, offset) => {
  const found = expressionAt(context, offset);
  if (!found || found.token.kind === "identifier") return undefined;
  const { span, type } = found.expression;
  const constant = evaluateConstant(found.expression);
  const facts = paragraph(
    constant?.kind === "integer" ? `Its value is ${constant.value}.` : "The type of this expression.",
    sizeSentence(type, context.analysis.options),
  );
  return { span, blocks: [code(typeName(type)), facts] };
};

/** What the compiler does to the value before it is used. */
export const conversionHover: HoverSource = (context, offset) => {
  const found = expressionAt(context, offset);
  if (!found) return undefined;
  const { ancestors, expression } = found;
  const user = ancestors.findLastIndex((node) => node.kind !== "conversion" || node.reason === "cast");
  const steps = ancestors.slice(user + 1).filter((node) => isSilentConversion(node, ancestors));
  const converted = ancestors[user + 1] ?? expression;
  const store = user < 0 ? undefined : fieldStoresOf(ancestors[user]).find(({ value }) => value === converted);
  // The value that a bit-field's declared type would hold is never seen.
  const shown = steps.reverse().filter((step) => step !== store?.value);
  const sentences = shown.flatMap((step) => [describeConversion(step), riskSentence(riskOf(step))]);
  if (store) sentences.push(`Stored in a bit-field of width ${store.width}.`, riskSentence(riskOfStore(store)));
  return sentences.length > 0 ? { span: expression.span, blocks: [paragraph(...sentences)] } : undefined;
};

const riskSentence = (risk: Risk | undefined): string | undefined => risk && describeRisk(risk);

/** The dialect rule that decided something about the narrowest stretch of text here. */
export const ruleHover: HoverSource = ({ analysis, file }, offset) => {
  const [use] = analysis.ruleUses
    .filter(({ span }) => covers(span, file.name, offset) && !file.text.slice(span.start, span.end).includes("\n"))
    .sort((a, b) => widthOf(a.span) - widthOf(b.span));
  const rule = dialectRules.find(({ id }) => id === use?.rule);
  if (!rule) return undefined;
  const { value, because, cite } = readingOf(rule, analysis.options);
  const effect = use.effect ?? `${rule.title}: ${value}.`;
  return {
    span: use.span,
    blocks: [paragraph(`Under ${languageFlag(analysis.options)}:`, effect, because, `(${cite})`)],
  };
};

/** Attributes and `_Alignas`. Most attributes are only hints; ignoring one that is not draws a warning. */

import type * as Syntax from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import { requireInteger } from "../integer-constant.ts";
import { alignmentOf } from "../measure.ts";
import { ignoredFeature, invalidAlignment } from "../messages/declarations.ts";
import type { OrdinarySymbol } from "../symbols.ts";

/** For each attribute that changes what a program does, what happens without it. */
const consequences: ReadonlyMap<string, string> = new Map([
  ["packed", 'the padding stays: it must follow "struct" or the closing brace'],
  ["cleanup", "the function is never called"],
  ["constructor", "the function is not called before main"],
  ["destructor", "the function is not called after main"],
  ["mode", "the type keeps its usual size"],
  ["vector_size", "the type stays a scalar"],
  ["alias", "the name stays undefined"],
  ["weak", "the name is linked like any other"],
]);

const strictestScalarAlignment = 16;
const largestAlignment = 1n << 16n;

export const hasAttribute = (attributes: readonly Syntax.Attribute[], name: string): boolean =>
  attributes.some((attribute) => attribute.name === name);

/** For a structure or a member, the only places where `packed` has a meaning. */
export const withoutPacked = (attributes: readonly Syntax.Attribute[]): Syntax.Attribute[] =>
  attributes.filter(({ name }) => name !== "packed");

export const stricter = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : Math.max(a, b);

/** Warns of those that are ignored, and gives the alignment that the others ask for. */
export function applyAttributes(checker: Checker, attributes: readonly Syntax.Attribute[]): number | undefined {
  let alignment: number | undefined;
  for (const { name, span, arguments: operands } of attributes) {
    const consequence = consequences.get(name);
    if (consequence) checker.reporter.report(ignoredFeature, { span, feature: `The attribute "${name}"`, consequence });
    if (name !== "aligned") continue;
    alignment = stricter(
      alignment,
      operands.length > 0 ? alignmentOperand(checker, operands[0]) : strictestScalarAlignment,
    );
  }
  return alignment;
}

export function alignmentOperand(checker: Checker, operand: Syntax.Expression | Syntax.TypeName): number | undefined {
  if (operand.kind === "type-name") return alignmentOf(checker.typeName(operand).type);
  const value = requireInteger(checker, checker.expression(operand), "An alignment");
  if (!value) return undefined;
  if (value > 0n && value <= largestAlignment && (value & (value - 1n)) === 0n) return Number(value);
  checker.reporter.report(invalidAlignment, { span: operand.span, value, largest: largestAlignment });
  return undefined;
}

/** Spares a symbol the remark that it is never used, if its declaration says that it may not be. */
export function noteUnusedAttribute(
  { unit }: Checker,
  symbol: OrdinarySymbol,
  ...holders: readonly (Syntax.Specifiers | Syntax.Declarator)[]
): void {
  const isMarked = holders.some(({ attributes }) => attributes.some(({ name }) => name.endsWith("used")));
  if (isMarked) unit.markedUnused.add(symbol);
}

/** Attributes and `_Alignas`. Most attributes are only hints; any other is honoured or refused. */

import { unsupportedFeature } from "../../parse/messages/statements.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import { requireInteger } from "../integer-constant.ts";
import { alignmentOf, requestedAlignmentOf } from "../measure.ts";
import { ignoredFeature, invalidAlignment } from "../messages/declarations.ts";
import type { OrdinarySymbol } from "../symbols.ts";

const inPlainC = "Write the operation in plain C.";

/** The attributes that would change what a program does, and what to write instead. */
const refused: ReadonlyMap<string, string> = new Map([
  ["vector_size", "Use an array, and a loop over its elements."],
  ["ext_vector_type", "Use an array, and a loop over its elements."],
  ["mode", "Use a type of <stdint.h>, such as int16_t."],
  ["alias", "Write a function that calls the other, or a #define."],
  ["weakref", "Declare the name that it refers to."],
  ["ifunc", "Call through a pointer to a function."],
  ["transparent_union", "Pass a union with one member set, or a void pointer."],
  ["scalar_storage_order", "Put the bytes together with shifts."],
  ["ms_struct", "Structures are laid out by the target's own rules."],
  ["copy", "Write the attributes out."],
  ["common", "Use the option -common, or extern in all files but one."],
  ["naked", inPlainC],
  ["interrupt", inPlainC],
]);

const known: ReadonlySet<string> = new Set(
  `aligned cleanup constructor destructor packed weak noreturn unused maybe_unused used fallthrough always_inline noinline
  cold hot const pure deprecated format malloc may_alias nonnull nothrow returns_nonnull sentinel visibility
  warn_unused_result`.split(/\s+/),
);

/** Whether it is honoured, or is a common hint that changes no result. */
export const knowsAttribute = (name: string): boolean => known.has(name.replace(/^__(.+)__$/, "$1"));

const largestAlignment = 1n << 16n;

export const hasAttribute = (attributes: readonly Syntax.Attribute[], name: string): boolean =>
  attributes.some((attribute) => attribute.name === name);

/** GCC ignores it too where it belongs to no structure and no member. */
export function warnOfStrayPacking({ reporter }: Checker, { specifiers, declarators }: Syntax.Declaration): void {
  const attributes = [specifiers, ...declarators.map(({ declarator }) => declarator)].flatMap(
    (each) => each.attributes,
  );
  const span = attributes.find(({ name }) => name === "packed")?.span;
  const consequence = 'the padding stays: it must follow "struct" or the closing brace';
  if (span) reporter.report(ignoredFeature, { span, feature: 'The attribute "packed"', consequence });
}

export function refuseOnEnum(checker: Checker, attributes: readonly Syntax.Attribute[]): void {
  applyAttributes(checker, attributes);
  const span = attributes.find(({ name }) => name === "packed")?.span;
  const instead = "An enum has the size of an int. Keep its values in an unsigned char to save room.";
  if (span) checker.reporter.report(unsupportedFeature, { span, what: "A packed enum", instead });
}

/** The system runs what these sections hold. In any other, an object or a function behaves as it does elsewhere. */
const isRunSection = (operand: Syntax.Expression | undefined): boolean =>
  operand?.kind === "string" &&
  /^\.((pre)?init|fini|[cd]tors)/.test(new TextDecoder().decode(Uint8Array.from(operand.units)));

export const stricter = (...alignments: (number | undefined)[]): number | undefined =>
  Math.max(0, ...alignments.map((each) => each ?? 0)) || undefined;

/** Reports those that are refused, and gives the alignment that the others ask for. */
export function applyAttributes(checker: Checker, attributes: readonly Syntax.Attribute[]): number | undefined {
  let alignment: number | undefined;
  for (const { name, span, arguments: operands } of attributes) {
    const instead =
      name === "section" && isRunSection(operands[0])
        ? "Use the attribute constructor or destructor."
        : refused.get(name);
    if (instead) checker.reporter.report(unsupportedFeature, { span, what: `The attribute "${name}"`, instead });
    if (name !== "aligned") continue;
    alignment = stricter(
      alignment,
      operands.length > 0 ? alignmentOperand(checker, operands[0]) : checker.dialect.abi.stackAlignment,
    );
  }
  return alignment;
}

export function alignmentOperand(checker: Checker, operand: Syntax.Expression | Syntax.TypeName): number | undefined {
  if (operand.kind === "type-name") {
    const { type } = checker.typeName(operand);
    return requestedAlignmentOf(type) ?? alignmentOf(type);
  }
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

/** The points on which the ABIs differ, found by setting the two typed trees side by side. */

import { type Abi, abis } from "../../runtime/isa/abi.ts";
import { isArithmetic } from "../check/classify.ts";
import { evaluateInteger } from "../check/constant.ts";
import { isComplete, sizeOf } from "../check/measure.ts";
import type { Expression } from "../check/tree.ts";
import type { CType, Member } from "../check/types.ts";
import { asWritten } from "../check/walk.ts";
import type { Compilation } from "../compile.ts";
import type { RuleUse, SettledConstant } from "../dialect/dialect.ts";
import { typesAlong } from "../explain/flow.ts";
import { isNumeric } from "../explain/scalar.ts";
import type { MacroDefinition } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";
import { type AbiRule, abiRule, byteOrder, citing, firstBytes } from "./abi-rule.ts";
import { isWideCharacter, pcRules, randomNumbers, wideCharacters } from "./pc-rules.ts";
import type { Term } from "./results.ts";

const longSize = abiRule("abi-long-size", "The size of long", ({ longSize }) => ({
  value: `${longSize * 8} bits`,
  because: "A long is as wide as a pointer.",
}));

const pointerSize = abiRule("abi-pointer-size", "The size of a pointer", ({ name, pointerSize }) => ({
  value: `${pointerSize * 8} bits`,
  because: `An address takes ${pointerSize} bytes under -${name}.`,
}));

const longDoubleSize = abiRule("abi-long-double-size", "The size of long double", ({ longDoubleSize }) => ({
  value: `${longDoubleSize * 8} bits`,
  because: longDoubleSize === 8 ? "It is only as precise as double." : "It has about twice the precision of double.",
}));

const layout = abiRule("abi-layout", "Sizes, offsets and limits that follow from the ABI", (abi) => ({
  value: `long ${abi.longSize}, pointer ${abi.pointerSize}, long double ${abi.longDoubleSize} bytes`,
  because: "Each member is aligned to its own size, and the headers' limits follow the sizes.",
}));

const pointerCast = abiRule("abi-pointer-cast", "Memory that is read through a pointer to another type", (abi) => ({
  value: `long ${abi.longSize}, pointer ${abi.pointerSize}, long double ${abi.longDoubleSize} bytes`,
  because: `A cast of a pointer converts nothing: it reads the same bytes, and the ${firstBytes(abi)} come first.`,
}));

const givenMacros: AbiRule = {
  id: "abi-macros",
  title: "Macros that the ABI or an option defines",
  readingIn: ({ abi, macros }) => ({
    value: [
      `-${abi}`,
      ...macros.map((macro) => (macro.kind === "define" ? `-D${macro.name}=${macro.body}` : `-U${macro.name}`)),
    ].join(" "),
    because: "The options define some macros before the file is read.",
    cite: citing(abis[abi], "A.16.13"),
  }),
};

export const errorTexts: AbiRule = {
  id: "abi-error-texts",
  title: "The library's texts for errno",
  readingIn: ({ abi }) => {
    const [value, example] = wordingOf(abis[abi]);
    return { value, because: `Some texts differ. That for EPERM is "${example}".`, cite: citing(abis[abi], "A.14.4") };
  },
};

function wordingOf({ library, hasOldTools }: Abi): [name: string, example: string] {
  if (library === "glibc") return ["Linux's wording", "Operation not permitted"];
  return hasOldTools ? ["the older wording", "No permission match"] : ["the newer wording", "Not privileged"];
}

export const abiRules: readonly AbiRule[] = [
  longSize,
  pointerSize,
  longDoubleSize,
  layout,
  pointerCast,
  byteOrder,
  givenMacros,
  errorTexts,
  ...pcRules,
];

/** The rules about the width of a type, and the kind of that type. */
export const widthRules: ReadonlyMap<string, "integer" | "floating"> = new Map([
  [longSize.id, "integer"],
  [longDoubleSize.id, "floating"],
]);

export type ConstantPair = Readonly<Record<"left" | "right", SettledConstant>>;

/** Where a size or a limit reaches an `#if`, an enumerator, the length of an array or a case label. */
export function constantUses(constants: readonly ConstantPair[]): AbiUses[] {
  const asUse = ({ kind, span, value }: SettledConstant): Use => ({
    rule: layout.id,
    span,
    effect: `The ${kind === "condition" ? "condition" : "constant"} is ${value}.`,
  });
  return constants.map(({ left, right }) => ({ left: asUse(left), right: asUse(right) }));
}

/** Of a `sizeof`, or of a number that was written out. */
export function constantValueOf(node: Expression): bigint | undefined {
  return node.kind === "sizeof" || (node.kind === "integer" && !node.enumerator) ? evaluateInteger(node) : undefined;
}

/** Where the program asks for the text of an error. */
export function errorTextUses({ analyses }: Compilation): AbiUses[] {
  return analyses
    .flatMap(({ preprocessed }) => preprocessed.tokens)
    .filter(({ text, isSystem }) => !isSystem && (text === "strerror" || text === "perror"))
    .map(({ span }) => ({ left: { rule: errorTexts.id, span }, right: { rule: errorTexts.id, span } }));
}

export const bodyOf = ({ body }: MacroDefinition): string => body.map(({ spelling }) => spelling).join(" ");

/** Where the program uses or tests a macro that the two sides are given differently. The mode's own have their rules. */
export function macroUses({ left, right }: Readonly<Record<"left" | "right", Compilation>>): AbiUses[] {
  const keyOf = ({ file, start }: Span): string => `${file}:${start}`;
  // A name that only one target knows has a rule on that side alone.
  const ruledOnLeft = new Set(left.ruleUses.map(({ span }) => keyOf(span)));
  const explained = new Set(right.ruleUses.map(({ span }) => keyOf(span)).filter((key) => ruledOnLeft.has(key)));
  const [ours, theirs] = [left, right].map(({ analyses }) => {
    const given = analyses.flatMap(({ preprocessed }) => preprocessed.macroUses).filter(({ macro }) => !macro.nameSpan);
    return new Map(given.map((use) => [keyOf(use.span), use]));
  });
  return [...new Map([...ours, ...theirs])].flatMap(([key, { span, macro }]) => {
    const [first, second] = [ours, theirs].map((uses): Use => {
      const used = uses.get(key);
      const body = used && bodyOf(used.macro);
      return {
        rule: givenMacros.id,
        span,
        effect: `${macro.name} is ${body === "" ? "empty" : (body ?? "not defined")}.`,
      };
    });
    return first.effect === second.effect || explained.has(key) ? [] : { left: first, right: second };
  });
}

/** The reading itself is left out: it is the same wherever a side uses the rule. */
export type Use = Omit<RuleUse, "value">;

type AbiUses = Readonly<Record<"left" | "right", Use>>;

/** The use that each side makes of an ABI rule in one expression, if the ABI shows in it. */
export function abiUses(left: Term, right: Term, ordersDiffer: boolean): AbiUses | undefined {
  const { span, text } = left.chain;
  const uses = (rule: AbiRule, ...effects: string[]): AbiUses => ({
    left: { rule: rule.id, span, effect: effects[0] },
    right: { rule: rule.id, span, effect: effects[1] },
  });
  const [leftNode, rightNode] = [left.visit.node, right.visit.node];
  if (leftNode.kind === "sizeof" && rightNode.kind === "sizeof") {
    const sizes = [leftNode, rightNode].map(({ measured }) => sizeOf(measured));
    if (sizes[0] === sizes[1]) return undefined;
    const isWide = isWideCharacter(leftNode.measured, rightNode.measured);
    return uses(
      isWide ? wideCharacters : ruleMeasuring(leftNode.measured),
      ...sizes.map((size) => `${text} is ${size}.`),
    );
  }
  if (
    leftNode.kind === "integer" &&
    rightNode.kind === "integer" &&
    constantValueOf(leftNode) !== constantValueOf(rightNode)
  ) {
    const rule =
      text === "RAND_MAX" ? randomNumbers : isWideCharacter(leftNode.type, rightNode.type) ? wideCharacters : layout;
    return uses(rule, `${text} is ${leftNode.value}.`, `${text} is ${rightNode.value}.`);
  }
  if (leftNode.kind === "conversion" && leftNode.operand.type.kind === "pointer" && isNumeric(left.chain.type)) {
    return uses(pointerSize);
  }
  if (ordersDiffer && (readsMixedUnion(leftNode) || castsToOtherWidth(leftNode))) return uses(byteOrder);
  if (readsResizedUnion(leftNode, rightNode)) return uses(layout);
  if (castsToOtherSize(leftNode, rightNode)) {
    const sizes = [leftNode, rightNode].map((node) => castSizesOf(node) ?? []);
    return uses(
      pointerCast,
      ...sizes.map(([from, to]) => `An object of size ${from} is read in pieces of size ${to}.`),
    );
  }
  const [ours, theirs] = [left, right].map(({ chain }) => typesAlong(chain).filter(isNumeric));
  // A size_t is an unsigned int on one side and an unsigned long on the other, so names alone do not tell.
  const resized = ours.find(
    (type, step) =>
      theirs.some(({ name, size }) => name === type.name && size !== type.size) ||
      (step === 0 && theirs.length > 0 && theirs[0].size !== type.size),
  );
  if (resized && isWideCharacter(leftNode.type, rightNode.type)) return uses(wideCharacters);
  return resized && uses(resized.class === "floating" ? longDoubleSize : longSize);
}

/** The sizes of what a pointer points to before and after a cast. */
function castSizesOf(node: Expression): readonly [from: number, to: number] | undefined {
  if (node.kind !== "conversion") return undefined;
  const [from, to] = [node.operand.type, node.type].map((type) =>
    type.kind === "pointer" && type.target.kind !== "void" && isComplete(type.target) ? sizeOf(type.target) : undefined,
  );
  return from && to ? [from, to] : undefined;
}

/** Whether a cast makes a pointer see more of its object on one side than on the other. */
export function castsToOtherSize(left: Expression, right: Expression): boolean {
  const [ours, theirs] = [left, right].map(castSizesOf);
  return ours !== undefined && theirs !== undefined && ours[0] * theirs[1] !== ours[1] * theirs[0];
}

/** Whether a cast makes a pointer see a number in pieces, or pieces as a number. */
export function castsToOtherWidth(node: Expression): boolean {
  const sizes = castSizesOf(node);
  if (!sizes || node.kind !== "conversion") return false;
  const isToNumber = (type: CType): boolean => type.kind === "pointer" && isArithmetic(type.target);
  return sizes[0] !== sizes[1] && (isToNumber(node.type) || isToNumber(node.operand.type));
}

/** All the members of the union, if the expression is one of them or an element of one. */
function unionMembersAt(node: Expression): readonly Member[] | undefined {
  let access = node;
  while (access.kind === "subscript") access = asWritten(access.pointer);
  if (access.kind !== "member") return undefined;
  const { type } = access.object;
  const holder = type.kind === "pointer" ? type.target : type;
  const isUnion = holder.kind === "record" && holder.definition.keyword === "union";
  return isUnion ? holder.definition.layout?.members : undefined;
}

/** What one member of a union reads depends on the sizes of the others. */
export function readsResizedUnion(left: Expression, right: Expression): boolean {
  const [ours, theirs] = [left, right].map((node) =>
    unionMembersAt(node)
      ?.map(({ type }) => sizeOf(type))
      .join(),
  );
  return ours !== theirs;
}

/** Whether the members of the union cut its bytes up in different ways. */
export function readsMixedUnion(node: Expression): boolean {
  const pieceOf = (type: CType): number | undefined =>
    type.kind === "array" ? pieceOf(type.element) : type.kind === "record" ? undefined : sizeOf(type);
  return new Set(unionMembersAt(node)?.map(({ type }) => pieceOf(type))).size > 1;
}

function ruleMeasuring(type: CType): AbiRule {
  if (type.kind === "array") return ruleMeasuring(type.element);
  if (type.kind === "integer") return longSize;
  if (type.kind === "floating" || type.kind === "complex") return longDoubleSize;
  return type.kind === "pointer" ? pointerSize : layout;
}

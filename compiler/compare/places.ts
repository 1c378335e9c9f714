/** The places in a program at which two configurations read it differently. */

import type { Compilation } from "../compile.ts";
import { overrideKey } from "../dialect/dialect.ts";
import { type Reading, readingOf } from "../dialect/rule.ts";
import { stringLiteralStorage } from "../dialect/rules/constants.ts";
import { dialectRules } from "../dialect/table.ts";
import { typesAlong } from "../explain/flow.ts";
import { decidesTypes } from "../explain/reasons.ts";
import { isNumeric, sameShownType } from "../explain/scalar.ts";
import { SpanIndex } from "../explain/span-index.ts";
import { excerptOf } from "../explain/wording.ts";
import type { CompileOptions } from "../options/options.ts";
import { macroRules } from "../preprocess/mode-names.ts";
import type { Project } from "../project.ts";
import type { Position } from "../source/line-map.ts";
import { isSystemFile, joinSpans, type Span, spanContains } from "../source/span.ts";
import { type AbiRule, byteOrder } from "./abi-rule.ts";
import {
  abiRules,
  abiUses,
  bodyOf,
  type ConstantPair,
  constantUses,
  errorTextUses,
  macroUses,
  type Use,
} from "./abi-rules.ts";
import { pcUses } from "./pc-rules.ts";
import { type Result, resultsOf, type Term } from "./results.ts";

export type SideName = "left" | "right";
export type Both<Value> = Readonly<Record<SideName, Value>>;

export const sideNames = ["left", "right"] as const;

export const both = <Value>(make: (side: SideName) => Value): Both<Value> => ({
  left: make("left"),
  right: make("right"),
});

export const opposite = (side: SideName): SideName => (side === "left" ? "right" : "left");

export interface Configuration {
  readonly options: CompileOptions;
  readonly compilation: Compilation;
}

interface PlacedReading extends Reading {
  /** What came of the rule at this place, in a sentence. */
  readonly effect?: string;
}

export interface Place extends Position, Both<PlacedReading> {
  readonly rule: string;
  readonly title: string;
  readonly family: string;
  readonly file: string;
  readonly span: Span;
  /** The source text that it is about. */
  readonly text: string;
}

export interface Disagreement {
  readonly place: Place;
  /** The results whose types the rule changed. A macro can put several at one place. */
  readonly results: readonly Both<Result>[];
  /** Where the stages asked for the reading. */
  readonly decidedAt: readonly Span[];
}

export interface Survey {
  /** In the order of the source. */
  readonly disagreements: readonly Disagreement[];
  /** Every result that both sides have. */
  readonly results: readonly Both<Result>[];
  /** Likewise. */
  readonly constants: readonly ConstantPair[];
}

type Subject = AbiRule & { readonly family: string };

const subjects: ReadonlyMap<string, Subject> = new Map(
  [
    ...dialectRules.map((rule): Subject => ({ ...rule, readingIn: (options) => readingOf(rule, options) })),
    ...abiRules.map((rule): Subject => ({ ...rule, family: "abi" })),
  ].map((subject) => [subject.id, subject]),
);

/** The uses of one rule within one result make one place: `a - b` is one difference, though both are promoted. */
interface Group {
  readonly subject: Subject;
  readonly results: readonly Both<Result>[];
  readonly uses: Both<Use[]>;
}

export function survey(sides: Both<Configuration>, project: Project): Survey {
  const results = pairResults(sides, project);
  const constants = pairConstants(sides);
  const ofMacros = macroUses(both((side) => sides[side].compilation));
  const known = [
    ...ofMacros.map(({ left }) => left),
    ...sideNames.flatMap((side) =>
      sides[side].compilation.ruleUses.filter(({ rule }) => {
        const subject = subjects.get(rule);
        return subject && readsDifferently(subject, sides);
      }),
    ),
  ];
  const hasNoOtherReason = ({ left, right }: ConstantPair): boolean =>
    left.value !== right.value &&
    !known.some(({ span }) => spanContains(left.span, span)) &&
    ownMacrosIn(left.span, sides.left) === ownMacrosIn(left.span, sides.right);
  const ofAbi =
    sides.left.options.abi === sides.right.options.abi
      ? []
      : [
          ...results.flatMap((result) => abiUsesIn(result, readsDifferently(byteOrder, sides))),
          ...results.flatMap(pairTerms).flatMap(({ left, right }) => pcUses(left, right).map((use) => both(() => use))),
          ...constantUses(constants.filter(hasNoOtherReason)),
          ...errorTextUses(sides.left.compilation),
        ];
  const ofOptions = [...ofAbi, ...ofMacros];
  const index = new SpanIndex(results, ({ left }) => left.whole.chain.span);
  const differing = new Set(results.filter(differsWithin));
  const groups = new Map<string, Group>();
  for (const side of sideNames) {
    for (const use of [...sides[side].compilation.ruleUses, ...ofOptions.map((uses) => uses[side])]) {
      const subject = subjects.get(use.rule);
      if (!subject || !readsDifferently(subject, sides)) continue;
      const affected = decidesTypes(subject.family)
        ? index.closestAround(use.span).filter((result) => differing.has(result))
        : [];
      const key = `${use.rule} ${affected[0]?.left.whole.chain.site ?? `${use.span.file}:${use.span.start}`}`;
      const group = groups.get(key) ?? { subject, results: affected, uses: both((): Use[] => []) };
      group.uses[side].push(use);
      groups.set(key, group);
    }
  }
  const disagreements = [...groups.values()].map((group) => ({
    place: placeOf(group, sides, project),
    results: group.results,
    decidedAt: [...group.uses.left, ...group.uses.right].map(({ span, decidedAt }) => decidedAt ?? span),
  }));
  disagreements.sort((a, b) => bySource(a.place, b.place));
  return { disagreements, results, constants };
}

/** Sets the nth value at a place on one side against the nth on the other: a header may be read more than once. */
function pairConstants(sides: Both<Configuration>): ConstantPair[] {
  const { left, right } = both((side) => {
    const counts = new Map<string, number>();
    const constants = sides[side].compilation.analyses.flatMap((analysis) => analysis.constants);
    return new Map(
      constants.map((constant) => {
        const place = overrideKey(constant.kind, constant.span);
        counts.set(place, (counts.get(place) ?? 0) + 1);
        return [`${place} ${counts.get(place)}`, constant];
      }),
    );
  });
  return [...left].flatMap(([key, ours]) => {
    const theirs = right.get(key);
    return theirs ? { left: ours, right: theirs } : [];
  });
}

/** Names the definitions of the program's own macros that are used in a span. */
const ownMacrosIn = (span: Span, { compilation }: Configuration): string =>
  compilation.analyses
    .flatMap(({ preprocessed }) => preprocessed.macroUses)
    .flatMap(({ span: use, macro: { nameSpan } }) =>
      nameSpan && !isSystemFile(nameSpan.file) && spanContains(span, use) ? overrideKey("", nameSpan) : [],
    )
    .join();

export const bySource = (a: Place, b: Place): number => a.file.localeCompare(b.file) || a.span.start - b.span.start;

/** The rules that can act with no use recorded, as in the library's headers. They are put where the sides part. */
export function hiddenSuspects(sides: Both<Configuration>, span: Span, project: Project): Disagreement[] {
  const rules = new Set([...macroRules.map(({ id }) => id), stringLiteralStorage.id]);
  return [...rules].flatMap((rule) => disagreementAt(rule, span, sides, project) ?? []);
}

/** For a rule that a run, and no stage of the compiler, has shown to act at this place. */
export function disagreementAt(
  rule: string,
  span: Span,
  sides: Both<Configuration>,
  project: Project,
): Disagreement | undefined {
  const subject = subjects.get(rule);
  if (!subject || !readsDifferently(subject, sides)) return undefined;
  const group: Group = { subject, results: [], uses: both(() => [{ rule, span }]) };
  return { place: placeOf(group, sides, project), results: [], decidedAt: [span] };
}

const readsDifferently = (subject: AbiRule, { left, right }: Both<Configuration>): boolean =>
  subject.readingIn(left.options).value !== subject.readingIn(right.options).value;

/** The first use of a macro that the library's headers define differently on the two sides, such as `CHAR_MIN`. */
export function firstDifferentHeaderMacro(sides: Both<Configuration>): Span | undefined {
  const uses = both((side) => sides[side].compilation.analyses.flatMap(({ preprocessed }) => preprocessed.macroUses));
  const bodies = new Map(uses.right.map(({ macro }) => [macro.name, bodyOf(macro)]));
  return uses.left.find(
    ({ span, macro }) =>
      !isSystemFile(span.file) && isSystemFile(macro.nameSpan?.file ?? "") && bodies.get(macro.name) !== bodyOf(macro),
  )?.span;
}

function pairResults(sides: Both<Configuration>, project: Project): Both<Result>[] {
  const results = both((side) => resultsOf(sides[side].compilation.analyses, project));
  return [...results.left].flatMap(([site, left]) => {
    const right = results.right.get(site);
    return right ? { left, right } : [];
  });
}

export function pairTerms(result: Both<Result>): Both<Term>[] {
  const rightTerms = new Map(result.right.terms.map((term) => [term.chain.site, term]));
  return result.left.terms.flatMap((left) => {
    const right = rightTerms.get(left.chain.site);
    return right ? { left, right } : [];
  });
}

const abiUsesIn = (result: Both<Result>, ordersDiffer: boolean): Both<Use>[] =>
  pairTerms(result)
    .map(({ left, right }) => abiUses(left, right, ordersDiffer))
    .filter((uses) => uses !== undefined);

function differsWithin(result: Both<Result>): boolean {
  return pairTerms(result).some(({ left: { chain: left }, right: { chain: right } }) => {
    const [leftTypes, rightTypes] = [left, right].map((chain) => typesAlong(chain).filter(isNumeric));
    const hasSameTypes =
      leftTypes.length === rightTypes.length && leftTypes.every((type, step) => sameShownType(type, rightTypes[step]));
    return !hasSameTypes || left.constant?.text !== right.constant?.text;
  });
}

function placeOf({ subject, results, uses }: Group, sides: Both<Configuration>, project: Project): Place {
  const first = [...uses.left, ...uses.right].map((use) => use.span).reduce(joinSpans);
  const span = results[0]?.left.whole.chain.span ?? first;
  const lines = project.lines(span.file);
  const position = lines.positionOf(first.start);
  const readings = both((side): PlacedReading => {
    const effects = [...new Set(uses[side].flatMap(({ effect }) => effect ?? []))];
    return { ...subject.readingIn(sides[side].options), effect: effects.slice(0, 3).join(" ") || undefined };
  });
  const text = excerptOf(span, project) || lines.textOf(position.line).trim();
  const { id: rule, title, family } = subject;
  return { rule, file: span.file, ...position, title, family, span, text, ...readings };
}

import type { Analysis } from "../analyze.ts";
import { bitFieldOf } from "../check/expressions/conversions.ts";
import type { ConversionReason, Expression } from "../check/tree.ts";
import type { Visit } from "../check/tree-outline.ts";
import { readingOf } from "../dialect/rule.ts";
import { dialectRules } from "../dialect/table.ts";
import { languageFlag } from "../options/options.ts";
import type { Project } from "../project.ts";
import type { Position } from "../source/line-map.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import { drawnChainsOf } from "./bit-fields.ts";
import { analyzeOtherDialect, type ViewContext } from "./context.ts";
import { type Chain, chainsIn, type Flow, flowsOf, isCalledFunction, type Step, typesAlong } from "./flow.ts";
import { inSourceOrder } from "./order.ts";
import { reasonTexts } from "./reasons.ts";
import { describeRisk, riskInto, riskOf } from "./risk.ts";
import { isNumeric, type ShownType, sameShownType, showType } from "./scalar.ts";
import { RuleFinder, type StatedRule } from "./stated-rules.ts";

/** A dialect rule as one mode reads it. */
interface RuleReading {
  readonly title: string;
  readonly value: string;
  readonly because: string;
  readonly cite: string;
}

export interface ModeSummary {
  /** "-cckr". */
  readonly flag: string;
  /** By rule id; only the rules that this file uses. */
  readonly readings: Readonly<Record<string, RuleReading>>;
  readonly errors: readonly { readonly span: Span; readonly message: string }[];
}

export interface ExplainedFlow extends Flow {
  /** Only those that this flow's dialect applied. */
  readonly rules: readonly StatedRule[];
}

/** One expression in this mode and in the other dialect. */
export interface FlowPair extends Position {
  readonly here: ExplainedFlow;
  /** Absent when the other dialect does not read an expression there. */
  readonly other?: ExplainedFlow;
  readonly differs: boolean;
}

export interface ConversionEntry extends Position {
  readonly span: Span;
  /** The expression that is converted. */
  readonly site: string;
  readonly text: string;
  readonly from: string;
  readonly to: string;
  readonly reason: ConversionReason;
  readonly rule?: string;
  readonly cite: string;
  /** How it can change the value. */
  readonly risk?: string;
  /** The types that the expression passes through in the other dialect, if they are not the same. */
  readonly otherwise?: readonly string[];
}

export interface ConversionsView {
  readonly mode: ModeSummary;
  readonly otherMode: ModeSummary;
  /** In the order of the source. */
  readonly conversions: readonly ConversionEntry[];
  /** The conversions that the other dialect makes of expressions that this one leaves alone. */
  readonly onlyInOtherMode: readonly ConversionEntry[];
  readonly flows: readonly FlowPair[];
}

interface Side {
  readonly analysis: Analysis;
  readonly chains: ReadonlyMap<Visit<Expression>, Chain>;
  readonly bySite: ReadonlyMap<string, Chain>;
}

export function conversionsView(context: ViewContext): ConversionsView {
  const { project } = context;
  const [here, other] = [context.analysis, analyzeOtherDialect(context)].map((analysis): Side => {
    const chains = drawnChainsOf(analysis, project);
    return { analysis, chains, bySite: new Map([...chains.values()].map((chain) => [chain.site, chain])) };
  });
  const ruleIds = new Set([...here.analysis.ruleUses, ...other.analysis.ruleUses].map(({ rule }) => rule));
  const isLeftAloneHere = ({ site }: Chain): boolean => here.bySite.get(site)?.steps.length === 0;
  return {
    mode: summaryOf(here.analysis, ruleIds),
    otherMode: summaryOf(other.analysis, ruleIds),
    conversions: inSourceOrder([...entriesOf(here, other, project), ...parameterEntries(here.analysis, project)]),
    onlyInOtherMode: inSourceOrder(
      entriesOf(other, here, project, isLeftAloneHere).filter(({ otherwise }) => otherwise),
    ),
    flows: pairsOf(here, other, project),
  };
}

function summaryOf({ options, diagnostics }: Analysis, ruleIds: ReadonlySet<string>): ModeSummary {
  const used = dialectRules.filter(({ id }) => ruleIds.has(id));
  return {
    flag: languageFlag(options),
    readings: Object.fromEntries(used.map((rule) => [rule.id, { title: rule.title, ...readingOf(rule, options) }])),
    errors: diagnostics.flatMap(({ severity, span, message }) =>
      severity === "error" && span ? { span, message } : [],
    ),
  };
}

function chainsDiffer(chain: Chain, other: Chain | undefined): other is Chain {
  if (!other || other.type.name === "?") return false;
  // A header declares its functions without prototypes for traditional C. That only changes a pointer's qualifiers.
  if (!isNumeric(chain.type) && !isNumeric(other.type)) return false;
  const [ours, theirs] = [typesAlong(chain), typesAlong(other)];
  return ours.length !== theirs.length || ours.some((type, index) => !sameShownType(type, theirs[index]));
}

/** A file can have tens of thousands, so they are written out field by field: spreading takes many times as long. */
function entriesOf(
  side: Side,
  otherSide: Side,
  project: Project,
  wanted = (_: Chain): boolean => true,
): ConversionEntry[] {
  const cites = new Map(dialectRules.map((rule) => [rule.id, readingOf(rule, side.analysis.options).cite]));
  return [...side.chains].flatMap(([visit, chain]) => {
    const isConverted = chain.steps.length > 0 || visit.node.kind === "conversion";
    if (!isConverted || !wanted(chain) || isCalledFunction(visit)) return [];
    const { node } = visit;
    const { site, span, text } = chain;
    const other = otherSide.bySite.get(site);
    const { line, column } = project.lines(span.file).positionOf(span.start);
    const otherwise = chainsDiffer(chain, other) ? typesAlong(other).map(({ name }) => name) : undefined;
    const entry = (from: ShownType, step: Omit<Step, "probe">): ConversionEntry => {
      const { type, reason, rule } = step;
      const risk = step.risk && describeRisk(step.risk);
      const cite = cites.get(rule ?? "") ?? reasonTexts[reason].cite;
      return { span, site, text, line, column, from: from.name, to: type.name, reason, rule, cite, risk, otherwise };
    };
    const implicit = chain.steps.map((step, index) => entry(typesAlong(chain)[index], step));
    if (node.kind !== "conversion") return implicit;
    const cast = entry(showType(node.operand.type, bitFieldOf(node.operand)?.width), {
      type: chain.type,
      reason: "cast",
      risk: riskOf(node),
    });
    return [{ ...cast, otherwise: undefined }, ...implicit];
  });
}

/** These conversions belong to no expression: an old-style definition narrows what its callers promoted. */
function parameterEntries({ checked }: Analysis, project: Project): ConversionEntry[] {
  const reason = "old-style-parameter";
  const parameters = checked.unit.items.flatMap((item) => (item.kind === "function" ? item.parameters : []));
  return parameters.flatMap(({ symbol, passedAs }) => {
    const { name, span, type } = symbol;
    const [from, to] = [showType(passedAs), showType(type)];
    if (isSystemFile(span.file) || sameShownType(from, to)) return [];
    const position = project.lines(span.file).positionOf(span.start);
    const { cite } = reasonTexts[reason];
    const change = riskInto({ kind: "name", span, type: passedAs, symbol }, type);
    const risk = change && describeRisk(change);
    return { span, site: "", text: name, ...position, from: from.name, to: to.name, reason, cite, risk };
  });
}

/** Gives a flow the rules that its dialect applied in it, and within operands whose types the dialects dispute. */
function explainerOf(side: Side, flows: readonly Flow[], otherSide: Side): (flow: Flow) => ExplainedFlow {
  const finder = new RuleFinder(side.analysis, side.chains);
  const behindType = new Map<string, StatedRule[]>();
  const withInherited = ({ operation }: Flow, own: StatedRule[]): StatedRule[] => {
    const inherited = operation?.operands.flatMap(({ site }) => behindType.get(site) ?? []) ?? [];
    if (inherited.length === 0) return own;
    const isNews = ({ id }: StatedRule, index: number): boolean =>
      inherited.findIndex((rule) => rule.id === id) === index && !own.some((rule) => rule.id === id);
    return [...inherited.filter(isNews).map((rule) => ({ ...rule, isInside: true })), ...own];
  };
  // Backwards, an operand comes before the operation that uses it.
  for (const flow of flows.toReversed()) {
    const { site, type } = flow.result;
    const theirs = otherSide.bySite.get(site)?.type;
    if (!theirs || sameShownType(type, theirs)) continue;
    behindType.set(site, withInherited(flow, finder.rulesUpToResult(flow)));
  }
  return (flow) => {
    const { operation, result, destination, shorthand, reach } = flow;
    return { operation, result, destination, shorthand, reach, rules: withInherited(flow, finder.rulesIn(flow)) };
  };
}

function pairsOf(here: Side, other: Side, project: Project): FlowPair[] {
  const [ours, theirs] = [here, other].map(({ chains }) => flowsOf(chains, project));
  const otherFlows = new Map(theirs.map((flow) => [flow.result.site, flow]));
  const [explainOurs, explainTheirs] = [explainerOf(here, ours, other), explainerOf(other, theirs, here)];
  const pair = (flow: Flow, otherFlow: Flow | undefined): FlowPair => {
    const { span } = flow.result;
    const differs = chainsIn(flow).some((chain) => chainsDiffer(chain, other.bySite.get(chain.site)));
    const { line, column } = project.lines(span.file).positionOf(span.start);
    const explained = explainOurs(flow);
    // A flow that is the same in both is sent to the page once.
    const counterpart = otherFlow && (differs ? explainTheirs(otherFlow) : explained);
    return { here: explained, other: counterpart, differs, line, column };
  };
  const pairs = ours.map((flow) => {
    const { site } = flow.result;
    const otherFlow = otherFlows.get(site) ?? unconverted(flow, other);
    otherFlows.delete(site);
    return pair(flow, otherFlow);
  });
  const onlyConvertedThere = [...otherFlows.values()].flatMap((otherFlow) => {
    const flow = unconverted(otherFlow, here);
    return flow ? pair(flow, otherFlow) : [];
  });
  return [...pairs, ...onlyConvertedThere.filter(({ differs }) => differs)];
}

/** The counterpart of a plain conversion on a side that has no need of it. */
function unconverted(flow: Flow, side: Side): Flow | undefined {
  const result = side.bySite.get(flow.result.site);
  return result && !flow.operation && result.type.name !== "?" ? { ...flow, result } : undefined;
}

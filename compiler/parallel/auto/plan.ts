/** The auto-parallelizer's decisions: for each loop, whether it runs in parallel, and otherwise why not. */

import { abis } from "../../../runtime/isa/abi.ts";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { For, FunctionDefinition, TranslationUnit } from "../../check/tree.ts";
import { childrenOf, isLoop, type Node, walk } from "../../check/walk.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { CompileOptions } from "../../options/options.ts";
import type { Preprocessed } from "../../preprocess/token.ts";
import { isSystemFile } from "../../source/span.ts";
import type { Hint } from "../check/state.ts";
import { nestOf } from "../counted-loop.ts";
import { findNode } from "../patterns.ts";
import { Advice } from "./advice.ts";
import { callsIn, hasJumpAcrossEdge, isPureLibraryFunction } from "./control-obstacles.ts";
import { examineData } from "./data-obstacles.ts";
import { addressedVariables, FunctionFacts } from "./function-facts.ts";
import { apoNeedsNewAbi, ivdepNotInnermost } from "./messages.ts";
import { readStandardLoop, type StandardLoop } from "./subscripts.ts";
import { type FunctionVerdicts, keywordOf, type Loop, type Obstacle, type Verdict } from "./verdict.ts";
import { constantTrips, cyclesPerIteration, leastWorthSharing } from "./work.ts";

interface Planning {
  readonly options: CompileOptions;
  readonly facts: FunctionFacts;
  readonly advice: Advice;
  /** Whether the unit looks at `errno`, which a math function would set in some other thread. */
  readonly readsErrno: boolean;
}

export function planLoops(
  unit: TranslationUnit,
  hints: readonly Hint[],
  { tokens }: Preprocessed,
  options: CompileOptions,
  reporter: Reporter,
): FunctionVerdicts[] {
  const addressed = addressedVariables(unit);
  const readsErrno = tokens.some(
    ({ span, text, origin }) => !isSystemFile(span.file) && /^(errno|perror)$/.test(origin?.macro.name ?? text),
  );
  const plans = unit.items.flatMap((item) => {
    if (item.kind !== "function" || isSystemFile(item.span.file)) return [];
    const planning = {
      options,
      facts: new FunctionFacts(item, addressed),
      advice: new Advice(hints, item.symbol.name),
      readsErrno,
    };
    return [{ name: item.symbol.name, verdicts: planFunction(item, planning, reporter) }];
  });
  if (abis[options.abi].hasAutoParallelizer) return plans;
  const missed = plans.flatMap(({ verdicts }) => verdicts).find(({ kind }) => kind === "auto");
  if (missed) reporter.report(apoNeedsNewAbi, { span: keywordOf(missed.loop) });
  return [];
}

/** Takes the outermost loop of each nest that can be taken. */
function planFunction({ body }: FunctionDefinition, planning: Planning, reporter: Reporter): Verdict[] {
  const verdicts = new Map<Node, Verdict>();
  const manual = new Set<Node>();
  walk(body, {
    enter: (node, ancestors) => {
      if (node.kind === "directive" && node.construct.kind === "loop") {
        for (const loop of nestOf(node.body, node.construct.indices.length)) manual.add(loop);
      }
      if (!isLoop(node)) return true;
      const loop = node as Loop;
      const ivdep = planning.advice.on(loop, "ivdep");
      if (ivdep && innerLoops(loop).length > 0) reporter.report(ivdepNotInnermost, ivdep);
      const isContained = ancestors.some((outer) => outer.kind === "directive" || verdicts.get(outer)?.kind === "auto");
      if (manual.has(loop)) verdicts.set(loop, { kind: "manual", loop });
      else
        verdicts.set(
          loop,
          isContained ? { kind: "serial", loop, obstacles: [{ kind: "contained" }] } : judge(loop, planning),
        );
      return true;
    },
  });
  return [...verdicts.values()];
}

function innerLoops({ body }: Loop): Loop[] {
  const loops: Loop[] = [];
  const pending: Node[] = [body];
  for (const node of pending) {
    if (isLoop(node)) loops.push(node as Loop);
    for (const child of childrenOf(node)) pending.push(child);
  }
  return loops;
}

function judge(loop: Loop, planning: Planning): Verdict {
  const { advice, facts, readsErrno } = planning;
  const header = loop.kind === "for" ? readStandardLoop(loop) : undefined;
  const trips = header && constantTrips(header);
  const cycles = cyclesPerIteration(loop.body);
  const isPure = (callee: FunctionSymbol | undefined): boolean =>
    callee !== undefined && isPureLibraryFunction(callee, readsErrno);
  const calls = callsIn(loop.body, (callee) => isPure(callee) || vouchesFor(callee, loop, planning));
  const present: readonly [Obstacle["kind"] & ("too-small" | "early-exit" | "pragma" | "bounds"), boolean][] = [
    ["too-small", trips !== undefined && trips * cycles < leastWorthSharing && !advice.prefers(loop)],
    ["early-exit", hasJumpAcrossEdge(loop.body, facts.definition.body)],
    ["pragma", isHeldBack(loop, planning)],
    [
      "bounds",
      !header ||
        [header.first, header.bound].some((part) => callsIn(part, isPure).length > 0 || findNode(part, isStore)),
    ],
  ];
  const obstacles = [...present.flatMap(([kind, applies]): Obstacle[] => (applies ? [{ kind }] : [])), ...calls];
  if (obstacles.length > 0 || !header || loop.kind !== "for") return { kind: "serial", loop, obstacles };
  const leastTrips =
    trips !== undefined || advice.prefers(loop) ? undefined : Math.max(2, Math.ceil(leastWorthSharing / cycles));
  return judgeData(loop, header, { callsUserCode: callsIn(loop.body, isPure).length > 0, leastTrips }, planning);
}

const isStore = ({ kind }: Node): boolean =>
  kind === "assignment" || kind === "update" || kind === "statement-expression";

function vouchesFor(callee: FunctionSymbol | undefined, loop: Loop, { advice, facts }: Planning): boolean {
  if (callee && advice.harmlessFunctions.has(callee)) return true;
  const covers = (node: Node): boolean =>
    isLoop(node) &&
    advice.on(node as Loop, "concurrent call") !== undefined &&
    (node === loop || innerLoops(node as Loop).includes(loop));
  return findNode(facts.definition.body, covers) !== undefined;
}

/** A loop gives way to a pragma on itself, and to an inner loop that must stay serial, is preferred or is parallel already. */
function isHeldBack(loop: Loop, planning: Planning): boolean {
  const { advice } = planning;
  if (advice.isOff || advice.on(loop, "serial") || advice.on(loop, "prefer serial")) return true;
  if (findNode(loop.body, ({ kind }) => kind === "directive")) return true;
  const takesPlace = (inner: Loop): boolean =>
    !advice.prefers(loop) && advice.prefers(inner) && judge(inner, planning).kind === "auto";
  return innerLoops(loop).some((inner) => advice.on(inner, "serial") || takesPlace(inner));
}

function judgeData(
  loop: For,
  header: StandardLoop,
  { callsUserCode, leastTrips }: { callsUserCode: boolean; leastTrips: number | undefined },
  { options, facts, advice }: Planning,
): Verdict {
  const { obstacles, data } = examineData(loop, header, {
    facts,
    alias: options.alias,
    mayReorderFloats: (options.roundoff ?? (options.optimization === 3 ? 2 : 0)) >= 2,
    permutations: advice.permutations,
    ignored: advice.ignoredDependences(loop, innerLoops(loop).length === 0),
    callsUserCode,
  });
  if (obstacles.length > 0) return { kind: "serial", loop, obstacles };
  const leastDistance = leastTrips && leastTrips * Math.abs(Number(header.stride));
  return { kind: "auto", loop, sharing: { header, data, leastDistance } };
}

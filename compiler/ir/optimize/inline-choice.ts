/** Which calls are worth inlining, and safe to. */
import type { SourceSpan } from "../../../runtime/isa/debug-info.ts";
import type { Aggregate, IrFunction } from "../ir.ts";
import { forEachInputList, type Graph, type Value } from "./graph.ts";
import { LoopForest } from "./loops.ts";

/** Sizes count values and blocks. A call is hot in a loop, or in a function that calls itself. */
const largestAnywhere = 14;
const largestWhenHot = 60;
const largestRecursive = 32;
const leastGrowthAllowed = 240;
/** In bytes. An inlined function's variables stay in its caller's frame, which may be one of very many. */
const largestFrame = 96;
const deepestInlining = 4;

export interface Inlinable {
  readonly graph: Graph;
  readonly size: number;
}

export interface CallSite {
  readonly call: Value & { readonly op: "call" };
  readonly callee: Graph;
}

export const callsItself = ({ blocks, source }: Graph): boolean =>
  blocks.some(({ values }) => values.some(({ op, inputs }) => op === "call" && inputs[0].detail === source.name));

export function asInlinable(graph: Graph): Inlinable | undefined {
  const { variadic, binding } = graph.source;
  const size = sizeOf(graph);
  if (variadic || binding === "weak" || size > largestWhenHot || frameSize(graph) > largestFrame) return undefined;
  const needsOwnFrame = ({ op }: Value): boolean => op.startsWith("stack-") || op === "syscall";
  const isTooDeep = ({ span }: Value): boolean => depthOf(span) >= deepestInlining;
  const isRefused = graph.blocks.some(({ values }) => values.some((value) => needsOwnFrame(value) || isTooDeep(value)));
  return isRefused ? undefined : { graph, size };
}

const depthOf = ({ inlined }: SourceSpan): number => (inlined ? 1 + depthOf(inlined.callSite) : 0);

const sizeOf = ({ blocks }: Graph): number =>
  blocks.reduce((size, { values, exit }) => size + values.length + (exit.op === "switch" ? exit.detail.size : 1), 0);

function frameSize(graph: Graph): number {
  const used = new Set([...graph.incomingSlots, ...graph.hugeSlots]);
  for (const block of graph.blocks) {
    forEachInputList(block, (inputs) => {
      for (const input of inputs) if (input.op === "slot") used.add(input.detail);
    });
  }
  return [...used].reduce((size, slot) => size + graph.slots[slot].size, 0);
}

export function chooseCallSites(graph: Graph, inlinable: ReadonlyMap<string, Inlinable>): CallSite[] {
  const calls = graph.blocks.flatMap(({ values }) => values.filter((value) => value.op === "call"));
  const isRecursive = callsItself(graph);
  const sites: CallSite[] = [];
  let room = Math.max(sizeOf(graph), leastGrowthAllowed);
  let forest: LoopForest | undefined;
  for (const call of calls) {
    const target = call.inputs[0];
    const callee = target.op === "symbol" && inlinable.get(target.detail);
    if (!callee || !call.block || callee.size > room || !matches(call, callee.graph.source)) continue;
    if (isRecursive && frameSize(callee.graph) > 0) continue;
    if (callee.graph === graph && callee.size > largestRecursive) continue;
    if (callee.size > largestAnywhere && !isRecursive) {
      forest ??= new LoopForest(graph);
      if (!forest.loopOf(call.block)) continue;
    }
    room -= callee.size;
    sites.push({ call, callee: callee.graph });
  }
  return sites;
}

/** Without a prototype a call may pass the wrong things, and then the calling convention decides what happens. */
function matches({ detail, inputs, type }: CallSite["call"], { parameters, registers, result }: IrFunction): boolean {
  const isPassed = (parameter: IrFunction["parameters"][number], index: number): boolean => {
    const argument = detail.arguments[index];
    if (parameter.kind === "aggregate")
      return argument.kind === "aggregate" && isCopyable(argument.shape, parameter.shape);
    return argument.kind === "scalar" && inputs[index + 1].type === registers[parameter.register];
  };
  if (detail.variadic || detail.arguments.length !== parameters.length || !parameters.every(isPassed)) return false;
  if (typeof result === "object") return detail.result?.kind === "aggregate" && isCopyable(detail.result.shape, result);
  return !detail.result || (detail.result.kind === "scalar" && type === result);
}

const mostPiecesCopied = 8;

const isCopyable = (from: Aggregate, to: Aggregate): boolean =>
  from.size === to.size && from.alignment === to.alignment && from.size <= mostPiecesCopied * from.alignment;

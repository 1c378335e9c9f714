/** Regions and tasks: the constructs whose statement other threads run. */
import { isScalar, mayChangeUnseen } from "../../check/classify.ts";
import { hasVariableSize } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { DataItem, Region, Statement, Task, TeamSize } from "../../check/tree.ts";
import { walk } from "../../check/walk.ts";
import { findNode, storedVariable, variableOf } from "../patterns.ts";
import { capture, outerVariables } from "./capture.ts";
import type { Expansion } from "./context.ts";
import { int, type Step, type Value } from "./maker.ts";
import { Privates } from "./privatize.ts";
import { largestTeam, taskFlags, teamRequests } from "./runtime.ts";

export function expandRegion(expansion: Expansion, { condition, team }: Region): Step[] {
  const { make } = expansion;
  const data = withImplicit(expansion);
  const snapshots = snapshotsOf(data, ({ type }) => isScalar(type));
  const copyIn = data
    .filter(({ role }) => role === "copyin")
    .map(({ symbol }) => make.call("__mp_copy_from_master", make.address(make.name(symbol)), make.sizeOf(symbol.type)));
  if (copyIn.length > 0) copyIn.push(make.call("__mp_barrier"));
  const statement = withPrivates(expansion, data, snapshots, copyIn);

  const steps: Step[] = [];
  const request = [teamRequests.exactly, 1, 0].map((value) => make.keep(steps, "request", make.convert(value, int)));
  const ask = requestFor(team).map((value, position) => make.assign(request[position], value));
  steps.push(...(condition ? [make.if(condition, ask)] : ask));
  const captured = capture(expansion, statement, new Set([...snapshots, ...steadyScalars(expansion, statement)]));
  return [
    ...steps,
    ...captured.setUp,
    make.call("__mp_parallel", captured.function, make.address(captured.context), ...request),
  ];
}

function requestFor(team: TeamSize | undefined): Value[] {
  if (!team) return [teamRequests.default];
  const request = teamRequests[team.kind];
  return team.kind === "between" ? [request, team.least ?? 1, team.most ?? largestTeam] : [request, team.value];
}

export function expandTask(expansion: Expansion, { condition, final, hasDependences }: Task): Step[] {
  const { make } = expansion;
  const data = withImplicit(expansion);
  const snapshots = snapshotsOf(data, ({ type }) => !hasVariableSize(type));
  // A variable length array does not fit in the context, so the task must copy it before it changes.
  const runsAtOnce =
    hasDependences || data.some(({ role, symbol }) => role === "firstprivate" && !snapshots.has(symbol));
  const steps: Step[] = [];
  let flags = make.convert(runsAtOnce ? taskFlags.undeferred : 0, int);
  if (condition) flags = make.binary(flags, "|", make.choose(int, condition, 0, taskFlags.undeferred));
  if (final) flags = make.binary(flags, "|", make.choose(int, final, taskFlags.final, 0));
  flags = make.keep(steps, "flags", flags);
  const {
    setUp,
    context,
    function: body,
  } = capture(expansion, withPrivates(expansion, data, snapshots, []), snapshots);
  return [...steps, ...setUp, make.call("__mp_task", body, make.address(context), make.sizeOf(context.type), flags)];
}

function withImplicit({ directive, enclosing, rules }: Expansion): DataItem[] {
  const implicit = [...rules.implicitCopies(directive, enclosing)];
  return [...directive.data, ...implicit.map(([symbol, role]) => ({ symbol, role, span: directive.pragma }))];
}

/** The `firstprivate` variables whose values travel in the context. */
const snapshotsOf = (data: readonly DataItem[], fits: (symbol: ObjectSymbol) => boolean): Set<ObjectSymbol> =>
  new Set(data.filter(({ role, symbol }) => role === "firstprivate" && fits(symbol)).map(({ symbol }) => symbol));

function withPrivates(
  expansion: Expansion,
  data: readonly DataItem[],
  snapshots: ReadonlySet<ObjectSymbol>,
  opening: readonly Step[],
): Statement {
  const { make, body, directive } = expansion;
  const privates = new Privates(
    expansion,
    data.filter(({ role, symbol }) => role !== "firstprivate" || !snapshots.has(symbol)),
  );
  const span = { ...directive.span, start: Math.min(directive.span.start + 1, directive.span.end) };
  return make.block([...opening, ...privates.setUp, privates.applyTo(body), ...privates.reductions()], span);
}

/**
 * The shared scalars that nothing can change while the region runs. A copy of each in a register does as well, and
 * lets loops be optimized as they would be in serial code.
 */
function steadyScalars({ owner, enclosing, observe }: Expansion, statement: Statement): ObjectSymbol[] {
  const hasTasks = findNode(owner.body, (node) => node.kind === "directive" && node.construct.kind === "task");
  if (observe || enclosing.length > 0 || hasTasks) return [];
  const steady = new Set(
    outerVariables(statement).filter(({ type, isCaptured }) => isScalar(type) && !mayChangeUnseen(type) && !isCaptured),
  );
  for (const root of [owner.body, statement]) {
    walk(root, {
      leave: (node) => {
        const isList = node.kind === "builtin" && node.builtin === "va_arg";
        const exposed = node.kind === "address" ? node.operand : isList ? node.arguments[0] : undefined;
        const changed = exposed ? variableOf(exposed) : root === statement ? storedVariable(node) : undefined;
        if (changed) steady.delete(changed);
      },
    });
  }
  return [...steady];
}

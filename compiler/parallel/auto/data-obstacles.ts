/** Decides whether the iterations of a counted loop are independent, and what each thread needs a copy of. */
import { isScalar, mayChangeUnseen } from "../../check/classify.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { DataItem, Expression, For } from "../../check/tree.ts";
import { findNode, storedVariable } from "../patterns.ts";
import { declaredVariables } from "../sharing.ts";
import { type Access, accessesOf, isScalarVariable } from "./accesses.ts";
import type { AliasRules } from "./aliasing.ts";
import { type Dependence, dependenceBetween } from "./dependence.ts";
import { valuesStoredIn } from "./function-facts.ts";
import { roleOfScalar, type ScalarRole } from "./scalars.ts";
import { type StandardLoop, SubscriptReader, type Variables } from "./subscripts.ts";
import { type Obstacle, referenceTo } from "./verdict.ts";

export interface DataRules extends AliasRules {
  readonly mayReorderFloats: boolean;
  readonly permutations: ReadonlySet<ObjectSymbol>;
  /** The kinds of dependence that a pragma says to ignore. */
  readonly ignored: readonly Dependence[];
  /** Whether the body calls functions that a pragma vouches for. They would not see a thread's copy of a global. */
  readonly callsUserCode: boolean;
}

export interface DataFindings {
  readonly obstacles: readonly Obstacle[];
  readonly data: readonly DataItem[];
}

/** More would take long to find, and tell the reader nothing new. */
const mostArrayObstacles = 6;
const mostPairs = 40_000;

export function examineData(loop: For, header: StandardLoop, rules: DataRules): DataFindings {
  const declared = declaredVariables(loop.body);
  const locals = new Set([...declared].filter(({ storage }) => storage === "automatic"));
  const stored = valuesStoredIn(loop.body);
  const scalars = [...stored.keys()].filter((variable) => !locals.has(variable) && isScalar(variable.type));
  const roles = new Map(scalars.map((variable) => [variable, roleOf(variable, declared, loop, rules)]));
  const variables = variablesOf(loop, header, { locals, stored, roles }, rules);
  const reader = new SubscriptReader(variables).inside(header);
  const context = { locals, permutations: rules.permutations };
  const accesses = accessesOf(loop.body, reader, context);
  const inHeader = [header.first, header.bound].flatMap((part) => accessesOf(part, reader, context));
  const index: Access = { ...accessOf(header.index, loop), ranges: reader.ranges };

  const changes = (read: Access): boolean =>
    [index, ...accesses].some(
      (write) =>
        write.isWrite &&
        isKept(
          dependenceBetween(write, read, header.stride, rules) ?? dependenceBetween(read, write, header.stride, rules),
          rules,
        ),
    );
  const isUncopyable =
    header.index.threadLocal !== undefined || (rules.callsUserCode && isVisible(header.index, rules));
  if (isUncopyable || inHeader.some((read) => isUnshareable(read) || changes(read)))
    return { obstacles: [{ kind: "bounds" }], data: [] };

  const obstacles: Obstacle[] = [];
  const data: DataItem[] =
    loop.start?.kind === "declaration" ? [] : [{ symbol: header.index, span: loop.span, role: "lastprivate" }];
  for (const [symbol, role] of roles) {
    const span = stored.get(symbol)?.[0].span ?? loop.span;
    if (role.role === "carried") obstacles.push({ kind: "scalar", ...referenceTo(symbol, span) });
    else if (role.role === "rounding") obstacles.push({ kind: "rounding", ...referenceTo(symbol, span) });
    else if (role.role === "no-last-value") obstacles.push({ kind: "last-value", ...referenceTo(symbol, span) });
    else data.push({ symbol, span, ...(role as ScalarRole & { role: DataItem["role"] }) });
  }
  for (const { base, span } of accesses.filter(isUnshareable))
    obstacles.push({ kind: "scalar", ...referenceTo(base.symbol, span) });
  return { obstacles: [...obstacles, ...arrayObstacles([index, ...accesses], header, rules)], data };
}

const accessOf = (symbol: ObjectSymbol, { span }: For): Omit<Access, "ranges"> => ({
  base: { kind: "variable", symbol },
  path: [],
  isWrite: true,
  type: symbol.type,
  span,
});

const isKept = (dependence: Dependence | undefined, { ignored }: DataRules): boolean =>
  dependence !== undefined && !ignored.includes(dependence);

const isVisible = (variable: ObjectSymbol, { facts }: DataRules): boolean =>
  variable.storage === "static" || facts.isExposed(variable);

/** Volatile and atomic accesses must keep their order, and another thread has other thread-local data. */
const isUnshareable = ({ type, base }: Access): boolean =>
  mayChangeUnseen(type) || base.symbol?.threadLocal !== undefined;

function roleOf(variable: ObjectSymbol, declared: ReadonlySet<ObjectSymbol>, loop: For, rules: DataRules): ScalarRole {
  if (declared.has(variable) || (rules.callsUserCode && isVisible(variable, rules))) return { role: "carried" };
  return roleOfScalar(variable, loop, rules.facts, rules.mayReorderFloats);
}

interface Changes {
  readonly locals: ReadonlySet<ObjectSymbol>;
  readonly stored: ReadonlyMap<ObjectSymbol, readonly Expression[]>;
  readonly roles: ReadonlyMap<ObjectSymbol, ScalarRole>;
}

function variablesOf(
  loop: For,
  { index }: StandardLoop,
  { locals, stored, roles }: Changes,
  { facts }: DataRules,
): Variables {
  const statements = loop.body.kind === "block" ? loop.body.body : [loop.body];
  const setAtTop = new Set(
    statements.map((each) => (each.kind === "expression" ? storedVariable(each.expression) : undefined)),
  );
  const isInitialized = (variable: ObjectSymbol): boolean =>
    !findNode(loop.body, (node) => storedVariable(node) === variable);
  const definitions = new Map<ObjectSymbol, Expression>();
  for (const [variable, [value, another]] of stored) {
    const isSetFirst = locals.has(variable)
      ? isInitialized(variable)
      : setAtTop.has(variable) && /private$/.test(roles.get(variable)?.role ?? "");
    if (!another && isSetFirst && isScalar(variable.type) && !facts.isExposed(variable))
      definitions.set(variable, value);
  }
  return {
    isInvariant: (variable) => variable !== index && !locals.has(variable) && !stored.has(variable),
    definitionOf: (variable) => definitions.get(variable),
  };
}

function arrayObstacles(accesses: readonly Access[], { stride }: StandardLoop, rules: DataRules): Obstacle[] {
  // A scalar's own uses have been judged already. It matters here only if a pointer can reach it.
  const relevant = accesses.filter(
    (each) => !isScalarVariable(each) || (each.base.symbol && rules.facts.isExposed(each.base.symbol)),
  );
  const found = new Map<string, Obstacle>();
  let pairs = 0;
  for (const write of relevant.filter(({ isWrite }) => isWrite)) {
    for (const other of relevant.filter((each) => !isScalarVariable(each) || !isScalarVariable(write))) {
      for (const [earlier, later] of [
        [write, other],
        [other, write],
      ]) {
        if (++pairs <= mostPairs && !isKept(dependenceBetween(earlier, later, stride, rules), rules)) continue;
        const [from, to] = [earlier, later].map(({ base, span }) => referenceTo(base.symbol, span));
        const mayAlias = earlier.base.symbol !== later.base.symbol;
        found.set(`${from.span.start} ${to.span.start}`, { kind: "array", from, to, mayAlias });
        if (found.size >= mostArrayObstacles) return [...found.values()];
      }
    }
  }
  return [...found.values()];
}

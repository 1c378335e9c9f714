/**
 * Finds the accesses of an expression that no sequence point orders (C11 6.5p2), and that may be to one object.
 * Whether they are, and whether both happen, only a run can tell.
 */
import { mostRivalAccesses, type RivalAccess } from "../../../runtime/isa/debug-info.ts";
import { isScalar } from "../../check/classify.ts";
import { sizeOf } from "../../check/measure.ts";
import type { Assignment, Expression, Name, Statement, Update } from "../../check/tree.ts";
import { asWritten, childrenOf, isExpression, type Node, walk } from "../../check/walk.ts";
import { decayedArray } from "./array-probes.ts";
import { probe } from "./check-probes.ts";
import { asOperand, type Lowering, type Place, type Value } from "./context.ts";
import { expressionText } from "./expression-text.ts";

interface Access {
  readonly lvalue: Expression;
  /** Absent for a read. */
  readonly change?: Assignment | Update;
  /** No sequence point has completed the change yet. */
  isPending: boolean;
}

type Pair = readonly [Access, Access];

/** Pairing takes quadratic time, so a longer expression goes unchecked. */
const mostAccesses = 200;
/** The operands of any other kind of node are taken to be in order. */
const unordered: ReadonlySet<Node["kind"]> = new Set([
  "binary",
  "pointer-offset",
  "pointer-difference",
  "subscript",
  "call",
  "assignment",
  "update",
]);
/** These finish the changes in all their operands but the last, or the arms of `?:`. */
const ordersFirst: ReadonlySet<Node["kind"]> = new Set(["comma", "logical", "conditional"]);
const passesOn: ReadonlySet<Node["kind"]> = new Set(["conversion", "unary", "address", "dereference", "member"]);

/** For the start of a statement. `roots` are its full expressions. */
export function probeSequence(lowering: Lowering, roots: readonly Expression[]): void {
  const { rivals, textOf } = lowering;
  rivals.clear();
  const pairs = roots.every(isPlain) ? roots.flatMap(unsequencedPairs) : [];
  const accesses: RivalAccess[] = [];
  const indexOf = ({ lvalue, change }: Access): number => {
    const known = rivals.get(lvalue);
    if (known) return known.index;
    rivals.set(lvalue, { kind: "rival-access", accesses, index: accesses.length, rivals: [] });
    const { span } = change ?? lvalue;
    return accesses.push({ text: expressionText(lvalue, textOf), span, isChange: change !== undefined }) - 1;
  };
  for (const [first, second] of pairs) {
    if (accesses.length + 2 > mostRivalAccesses || !mayBeOneObject(lowering, first.lvalue, second.lvalue)) continue;
    const [one, other] = [indexOf(first), indexOf(second)];
    rivals.get(first.lvalue)?.rivals.push(other);
    rivals.get(second.lvalue)?.rivals.push(one);
  }
  if (accesses.length > 0) probe(lowering, () => ({ kind: "sequence", count: accesses.length }));
}

/** Finds where an lvalue is that is about to be read or changed. */
export function accessedPlace(lowering: Lowering, lvalue: Expression, assigned?: Value): Place {
  const place = lowering.place(lvalue);
  const note = lowering.rivals.get(lvalue);
  if (!note) return place;
  const pointer = assigned !== undefined && lvalue.type.kind === "pointer" ? [asOperand(assigned)] : [];
  probe(lowering, () => note, [lowering.code.pointerTo(place.address), ...pointer]);
  return place;
}

/** Statements inside an expression would take over the record of its accesses. */
function isPlain(root: Expression): boolean {
  let [lvalues, hasStatements] = [0, false];
  walk(root, {
    enter: ({ kind }) => {
      hasStatements ||= kind === "statement-expression";
      if (isLvalue(kind)) lvalues++;
      return !hasStatements;
    },
  });
  return !hasStatements && lvalues <= mostAccesses;
}

const isLvalue = (kind: Node["kind"]): boolean =>
  kind === "name" || kind === "member" || kind === "subscript" || kind === "dereference";

function unsequencedPairs(root: Expression): Pair[] {
  const pairs: Pair[] = [];
  const results: Access[][] = [];
  const leave = (node: Node, ancestors: readonly Node[]): void => {
    const parts = results.splice(results.length - childrenOf(node).length);
    const all = node.kind === "sizeof" ? [] : combine(node, parts, pairs);
    if (node.kind === "assignment" || node.kind === "update") addChange(node, all, pairs);
    else if (isExpression(node) && isRead(node, ancestors.at(-1))) all.push({ lvalue: node, isPending: false });
    results.push(all);
  };
  walk(root, { leave });
  return pairs;
}

function combine({ kind }: Node, parts: readonly Access[][], pairs: Pair[]): Access[] {
  const all: Access[] = [];
  for (const part of parts) {
    for (const first of unordered.has(kind) ? all : [])
      for (const second of part) if (first.change || second.change) pairs.push([first, second]);
    all.push(...part);
  }
  const leavesPending = passesOn.has(kind) || (unordered.has(kind) && kind !== "call");
  for (const access of leavesPending ? [] : ordersFirst.has(kind) ? parts[0] : all) access.isPending = false;
  return all;
}

/** A store comes after the reads of its operands, but not after their changes. */
function addChange(change: Assignment | Update, inner: Access[], pairs: Pair[]): void {
  if (!isTracked(change.target)) return;
  const own = { lvalue: change.target, change, isPending: true };
  const chain = chainedAssignments(change);
  for (const access of inner) {
    const isRival = access.change && (access.isPending || change.kind === "update") && !chain.has(access.change);
    if (isRival) pairs.push([access, own]);
  }
  inner.push(own);
}

/** `m[i][j] = m[j][i] = 1` stores one value twice on the diagonal, and no order can change the result. */
function chainedAssignments(first: Expression): Set<Expression> {
  const chain = new Set<Expression>();
  for (let link = first; link.kind === "assignment"; link = asWritten(link.value)) chain.add(link);
  return chain;
}

const isTracked = ({ kind, type }: Expression): boolean => isLvalue(kind) && isScalar(type) && !type.isAtomic;

function isRead(node: Expression, parent: Node | undefined): boolean {
  const isTarget = (parent?.kind === "assignment" || parent?.kind === "update") && parent.target === node;
  return isTracked(node) && !isTarget && parent?.kind !== "address";
}

/** Most pairs are ruled out here, so that they cost a run nothing. */
function mayBeOneObject({ addressed }: Lowering, first: Expression, second: Expression): boolean {
  if (first.type.kind !== second.type.kind || sizeOf(first.type) !== sizeOf(second.type)) return false;
  if (first.kind === "member" && second.kind === "member" && first.member !== second.member) return false;
  const [one, other] = [variableHolding(first), variableHolding(second)];
  if (one && other) return one === other;
  const [named, unknown] = one ? [first, second] : [second, first];
  if (named.kind !== "name") return true;
  const isExposed =
    named.symbol.kind === "object" && (named.symbol.storage === "static" || addressed().has(named.symbol));
  return isExposed && unknown.kind !== "member";
}

function variableHolding(lvalue: Expression): Name["symbol"] | undefined {
  let part: Expression | undefined = lvalue;
  while (part?.kind === "subscript" || (part?.kind === "member" && !part.arrow))
    part = part.kind === "member" ? part.object : decayedArray(part.pointer);
  return part?.kind === "name" ? part.symbol : undefined;
}

/** The variables whose addresses a function takes. */
export function addressedIn(body: Statement): Set<Name["symbol"]> {
  const addressed = new Set<Name["symbol"]>();
  walk(body, {
    leave: (node) => {
      if (node.kind === "address" && node.operand.kind === "name") addressed.add(node.operand.symbol);
    },
  });
  return addressed;
}

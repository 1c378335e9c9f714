/** `omp atomic`: one intrinsic where there is one, else a loop of compare-and-swap, and a lock where `ll` cannot reach. */
import { unqualified } from "../../check/classify.ts";
import { bitFieldOf } from "../../check/expressions/conversions.ts";
import { sizeOf } from "../../check/measure.ts";
import type { AtomicForm, AtomicOperation, AtomicOperator, Expression } from "../../check/tree.ts";
import { type AtomicAccess, readAtomic } from "../atomic-forms.ts";
import type { Expansion } from "./context.ts";
import { int, type Maker, type Step } from "./maker.ts";

/** Gives the new value from the old. */
type Formula = (old: Expression) => Expression;
type Change = NonNullable<AtomicAccess["change"]>;

const operators: Readonly<Partial<Record<string, AtomicOperator>>> = {
  "+": "add",
  "-": "sub",
  "*": "mpy",
  "&": "and",
  "|": "or",
  "^": "xor",
};

export function expandAtomic(expansion: Expansion, form: AtomicForm, ordersMemory: boolean): Step[] {
  const access = readAtomic(form, expansion.body);
  if (!access) throw new Error("An atomic statement must have one of the forms.");
  const { target, change, capture } = access;
  const make = expansion.make.at(target.span);
  const type = unqualified(target.type);
  const steps: Step[] = [];
  const formula = change && formulaOf(make, steps, change);
  const pointer = bitFieldOf(target) ? undefined : make.keep(steps, "target", make.address(target));
  const variable = make.temporary("old", type);
  const old = make.name(variable);
  steps.push(make.declare(variable));

  const size = sizeOf(type);
  if (pointer && (size === 4 || size === make.abi.registerSize)) {
    const barrier = ordersMemory ? "full" : "none";
    const atomic = (operation: AtomicOperation, ...operands: Expression[]): Expression => ({
      kind: "builtin",
      span: make.span,
      type: operation.kind === "compare-and-swap" ? int : type,
      builtin: "atomic",
      operation,
      barrier,
      arguments: [pointer, ...operands],
    });
    steps.push(withoutLock(make, atomic, old, formula?.(old), change?.path.length === 0));
  } else {
    // An access to an `_Atomic` object would take the same lock again.
    const object = pointer ? { ...make.dereference(pointer), type: { ...target.type, isAtomic: false } } : target;
    const store = formula ? [make.assign(object, formula(old))] : [];
    const read = form === "write" ? [] : [make.assign(old, object)];
    steps.push(expansion.make.call("__mp_atomic_begin"), ...read, ...store, expansion.make.call("__mp_atomic_end"));
  }
  if (capture) steps.push(make.assign(capture.destination, capture.takes === "new" && formula ? formula(old) : old));
  return steps;
}

/** Leaves the value from before the change in `old`, of which `value` is a function. */
function withoutLock(
  make: Maker,
  atomic: (operation: AtomicOperation, ...operands: Expression[]) => Expression,
  old: Expression,
  value: Expression | undefined,
  isPlainStore: boolean,
): Step {
  const update = (operator: AtomicOperator, operand: Expression): Step =>
    make.assign(old, atomic({ kind: "update", operator, gives: "old" }, operand));
  const load = make.assign(old, atomic({ kind: "load" }));
  if (!value) return load;
  if (isPlainStore) return update("swap", value);
  const operator = value.kind === "binary" && value.left === old ? operators[value.operator] : undefined;
  if (operator && value.kind === "binary") return update(operator, value.right);
  const condition = make.not(atomic({ kind: "compare-and-swap", gives: "success" }, old, value));
  return { kind: "do", span: make.span, body: make.block([load]), condition };
}

/** Adds what evaluates the other operands to the steps, so that a formula can be tried again and again. */
function formulaOf(make: Maker, steps: Step[], { value, path }: Change): Formula {
  if (path.length === 0) {
    const kept = make.keep(steps, "operand", value);
    return () => kept;
  }
  const layers = path.slice(0, -1).map((node, depth): Formula => {
    if (node.kind === "conversion") return (operand) => ({ ...node, operand });
    if (node.kind === "pointer-offset") {
      const index = make.keep(steps, "operand", node.index);
      return (pointer) => ({ ...node, pointer, index });
    }
    if (node.kind !== "binary") throw new Error("An atomic update must be arithmetic.");
    const isOnLeft = node.left === path[depth + 1];
    const other = make.keep(steps, "operand", isOnLeft ? node.right : node.left);
    return (inner) => (isOnLeft ? { ...node, left: inner, right: other } : { ...node, left: other, right: inner });
  });
  return (old) => layers.reduceRight((inner, layer) => layer(inner), old);
}

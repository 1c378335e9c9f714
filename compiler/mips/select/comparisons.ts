import type { Mnemonic } from "../../../runtime/isa/instructions.ts";
import { firstConditionRegister } from "../../../runtime/isa/registers.ts";
import type { Condition, Operand } from "../../ir/ir.ts";
import { isFloat, isRegister } from "../../ir/operands.ts";
import { type Comparison, type MachineBlock, type MachineRegister, zero } from "../machine-code.ts";
import { fitsSigned16, fitsUnsigned16 } from "../numbers.ts";
import { selectInteger } from "./arithmetic.ts";
import { formatOf } from "./conversions.ts";
import type { Selector } from "./selector.ts";
import { immediateOf, read } from "./values.ts";

/** Each condition in terms of "less than": `a <= b` is `!(b < a)`. `mirror` holds with the operands exchanged. */
const orderings = {
  lt: { mirror: "gt", isUnsigned: false, swaps: false, inverts: false },
  le: { mirror: "ge", isUnsigned: false, swaps: true, inverts: true },
  gt: { mirror: "lt", isUnsigned: false, swaps: true, inverts: false },
  ge: { mirror: "le", isUnsigned: false, swaps: false, inverts: true },
  ult: { mirror: "ugt", isUnsigned: true, swaps: false, inverts: false },
  ule: { mirror: "uge", isUnsigned: true, swaps: true, inverts: true },
  ugt: { mirror: "ult", isUnsigned: true, swaps: true, inverts: false },
  uge: { mirror: "ule", isUnsigned: true, swaps: false, inverts: true },
} as const;
type Ordering = keyof typeof orderings;

/** The branches that need no comparison before them, by the constant on the right. */
const directBranches: ReadonlyMap<number, Partial<Record<Condition, Mnemonic>>> = new Map([
  [0, { lt: "bltz", le: "blez", gt: "bgtz", ge: "bgez" }],
  [1, { lt: "blez", ge: "bgtz" }],
  [-1, { le: "bltz", gt: "bgez" }],
]);

export function selectBranch(
  code: Selector,
  comparison: Comparison,
  whenTrue: MachineBlock,
  whenFalse: MachineBlock,
): void {
  if (isFloat(code.typeOf(comparison.left))) {
    code.branch(compareFloats(code, comparison) ? "bc1f" : "bc1t", [firstConditionRegister], whenTrue, whenFalse);
    return;
  }
  const { condition, left, right } = withConstantOnRight(comparison);
  const direct = directBranches.get(immediateOf(right))?.[condition];
  if (condition === "eq" || condition === "ne") {
    code.branch(`b${condition}`, [read(code, left), read(code, right)], whenTrue, whenFalse);
  } else if (direct) {
    code.branch(direct, [read(code, left)], whenTrue, whenFalse);
  } else {
    const flag = code.temporary("i32");
    const isInverted = setIfLess(code, flag, condition, left, right);
    code.branch(isInverted ? "beq" : "bne", [flag, zero], whenTrue, whenFalse);
  }
}

export function selectComparison(code: Selector, comparison: Comparison, target: MachineRegister): void {
  if (isFloat(code.typeOf(comparison.left))) {
    const isInverted = compareFloats(code, comparison);
    code.emit("addiu", [target, zero, 1]);
    const clear = (): void => code.emit("or", [target, zero, zero]);
    if (code.abi.isaLevel >= 4) code.emit(isInverted ? "movt" : "movf", [target, zero, firstConditionRegister]);
    else code.unless(isInverted ? "bc1f" : "bc1t", [firstConditionRegister], clear);
    return;
  }
  const { condition, left, right } = withConstantOnRight(comparison);
  if (condition === "eq") code.emit("sltiu", [target, difference(code, left, right), 1]);
  else if (condition === "ne") code.emit("sltu", [target, zero, difference(code, left, right)]);
  else if (setIfLess(code, target, condition, left, right)) code.emit("xori", [target, target, 1]);
}

function withConstantOnRight(comparison: Comparison): Comparison {
  const { condition, left, right } = comparison;
  if (isRegister(left) || !isRegister(right)) return comparison;
  const mirror = condition === "eq" || condition === "ne" ? condition : orderings[condition].mirror;
  return { condition: mirror, left: right, right: left };
}

/** A register that is zero exactly when the operands are equal. */
function difference(code: Selector, left: Operand, right: Operand): MachineRegister {
  const immediate = immediateOf(right);
  if (immediate === 0) return read(code, left);
  const type = code.typeOf(left);
  const result = code.temporary(type);
  const operator = isRegister(right) || fitsUnsigned16(immediate) ? "xor" : "sub";
  selectInteger(code, operator, type === "i64", result, read(code, left), right);
  return result;
}

/** Sets the target to the condition or to its opposite, and tells whether it was the opposite. */
function setIfLess(
  code: Selector,
  target: MachineRegister,
  ordering: Ordering,
  left: Operand,
  right: Operand,
): boolean {
  const { isUnsigned, swaps, inverts } = orderings[ordering];
  // `c < a` is `!(a < c + 1)`, unless c is the largest unsigned value.
  const bound = immediateOf(right) + (swaps ? 1 : 0);
  if (fitsSigned16(bound) && !(swaps && isUnsigned && bound === 0)) {
    code.emit(isUnsigned ? "sltiu" : "slti", [target, read(code, left), bound]);
    return swaps !== inverts;
  }
  const [first, second] = [read(code, left), read(code, right)];
  code.emit(isUnsigned ? "sltu" : "slt", swaps ? [target, second, first] : [target, first, second]);
  return inverts;
}

/** Likewise, for the floating condition code. Because of NaN, only `ne` is the opposite of another condition. */
function compareFloats(code: Selector, { condition, left, right }: Comparison): boolean {
  const [first, second] = [read(code, left), read(code, right)];
  const test = condition === "eq" || condition === "ne" ? "eq" : condition === "lt" || condition === "gt" ? "lt" : "le";
  const operands = condition === "gt" || condition === "ge" ? [second, first] : [first, second];
  code.emit(`c.${test}.${formatOf(code.typeOf(left))}`, [firstConditionRegister, ...operands]);
  return condition === "ne";
}

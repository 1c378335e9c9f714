/** A switch becomes a binary search whose leaves are jump tables, where cases lie close together, or a few tests. */
import type { Condition, Operand, Terminator } from "../../ir/ir.ts";
import { constant } from "../../ir/operands.ts";
import { emptyBlock, type MachineBlock } from "../machine-code.ts";
import { locate } from "./addresses.ts";
import { selectInteger } from "./arithmetic.ts";
import { selectBranch } from "./comparisons.ts";
import type { Selector } from "./selector.ts";
import { read } from "./values.ts";

type Switch = Terminator & { op: "switch" };
type Cases = Switch["cases"];

const fewestInTable = 5;
const fewestToHalve = 4;
/** How many entries a table may have for each case. */
const mostEntriesPerCase = 6;

export function selectSwitch(code: Selector, terminator: Switch): void {
  search(
    code,
    terminator,
    terminator.cases.toSorted((a, b) => (a.value < b.value ? -1 : 1)),
  );
}

function search(code: Selector, terminator: Switch, cases: Cases): void {
  const otherwise = code.blockOf(terminator.otherwise);
  if (cases.length >= fewestInTable && spread(cases) <= cases.length * mostEntriesPerCase) {
    jumpThroughTable(code, terminator.value, cases, otherwise);
  } else if (cases.length >= fewestToHalve) {
    const middle = cases.length >> 1;
    const upper = emptyBlock();
    leaveIf(code, terminator.value, "ge", cases[middle].value, upper);
    search(code, terminator, cases.slice(0, middle));
    code.enter(upper);
    search(code, terminator, cases.slice(middle));
  } else {
    for (const { value, target } of cases) leaveIf(code, terminator.value, "eq", value, code.blockOf(target));
    code.jump(otherwise);
  }
}

const spread = (cases: Cases): number => Number(cases[cases.length - 1].value - cases[0].value) + 1;

function leaveIf(code: Selector, left: Operand, condition: Condition, bound: bigint, target: MachineBlock): void {
  const next = emptyBlock();
  selectBranch(code, { condition, left, right: constant(code.typeOf(left), bound) }, target, next);
  code.enter(next);
}

function jumpThroughTable(code: Selector, value: Operand, cases: Cases, otherwise: MachineBlock): void {
  const type = code.typeOf(value);
  const lowest = cases[0].value;
  const targets = new Array<MachineBlock>(spread(cases)).fill(otherwise);
  for (const each of cases) targets[Number(each.value - lowest)] = code.blockOf(each.target);

  let index = value;
  if (lowest !== 0n) {
    index = code.newRegister(type);
    selectInteger(code, "sub", type === "i64", code.register(index), read(code, value), constant(type, lowest));
  }
  leaveIf(code, index, "uge", BigInt(targets.length), otherwise);

  const symbol = code.settings.pool.nameTable();
  const scaled = code.compute("i32", "sll", read(code, index), 2);
  const table = locate(code, { kind: "symbol", symbol, offset: 0 });
  const entry = code.compute(code.pointerType, code.pointer.add, table.base, scaled);
  const address = code.temporary(code.pointerType);
  code.emit("lw", [address, 0, entry], table.reference);
  code.emit("jr", [address]);
  code.leave({ kind: "table", symbol }, targets);
}

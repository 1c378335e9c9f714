/** What a value does besides giving a result. A crash counts: the optimizer neither hides one nor invents one. */
import type { IrData } from "../ir.ts";
import { isFloat } from "../operands.ts";
import { sizeOfAccess } from "./alias.ts";
import type { Graph, MemoryValue, Value } from "./graph.ts";

/** The objects that the unit defines, by name. */
export type DataTable = ReadonlyMap<string, IrData>;

/** Whether it may read and write any memory, or must stay in order with what does. */
export function isBarrier(value: Value): boolean {
  switch (value.op) {
    case "call":
    case "syscall":
    case "variadic-start":
    case "stack-allocate":
    case "stack-save":
    case "stack-restore":
    case "load-linked":
    case "store-conditional":
    case "sync":
      return true;
    case "load":
    case "store":
      return value.detail.isVolatile;
    default:
      return false;
  }
}

export const hasEffect = (value: Value): boolean => value.op === "store" || isBarrier(value);

export const isDivision = ({ op }: Value): boolean => op === "div" || op === "udiv" || op === "rem" || op === "urem";

export function mayFault(value: Value, graph: Graph, data: DataTable): boolean {
  if (value.op === "load") return !isWithinObject(value, graph, data);
  if (!isDivision(value) || isFloat(value.type)) return false;
  const divisor = value.inputs[1];
  return divisor.op !== "constant" || Number(divisor.detail) === 0;
}

function isWithinObject({ inputs: [base], detail }: MemoryValue, graph: Graph, data: DataTable): boolean {
  const object = base.op === "slot" ? graph.slots[base.detail] : base.op === "symbol" && data.get(base.detail);
  if (!object) return false;
  const size = sizeOfAccess(detail.type);
  const isAligned = object.alignment >= size && detail.offset % size === 0;
  return isAligned && detail.offset >= 0 && detail.offset + size <= object.size;
}

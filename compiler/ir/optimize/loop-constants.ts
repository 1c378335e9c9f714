/** Keeps in registers the constants and addresses that an innermost loop would otherwise build on every round. */
import type { Abi } from "../../../runtime/isa/abi.ts";
import { isFloat } from "../operands.ts";
import { blocksOfEveryRound } from "./counters.ts";
import { isDivision } from "./effects.ts";
import { append, type Graph, isOperation, type Value } from "./graph.ts";
import { type LoopForest, preheaderOf } from "./loops.ts";

const mostConstants = 8;

/** Every loop must have a preheader. */
export function hoistConstants(graph: Graph, forest: LoopForest, abi: Abi): void {
  for (const loop of forest.loops) {
    if (loop.children.length > 0 || loop.blocks.some(({ values }) => values.some(({ op }) => op === "call"))) continue;
    const preheader = preheaderOf(loop);
    const held = new Map<Value, Value>();
    const hold = (inputs: Value[], index: number, needsRegister: boolean): void => {
      const input = inputs[index];
      if (input.block || !isCostly(input, needsRegister, abi)) return;
      if (!held.has(input) && held.size < mostConstants) {
        held.set(input, append(preheader, graph.operate("copy", input.type, [input], preheader.exit.span)));
      }
      inputs[index] = held.get(input) ?? input;
    };
    for (const { values, exit } of blocksOfEveryRound(loop)) {
      for (const value of values) {
        if (value.op === "store") hold(value.inputs, 1, true);
        if (!isOperation(value) || (isDivision(value) && !isFloat(value.type))) continue;
        for (let index = 0; index < value.inputs.length; index++) hold(value.inputs, index, value.op.startsWith("mul"));
      }
      if (exit.op === "branch") hold(exit.inputs, 1, exit.detail === "eq" || exit.detail === "ne");
    }
  }
}

/** `needsRegister` is for an instruction that has no form with an immediate. */
function isCostly(value: Value, needsRegister: boolean, abi: Abi): boolean {
  if (value.op !== "constant" || isFloat(value.type)) return true;
  if (value.type === "i64" && abi.registerSize === 4) return false;
  return needsRegister ? Number(value.detail) !== 0 : value.detail < -0x8000 || value.detail > 0xffff;
}

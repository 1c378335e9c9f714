import type { Abi } from "../../dialect/abi.ts";
import type { OptimizationLevel } from "../../options/options.ts";
import type { IrModule } from "../ir.ts";
import { buildGraph } from "./build.ts";
import { cleanFlow } from "./clean-flow.ts";
import { removeDeadCode } from "./dead-code.ts";
import { emitFunction } from "./emit.ts";
import { promoteSlots } from "./promote.ts";
import { simplify } from "./simplify.ts";

export interface OptimizeOptions {
  readonly level: OptimizationLevel;
  readonly abi: Abi;
}

export function optimize(module: IrModule, { level, abi }: OptimizeOptions): IrModule {
  if (level === 0) return module;
  const data = new Map(module.data.map((object) => [object.name, object]));
  const functions = module.functions.map((source) => {
    if (source.returnsTwice) return source;
    const graph = buildGraph(source, abi.pointerSize === 8 ? "i64" : "i32");
    cleanFlow(graph);
    promoteSlots(graph);
    simplify(graph, data);
    removeDeadCode(graph, data);
    cleanFlow(graph);
    return emitFunction(graph);
  });
  return { ...module, functions };
}

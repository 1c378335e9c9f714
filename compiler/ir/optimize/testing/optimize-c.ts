import { abis } from "../../../../runtime/isa/abi.ts";
import { analyze } from "../../../analyze.ts";
import { toIr } from "../../../compile.ts";
import { hasErrors } from "../../../diagnostics/diagnostic.ts";
import { parseFlags } from "../../../options/flags.ts";
import { Project } from "../../../project.ts";
import type { IrFunction, IrModule } from "../../ir.ts";
import { printFunction } from "../../print.ts";
import { buildGraph } from "../build.ts";
import { LoopForest } from "../loops.ts";

/** At -O2, unless a flag says otherwise. */
export function moduleOf(text: string, ...flags: string[]): IrModule {
  const { options } = parseFlags(["-c99", ...flags]);
  const file = { name: "main.c", text };
  const analysis = analyze(file, new Project({ files: [file], headers: {} }), options);
  if (hasErrors(analysis.diagnostics)) throw new Error(analysis.diagnostics.map(({ message }) => message).join("\n"));
  return toIr(analysis, { level: options.optimization ?? 2 });
}

export function lastFunctionOf(text: string, ...flags: string[]): IrFunction {
  const { functions } = moduleOf(text, ...flags);
  return functions[functions.length - 1];
}

/** The code of the last function, without its heading, labels or types, on one line. */
export function codeOf(text: string, ...flags: string[]): string {
  return printFunction(lastFunctionOf(text, ...flags))
    .split("\n")
    .filter((line) => line.startsWith(" "))
    .map((line) => line.trim().replace(/:\w+ =/, " ="))
    .join("; ");
}

/** The operators of the instructions that stay in the last function's innermost loops. */
export function operatorsInLoops(text: string, ...flags: string[]): string[] {
  const source = lastFunctionOf(text, ...flags);
  const { loops } = new LoopForest(buildGraph(source, abis.n32));
  const blocks = loops.filter(({ children }) => children.length === 0).flatMap((loop) => loop.blocks);
  return blocks.flatMap(({ rank }) =>
    source.blocks[rank].instructions.map((each) => ("operator" in each ? each.operator : each.op)),
  );
}

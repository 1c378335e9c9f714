import { Project } from "../../../compiler/project.ts";
import { Debugger } from "../../../runtime/debug/debugger.ts";
import type { ExpressionCompiler } from "../../../runtime/debug/expression/watches.ts";
import type { ReplaySetup } from "../../../runtime/debug/replay/replay.ts";
import type { RunDescription } from "../../run/description.ts";

/** A debugger for a program that was compiled from these files to be observed. */
export function createDebugger(
  { files }: RunDescription,
  compiler: ExpressionCompiler,
  setup: Omit<ReplaySetup, "lineOf">,
): Debugger {
  const project = new Project({ files, headers: {} });
  return new Debugger({ ...setup, lineOf: ({ file, start }) => project.lines(file).lineOf(start) }, compiler);
}

import { type Headers, Project } from "../../../compiler/project.ts";
import { WatchCompiler } from "../../../compiler/watch/watch-compiler.ts";
import { Debugger } from "../../../runtime/debug/debugger.ts";
import type { ReplaySetup } from "../../../runtime/debug/replay/replay.ts";
import type { RunDescription } from "../../run/description.ts";
import { compileOptionsOf } from "../../run/prepare.ts";

/** A debugger for a program that was compiled from this description and these headers to be observed. */
export function createDebugger(
  description: RunDescription,
  headers: Headers,
  setup: Omit<ReplaySetup, "lineOf">,
): Debugger {
  const project = new Project({ files: description.files, units: description.units, headers });
  const watches = new WatchCompiler(project, compileOptionsOf(description));
  return new Debugger({ ...setup, lineOf: ({ file, start }) => project.lines(file).lineOf(start) }, watches);
}

import { type Headers, Project } from "../../../compiler/project.ts";
import { WatchCompiler } from "../../../compiler/watch/watch-compiler.ts";
import type { RunDescription } from "../../run/description.ts";
import { compileOptionsOf } from "../../run/prepare.ts";

/** For the watches and conditions of a program that was compiled from this description and these headers. */
export function watchCompilerFor(description: RunDescription, headers: Headers): WatchCompiler {
  const { files, units } = description;
  return new WatchCompiler(new Project({ files, units, headers }), compileOptionsOf(description));
}

import { type Analysis, analyze } from "../analyze.ts";
import type { CompileOptions } from "../options/options.ts";
import type { Project } from "../project.ts";

/** What every view is computed from. */
export interface ViewContext {
  readonly project: Project;
  readonly analysis: Analysis;
}

/** The dialect to set beside this one: traditional C for every ANSI mode, and strict ANSI C for traditional. */
export const otherDialect = (options: CompileOptions): CompileOptions => ({
  ...options,
  mode: options.mode === "cckr" ? "ansi" : "cckr",
});

export const analyzeOtherDialect = ({ project, analysis }: ViewContext): Analysis =>
  analyze(analysis.file, project, otherDialect(analysis.options));

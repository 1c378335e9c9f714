import type { CompileOptions } from "../../../compiler/options/options.ts";
import type { Project } from "../../../compiler/project.ts";
import type { Toolchain } from "../../run/toolchain.ts";
import type { Work } from "../../work/work.ts";

/** What a command's files, or its project, come to. */
export interface Sources {
  readonly project: Project;
  readonly options: CompileOptions;
  /** The compiler options as they were spelled: a project's, then the command line's. */
  readonly flags: readonly string[];
  /** It reads included files from the disk only for files that were named one by one. */
  readonly toolchain: Toolchain;
  /** Where the sources lie on the disk. */
  readonly paths: readonly string[];
  /** The project, if one was named. */
  readonly work?: Work;
  /** The source whose program it is, where a project leaves a choice. */
  readonly main?: string;
  /** The site in the project's link. */
  readonly address?: string;
}

/** The package's work, as a worker does it. */

import { setImmediate as nextTask } from "node:timers/promises";
import { analyze } from "../../../compiler/analyze.ts";
import type { Both } from "../../../compiler/compare/places.ts";
import { hasErrors } from "../../../compiler/diagnostics/diagnostic.ts";
import { compareConfigurations } from "../../run/compare/comparison.ts";
import { type RunDescription, startingDiskOf } from "../../run/description.ts";
import { explanationOf, type Subject } from "../../run/explanation.ts";
import { locateMessage } from "../../run/locate-message.ts";
import { modernize } from "../../run/modernize.ts";
import { publicModernization } from "../../run/modernize-report.ts";
import { compileOptionsOf, prepare, projectOf } from "../../run/prepare.ts";
import { publicReport } from "../../run/report.ts";
import { decodeOutput } from "../../run/terminal/output-decoder.ts";
import type { Toolchain } from "../../run/toolchain.ts";
import { changed } from "../../work/disk.ts";
import { readSources } from "../../work/readings.ts";
import { loadDetector } from "../detector.ts";
import { nodeDriver } from "../driver.ts";
import { installedToolchain } from "../toolchain.ts";
import type { Submission } from "./arguments.ts";
import { gradingJobs } from "./grading-jobs.ts";
import { contentsOfLink, fragmentOf, type LinkExtras } from "./links.ts";
import { contentsOfProject } from "./projects.ts";
import type { CompareResult, CompileResult, ExplainResult, ModernizeResult, RunResult } from "./types.ts";

export type ApiJobs = ReturnType<typeof apiJobs>;

async function descriptionOf({ sources, encoding, ...rest }: Submission): Promise<RunDescription> {
  const given = Object.entries(sources);
  const raw = given.flatMap(([name, data]) => (typeof data === "string" ? [] : [{ name, bytes: data }]));
  const { files: decoded } = await readSources(raw, { loadDetector, encoding });
  const files = given.flatMap(([name, data]) =>
    typeof data === "string" ? [{ name, text: data }] : decoded.filter((file) => file.name === name),
  );
  return { ...rest, files };
}

/** Unlike the command line's, it never reads the disk: a submission cannot include the grader's files. */
function workerToolchain(): Toolchain {
  const { headers, library } = installedToolchain();
  // Every build asks for the library. The pause lets the heartbeat through between the many builds of a comparison.
  return { headers, library: (abi) => nextTask().then(() => library(abi)) };
}

export function apiJobs() {
  const toolchain = workerToolchain();
  const driver = nodeDriver();
  return {
    async compile(submission: Submission): Promise<CompileResult> {
      const { executable, diagnostics, project } = await prepare(await descriptionOf(submission), toolchain);
      return { ok: executable !== undefined, messages: diagnostics.map((each) => locateMessage(each, project)) };
    },

    async run(submission: Submission): Promise<RunResult> {
      const prepared = await prepare(await descriptionOf(submission), toolchain);
      const report = await driver.run(prepared);
      const { outcome, ...rest } = publicReport(report, prepared.project);
      return {
        // The package neither stops a run nor counts its instructions against a limit.
        outcome: outcome as RunResult["outcome"],
        ...rest,
        stdout: decodeOutput(report.stdout),
        stderr: decodeOutput(report.stderr),
        // The sources are left out, unless the program changed them.
        files: changed(startingDiskOf({ ...report.description, files: [] }), report.diskChanges),
      };
    },

    async compare({ submission, sides }: { submission: Submission; sides: Both<string[]> }): Promise<CompareResult> {
      return compareConfigurations({ description: await descriptionOf(submission), toolchain, driver }, sides);
    },

    async modernize(submission: Submission): Promise<ModernizeResult> {
      return publicModernization(await modernize({ description: await descriptionOf(submission), toolchain, driver }));
    },

    async explain({ submission, show }: { submission: Submission; show: Subject }): Promise<ExplainResult> {
      const description = await descriptionOf(submission);
      const project = await projectOf(description, toolchain);
      const analysis = analyze(project.units[0], project, compileOptionsOf(description));
      return {
        ...explanationOf(show, { project, analysis }),
        ok: !hasErrors(analysis.diagnostics),
        messages: analysis.diagnostics.map((each) => locateMessage(each, project)),
      };
    },

    makeLink: async ({ submission, extras }: { submission: Submission; extras: LinkExtras }) =>
      fragmentOf(await descriptionOf(submission), extras),

    readLink: contentsOfLink,

    ...gradingJobs(toolchain, driver),

    readProject: contentsOfProject,
  };
}

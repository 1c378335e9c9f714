import { type Analysis, analyze } from "../../compiler/analyze.ts";
import { withoutRepeats } from "../../compiler/compile.ts";
import { computeView, type ViewName, type ViewParameters, type ViewResult } from "../../compiler/explain/views.ts";
import { parseFlags } from "../../compiler/options/flags.ts";
import { Project } from "../../compiler/project.ts";
import type { SourceFile } from "../../compiler/source/span.ts";
import { isCode } from "../files/names.ts";
import type { LocatedDiagnostic } from "../store/diagnostics-slice.ts";
import { Assets } from "./assets.ts";
import { locate, type Sources, sameSources } from "./sources.ts";

interface Snapshot extends Sources {
  readonly project: Project;
  readonly analyses: Map<string, Analysis>;
}

/** Keeps the analysis of the latest sources. Its trees stay here; the page is sent only the views that it shows. */
export class AnalysisService {
  private readonly assets = new Assets();
  private latest: Snapshot | undefined;

  async diagnose(sources: Sources): Promise<LocatedDiagnostic[]> {
    const snapshot = await this.snapshotOf(sources);
    const diagnostics = snapshot.project.units.flatMap((unit) => analysisOf(snapshot, unit).diagnostics);
    return locate(withoutRepeats(diagnostics), snapshot.project);
  }

  /** A header is analysed as a unit of its own. With a data file open, the view is of the first unit. */
  async view<Name extends ViewName>(
    sources: Sources,
    activeFile: string,
    name: Name,
    parameters: ViewParameters<Name>,
  ): Promise<ViewResult<Name>> {
    const snapshot = await this.snapshotOf(sources);
    const { project, files, flags } = snapshot;
    const active = files.find((file) => file.name === activeFile && isCode(file.name));
    const file = active ?? project.units[0] ?? { name: activeFile, text: "" };
    return computeView(name, { project, file, flags, analysis: analysisOf(snapshot, file) }, parameters);
  }

  async libraryHeader(path: string): Promise<string | undefined> {
    return new Project({ files: [], headers: await this.assets.headers() }).read(path);
  }

  private async snapshotOf(sources: Sources): Promise<Snapshot> {
    const headers = await this.assets.headers();
    if (!this.latest || !sameSources(this.latest, sources)) {
      this.latest = { ...sources, project: new Project({ files: sources.files, headers }), analyses: new Map() };
    }
    return this.latest;
  }
}

function analysisOf({ project, flags, analyses }: Snapshot, file: SourceFile): Analysis {
  const analysis = analyses.get(file.name) ?? analyze(file, project, parseFlags(flags).options);
  analyses.set(file.name, analysis);
  return analysis;
}

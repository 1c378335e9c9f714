import { type Analysis, analyze } from "../../compiler/analyze.ts";
import { assistContext } from "../../compiler/assist/context.ts";
import { type Answer, answer, type Detail, type Question } from "../../compiler/assist/questions.ts";
import { build, withoutRepeats } from "../../compiler/compile.ts";
import type { ViewContext } from "../../compiler/explain/context.ts";
import type { ConversionsView } from "../../compiler/explain/conversions.ts";
import { type ConversionLists, type Picked, type Story, storyOf } from "../../compiler/explain/story.ts";
import { computeView, type ViewName, type ViewParameters, type ViewResult } from "../../compiler/explain/views.ts";
import { parseFlags } from "../../compiler/options/flags.ts";
import { type Headers, Project } from "../../compiler/project.ts";
import type { SourceFile, Span } from "../../compiler/source/span.ts";
import type { Executable } from "../../runtime/isa/executable.ts";
import { type BuildKind, buildKindOf, type RunDescription } from "../run/description.ts";
import type { Program } from "../run/driver.ts";
import type { Opened } from "../run/project/open.ts";
import { type Outline, outlineOf } from "../run/project/outline.ts";
import { type Plan, type Planning, planProgram } from "../run/project/plan.ts";
import type { Stray } from "../run/project/stray.ts";
import type { ProjectFile } from "../work/contents.ts";
import { isCode, isNeutral, isOtherSource, isUnit } from "../work/names.ts";
import type { BinaryFile } from "../work/work.ts";
import { Assets } from "./assets.ts";
import type { FolderFile, LooseFiles } from "./opening-service.ts";
import type { LocatedDiagnostic } from "./sources.ts";
import { locate, type Sources, sameSources } from "./sources.ts";

export interface Built {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Absent after an error. */
  readonly executable?: Executable;
}

interface Snapshot extends Sources {
  readonly project: Project;
  readonly analyses: Map<string, Analysis>;
  readonly conversions: Map<string, ConversionsView>;
  readonly outlines: Map<string, Outline>;
  /** By the JSON of their kind and their `main`. */
  readonly builds: Map<string, Built>;
}

const plainBuild = buildKindOf({});

/** Keeps the analysis of the latest sources. Its trees stay here; the page is sent only the views that it shows. */
export class AnalysisService {
  private readonly assets = new Assets();
  private latest: Snapshot | undefined;

  async diagnose(sources: Sources): Promise<LocatedDiagnostic[]> {
    const snapshot = await this.snapshotOf(sources);
    const { units } = await programOf(snapshot, sources);
    const diagnostics = units.flatMap((unit) => analysisOf(snapshot, unit).diagnostics);
    return locate(withoutRepeats(diagnostics), snapshot.project);
  }

  /** `wanted` is as `planProgram` takes it. */
  async plan(
    sources: Sources,
    wanted: Planning["wanted"],
    open: ProjectFile | undefined,
  ): Promise<{ plan: Plan; stray?: Stray }> {
    const snapshot = await this.snapshotOf(sources);
    const plan = await planOf(snapshot, wanted);
    const { files, project } = snapshot;
    const suspects = [...(open ? [open] : []), ...(plan.units.length === 0 ? files : [])];
    for (const file of suspects.filter(({ name }) => isOtherSource(name) || isNeutral(name))) {
      const stray = (await import("../run/project/stray.ts")).strayOf(file, files, project.headers);
      if (stray) return { plan, stray };
    }
    return { plan };
  }

  async openProject(project: Blob | readonly FolderFile[]): Promise<Opened | undefined> {
    return (await import("./opening-service.ts")).openProject(project, await this.assets.headers());
  }

  async readLoose(files: readonly BinaryFile[], asText: boolean): Promise<LooseFiles> {
    return (await import("./opening-service.ts")).readLoose(files, await this.assets.headers(), asText);
  }

  /** As `prepare` of app/run does, but from the analysis that is already here. */
  async build(sources: Sources, kind = plainBuild): Promise<Built> {
    return this.builtOf(await this.snapshotOf(sources), sources, kind);
  }

  /** Builds other sources than the user's, and keeps the analysis of those. */
  async buildAside(sources: Sources, kind = plainBuild): Promise<Built> {
    return this.builtOf(newSnapshot(sources, await this.assets.headers()), sources, kind);
  }

  /** Builds a run that brings its own sources. Its errors have no place in the editor, so the first one is thrown. */
  async buildDescribed(given: RunDescription): Promise<Program> {
    const { description, diagnostics, executable } = await (await import("../run/prepare.ts")).prepare(
      given,
      this.assets,
    );
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) throw new Error(`It does not compile. ${error.message}`);
    return { description, diagnostics, executable };
  }

  /** Builds ahead of Run, which then finds the executable waiting. Gives all messages, now with the linker's. */
  async prepare(sources: Sources): Promise<readonly LocatedDiagnostic[]> {
    return (await this.build(sources)).diagnostics;
  }

  async view<Name extends ViewName>(
    sources: Sources,
    activeFile: string,
    name: Name,
    parameters: ViewParameters<Name>,
  ): Promise<ViewResult<Name>> {
    return computeView(name, contextOf(await this.snapshotOf(sources), activeFile), parameters);
  }

  async conversions(sources: Sources, activeFile: string): Promise<ConversionLists> {
    const { flows, ...lists } = conversionsOf(await this.snapshotOf(sources), activeFile);
    return lists;
  }

  async story(sources: Sources, selection: Span, picked: Picked | undefined): Promise<Story | undefined> {
    const snapshot = await this.snapshotOf(sources);
    const line = snapshot.project.lines(selection.file).lineOf(selection.start);
    return storyOf(conversionsOf(snapshot, selection.file), selection, line, picked);
  }

  /** Answers a question of the editor's about one file. */
  async assist<Name extends Question>(
    sources: Sources,
    file: string,
    question: Name,
    detail: Detail<Name>,
  ): Promise<Answer<Name>> {
    const headers = Object.keys(await this.assets.headers());
    const snapshot = await this.snapshotOf(sources);
    // A name means the same only within one program.
    const program = await programOf(snapshot, sources);
    const project =
      isUnit(file) && !program.units.some(({ name }) => name === file) ? await programAround(snapshot, file) : program;
    const context = assistContext(project, file, (unit) => analysisOf(snapshot, unit), headers);
    return answer(question, context, detail);
  }

  async libraryHeader(path: string): Promise<string | undefined> {
    return new Project({ files: [], headers: await this.assets.headers() }).read(path);
  }

  private async snapshotOf(sources: Sources): Promise<Snapshot> {
    const headers = await this.assets.headers();
    if (!this.latest || !sameSources(this.latest, sources)) this.latest = newSnapshot(sources, headers, this.latest);
    return this.latest;
  }

  private async builtOf(snapshot: Snapshot, sources: Sources, kind: BuildKind): Promise<Built> {
    const key = JSON.stringify([kind, sources.main]);
    const built = snapshot.builds.get(key) ?? (await this.buildWith(snapshot, sources, kind));
    snapshot.builds.set(key, built);
    return built;
  }

  private async buildWith(snapshot: Snapshot, sources: Sources, kind: BuildKind): Promise<Built> {
    const { options } = parseFlags(snapshot.flags);
    const library = await this.assets.library(options.abi);
    const analyses = (await programOf(snapshot, sources)).units.map((unit) => analysisOf(snapshot, unit));
    const { diagnostics, executable } = build(analyses, options, { ...kind, library });
    return { diagnostics: locate(diagnostics, snapshot.project), executable };
  }
}

const newSnapshot = (sources: Sources, headers: Headers, previous?: Snapshot): Snapshot => ({
  ...sources,
  outlines: previous ? outlinesKept(previous, sources) : new Map(),
  project: new Project({ files: sources.files, headers }),
  analyses: new Map(),
  conversions: new Map(),
  builds: new Map(),
});

/** A key changes one file, and a project may hold a hundred programs that do not read it. */
function outlinesKept(previous: Snapshot, { files, flags }: Sources): Map<string, Outline> {
  const frameOf = (sources: Sources): string => JSON.stringify([sources.flags, sources.files.map(({ name }) => name)]);
  if (frameOf(previous) !== frameOf({ files, flags })) return new Map();
  const edited = files.filter(({ text }, index) => text !== previous.files[index].text);
  return new Map([...previous.outlines].filter(([, { sources }]) => !edited.some(({ name }) => sources.has(name))));
}

function planOf(snapshot: Snapshot, wanted: Planning["wanted"]): Promise<Plan> {
  const { files, project, outlines } = snapshot;
  const kept = (file: SourceFile): Outline => {
    const outline = outlines.get(file.name) ?? outlineOf(analysisOf(snapshot, file));
    outlines.set(file.name, outline);
    return outline;
  };
  return planProgram({ files, headers: project.headers, outlineOf: kept, wanted });
}

const projectOf = ({ files, project }: Snapshot, units: readonly string[]): Project =>
  new Project({ files, units, headers: project.headers });

const programOf = async (snapshot: Snapshot, { main }: Sources): Promise<Project> =>
  projectOf(snapshot, (await planOf(snapshot, [main])).units);

/** For a source outside the chosen program: its own program, or itself alone. */
async function programAround(snapshot: Snapshot, file: string): Promise<Project> {
  const { units } = await planOf(snapshot, [file]);
  return projectOf(snapshot, units.includes(file) ? units : [file]);
}

function analysisOf({ project, flags, analyses }: Snapshot, file: SourceFile): Analysis {
  const analysis = analyses.get(file.name) ?? analyze(file, project, parseFlags(flags).options);
  analyses.set(file.name, analysis);
  return analysis;
}

/** A header is analysed as a unit of its own. With a data file open, the view is of the first unit. */
function contextOf(snapshot: Snapshot, activeFile: string): ViewContext {
  const { project, files } = snapshot;
  const active = files.find((file) => file.name === activeFile && isCode(file.name));
  return { project, analysis: analysisOf(snapshot, active ?? project.units[0] ?? { name: activeFile, text: "" }) };
}

function conversionsOf(snapshot: Snapshot, activeFile: string): ConversionsView {
  const view =
    snapshot.conversions.get(activeFile) ?? computeView("conversions", contextOf(snapshot, activeFile), undefined);
  snapshot.conversions.set(activeFile, view);
  return view;
}

import { abis } from "../runtime/isa/abi.ts";
import type { Executable } from "../runtime/isa/executable.ts";
import { type Analysis, analyze } from "./analyze.ts";
import { usesFloatEnvironment } from "./check/float-environment.ts";
import { undeclaredFunction } from "./check/messages/names.ts";
import { type Diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
import { Reporter } from "./diagnostics/reporter.ts";
import { Dialect, type RuleUse } from "./dialect/dialect.ts";
import type { IrModule } from "./ir/ir.ts";
import { arraySitesOf } from "./ir/lower/array-sites.ts";
import { lower } from "./ir/lower/lower.ts";
import { optimize } from "./ir/optimize/optimize.ts";
import type { Archive } from "./link/archive.ts";
import { checkCallsAcrossFiles } from "./link/call-agreement.ts";
import { libraryFactsReference } from "./link/library-facts.ts";
import { link } from "./link/link.ts";
import { undefinedSymbol } from "./link/messages.ts";
import { generate } from "./mips/generate.ts";
import type { ObjectFile } from "./mips/object-file.ts";
import type { CompileOptions, OptimizationLevel } from "./options/options.ts";
import { applyVerdicts } from "./parallel/auto/apply.ts";
import { withAllClones } from "./parallel/check/reshaped-uses.ts";
import { portabilityFacts } from "./portability/run-facts.ts";
import type { Project } from "./project.ts";
import type { Span } from "./source/span.ts";

export interface Compilation {
  readonly analyses: readonly Analysis[];
  /** The units' messages, then the linker's. */
  readonly diagnostics: readonly Diagnostic[];
  /** Likewise. */
  readonly ruleUses: readonly RuleUse[];
  /** Absent after an error. */
  readonly executable?: Executable;
}

export interface CodeSettings {
  readonly level: OptimizationLevel;
  /** Adds the probes and variables that observers need. Such code is never optimized. */
  readonly observe?: boolean;
  /** Adds only what it takes to name the arrays, so the code is optimized as usual. */
  readonly describe?: boolean;
  /** The program uses <fenv.h>. By default, whether this unit does. */
  readonly followsFloatEnvironment?: boolean;
}

export interface BuildSettings extends Omit<CodeSettings, "level" | "followsFloatEnvironment"> {
  /** The C library for the options' ABI. */
  readonly library: Archive;
}

export const levelForRunning = 2;

/** The optimizer folds, moves and drops floating operations as if they had one rounding and raised no flags. */
export function settledFor({ checked }: Analysis, settings: CodeSettings): CodeSettings {
  const { followsFloatEnvironment = usesFloatEnvironment(checked) } = settings;
  return { ...settings, followsFloatEnvironment, level: followsFloatEnvironment ? 0 : settings.level };
}

/** The IR of a unit that has no errors, optimized to the level. */
export function toIr(analysis: Analysis, asked: CodeSettings): IrModule {
  const { checked, loops, options, preprocessed } = analysis;
  const { level, observe = false, describe, followsFloatEnvironment } = settledFor(analysis, asked);
  const abi = abis[options.abi];
  const textOf = ({ file, start, end }: Span): string => preprocessed.sources.get(file)?.text.slice(start, end) ?? "";
  const settings = { abi, observe, describe, alias: options.alias, textOf, followsFloatEnvironment };
  const module = lower(applyVerdicts(checked.unit, loops, abi), settings);
  return level > 0 ? optimize(module, { level, abi }) : module;
}

/** The machine code of a unit that has no errors. */
export function toObject(analysis: Analysis, settings: CodeSettings): ObjectFile {
  return generate(toIr(analysis, settings), {
    abi: abis[analysis.options.abi],
    level: settledFor(analysis, settings).level,
  });
}

/** Generates code for units that have been analysed with these options, and links it. */
export function build(analyses: readonly Analysis[], options: CompileOptions, settings: BuildSettings): Compilation {
  const diagnostics = analyses.flatMap((analysis) => analysis.diagnostics);
  const ruleUses = analyses.flatMap((analysis) => analysis.ruleUses);
  if (hasErrors(diagnostics)) return { analyses, diagnostics: withoutRepeats(diagnostics), ruleUses };

  const { library, observe, describe } = settings;
  const level = observe ? 0 : (options.optimization ?? levelForRunning);
  const dialect = new Dialect(options);
  const reporter = new Reporter(options);
  const units = withAllClones(
    analyses.map(({ checked }) => checked.unit),
    options,
    reporter,
  );
  if (reporter.errorCount > 0)
    return { analyses, diagnostics: withoutRepeats([...diagnostics, ...reporter.diagnostics]), ruleUses };
  checkCallsAcrossFiles(
    analyses.map(({ checked, preprocessed }) => ({ unit: checked.unit, lintComments: preprocessed.lintComments })),
    { dialect, reporter },
  );
  const followsFloatEnvironment = analyses.some(({ checked }) => usesFloatEnvironment(checked));
  const objects = analyses.map((analysis, index) =>
    toObject(
      { ...analysis, checked: { ...analysis.checked, unit: units[index] } },
      { level, observe, describe, followsFloatEnvironment },
    ),
  );
  if (observe && objects.length > 0) objects.push(libraryFactsReference(objects[0].file, dialect.abi.pointerSize));
  const linked = link(objects, library, { dialect, reporter });
  const arraySites = describe ? analyses.flatMap(({ checked }) => arraySitesOf(checked.unit)) : undefined;
  const executable = linked && {
    ...linked,
    arraySites,
    isParallel: options.switches.mp,
    portability: portabilityFacts(analyses, options),
  };
  return {
    analyses,
    diagnostics: withoutRepeats(withLinkerMessages(diagnostics, reporter.diagnostics)),
    ruleUses: [...ruleUses, ...dialect.uses],
    executable: reporter.errorCount > 0 ? undefined : executable,
  };
}

export function compile(project: Project, options: CompileOptions, settings: BuildSettings): Compilation {
  const now = new Date();
  const analyses = project.units.map((file) => analyze(file, project, options, now));
  return build(analyses, options, settings);
}

/** A function that is neither declared nor defined is one mistake. The error stays, with the warning's fix. */
function withLinkerMessages(fromUnits: readonly Diagnostic[], fromLinker: readonly Diagnostic[]): Diagnostic[] {
  const warningFor = ({ id, span }: Diagnostic): Diagnostic | undefined =>
    id === undefinedSymbol.id
      ? fromUnits.find(
          (each) =>
            each.id === undeclaredFunction.id && each.span?.file === span?.file && each.span?.start === span?.start,
        )
      : undefined;
  const absorbed = fromLinker.map(warningFor);
  const merged = fromLinker.map((error, index) => {
    const warning = absorbed[index];
    return warning?.fix ? { ...error, why: warning.why, fix: warning.fix } : error;
  });
  return [...fromUnits.filter((each) => !absorbed.includes(each)), ...merged];
}

/** A mistake in a header is found once for each unit that includes it. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ span, file, message }: Diagnostic): string => `${span?.file ?? file}:${span?.start}:${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}

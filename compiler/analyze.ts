import { type CheckContext, check } from "./check/check.ts";
import { knowsAttribute } from "./check/declarations/attributes.ts";
import { hasBuiltin } from "./check/expressions/builtins.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import { Reporter } from "./diagnostics/reporter.ts";
import { Dialect, type RuleUse, type SettledConstant } from "./dialect/dialect.ts";
import { type CompileOptions, defaultOptions } from "./options/options.ts";
import { planLoops } from "./parallel/auto/plan.ts";
import type { FunctionVerdicts } from "./parallel/auto/verdict.ts";
import { parallelChecks } from "./parallel/check/parallel-checks.ts";
import { ParallelState } from "./parallel/check/state.ts";
import { parse } from "./parse/parse.ts";
import { withPcOffers } from "./portability/offer-pc.ts";
import type { PreprocessContext } from "./preprocess/context.ts";
import { preprocess } from "./preprocess/preprocess.ts";
import type { Preprocessed } from "./preprocess/token.ts";
import { type Headers, Project } from "./project.ts";
import type { SourceFile } from "./source/span.ts";

/** Everything that the front end made of one translation unit. It is whole even when the source has errors. */
export interface Analysis {
  readonly file: SourceFile;
  readonly options: CompileOptions;
  readonly preprocessed: Preprocessed;
  readonly syntax: ReturnType<typeof parse>;
  readonly checked: ReturnType<typeof check>;
  /** What `-apo` decided about each loop. Empty without it, and after an error. */
  readonly loops: readonly FunctionVerdicts[];
  readonly ruleUses: readonly RuleUse[];
  readonly constants: readonly SettledConstant[];
  /** In the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Preprocessing {
  readonly preprocessed: Preprocessed;
  readonly dialect: Dialect;
  readonly reporter: Reporter;
}

/** The first stage alone, as `-E` wants it. */
export function preprocessFile(
  file: SourceFile,
  project: Project,
  options: CompileOptions,
  { now = new Date(), ...wanted }: Partial<Omit<PreprocessContext, "dialect" | "reporter" | "readFile">> = {},
): Preprocessing {
  const dialect = new Dialect(options);
  const reporter = new Reporter(options);
  const preprocessed = preprocess(file, {
    dialect,
    reporter,
    readFile: (path) => project.read(path),
    now,
    features: { hasBuiltin, hasAttribute: knowsAttribute },
    ...wanted,
  });
  return { preprocessed, dialect, reporter };
}

export function analyze(file: SourceFile, project: Project, options: CompileOptions, now = new Date()): Analysis {
  const { preprocessed, dialect, reporter } = preprocessFile(file, project, options, { now });
  const syntax = parse(preprocessed, { dialect, reporter });
  const parallel = new ParallelState();
  const readHeader = headerReader(project.headers, options);
  const checked = check(syntax, preprocessed, { dialect, reporter, pragmas: parallelChecks(parallel), readHeader });
  const plansLoops = options.switches.apo && reporter.errorCount === 0;
  const loops = plansLoops ? planLoops(checked.unit, parallel.hints, preprocessed, options, reporter) : [];
  const analysis: Analysis = {
    file,
    options,
    preprocessed,
    syntax,
    checked,
    loops,
    ruleUses: dialect.uses,
    constants: dialect.constants,
    diagnostics: [...reporter.diagnostics],
  };
  const diagnostics = withPcOffers(analysis, reporter, () => analyze(file, project, { ...options, abi: "pc" }, now));
  return { ...analysis, diagnostics: inSourceOrder(diagnostics, file.name) };
}

/** Each header is analysed when it is first asked about. */
function headerReader(headers: Headers, { abi }: CompileOptions): CheckContext["readHeader"] {
  const analyses = new Map<string, Analysis>();
  return (header, name) => {
    const file = { name: "header.c", text: `#define _GNU_SOURCE\n#include <${header}>\n` };
    const analysis =
      analyses.get(header) ?? analyze(file, new Project({ files: [file], headers }), { ...defaultOptions, abi });
    analyses.set(header, analysis);
    return analysis.checked.scopes[0].symbols.get(name)?.type;
  };
}

/** Included files come first, since a mistake in a header is often the cause of those after it. */
function inSourceOrder(diagnostics: readonly Diagnostic[], unit: string): Diagnostic[] {
  const fileOf = (diagnostic: Diagnostic): string => diagnostic.span?.file ?? diagnostic.file ?? unit;
  const files = [...new Set(diagnostics.map(fileOf).filter((file) => file !== unit)), unit];
  return diagnostics.toSorted(
    (a, b) => files.indexOf(fileOf(a)) - files.indexOf(fileOf(b)) || (a.span?.start ?? 0) - (b.span?.start ?? 0),
  );
}

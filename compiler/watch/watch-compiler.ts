/** Compiles a debugger's watch or condition with the front end, as if it were written at some place in the program. */
import type { DebugExpression } from "../../runtime/isa/debug-info.ts";
import { type Analysis, analyze } from "../analyze.ts";
import { createChecker } from "../check/check.ts";
import type { Expression } from "../check/tree.ts";
import { type Node, walk } from "../check/walk.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { Dialect } from "../dialect/dialect.ts";
import { DebugExpressions } from "../ir/lower/debug-expressions.ts";
import { DebugTypes } from "../ir/lower/debug-types.ts";
import type { CompileOptions } from "../options/options.ts";
import { parallelChecks } from "../parallel/check/parallel-checks.ts";
import { ParallelState } from "../parallel/check/state.ts";
import { parseExpression } from "../parse/expressions.ts";
import { fragmentParser } from "../parse/parse.ts";
import { Abandoned } from "../preprocess/limits.ts";
import type { Project } from "../project.ts";
import type { Span } from "../source/span.ts";
import { MacrosInForce } from "./macros-in-force.ts";
import { namesInScope } from "./names-in-scope.ts";

/** The expression, or a sentence that says why there is none. */
type Compiled = DebugExpression | string;

const fragmentName = "(watch)";
/** A link can hold any text. */
const longest = 2000;
const incomplete = "The expression is not complete.";
/** The parser would speak of the end of a file. */
const endsInOperator = /[-+*/%&|^~!<>=?:.,([]\s*$/;

export class WatchCompiler {
  private analyses: readonly Analysis[] | undefined;
  private readonly macros = new Map<Analysis, MacrosInForce>();
  private readonly compiled = new Map<string, Compiled>();
  private readonly types = new DebugTypes();

  /** The project must compile under the options. It is analysed when the first expression is asked for. */
  constructor(
    private readonly project: Project,
    private readonly options: CompileOptions,
  ) {}

  /** Without a place, only what is declared at file scope can be named. */
  compile(text: string, at: Span | undefined): Compiled {
    const key = `${at?.file} ${at?.start} ${at?.end} ${text}`;
    const result =
      this.compiled.get(key) ?? (text.length > longest ? "This expression is too long." : this.translate(text, at));
    this.compiled.set(key, result);
    return result;
  }

  private translate(text: string, at: Span | undefined): Compiled {
    const reporter = new Reporter({ ...this.options, severities: {}, warningsAreErrors: false });
    let result: Expression | string = incomplete;
    try {
      // On one line, it can hold no directive beside an expression.
      result = this.check(text.replace(/[\r\n]/g, " "), at, reporter);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
    }
    const error = reporter.diagnostics.find(({ severity }) => severity === "error")?.message;
    if (typeof result === "string")
      return result === incomplete && endsInOperator.test(text) ? result : (error ?? result);
    return error ?? refusalOf(result) ?? new DebugExpressions(this.types, undefined).describe(result);
  }

  private check(text: string, at: Span | undefined, reporter: Reporter): Expression | string {
    const { project, options } = this;
    this.analyses ??= project.units.map((file) => analyze(file, project, options));
    const { analyses } = this;
    const own =
      analyses.find(({ file }) => file.name === at?.file) ??
      analyses.find(({ preprocessed }) => at && preprocessed.sources.has(at.file)) ??
      analyses[0];
    const macros = this.macros.get(own) ?? new MacrosInForce(own);
    this.macros.set(own, macros);

    const context = { dialect: new Dialect(options), reporter };
    const fragment = { name: fragmentName, text };
    const tokens = macros.expand(fragment, at, context);
    const preprocessed = {
      ...own.preprocessed,
      sources: new Map(own.preprocessed.sources).set(fragmentName, fragment),
    };
    const names = namesInScope(own, analyses, at);
    const parser = fragmentParser(tokens, preprocessed, context);
    if (parser.isAtEnd) return incomplete;
    for (const [name, { kind }] of names.symbols) parser.scopes.declare(name, kind === "typedef" ? "type" : "other");
    const syntax = parseExpression(parser);
    if (reporter.errorCount > 0) return incomplete;
    if (!parser.isAtEnd) return `"${parser.token.text}" does not belong here.`;

    const checker = createChecker(own.syntax, preprocessed, {
      ...context,
      pragmas: parallelChecks(new ParallelState()),
    });
    checker.scopes.current = names;
    const expression = checker.scopes.within("block", syntax.span, () => checker.expression(syntax));
    const [unknown] = checker.unit.unknownNames;
    return unknown ? `"${unknown}" is not declared.` : expression;
  }
}

function refusalOf(expression: Expression): string | undefined {
  let refusal: string | undefined;
  walk(expression, {
    enter: (node) => {
      refusal ??= refusalOfNode(node);
      return node.kind !== "sizeof";
    },
  });
  return refusal;
}

function refusalOfNode(node: Node): string | undefined {
  switch (node.kind) {
    case "assignment":
      return 'Looking must not change the program. To compare, write "==".';
    case "update":
      return `Looking must not change the program, as "${node.operator}" would.`;
    case "call":
    case "builtin":
      return "Functions cannot be called from here.";
    case "string":
      return "Strings cannot be written here. Compare characters instead, as in s[0] == 'a'.";
    case "invalid":
      return "This is not an expression that can be computed.";
    default:
      return undefined;
  }
}

/** What a student's own files use, read from the typed trees, so that a comment or a string counts for nothing. */
import type { Analysis } from "../../../compiler/analyze.ts";
import { truthOf } from "../../../compiler/check/lint/reachability.ts";
import type { OrdinarySymbol } from "../../../compiler/check/symbols.ts";
import type { FunctionDefinition } from "../../../compiler/check/tree.ts";
import type { CType } from "../../../compiler/check/types.ts";
import { isLoop, type Node, walk } from "../../../compiler/check/walk.ts";
import { type Span, spanContains } from "../../../compiler/source/span.ts";
import type { Construct, PlainConstruct } from "../../work/constructs.ts";

interface Occurrence extends Construct {
  readonly span: Span;
  /** It stands where a constant condition lets nothing run. */
  readonly isDead?: boolean;
}

type Found = Pick<Construct, "kind" | "name">;

const plain = (name: PlainConstruct): Found => ({ kind: "plain", name });
const operator = (name: string): Found => ({ kind: "operator", name });

function constructsOfType(type: CType): Found[] {
  if (type.kind === "array") return [plain("array"), ...constructsOfType(type.element)];
  if (type.kind === "record") return [plain(type.definition.keyword)];
  if (type.kind !== "pointer") return [];
  return [plain("pointer"), ...constructsOfType(type.target).filter(({ name }) => name !== "array")];
}

function constructsOfSymbol(symbol: OrdinarySymbol): Found[] {
  if (symbol.kind !== "object") return [];
  const isConstant = (type: CType): boolean =>
    type.kind === "array" ? isConstant(type.element) : Boolean(type.isConst);
  const isGlobal = symbol.linkage !== "none" && !isConstant(symbol.type);
  const ofType = symbol.isArrayParameter ? [plain("array")] : constructsOfType(symbol.type);
  return isGlobal ? [plain("global"), ...ofType] : ofType;
}

function constructsOf(node: Node): Found[] {
  switch (node.kind) {
    case "for":
    case "while":
      return [plain("loop"), plain(node.kind)];
    case "do":
      // This one is the wrapping of a macro.
      return truthOf(node.condition) === false ? [] : [plain("loop"), plain("do")];
    case "if":
    case "switch":
    case "goto":
    case "break":
    case "continue":
    case "sizeof":
      return [plain(node.kind)];
    case "conversion":
      return node.reason === "cast" ? [plain("cast")] : [];
    case "binary":
    case "unary":
    case "logical":
    case "pointer-offset":
      return [operator(node.operator)];
    case "pointer-difference":
      return [operator("-")];
    case "conditional":
      return [operator("?:")];
    case "subscript":
      return [operator("[]")];
    case "member":
      return node.arrow ? [operator("->")] : [];
    case "name":
      return node.symbol.kind === "function" ? [{ kind: "call", name: node.symbol.name }] : [];
    case "builtin":
      return [{ kind: "call", name: node.builtin }];
    case "declaration":
      return node.declarators.flatMap(({ symbol }) => constructsOfSymbol(symbol));
    default:
      return [];
  }
}

function neverRuns(node: Node, parent: Node | undefined): boolean {
  if (parent?.kind === "if")
    return node !== parent.condition && truthOf(parent.condition) === (node !== parent.consequent);
  if (!parent || !isLoop(parent) || parent.kind === "do" || !("condition" in parent) || !parent.condition) return false;
  return "body" in parent && node === parent.body && truthOf(parent.condition) === false;
}

const comments = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\*[\s\S]*?\*\/|\/\/.*/g;

const squeezed = (code: string): string => code.replace(comments, "$1").replace(/\s/g, "");

export class Survey {
  private readonly occurrences: Occurrence[] = [];
  /** By the name of each function, the functions that it names. Those of initializers at file scope are under "". */
  private readonly callees = new Map<string, Set<string>>();
  private readonly live: ReadonlySet<string>;

  /** `own` are the names of the student's files. */
  constructor(
    private readonly analyses: readonly Analysis[],
    private readonly own: readonly string[],
  ) {
    for (const analysis of analyses) this.read(analysis);
    for (const { kind, name, within, ...place } of [...this.occurrences]) {
      if (kind === "call" && within && (name === within || this.reachedFrom([name]).has(within)))
        this.occurrences.push({ ...plain("recursion"), within, ...place });
    }
    this.live = this.reachedFrom(["", "main"]);
  }

  /** Where the student has written it, even if it can never run. */
  find(wanted: Construct): Span | undefined {
    return this.matching(wanted).at(0)?.span;
  }

  /** Whether it stands in code of the student's that `main` can reach. */
  uses(wanted: Construct): boolean {
    return this.matching(wanted).some(({ within = "", isDead }) => !isDead && this.live.has(within));
  }

  /** Whether the student's files still hold this code, whatever its spacing, and not in a comment or under `#if 0`. */
  keeps(code: string): boolean {
    return this.analyses.some(({ preprocessed: { sources, skipped } }) =>
      this.own.some((name) => {
        const gaps = skipped.filter(({ file }) => file === name);
        const text = sources.get(name)?.text ?? "";
        const rest = [0, ...gaps.map(({ end }) => end)].map((start, index) => text.slice(start, gaps.at(index)?.start));
        return squeezed(rest.join("\n")).includes(squeezed(code));
      }),
    );
  }

  private matching({ kind, name, within }: Construct): Occurrence[] {
    const hasWords = (found: string): boolean =>
      name.split(" ").every((word) => !word || found.split(" ").includes(word));
    return this.occurrences.filter(
      (each) =>
        each.kind === kind &&
        (kind === "pragma" ? hasWords(each.name) : each.name === name) &&
        (!within || each.within === within) &&
        this.own.includes(each.span.file),
    );
  }

  private reachedFrom(roots: readonly string[]): Set<string> {
    const reached = new Set(roots);
    for (const name of reached) for (const callee of this.callees.get(name) ?? []) reached.add(callee);
    return reached;
  }

  private read({ checked, preprocessed }: Analysis): void {
    const { items } = checked.unit;
    for (const item of items) {
      if (item.kind === "declaration") this.readTree(item, undefined);
      else this.readFunction(item);
    }
    for (const { pragma } of preprocessed.tokens) {
      if (!pragma) continue;
      const { span, expandedTokens } = pragma;
      const owner = items.find((item) => item.kind === "function" && spanContains(item.span, span));
      const within = owner?.kind === "function" ? owner.symbol.name : undefined;
      this.occurrences.push({ kind: "pragma", name: expandedTokens.map(({ text }) => text).join(" "), span, within });
    }
  }

  private readFunction({ symbol: { name: within }, parameters, body }: FunctionDefinition): void {
    // Nobody chose the type of argv.
    for (const { symbol } of within === "main" ? [] : parameters)
      for (const found of constructsOfSymbol(symbol)) this.occurrences.push({ ...found, span: symbol.span, within });
    this.readTree(body, within);
  }

  private readTree(root: Node, within: string | undefined): void {
    const callees = this.callees.get(within ?? "") ?? new Set();
    this.callees.set(within ?? "", callees);
    let deadRoot: Node | undefined;
    walk(root, {
      enter: (node, ancestors) => {
        if (!deadRoot && neverRuns(node, ancestors.at(-1))) deadRoot = node;
        for (const found of constructsOf(node)) {
          this.occurrences.push({ ...found, span: node.span, within, isDead: deadRoot !== undefined });
          if (found.kind === "call" && !deadRoot) callees.add(found.name);
        }
        return true;
      },
      leave: (node) => {
        if (node === deadRoot) deadRoot = undefined;
      },
    });
  }
}

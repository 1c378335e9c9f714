/** Edits that may remove a disagreement. They are only guesses until both sides have been built and run with them. */
import type { FunctionDefinition } from "../check/tree.ts";
import { typeName } from "../check/type-name.ts";
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import { refDefModel } from "../dialect/rules/linkage-models.ts";
import { argumentsInQuotes, commentPasting } from "../dialect/rules/preprocessing.ts";
import { typesAlong } from "../explain/flow.ts";
import { isNumeric, type ShownType, sameShownType } from "../explain/scalar.ts";
import type { Project } from "../project.ts";
import { spanContains, spanEnd, spanStart } from "../source/span.ts";
import { macroEdits } from "./macro-edits.ts";
import {
  type Both,
  type Configuration,
  type Disagreement,
  type Place,
  pairTerms,
  type SideName,
  sideNames,
} from "./places.ts";
import type { Term } from "./results.ts";

export interface Suggestion {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** The likeliest first. */
export function suggestionsFor(disagreement: Disagreement, sides: Both<Configuration>, project: Project): Suggestion[] {
  const { place } = disagreement;
  // The standard's reading is the one that will keep working, so it is tried first.
  const preferred = sides.right.options.mode === "cckr" ? sideNames : sideNames.toReversed();
  const standard = sides[preferred[0]].compilation;
  return [
    ...preferred.map((side) => casts(disagreement, side)),
    ...([argumentsInQuotes.id, commentPasting.id].includes(place.rule) ? macroEdits(standard.analyses, project) : []),
    ...octalEscapes(place, project),
    ...prototypes(place, sides, project),
    ...externs(place, project),
    ...compilerFixes(place, sides, project),
  ].filter(({ edits }) => edits.length > 0);
}

/** Writes out the types that one side chooses by itself. */
function casts({ place, results }: Disagreement, side: SideName): Suggestion {
  const castings = results.flatMap(pairTerms).flatMap((term) => {
    const type = castTypeOf(term, side, place.rule);
    return type && isNumeric(type) ? { term: term[side], name: spellExactly(type) } : [];
  });
  const phrases = [...new Set(castings.map(({ name }) => name))].map((name) => {
    const texts = new Set(castings.filter((each) => each.name === name).map(({ term }) => term.chain.text));
    return `${[...texts].join(" and ")} to ${name}`;
  });
  return {
    title: `Cast ${phrases.join(", and ")}`,
    edits: castings.flatMap(({ term, name }) => castEdits(term, name)),
  };
}

const operatorKinds: ReadonlySet<string> = new Set(["binary", "unary", "conditional", "comma", "assignment", "update"]);

function castTypeOf(term: Both<Term>, side: SideName, rule: string): ShownType | undefined {
  const { chain, visit } = term[side];
  if (visit.node.kind === "current") return undefined;
  const isConvertedByRule = sideNames.some((each) => term[each].chain.steps.some((step) => step.rule === rule));
  if (isConvertedByRule) return typesAlong(chain).at(-1);
  const startsDifferently = !sameShownType(term.left.chain.type, term.right.chain.type);
  return startsDifferently && !operatorKinds.has(visit.node.kind) ? chain.type : undefined;
}

/** Plain `char` would leave the sign open again. */
const spellExactly = (type: ShownType): string => (type.name === "char" ? `${type.class} char` : type.name);

function castEdits({ visit: { node } }: Term, name: string): TextEdit[] {
  const bindsLoosely = (operatorKinds.has(node.kind) && node.kind !== "unary") || node.kind === "pointer-difference";
  if (!bindsLoosely) return [{ span: spanStart(node.span), text: `(${name})` }];
  return [
    { span: spanStart(node.span), text: `(${name})(` },
    { span: spanEnd(node.span), text: ")" },
  ];
}

/** Every dialect reads an octal escape alike, so one can break a trigraph or stand for a newer escape. */
function octalEscapes({ span: { file, start } }: Place, project: Project): Suggestion[] {
  const text = project.read(file)?.slice(start, start + 4) ?? "";
  const [found, digits] = /^(?:\?\?|\\a|\\x([\da-fA-F]{1,2}))/.exec(text) ?? [];
  if (!found) return [];
  const code = digits ? Number.parseInt(digits, 16) : 7;
  const replacement = found === "??" ? "?\\077" : `\\${code.toString(8).padStart(3, "0")}`;
  const edit = { span: { file, start, end: start + found.length }, text: replacement };
  return [{ title: `Write ${found} as ${replacement}`, edits: [edit] }];
}

function prototypes({ span }: Place, sides: Both<Configuration>, project: Project): Suggestion[] {
  const items = sides.left.compilation.analyses.flatMap(({ checked }) => checked.unit.items);
  const headOf = ({ span: whole, body }: FunctionDefinition): typeof span => ({ ...whole, end: body.span.start });
  return items.flatMap((item) => {
    if (item.kind !== "function" || !spanContains(headOf(item), span)) return [];
    const { file, start, end } = headOf(item);
    const oldStyle = /\([\w\s,]+\)[^;]*;(?:[^;]*;)*/.exec(project.read(file)?.slice(start, end) ?? "");
    if (!oldStyle) return [];
    const list = `(${item.parameters.map(({ symbol }) => typeName(symbol.type, symbol.name)).join(", ")})`;
    const replaced = { file, start: start + oldStyle.index, end: start + oldStyle.index + oldStyle[0].length };
    return {
      title: `Define ${item.symbol.name} with a prototype: ${item.symbol.name}${list}`,
      edits: [{ span: replaced, text: list }],
    };
  });
}

function externs({ rule, span, line, text }: Place, project: Project): Suggestion[] {
  const lines = project.lines(span.file);
  if (rule !== refDefModel.id || lines.textOf(line).includes("=")) return [];
  const start = lines.startOf(line) + lines.textOf(line).search(/\S/);
  return [{ title: `Declare ${text} extern here`, edits: [{ span: { ...span, start, end: start }, text: "extern " }] }];
}

/** The remedy that a side's own message on that line proposes. */
function compilerFixes({ file, line }: Place, sides: Both<Configuration>, project: Project): Suggestion[] {
  return sideNames
    .flatMap((side) => sides[side].compilation.diagnostics)
    .flatMap(({ span, fix }) =>
      fix && span?.file === file && project.lines(file).lineOf(span.start) === line ? fix : [],
    );
}

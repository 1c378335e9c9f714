/** The edits that give a parallel loop another schedule, or its region another number of threads. */
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import type { Pragma, Preprocessed, Token } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";
import type { ViewContext } from "./context.ts";

export type ChosenSchedule = "simple" | "interleave" | "dynamic" | "gss";

export interface Tuning {
  readonly schedule?: { readonly kind: ChosenSchedule; readonly chunkSize: number };
  readonly threads?: number;
}

export interface RetuneRequest extends Tuning {
  /** Places in the directives of the loop and of the region that it runs in. */
  readonly loop: Span;
  readonly region: Span;
}

export const openMpScheduleNames: Readonly<Record<ChosenSchedule, string>> = {
  simple: "static",
  interleave: "static",
  dynamic: "dynamic",
  gss: "guided",
};

interface Directive {
  readonly pragma: Pragma;
  readonly isOpenMp: boolean;
  /** The lines that may hold its clauses. */
  readonly lines: readonly Pragma[];
}

/** Gives no edits if a directive is not a `#pragma` line: a macro's, or none at all under `-apo`. */
export function retuneView({ analysis }: ViewContext, request: RetuneRequest): { edits?: TextEdit[] } {
  const { schedule, threads } = request;
  const [loop, region] = [request.loop, request.region].map((span) => directiveAt(analysis.preprocessed, span));
  if ((schedule && !loop) || (threads !== undefined && !region)) return {};
  const edits: TextEdit[] = [];
  if (loop && schedule) {
    edits.push(...setClause(loop, ["schedule", "schedtype", "chunksize"], scheduleClause(loop, schedule)));
  }
  if (region && threads !== undefined) {
    const name = region.isOpenMp ? "num_threads" : "numthreads";
    edits.push(...setClause(region, ["num_threads", "numthreads"], `${name}(${threads})`));
  }
  return { edits };
}

function scheduleClause({ isOpenMp }: Directive, { kind, chunkSize }: NonNullable<Tuning["schedule"]>): string {
  if (isOpenMp) return `schedule(${openMpScheduleNames[kind]}${kind === "simple" ? "" : `, ${chunkSize}`})`;
  return `schedtype(${kind})${kind === "simple" ? "" : ` chunksize(${chunkSize})`}`;
}

function directiveAt({ tokens, sources }: Preprocessed, { file, start }: Span): Directive | undefined {
  const holdsPlace = (span: Span): boolean => span.file === file && span.start <= start && start < span.end;
  const index = tokens.findIndex(({ pragma }) => pragma && holdsPlace(pragma.span));
  const pragma = tokens[index]?.pragma;
  const isLine = ({ span }: Pragma): boolean => sources.get(span.file)?.text[span.start] === "#";
  if (!pragma || !isLine(pragma)) return undefined;
  if (pragma.tokens[0]?.text === "omp") return { pragma, isOpenMp: true, lines: [pragma] };
  const lines = [pragma];
  for (let next = tokens[index + 1].pragma, at = index + 1; next; next = tokens[++at].pragma) {
    if (isLine(next) && next.tokens[0]?.text !== "set") lines.push(next);
  }
  return { pragma, isOpenMp: false, lines };
}

/** Puts the text in place of the first clause with one of the names and drops the others, or else adds it. */
function setClause({ pragma, lines }: Directive, names: readonly string[], text: string): TextEdit[] {
  const old = lines.flatMap((line) => clausesIn(line.tokens, names).map((span) => ({ line, span })));
  if (old.length === 0) {
    const { file, end } = pragma.tokens[pragma.tokens.length - 1].span;
    return [{ span: { file, start: end, end }, text: ` ${text}` }];
  }
  const [first, ...others] = old;
  return [{ span: first.span, text }, ...others.map(({ line, span }) => ({ span: removal(line, span), text: "" }))];
}

/** A clause goes with the space before it, or with its `#pragma` if it is alone there. */
function removal({ span: line, tokens }: Pragma, clause: Span): Span {
  const before = tokens.findLast(({ span }) => span.end <= clause.start);
  if (before) return { ...clause, start: before.span.end };
  return tokens.some(({ span }) => span.start >= clause.end) ? clause : { ...clause, start: line.start };
}

function clausesIn(tokens: readonly Token[], names: readonly string[]): Span[] {
  const clauses: Span[] = [];
  let depth = 0;
  let name: Token | undefined;
  for (const token of tokens) {
    if (token.text === "(") depth++;
    else if (depth === 0) name = names.includes(token.text) ? token : undefined;
    else if (token.text === ")" && --depth === 0 && name) clauses.push({ ...name.span, end: token.span.end });
  }
  return clauses;
}

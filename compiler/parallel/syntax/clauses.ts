/** The grammar of each clause. A reader starts after the clause's name. */
import type { DataItem, ReductionOperator, Schedule, TeamSize } from "../../check/tree.ts";
import { maxLookahead } from "../../parse/parser.ts";
import type { Expression } from "../../parse/syntax.ts";
import { joinSpans } from "../../source/span.ts";
import type { Line } from "./line.ts";
import type { ClauseContent, ClauseOf, ListItem } from "./written.ts";

type Reader = (line: Line) => ClauseContent;

const parenthesized =
  (read: Reader): Reader =>
  (line) =>
    line.inParentheses(() => read(line));

const bare =
  (content: ClauseContent): Reader =>
  () =>
    content;

const unread =
  (kind: "hint" | "depend"): Reader =>
  (line) => {
    line.skipArguments();
    return { kind };
  };

const value = (kind: "final" | "chunk" | "collapse"): Reader =>
  parenthesized((line) => ({ kind, value: line.expression() }));

const list = (role: DataItem["role"]): Reader =>
  parenthesized((line) => ({ kind: "list", role, items: readItems(line) }));

const readItems = (line: Line): ListItem[] => (line.parser.at(")") ? [] : line.list(() => readItem(line)));

function readItem(line: Line): ListItem {
  const { parser } = line;
  if (!startsSection(line)) return { expression: line.expression() };
  const expression: Expression = { kind: "name", ...line.identifier() };
  const ranges: ListItem["section"][] = [];
  while (parser.accept("[")) {
    const start = parser.at(":") ? undefined : line.expression();
    line.expect(":");
    ranges.push({ start, length: parser.at("]") ? undefined : line.expression() });
    line.expect("]");
  }
  return { expression, section: ranges[0] };
}

function startsSection({ parser }: Line): boolean {
  if (parser.token.kind !== "identifier" || parser.peek().text !== "[") return false;
  for (let distance = 2; distance < maxLookahead; distance++) {
    const { text, kind } = parser.peek(distance);
    if (text === ":" || text === "]" || text === "?" || kind === "end") return text === ":";
  }
  return false;
}

// biome-ignore format: a table
const operators: Readonly<Record<string, ReductionOperator>> = {
  "+": "+", "-": "+", "*": "*", "&": "&", "|": "|", "^": "^", "&&": "&&", "||": "||", min: "min", max: "max",
};

function readReduction(line: Line): ClauseContent {
  const operator = line.choice(operators);
  line.expect(":");
  return { kind: "list", role: "reduction", operator, items: readItems(line) };
}

const readOpenReduction: Reader = (line) =>
  line.parser.peek().text === ":" ? readReduction(line) : { kind: "list", role: "reduction", items: readItems(line) };

/** OpenMP lets a word and a colon come first, as in `if(parallel: n > 9)`. */
function skipModifier(line: Line, words: readonly string[]): void {
  for (const word of words) line.acceptWords([word, ":"]);
}

function readCondition(line: Line): ClauseContent {
  skipModifier(line, ["parallel", "task"]);
  return { kind: "if", value: line.expression() };
}

// biome-ignore format: a table
const sgiSchedules: Readonly<Record<string, Schedule>> = {
  simple: "simple", static: "simple", interleave: "interleave", interleaved: "interleave", dynamic: "dynamic",
  gss: "gss", guided: "gss", runtime: "runtime",
};

const readSchedtype: Reader = (line) => ({
  kind: "schedule",
  schedule: line.choice(sgiSchedules, (text) => text.toLowerCase()),
});

function readSchedule(line: Line): ClauseContent {
  skipModifier(line, ["monotonic", "nonmonotonic", "simd"]);
  const takesChunk = !line.parser.at("runtime") && !line.parser.at("auto");
  const schedules = {
    static: "simple",
    dynamic: "dynamic",
    guided: "gss",
    runtime: "runtime",
    auto: "simple",
  } as const;
  const schedule = line.choice<Schedule>(schedules);
  const chunk = takesChunk && line.parser.accept(",") ? line.expression() : undefined;
  return { kind: "schedule", schedule: chunk && schedule === "simple" ? "interleave" : schedule, chunk };
}

function readTeamSize(line: Line): TeamSize<Expression> {
  if (line.acceptWords(["percent", "="])) return { kind: "percent", value: line.expression() };
  const limits: { least?: Expression; most?: Expression } = {};
  do {
    if (line.acceptWords(["min", "="])) limits.least = line.expression();
    else if (line.acceptWords(["max", "="])) limits.most = line.expression();
    else if (limits.least || limits.most) line.fail('"min=" or "max="');
    else return { kind: "exactly", value: line.expression() };
  } while (line.parser.accept(";") || line.parser.accept(","));
  return { kind: "between", ...limits };
}

function readIterate(line: Line): ClauseContent {
  const index = line.identifier();
  const [first, count, step] = ["=", ";", ";"].map((mark) => {
    line.expect(mark);
    return line.expression();
  });
  return { kind: "iterate", index, first, count, step };
}

function readAffinity(line: Line): ClauseContent {
  const indices = line.inParentheses(() => line.list(() => line.identifier()));
  line.expect("=");
  const to = line.choice({ data: "data", thread: "thread" } as const);
  return { kind: "affinity", indices, to, value: line.inParentheses(() => line.expression()) };
}

const readOnto: Reader = (line) => ({
  kind: "onto",
  weights: line.list(() => (line.parser.accept("*") ? undefined : line.expression())),
});

/** name[dist][dist]... A member is read only to be refused with a reason. */
export function readSpread(line: Line): ClauseContent {
  const { parser } = line;
  let array: Expression = { kind: "name", ...line.identifier() };
  while (parser.at(".") || parser.at("->")) {
    const { text, span: operatorSpan } = parser.advance();
    const member = line.identifier();
    array = {
      kind: "member",
      span: joinSpans(array.span, member.span),
      object: array,
      arrow: text === "->",
      operatorSpan,
      member,
    };
  }
  const spreads: ClauseOf<"spread">["spreads"][number][] = [];
  do {
    line.expect("[");
    const kind = line.choice({ "*": "star", block: "block", cyclic: "cyclic" } as const, (text) => text.toLowerCase());
    spreads.push({
      kind,
      chunk: kind === "cyclic" && parser.at("(") ? line.inParentheses(() => line.expression()) : undefined,
    });
    line.expect("]");
  } while (parser.at("["));
  return { kind: "spread", array, spreads };
}

const readOrdered: Reader = (line) =>
  line.parser.at("(")
    ? line.fail('"ordered" without a number, the only form that this compiler has,')
    : { kind: "ordered" };

const readDefault: Reader = (line) => ({
  kind: "default",
  sharing: line.choice({ shared: "shared", none: "none", private: "private", firstprivate: "firstprivate" } as const),
});

/** What `#pragma set` can set. These readers leave the parentheses to their caller. */
export const settings: Readonly<Record<string, Reader>> = {
  chunksize: (line) => ({ kind: "chunk", value: line.expression() }),
  numthreads: (line) => ({ kind: "team", size: readTeamSize(line) }),
  schedtype: readSchedtype,
};

const each = (names: string, reader: Reader): [string, Reader][] => names.split(" ").map((name) => [name, reader]);

export const sgiClauses: ReadonlyMap<string, Reader> = new Map([
  ["shared", list("shared")],
  ["local", list("private")],
  ["byvalue", list("firstprivate")],
  ["lastlocal", list("lastprivate")],
  ["reduction", parenthesized(readOpenReduction)],
  ["if", parenthesized(readCondition)],
  ...Object.entries(settings).map(([name, read]): [string, Reader] => [name, parenthesized(read)]),
  ["iterate", parenthesized(readIterate)],
  ["nest", parenthesized((line) => ({ kind: "nest", indices: line.list(() => line.identifier()) }))],
  ["affinity", readAffinity],
  ["onto", parenthesized(readOnto)],
  ["nowait", bare({ kind: "nowait" })],
]);

export const openMpClauses: ReadonlyMap<string, Reader> = new Map([
  ...(["shared", "private", "firstprivate", "lastprivate", "copyin", "copyprivate"] as const).map(
    (role): [string, Reader] => [role, list(role)],
  ),
  ["reduction", parenthesized(readReduction)],
  ["default", parenthesized(readDefault)],
  ["if", parenthesized(readCondition)],
  ["num_threads", parenthesized((line) => ({ kind: "team", size: { kind: "exactly", value: line.expression() } }))],
  ["schedule", parenthesized(readSchedule)],
  ["collapse", value("collapse")],
  ["final", value("final")],
  ["ordered", readOrdered],
  ["nowait", bare({ kind: "nowait" })],
  ...(["read", "write", "update", "capture"] as const).map((form): [string, Reader] => [
    form,
    bare({ kind: "form", form }),
  ]),
  ...each("seq_cst acq_rel acquire release", bare({ kind: "ordering" })),
  ["depend", unread("depend")],
  ...each("proc_bind untied mergeable priority hint relaxed threads", unread("hint")),
  ...each("safelen simdlen aligned nontemporal order", unread("hint")),
]);

/** The values that the line of a fault uses. */
import type { Mention, ProbeNote, SourceSpan } from "../../isa/debug-info.ts";
import type { FunctionInfo, Probe } from "../../isa/executable.ts";
import { instructionTable } from "../../isa/instructions.ts";
import type { Finding, NamedValue } from "../../machine/fault.ts";
import { instructionAt, spanAt } from "../../machine/program.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { extentOf } from "../../observe/check/wording/objects.ts";
import { Evaluator, type Stored, sourceOf } from "../expression/evaluate.ts";
import { attempt, ExpressionError } from "../expression/problem.ts";
import { contains, isSameSpan } from "../expression/variables.ts";
import { hasUnsetBits, readScalar, type Subject } from "../place.ts";
import type { Call } from "../stack.ts";
import { describeValue } from "./value-text.ts";

type Statement = Probe & { readonly note: Extract<ProbeNote, { kind: "statement" }> };

interface Reading extends Mention {
  readonly result: Stored | ExpressionError;
}

/** Who has gone through a null pointer: the library's function of this name, or else the program's own code. */
export interface NullUser {
  readonly library?: string;
}

const mostValues = 12;

const isStatement = (probe: Probe): probe is Statement => probe.note.kind === "statement";

/** Whether a call that stands at the address has received its arguments. */
export const hasBegun = (info: FunctionInfo, address: number): boolean =>
  info.probes.some((probe) => isStatement(probe) && info.address + probe.offset <= address);

/** One statement of a stopped program, and what the objects that it names hold. */
export class FaultyLine {
  private readonly evaluator: Evaluator;
  private readonly statements: readonly Statement[];
  private readonly statement: Statement | undefined;
  private readonly readings: readonly Reading[];

  /** `address` is that of the instruction at which the call stands, and `span` where the fault is said to be. */
  constructor(
    private readonly subject: Subject,
    private readonly call: Call,
    private readonly address: number,
    private readonly span: SourceSpan | undefined,
  ) {
    const { info } = call.frame;
    this.evaluator = new Evaluator(subject, call);
    this.statements = info.probes.filter(isStatement).filter(({ offset }) => info.address + offset <= address);
    // The statements that a pragma stands for hold expressions from elsewhere.
    const isHere = contains(span, spanAt(info, address)) || contains(spanAt(info, address), span);
    this.statement =
      this.statements.findLast((each) => contains(each.span, span)) ?? (isHere ? this.statements.at(-1) : undefined);
    this.readings = this.read(this.statement?.note.mentions ?? []);
  }

  values(nullUser?: NullUser): NamedValue[] {
    const followed = nullUser && this.guiltyNull(nullUser);
    const values = new Map<string, NamedValue>();
    for (const { expression, isShown, result } of [...this.readings, ...this.earlierOnLine()]) {
      const { text: name } = expression;
      const change = this.changeOf(name);
      if (result instanceof ExpressionError || !(isShown || change) || values.has(name)) continue;
      const value = { name, ...describeValue(this.subject, result) };
      const note = [name === followed?.name ? followed.note : value.note, value.flaw !== "unset" && change]
        .filter(Boolean)
        .join("; ");
      values.set(name, { ...value, ...(note && { note }), ...(name === followed?.name && { flaw: "null" }) });
    }
    return [...values.values()].filter(({ name }, index) => index < mostValues || name === followed?.name);
  }

  /** For a finding that was made without knowing its object: the one in this line that it must mean. */
  culprit({ id, notes = [] }: Finding, nullUser: NullUser | undefined): Finding["object"] {
    const { view } = this.subject;
    const name = nullUser
      ? this.guiltyNull(nullUser)?.name
      : id === "out-of-bounds"
        ? this.badPointer("outside")
        : undefined;
    const stored = this.readings.flatMap(({ expression, result }) =>
      result instanceof ExpressionError ? [] : [{ ...result, text: expression.text }],
    );
    const named = stored.find(({ text }) => text === name);
    if (named) return { address: named.place.address, size: named.place.size };
    const objects = stored
      .flatMap(({ type, place }) => [
        view.objectAt(place.address) ?? [],
        (type.kind === "pointer" && view.pointeeOf(place.address)) || [],
      ])
      .flat();
    const found = objects.find(
      (object) =>
        notes.some(({ span }) => isSameSpan(span, originOf(object))) &&
        (id !== "uninitialized" || hasUnsetBits(this.subject, object)),
    );
    return found && extentOf(found);
  }

  private read(mentions: readonly Mention[]): Reading[] {
    return mentions.map((mention) => ({
      ...mention,
      result: attempt(() => this.evaluator.stored(mention.expression)),
    }));
  }

  /** The variables of a loop's header or a condition that share the line. */
  private earlierOnLine(): Reading[] {
    const { statement, call } = this;
    if (!statement) return [];
    const mentions = this.statements
      .filter(({ note, span }) => note.lineStart === statement.note.lineStart && span.file === statement.span.file)
      .flatMap(({ note }) => note.mentions);
    const isAlive = ({ expression }: Mention): boolean =>
      expression.kind === "variable" &&
      (expression.slot === undefined ||
        contains(call.frame.info.slots[expression.slot].variable?.scope, statement.span));
    return this.read(mentions.filter(isAlive).slice(-mostValues));
  }

  private guiltyNull({ library }: NullUser): { readonly name: string; readonly note: string } | undefined {
    const followed = library ? undefined : this.nullPointer();
    if (followed) return { name: followed, note: "this null pointer is followed" };
    const { info } = this.call.frame;
    const call = info.probes.findLast(
      ({ note, offset }) => note.kind === "call" && info.address + offset <= this.address,
    );
    // A finding that is made before the call, as for `%s`, is at the argument itself.
    const spans = library && call?.note.kind === "call" ? call.note.arguments.map(({ span }) => span) : [this.span];
    const nulls = this.readings.filter(
      ({ span, result }) =>
        spans.some((each) => isSameSpan(each, span)) &&
        !(result instanceof ExpressionError) &&
        result.type.kind === "pointer" &&
        readScalar(this.subject.memory, result.place, result.type) === 0n,
    );
    const note = `this null pointer is passed${library ? ` to "${library}"` : ""}`;
    return nulls.length === 1 ? { name: nulls[0].expression.text, note } : undefined;
  }

  private nullPointer(): string | undefined {
    const called = this.readings.filter(({ expression: { type }, span, result }) => {
      const isCallee = type.kind === "pointer" && type.target.kind === "function" && contains(this.span, span);
      return (
        isCallee && !(result instanceof ExpressionError) && readScalar(this.subject.memory, result.place, type) === 0n
      );
    });
    return this.badPointer("null") ?? (called.length === 1 ? called[0].expression.text : undefined);
  }

  /** Another part of the line may hold a bad pointer that a condition guards, so only a clear case counts. */
  private badPointer(flaw: "null" | "outside"): string | undefined {
    const failures = this.readings.flatMap(({ span, result }) => {
      const bad = result instanceof ExpressionError ? result.badPointer : undefined;
      const source = bad?.flaw === flaw && contains(this.span, span) ? sourceOf(bad.pointer) : undefined;
      return source ? [{ span, name: source.text }] : [];
    });
    // A store has the span of its whole assignment, which starts with the target.
    const leading = failures.filter(({ span }) => span.start === this.span?.start);
    const names = new Set((leading.length > 0 ? leading : failures).map(({ name }) => name));
    return names.size === 1 ? [...names][0] : undefined;
  }

  /** Without this, `i = 5` would seem to contradict the index 4 of `a[i++]`. */
  private changeOf(name: string): string | undefined {
    const { statement, address } = this;
    const { info } = this.call.frame;
    const sites = this.readings.flatMap(({ expression, changedAt }) => (expression.text === name && changedAt) || []);
    if (!statement || sites.length === 0) return undefined;
    const stored = info.probes.find(
      ({ note, offset }) =>
        note.kind === "value" &&
        sites.includes(note.site) &&
        offset > statement.offset &&
        info.address + offset <= address,
    );
    if (!stored) return undefined;
    for (let offset = statement.offset; offset < stored.offset; offset += 4) {
      const instruction = instructionAt(this.subject.executable, info.address + offset);
      const flow = instruction && instructionTable[instruction.mnemonic].flow;
      if (flow && flow !== "call") return "perhaps already changed by this line";
    }
    return "already changed by this line";
  }
}

function originOf({ origin }: MemoryObject): SourceSpan | undefined {
  return origin.kind === "variable" ? origin.variable.span : "call" in origin ? origin.call.span : undefined;
}

/** Works out where the variables that index arrays stand now. */
import type { DebugSubscript, DebugType, SourceSpan } from "../../isa/debug-info.ts";
import type { FunctionInfo } from "../../isa/executable.ts";
import type { Computed } from "../expression/arithmetic.ts";
import { Evaluator, type Stored, type Value } from "../expression/evaluate.ts";
import { attempt, ExpressionError } from "../expression/problem.ts";
import { hasUnsetBits, placeOfMember, readScalar, type Subject } from "../place.ts";
import type { Call } from "../stack.ts";

/** An index, and the address from which it counts. */
export interface Indexing {
  readonly base: number;
  readonly element: DebugType;
  readonly label: string;
  readonly value: bigint;
  /** Whether it counts from a pointer, which may walk on from one row of a matrix into the next. */
  readonly isFromPointer: boolean;
}

const subscriptsOf = ({ probes }: FunctionInfo): readonly DebugSubscript[] =>
  probes.flatMap(({ note }) => (note.kind === "entry" ? note.subscripts : []));

const holds = (outer: SourceSpan, inner: SourceSpan | undefined): boolean =>
  outer.file === inner?.file && outer.start <= inner.start && inner.end <= outer.end;

export class Markers {
  /** Those that are tied to no loop. */
  private readonly lasting: readonly DebugSubscript[];

  constructor(private readonly subject: Subject) {
    this.lasting = subject.executable.functions.flatMap(subscriptsOf).filter(({ within }) => !within);
  }

  /** Of a function that has called itself, only the innermost call counts. */
  ofCalls(calls: readonly Call[]): Indexing[] {
    const innermost = new Map(calls.map((call) => [call.frame.info, call]));
    return [...innermost.values()].flatMap((call) => {
      const isActive = ({ within, except, members }: DebugSubscript): boolean =>
        within ? holds(within, call.span) : !members && !except.some((loop) => holds(loop, call.span));
      return this.resolve(subscriptsOf(call.frame.info).filter(isActive), call);
    });
  }

  /** A global index of a global array, such as the top of a stack, keeps its meaning between the calls that use it. */
  ofGlobals(): Indexing[] {
    const isLasting = ({ members, except, isPlain }: DebugSubscript): boolean =>
      isPlain && !members && except.length === 0;
    return this.resolve(this.lasting.filter(isLasting), undefined);
  }

  /** So does a member that indexes another member, in every struct of that type. */
  ofRecord({ type, place }: Stored): Indexing[] {
    const memberNamed = (name: string | undefined): Stored | undefined => {
      const member = "members" in type ? type.members.find((each) => each.name === name) : undefined;
      return member && { type: member.type, place: placeOfMember(place.address, member) };
    };
    return this.lasting.flatMap(({ members }) => {
      if (!members?.index || !isAlike(members.record, type)) return [];
      const array = memberNamed(members.array);
      return this.indexing(array, memberNamed(members.index), members.index, array?.type.kind === "pointer") ?? [];
    });
  }

  /** Beside `a[i]`, a subscript such as `a[i + 1]` is marked only while its statement is the next. */
  private resolve(subscripts: readonly DebugSubscript[], call: Call | undefined): Indexing[] {
    const evaluator = new Evaluator(this.subject, call);
    const found = subscripts.flatMap(({ pointer, index, text, isPlain, span }) => {
      const indexing = attempt(() =>
        this.indexing(evaluator.evaluate(pointer), evaluator.evaluate(index), text, pointer.kind !== "decay"),
      );
      const isWanted = isPlain || (call?.span !== undefined && holds(call.span, span));
      return indexing && !(indexing instanceof ExpressionError) ? { indexing, isWanted } : [];
    });
    const standsIn = (indexing: Indexing): boolean => {
      const rivals = found.filter(
        (each) => each.indexing.base === indexing.base && each.indexing.element.size === indexing.element.size,
      );
      return !rivals.some(({ isWanted }) => isWanted) && rivals[0].indexing === indexing;
    };
    return found.flatMap(({ indexing, isWanted }) => (isWanted || standsIn(indexing) ? indexing : []));
  }

  private indexing(
    array: Value | undefined,
    index: Value | undefined,
    label: string,
    isFromPointer: boolean,
  ): Indexing | undefined {
    const [pointer, count] = [this.computed(array), this.computed(index)];
    if (pointer?.type.kind !== "pointer" || count?.type.kind !== "integer") return undefined;
    const { object, type } = pointer;
    const base = Number(pointer.value);
    // A pointer that dangles or has strayed may lie in another array, which it does not index.
    if (!object || object.ending || base < object.address || base >= object.address + object.size) return undefined;
    return { base, element: type.target, label, value: BigInt(count.value), isFromPointer };
  }

  /** An array stands for the address of its first element. */
  private computed(value: Value | undefined): Computed | undefined {
    if (!value || !("place" in value)) return value;
    const { memory, view } = this.subject;
    const { type, place } = value;
    if (type.kind === "array") {
      const pointer = { ...type, kind: "pointer", target: type.element } as const;
      return { type: pointer, value: BigInt(place.address), object: view.objectAt(place.address) };
    }
    if (hasUnsetBits(this.subject, place)) return undefined;
    const object = type.kind === "pointer" ? view.pointeeOf(place.address) : undefined;
    return { type, value: readScalar(memory, place, type), object };
  }
}

/** Each source file has its own description of a struct that they share. */
function isAlike(a: DebugType, b: DebugType): boolean {
  if (!("members" in a && "members" in b) || a.size !== b.size) return false;
  const signature = ({ members }: typeof a): string => members.map(({ name, offset }) => `${name} ${offset}`).join();
  return a.members === b.members || (a.name.endsWith(b.name) && signature(a) === signature(b));
}

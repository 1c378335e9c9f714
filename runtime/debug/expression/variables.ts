/** Finds the variable that an expression names. */
import type { DebugExpression, DebugVariable, SourceSpan } from "../../isa/debug-info.ts";
import { hasUnsetBits, isReadable, pointerSizeOf, readScalar, type Subject } from "../place.ts";
import { type Call, globalsOf, isInScope, type Variable, withLengths } from "../stack.ts";

type Named = Extract<DebugExpression, { kind: "variable" }>;

export const isSameSpan = (one: SourceSpan | undefined, other: SourceSpan | undefined): boolean =>
  one?.file === other?.file && one?.start === other?.start && one?.end === other?.end;

export const contains = (outer: SourceSpan | undefined, inner: SourceSpan | undefined): boolean =>
  outer !== undefined && outer.file === inner?.file && outer.start <= inner.start && inner.end <= outer.end;

/** A parallel construct's private copy has the name and the span of its original, and comes later among the slots. */
export function findVariable(
  subject: Subject,
  call: Call | undefined,
  named: Named,
): Omit<Variable, "declaration"> | undefined {
  const { text, declared, isLinked } = named;
  const isMeant = ({ name, span }: DebugVariable): boolean => name === text && isSameSpan(span, declared);
  const isVisible = (variable: DebugVariable): boolean => variable.isParameter || isInScope(variable, call?.span);
  const slot =
    named.slot ??
    call?.frame.info.slots.findLastIndex(({ variable }) => variable && isMeant(variable) && isVisible(variable));
  if (call && slot !== undefined && slot >= 0) return variableInSlot(subject, call, slot);
  const globals = globalsOf(subject).filter(({ declaration }) => declaration.name === text);
  const own = globals.find(({ declaration }) => isMeant(declaration));
  if (own || !isLinked) return own;
  // The linker's name for a function's static has a number after it, and a file's static cannot be told from the one meant.
  const linked = subject.executable.objects.filter(({ name }) => name === text);
  const [object] = linked;
  if (linked.length !== 1) return undefined;
  return (
    globals.find(({ declaration }) => declaration === object.variable) ?? { address: object.address, type: named.type }
  );
}

export function variableInSlot(subject: Subject, { thread, frame }: Call, slot: number): Variable | undefined {
  const { executable, memory, view } = subject;
  const { variable: declaration, offset } = frame.info.slots[slot];
  if (!declaration) return undefined;
  const type = withLengths(declaration.type, frame, subject);
  const object = view
    .variablesOf(thread, frame.depth)
    .find(({ origin }) => origin.kind === "variable" && origin.variable === declaration);
  if (object) return { declaration, type, address: object.address };
  // A region reaches a shared variable through a pointer. An array that has no room yet has none in its slot.
  const place = { address: frame.top + offset, size: pointerSizeOf(executable) };
  if (!isReadable(memory, place) || hasUnsetBits(subject, place)) return undefined;
  const address = Number(readScalar(memory, place, { kind: "pointer", name: "", size: place.size, target: type }));
  const origin = view.pointeeOf(place.address)?.origin;
  const isShared =
    origin?.kind === "variable" && origin.variable !== declaration && origin.variable.name === declaration.name;
  return isShared ? { declaration, type, address } : undefined;
}

/** What must hold of the arguments of a library function, and cannot be seen from inside it. */
import type { PassedArgument } from "../../../isa/debug-info.ts";
import { Fault } from "../../../machine/fault.ts";
import type { GuestMemory } from "../../../machine/host-call.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";
import { fields } from "../state/object-table.ts";
import { explainOverflow, rangeOf } from "../wording/arithmetic.ts";
import { explainNullString, explainOverlap } from "../wording/calls.ts";
import { explainUnsetArgument } from "../wording/unset.ts";
import { findFormatMistake, formatFunctions, isScanner, stringArguments, wideCharSize } from "./formats.ts";
import type { Operand } from "./operand.ts";
import { moveToOwnRow } from "./pointers.ts";
import { type NoteOf, type ProbePoint, reportAt } from "./probe-point.ts";
import { checkStandardStreams } from "./standard-streams.ts";
import { checkWrittenBytes } from "./written-bytes.ts";

export function checkLibraryCall(name: string, call: NoteOf<"call">, point: ProbePoint): Hook {
  const { state } = point;
  const values = point.operands.slice(1);
  const [format, overlap] = [checkFormat(name, call.arguments, values, point), checkOverlap(name, values, point)];
  const magnitude = /^(l{0,2}|imax)abs$/.test(name)
    ? checkMagnitude(name, call.arguments[0], values[0], point)
    : undefined;
  const [streams, written] = [checkStandardStreams(name, call, point), checkWrittenBytes(name, call, point)];
  const rows = moveArgumentsToOwnRows(call, point);
  return (thread) => {
    rows?.(thread);
    format?.(thread);
    for (let index = 0; index < values.length; index++) {
      if (!values[index].isUnset(thread)) continue;
      const { span } = call.arguments[index];
      reportAt(point, thread, () => ({ ...explainUnsetArgument(state, values[index].origin(thread), name), span }));
    }
    overlap?.(thread);
    magnitude?.(thread);
    streams?.(thread);
    written?.(thread);
  };
}

export function moveArgumentsToOwnRows(call: NoteOf<"call">, { state, operands }: ProbePoint): Hook | undefined {
  const pointers = operands.slice(1).filter((_, index) => call.arguments[index].type.kind === "pointer");
  if (pointers.length === 0) return undefined;
  return (thread) => {
    for (const pointer of pointers) moveToOwnRow(state, thread, pointer);
  };
}

/** The least value of a type has no opposite in it. */
function checkMagnitude(
  name: string,
  passed: PassedArgument | undefined,
  value: Operand,
  point: ProbePoint,
): Hook | undefined {
  if (passed?.type.kind !== "integer") return undefined;
  const { least } = rangeOf(passed.type);
  return (thread) => {
    if (least === 0n || value.number(thread) !== Number(least) || value.exact(thread) !== least) return;
    reportAt(point, thread, () => explainOverflow(`${name}(${least})`, -least, passed.type));
  };
}

/** One character for each element, of which only those of ASCII matter. */
function readWideString(memory: GuestMemory, address: number): string {
  let text = "";
  for (let at = address; memory.loadWord(at) !== 0; at += 4)
    text += String.fromCharCode(Math.min(memory.loadWord(at) >>> 0, 0xfffd));
  return text;
}

/** Undefined if reading it is a mistake in itself, which is then found where the library makes it. */
function textAt(
  { machine, objects }: CheckState,
  thread: Thread,
  { low: pointer }: Operand,
  unit = 1,
): string | undefined {
  const [address, tag] = [pointer.value(thread), pointer.tag(thread)];
  if (tag < 0) return undefined;
  try {
    const text = unit === 1 ? machine.memory.readString(address) : readWideString(machine.memory, address);
    return tag === 0 || objects.allows(tag, address, unit * (text.length + 1)) ? text : undefined;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function checkFormat(
  name: string,
  passed: readonly PassedArgument[],
  values: readonly Operand[],
  point: ProbePoint,
): Hook | undefined {
  const { state } = point;
  const taker = formatFunctions.get(name);
  if (!taker || values.length <= taker.position + Number(taker.takesList)) return undefined;
  const { position, takesList } = taker;
  const unit = /w(printf|scanf)$/.test(name) ? wideCharSize(state.machine.executable.abi) : 1;
  const unnamed = passed.slice(position + 1);
  let approved: { format: string; given: readonly PassedArgument[]; strings: number[] } | undefined;
  return (thread) => {
    const format = textAt(state, thread, values[position], unit);
    const given = takesList ? argumentsInList(state, thread, values[position + 1]) : unnamed;
    if (format === undefined || !given) return;
    if (format !== approved?.format || given !== approved.given) {
      const mistake = findFormatMistake({ name, format, given, abi: state.machine.executable.abi });
      if (mistake) return reportAt(point, thread, () => mistake);
      approved = { format, given, strings: takesList || isScanner(name) ? [] : stringArguments(format) };
    }
    // The library prints "(null)" for it, so no fault would show.
    for (const index of approved.strings) {
      const string = values[position + 1 + index];
      if (string.low.value(thread) !== 0 || string.isUnset(thread)) continue;
      reportAt(point, thread, () => explainNullString(name, given[index]));
    }
  };
}

/** Known only while nothing has been taken from the `va_list`. */
function argumentsInList(
  state: CheckState,
  thread: Thread,
  { low: list }: Operand,
): readonly PassedArgument[] | undefined {
  const tag = list.tag(thread);
  if (tag <= 0 || state.objects.get(tag, fields.start) !== list.value(thread)) return undefined;
  const site = state.siteOf(tag);
  return site.kind === "arguments" ? site.passed : undefined;
}

/** How many bytes are read, and how many from the start of the destination belong to the result. */
type Extents = (text: (index: number) => number, count: number) => [read: number, written: number];

const copiers: Readonly<Record<string, Extents>> = {
  memcpy: (_text, count) => [count, count],
  strcpy: (text) => [text(1) + 1, text(1) + 1],
  stpcpy: (text) => [text(1) + 1, text(1) + 1],
  strncpy: (text, count) => [Math.min(text(1) + 1, count), count],
  strcat: (text) => [text(1) + 1, text(0) + text(1) + 1],
  strncat: (text, count) => [Math.min(text(1) + 1, count), text(0) + Math.min(text(1), count) + 1],
};

function checkOverlap(name: string, values: readonly Operand[], point: ProbePoint): Hook | undefined {
  if (values.length < 2) return undefined;
  if (name === "sprintf" || name === "snprintf") return checkPrintedOverlap(name, values, point);
  const extents = Object.hasOwn(copiers, name) ? copiers[name] : undefined;
  if (!extents) return undefined;
  return (thread) => {
    const [to, from] = [values[0].low.value(thread), values[1].low.value(thread)];
    // Compilers themselves copy a struct onto itself with memcpy.
    if (areApart(point.state, thread, values[0], values[1]) || (name === "memcpy" && to === from)) return;
    const length = (index: number): number => textAt(point.state, thread, values[index])?.length ?? Number.NaN;
    const [read, written] = extents(length, values[2]?.number(thread) ?? 0);
    const isInside = (operand: Operand, size: number): boolean => fitsObject(point.state, thread, operand, size);
    if (to < from + read && from < to + written && isInside(values[0], written) && isInside(values[1], read)) {
      reportAt(point, thread, () => explainOverlap(name, point.state.describe(values[0].low.tag(thread))));
    }
  };
}

/** `sprintf(s, "%s...", s)`. */
function checkPrintedOverlap(name: string, values: readonly Operand[], point: ProbePoint): Hook {
  const { state } = point;
  const position = name === "sprintf" ? 1 : 2;
  const [target, unnamed] = [values[0].low, values.slice(position + 1)];
  return (thread) => {
    const isTarget = (value: Operand | undefined): boolean => value?.low.value(thread) === target.value(thread);
    if (target.tag(thread) <= 0 || !unnamed.some(isTarget)) return;
    const strings = stringArguments(textAt(state, thread, values[position]) ?? "");
    if (!strings.some((index) => isTarget(unnamed[index]))) return;
    reportAt(point, thread, () => explainOverlap(name, state.describe(target.tag(thread))));
  };
}

function areApart({ objects }: CheckState, thread: Thread, first: Operand, second: Operand): boolean {
  const [left, right] = [first.low.tag(thread), second.low.tag(thread)];
  return left <= 0 || right <= 0 || objects.get(left, fields.root) !== objects.get(right, fields.root);
}

/** A copy that runs out of its object is better explained as that. */
function fitsObject({ objects }: CheckState, thread: Thread, { low: pointer }: Operand, size: number): boolean {
  const tag = pointer.tag(thread);
  return objects.allows(tag, pointer.value(thread), size);
}

/** A standard stream is no block, so `fclose` frees nothing by which a later use could be found. */
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import { fields } from "../state/object-table.ts";
import { explainClosed } from "../wording/accesses.ts";
import { noteAt } from "../wording/objects.ts";
import { type NoteOf, type ProbePoint, reportAt } from "./probe-point.ts";

/** By stream, the functions that use it without being given it. */
const implicitUsers: Readonly<Record<string, RegExp>> = {
  stdin: /^(getw?char(_unlocked)?|gets(_s)?|v?w?scanf(_s)?|get_(string|char|int|long|long_long|float|double))$/,
  stdout: /^(putw?char(_unlocked)?|puts|v?w?printf(_s)?)$/,
  stderr: /^perror$/,
};

export function checkStandardStreams(name: string, call: NoteOf<"call">, point: ProbePoint): Hook | undefined {
  const { state, span, operands } = point;
  const { objects, endings, statics } = state;
  const { executable } = state.machine;
  if (!executable.functions.some((info) => info.name === "fclose")) return undefined;
  const pointers = operands.slice(1).filter((_, index) => call.arguments[index].type.kind === "pointer");
  // Among the arguments of a `printf`, only the first can be a stream that is used.
  const candidates = /printf$/.test(name) ? pointers.slice(0, 1) : pointers;
  const hooks = Object.entries(implicitUsers).flatMap(([stream, users]): Hook[] => {
    const address = executable.objects.find((object) => object.inLibrary && object.name === `__${stream}`)?.address;
    const id = address && statics.get(address);
    const isImplicit = users.test(name);
    if (!id || !(isImplicit || candidates.length > 0)) return [];
    const closing =
      name === "fclose" ? endings.numberOf(span, () => ({ kind: "freed", call: { function: name, span } })) : 0;
    const check = (thread: Thread): void => {
      const closed = objects.get(id, fields.link);
      if (closed === 0 && closing === 0) return;
      if (!isImplicit && !candidates.some(({ low }) => low.value(thread) === address)) return;
      if (closed === 0 || name === "freopen") {
        objects.set(id, fields.link, closing);
        objects.setTime(id, "freed", thread.time);
        return;
      }
      const ending = endings.at(closed);
      const notes = noteAt(
        ending.kind === "freed" ? ending.call.span : undefined,
        "It was closed here.",
        objects.timeOf(id, "freed"),
      );
      reportAt(point, thread, () => explainClosed(`"${name}" uses ${stream}, which`, notes));
    };
    return [check];
  });
  if (hooks.length === 0) return undefined;
  return (thread) => {
    for (const hook of hooks) hook(thread);
  };
}

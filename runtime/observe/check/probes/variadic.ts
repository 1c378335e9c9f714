/** A `va_list` is tagged with the call that made its function's frame, so each `va_arg` can be held against that. */
import { abis } from "../../../isa/abi.ts";
import type { PassedArgument } from "../../../isa/debug-info.ts";
import type { AbiName } from "../../../isa/executable.ts";
import type { Hook } from "../../../machine/observer.ts";
import { fields } from "../state/object-table.ts";
import { frameFields } from "../state/thread-shadow.ts";
import { explainVariadicEnd, explainVariadicType } from "../wording/calls.ts";
import { arrivesIntact } from "./passing.ts";
import { type NoteOf, type ProbePoint, reportAt } from "./probe-point.ts";
import { addToFrame, recordOfVariable } from "./variables.ts";

/** Where the next argument would start: each fills whole slots, and one that is more strictly aligned takes an even one. */
function stepOver(address: number, { type, alignment }: PassedArgument, abi: AbiName): number {
  const slot = abis[abi].registerSize;
  const unit = alignment > slot ? 2 * slot : slot;
  return Math.ceil(address / unit) * unit + Math.ceil(type.size / slot) * slot;
}

export function startVariadic({ state, info, operands }: ProbePoint): Hook {
  const { abi } = state.machine.executable;
  const list = operands[0].low;
  const namedCount = state.probes.factsOf(info).definition?.parameters.length;
  return (thread) => {
    const frames = state.of(thread);
    const isCalledDirectly = frames.get(frameFields.callee) === info.address;
    const call = isCalledDirectly ? state.probes.callAt(frames.get(frameFields.callAt)) : undefined;
    if (!call) return;
    const passed = call.arguments.slice(namedCount);
    const key = `${frames.get(frameFields.callAt)} ${info.address}`;
    const site = state.sites.numberOf(key, () => ({ kind: "arguments", function: info.name, passed }));
    const start = list.value(thread);
    const end = passed.reduce((address, argument) => stepOver(address, argument, abi), start);
    const known = recordOfVariable(state, frames.get(frameFields.others), site);
    list.setTag(thread, known || addToFrame(state, frames, frameFields.others, start, end - start, site));
  };
}

export function checkVariadicArgument({ type }: NoteOf<"variadic-argument">, point: ProbePoint): Hook {
  const { state, operands } = point;
  const list = operands[0].low;
  return (thread) => {
    const tag = list.tag(thread);
    const site = tag > 0 ? state.siteOf(tag) : undefined;
    if (site?.kind !== "arguments") return;
    let address = state.objects.get(tag, fields.start);
    for (const argument of site.passed) {
      if (address >= list.value(thread)) {
        if (!arrivesIntact(argument.type, type)) reportAt(point, thread, () => explainVariadicType(type, argument));
        return;
      }
      address = stepOver(address, argument, state.machine.executable.abi);
    }
    reportAt(point, thread, () => explainVariadicEnd(site.function, site.passed.length));
  };
}

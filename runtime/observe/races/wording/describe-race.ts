import type { Executable } from "../../../isa/executable.ts";
import type { Finding } from "../../../machine/fault.ts";
import { functionAt, instructionAt, objectAt } from "../../../machine/program.ts";
import { singleKinds } from "../../../os/threads/events.ts";
import { spanOfSite } from "../../../os/threads/site.ts";
import type { MemoryObject } from "../../check/memory-view.ts";
import { extentOf, nameOf, notesOn } from "../../check/wording/objects.ts";
import { isWrite, type Race, type Stamp } from "../access.ts";
import { roleOf } from "../library-roles.ts";
import { adviceFor, type Family, type Reach } from "./advice.ts";
import type { Place } from "./place.ts";
import { usageAt } from "./usage.ts";

const singleNames = {
  single: 'a "single" block',
  "one-processor": 'a "one processor" block',
  independent: 'an "independent" block',
};

interface Subject {
  readonly place: Place;
  /** The one that holds the place. A reshaped array has none. */
  readonly object: MemoryObject | undefined;
}

export function describeRace(race: Race, { place, object }: Subject, executable: Executable, family: Family): Finding {
  const { earlier, later } = race;
  const write = isWrite(later.kind) ? later : earlier;
  const writer = calleeAt(executable, write.site);
  const isFreeing = writer !== undefined && roleOf(writer).frees;
  const variable = object?.origin.kind === "variable" ? object.origin : undefined;
  const advice = adviceFor({
    ...race,
    family,
    shape: place.shape,
    usage: usageAt(executable, write.site),
    variable: variable?.variable,
    reach: object ? reachOf(object, write.site, executable) : "beyond",
    isFreeing,
    isBuffer: writer !== undefined,
  });
  const [now, before] = [later, earlier].map((stamp) => ({
    who: whoMade(stamp, race),
    does: deedOf(stamp, executable),
  }));
  const span = spanOfSite(executable, earlier.site);
  const title =
    isFreeing && object ? nameOf(object) : `${place.shape === "bit-field" ? "the bit-fields of " : ""}${place.title}`;
  return {
    id: "data-race",
    message: `Data race on ${title}: ${now.who} ${now.does} here and ${before.who} ${before.does}, in no fixed order.`,
    why: `${reasonFor(race)}\n${advice}`,
    span: spanOfSite(executable, later.site),
    notes: [
      ...(span ? [{ span, message: `This is where ${before.who} ${before.does}.` }] : []),
      ...(object ? notesOn(object) : []),
    ],
    object: object && extentOf(object),
  };
}

function reachOf({ origin, address }: MemoryObject, write: number, executable: Executable): Reach {
  if (origin.kind !== "variable") return "beyond";
  const { owner, variable } = origin;
  const writer = functionAt(executable, write);
  const isRegionOf = (name = "", prefix = ""): boolean => name.includes(`${prefix}.parallel.`);
  if (owner) {
    const hasRegion = executable.functions.some(({ name }) => isRegionOf(name, owner.name));
    return (isRegionOf(writer?.name) ? isRegionOf(writer?.name, owner.name) : hasRegion) ? "clause" : "beyond";
  }
  if (isRegionOf(writer?.name)) return "clause";
  // The linker knows a function's static by a name with a number after it.
  return objectAt(executable, address)?.name.startsWith(`${variable.name}.`) ? "static" : "global";
}

function reasonFor({ earlier, later }: Race): string {
  if (earlier.thread === later.thread) {
    return `Thread ${later.thread} happened to do both in this run, but another schedule or thread count would give them to different threads.`;
  }
  return "Nothing makes either wait for the other, so the result can change from run to run, even if this one came out right.";
}

function whoMade({ thread, role, item }: Stamp, { earlier, later }: Race): string {
  const work =
    role === "single" ? singleNames[singleKinds[item]] : `the ${ordinal(role === "task" ? item : item + 1)} ${role}`;
  if (role === "thread") return `thread ${thread}`;
  return earlier.thread === later.thread ? work : `thread ${thread} (in ${work})`;
}

function deedOf({ kind, site }: Stamp, executable: Executable): string {
  const callee = calleeAt(executable, site);
  if (callee !== undefined && roleOf(callee).frees) return "frees it";
  const means = callee === undefined || callee.startsWith("__") ? "" : ` with "${callee}"`;
  return `${isWrite(kind) ? "writes" : "reads"} it${means}`;
}

function calleeAt(executable: Executable, site: number): string | undefined {
  const instruction = instructionAt(executable, site);
  return instruction?.mnemonic === "jal" ? functionAt(executable, instruction.operands[0])?.name : undefined;
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : [undefined, "st", "nd", "rd"][number % 10]) ?? "th"}`;
}

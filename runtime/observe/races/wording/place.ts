/** Names the place in memory that a race is about, as the program would write it. */
import type { DebugMember, DebugType } from "../../../isa/debug-info.ts";
import type { Machine } from "../../../machine/machine.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { MemoryObject, MemoryView } from "../../check/memory-view.ts";
import { nameOf } from "../../check/wording/objects.ts";

export interface Scene {
  readonly machine: Machine;
  readonly view: MemoryView;
  readonly threads: readonly Thread[];
  /** The one that holds the place. */
  readonly object: MemoryObject;
}

export interface Place {
  /** Such as `"bins[3]"`, quotes included. */
  readonly title: string;
  readonly shape: "variable" | "element" | "member" | "bit-field";
}

export function placeAt(address: number, scene: Scene): Place {
  const { object } = scene;
  const { origin, type } = object;
  const offset = address - object.address;
  if (origin.kind === "variable") {
    const { path, shape } = pathIn(origin.variable.type, offset);
    return { title: `"${origin.variable.name}${path}"`, shape };
  }
  if (!type?.size) return { title: `byte ${offset} of ${nameOf(object)}`, shape: "element" };
  const index = Math.floor(offset / type.size);
  const { path, shape } = pathIn(type, offset % type.size);
  const isAlone = object.size < 2 * type.size;
  const pointer = pointerTo(scene, type);
  const partShape = shape === "bit-field" ? shape : isAlone ? "member" : "element";
  if (pointer === undefined) {
    const member = path.startsWith(".") ? `"${path.slice(1)}" in ` : "";
    return { title: `${member}${isAlone ? "" : `element ${index} of `}${nameOf(object)}`, shape: partShape };
  }
  if (!isAlone || path.startsWith("[")) return { title: `"${pointer}[${index}]${path}"`, shape: partShape };
  return { title: path === "" ? `"*${pointer}"` : `"${pointer}->${path.slice(1)}"`, shape: partShape };
}

function pathIn(whole: DebugType, start: number): { path: string; shape: Place["shape"] } {
  let path = "";
  let shape: Place["shape"] = "variable";
  for (let type = whole, offset = start; ; ) {
    if (type.kind === "array") {
      // The size of a row of variable length is not part of its type.
      if (type.element.size === 0) return { path: `${path}[...]`, shape: "element" };
      path += `[${Math.floor(offset / type.element.size)}]`;
      [type, offset, shape] = [type.element, offset % type.element.size, "element"];
      continue;
    }
    const member: DebugMember | undefined =
      type.kind === "struct" ? type.members.findLast((each) => each.offset <= offset) : undefined;
    if (!member) return { path, shape };
    if (member.bits) return { path, shape: "bit-field" };
    path += member.name === undefined ? "" : `.${member.name}`;
    [type, offset, shape] = [member.type, offset - member.offset, shape === "element" ? shape : "member"];
  }
}

/** A variable that points to the start of the block, looking from `main` inwards. */
function pointerTo({ machine, view, threads, object }: Scene, target: DebugType): string | undefined {
  const locals = threads.flatMap((thread) =>
    Array.from({ length: view.depthOf(thread) }, (_, depth) => view.variablesOf(thread, depth)).flat(),
  );
  const found = [...view.globals(), ...locals].find(
    ({ type, address, size, ending }) =>
      type?.kind === "pointer" &&
      type.target.name === target.name &&
      !ending &&
      machine.memory.loadWord(machine.memory.lowWordOf(address, size)) === object.address,
  );
  return found?.origin.kind === "variable" ? found.origin.variable.name : undefined;
}

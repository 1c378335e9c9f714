/** The objects that exist before the program starts. */
import { abis } from "../../../isa/abi.ts";
import type { DebugType } from "../../../isa/debug-info.ts";
import type { ObjectInfo } from "../../../isa/executable.ts";
import { firstArgument } from "../../../machine/host-context.ts";
import { objectAt } from "../../../machine/program.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "./check-state.ts";
import { cellsOf } from "./thread-shadow.ts";

const isLiteral = ({ name }: ObjectInfo): boolean => name.startsWith(".string");

export function addStatics(state: CheckState): void {
  const { objects, data } = state.machine.executable;
  for (const object of objects) {
    const id = state.objects.create(object.address, object.address + object.size, siteOf(state, object));
    state.statics.set(object.address, id);
  }
  for (const { address, variable } of objects) {
    const isInitialized = address < data.address + data.bytes.length;
    if (variable && isInitialized) tagPointers(state, variable.type, address);
  }
}

function siteOf(state: CheckState, object: ObjectInfo): number {
  if (object.variable) return state.siteOfVariable(object.variable);
  if (isLiteral(object)) return state.sites.numberOf("literal", () => ({ kind: "literal" }));
  return systemSite(state, `the library's "${object.name}"`);
}

const systemSite = ({ sites }: CheckState, name: string): number =>
  sites.numberOf(name, () => ({ kind: "system", name }));

function tagPointers(state: CheckState, type: DebugType, address: number): void {
  if (type.kind === "pointer") {
    // One in a packed structure may straddle words.
    if (address % 4 === 0) tagPointer(state, state.machine.memory.lowWordOf(address, type.size));
  } else if (type.kind === "struct") {
    for (const member of type.members) tagPointers(state, member.type, address + member.offset);
  } else if (type.kind === "array" && type.element.kind !== "integer" && type.element.kind !== "floating") {
    const { element, length = 0 } = type;
    for (let index = 0; index < length; index++) tagPointers(state, element, address + index * element.size);
  }
}

/** Where one variable ends and another object starts, the pointer could be to either, and is left without a tag. */
function tagPointer({ machine: { executable, memory }, shadow, statics }: CheckState, address: number): void {
  const value = memory.loadWord(address);
  const target = objectAt(executable, value);
  const before = objectAt(executable, value - 1);
  if (!target || (before && before !== target && !isLiteral(before))) return;
  shadow.setWord(address, 0, statics.get(target.address) ?? 0);
}

/** For a thread that is about to be given `argc` and `argv`. */
export function addArguments(state: CheckState, thread: Thread): void {
  const { executable, memory } = state.machine;
  const { pointerSize } = abis[executable.abi];
  const [count, list] = [thread.get(firstArgument), thread.get(firstArgument + 1)];
  const add = (address: number, size: number, name: string): number =>
    state.objects.create(address, address + size, systemSite(state, name));
  state.of(thread).cells[cellsOf(firstArgument + 1) + 1] = add(list, (count + 1) * pointerSize, "the argument list");
  for (let index = 0; index < count; index++) {
    const lowWord = memory.lowWordOf(list + index * pointerSize, pointerSize);
    const text = memory.loadWord(lowWord);
    state.shadow.setWord(lowWord, 0, add(text, memory.readString(text).length + 1, `argv[${index}]`));
  }
}

/** Values in the few characters that a node of a tree or a cell of a table has room for. */
import type { DebugType } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import type { Value } from "../expression/evaluate.ts";
import { briefPointer, briefValue } from "../findings/value-text.ts";
import { numberText } from "../picture/format.ts";
import { hasUnsetBits, placeOfMember, readScalar, type Subject } from "../place.ts";

export function shortValue(subject: Subject, value: Value): string {
  const { type } = value;
  if (type.kind !== "pointer") return "place" in value ? briefValue(subject, value) : numberText(value.value, type);
  if ("place" in value && hasUnsetBits(subject, value.place)) return briefValue(subject, value);
  const address = Number("place" in value ? readScalar(subject.memory, value.place, type) : value.value);
  const object =
    "place" in value ? subject.view.pointeeOf(value.place.address) : (value.object ?? subject.view.objectAt(address));
  return nodeText(subject, type.target, address, object) ?? briefPointer(subject, type, address, object);
}

/** A node of a list or a tree is better known by its first member than by its address. */
function nodeText(
  subject: Subject,
  target: DebugType,
  address: number,
  object: MemoryObject | undefined,
): string | undefined {
  if (target.kind !== "struct" || target.libraryName || object?.origin.kind !== "heap" || object.ending)
    return undefined;
  if (address < object.address || address + target.size > object.address + object.size) return undefined;
  const key = target.members.find(({ type }) => type.kind !== "pointer" || type.target.kind === "integer");
  if (!key) return undefined;
  const text = briefValue(subject, { type: key.type, place: placeOfMember(address, key) });
  return `→{${text}${target.members.length > 1 ? ",…" : ""}}`;
}

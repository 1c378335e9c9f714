/** Typedefs and tags can build, line by line, a type that no declarator would be allowed to spell. */
import { maxNesting, maxTypeParts } from "../preprocess/limits.ts";
import type { CType } from "./types.ts";

/** Whether the type, spelled without typedef names, would nest too deeply or be too long. */
export function isTooComplex(type: CType): boolean {
  let count = 0;
  const exceeds = (part: CType, depth: number): boolean => {
    if (depth > maxNesting || ++count > maxTypeParts) return true;
    if (part.kind === "pointer") return exceeds(part.target, depth + 1);
    if (part.kind === "array") return exceeds(part.element, depth + 1);
    if (part.kind !== "function") return false;
    return exceeds(part.result, depth + 1) || (part.parameters?.some((each) => exceeds(each.type, depth + 1)) ?? false);
  };
  return exceeds(type, 0);
}

/** How many structures, unions and arrays lie inside one another in an object of the type. */
export function aggregateDepth(type: CType): number {
  if (type.kind === "array") return 1 + aggregateDepth(type.element);
  return type.kind === "record" ? (type.definition.depth ?? 1) : 0;
}

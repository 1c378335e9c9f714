/** Typedefs and tags can build, line by line, a type that no declarator would be allowed to spell. */
import { maxNesting, maxTypeParts } from "../preprocess/limits.ts";
import type { CType } from "./types.ts";

function partsOf(type: CType): CType[] {
  if (type.kind === "pointer") return [type.target];
  if (type.kind === "array") return [type.element];
  return type.kind === "function" ? [type.result, ...(type.parameters ?? []).map((each) => each.type)] : [];
}

/** Whether the type, spelled without typedef names, would nest too deeply or be too long. */
export function isTooComplex(type: CType): boolean {
  let level = [type];
  let count = 0;
  for (let depth = 0; level.length > 0; depth++) {
    count += level.length;
    if (depth > maxNesting || count > maxTypeParts) return true;
    level = level.flatMap(partsOf);
  }
  return false;
}

/** How many structures, unions and arrays lie inside one another in an object of the type. */
export function aggregateDepth(type: CType): number {
  if (type.kind === "array") return 1 + aggregateDepth(type.element);
  return type.kind === "record" ? (type.definition.depth ?? 1) : 0;
}

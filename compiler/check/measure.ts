import type { CType } from "./types.ts";

/** The size in bytes. Undefined for `void`, a function, an incomplete type, and one whose size is variable. */
export function sizeOf(type: CType): number | undefined {
  switch (type.kind) {
    case "integer":
    case "floating":
    case "complex":
    case "pointer":
      return type.size;
    case "record":
      return type.definition.layout?.size;
    case "array": {
      const elementSize = sizeOf(type.element);
      return typeof type.length === "number" && elementSize !== undefined ? type.length * elementSize : undefined;
    }
    default:
      return undefined;
  }
}

/** Every scalar is aligned to its own size, in every ABI. */
export function alignmentOf(type: CType): number {
  if (type.kind === "array") return alignmentOf(type.element);
  if (type.kind === "complex") return alignmentOf(type.part);
  if (type.kind === "record") return type.definition.layout?.alignment ?? 1;
  return sizeOf(type) ?? 1;
}

export const requestedAlignmentOf = (type: CType): number | undefined =>
  type.requestedAlignment ?? (type.kind === "array" ? requestedAlignmentOf(type.element) : undefined);

export const alignUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/** Whether the size is known only at run time. */
export function hasVariableSize(type: CType): boolean {
  return type.kind === "array" && (typeof type.length === "object" || hasVariableSize(type.element));
}

/** Whether this is an object type whose size is known, if only at run time. */
export function isComplete(type: CType): boolean {
  switch (type.kind) {
    case "void":
    case "function":
      return false;
    case "record":
      return type.definition.layout !== undefined;
    case "array":
      return type.length !== undefined;
    default:
      return true;
  }
}

/** In every ABI, all of a program's memory lies below 2 GB. */
export const largestObjectSize = 0x7fffffff;

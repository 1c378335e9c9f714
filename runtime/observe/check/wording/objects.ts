/** How findings speak of objects. */
import type { DebugType, SourceSpan } from "../../../isa/debug-info.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { Thread } from "../../../machine/thread.ts";
import { counted } from "../../words.ts";
import type { MemoryObject, ObjectOrigin } from "../memory-view.ts";
import type { CheckState } from "../state/check-state.ts";

type Notes = NonNullable<Finding["notes"]>;

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const hex = (address: number): string => `0x${(address >>> 0).toString(16).padStart(8, "0")}`;

/** "an int", "a char *". A value has no qualifiers. */
export function withArticle(typeName: string): string {
  const name = typeName.includes("*") ? typeName : typeName.replace(/^((const|volatile) )+/, "");
  return `${/^([aeio]|un(?!ion))/.test(name) ? "an" : "a"} ${name}`;
}

export const noteAt = (span: SourceSpan | undefined, message: string, time?: number): Notes =>
  span ? [{ span, message, ...(time !== undefined && { time }) }] : [];

export const extentOf = ({ address, size, allocatedAt, freedAt }: MemoryObject): Finding["object"] => ({
  address,
  size,
  allocatedAt,
  freedAt,
});

const opensStream = /^(f(d|re)?open|tmpfile)$/;

export const isStream = ({ origin }: Pick<MemoryObject, "origin">): boolean =>
  origin.kind === "heap" && opensStream.test(origin.call.function);

/** A noun phrase, such as `"total"` or `a block from "malloc"`. */
export function nameOf({ origin }: Pick<MemoryObject, "origin">): string {
  switch (origin.kind) {
    case "variable":
      return origin.variable.name.startsWith("(") ? "a compound literal" : `"${origin.variable.name}"`;
    case "heap":
    case "alloca":
      return `a ${isStream({ origin }) ? "stream" : "block"} from "${origin.call.function}"`;
    case "literal":
      return "a string literal";
    case "system":
      return origin.name;
  }
}

/** Where it was declared or allocated, and where it was freed. */
export function notesOn(object: Pick<MemoryObject, "origin"> & Partial<MemoryObject>): Notes {
  const { origin, ending, freedAt } = object;
  const freed = ending?.kind === "freed" ? ending.call.span : undefined;
  const deed = isStream(object) ? "closed" : "freed";
  return [...noteOnOrigin(origin, object), ...noteAt(freed, `It was ${deed} here.`, freedAt)];
}

function noteOnOrigin(origin: ObjectOrigin, { size, allocatedAt }: Partial<MemoryObject>): Notes {
  if (origin.kind === "variable") {
    const { span, type } = origin.variable;
    return noteAt(span, `${capitalized(nameOf({ origin }))} is declared here, as ${type.name}.`);
  }
  if (origin.kind !== "heap" && origin.kind !== "alloca") return [];
  if (isStream({ origin })) return noteAt(origin.call.span, "The stream was opened here.", allocatedAt);
  return noteAt(
    origin.call.span,
    `The block${size === undefined ? "" : ` of ${counted(size, "byte")}`} was allocated here.`,
    allocatedAt,
  );
}

/** The type by which an array or a block is counted, if it has one of a known size. */
export function elementOf({ origin, type }: Pick<MemoryObject, "origin" | "type">): DebugType | undefined {
  const element = origin.kind !== "variable" ? type : type?.kind === "array" ? type.element : undefined;
  return element && element.size > 0 ? element : undefined;
}

/** The library function that the user called, if the fault lies inside it. The compiler's own helpers do not count. */
export function calledFunction(state: CheckState, thread: Thread, inLibrary: boolean): string | undefined {
  const name = inLibrary ? state.libraryCall(thread).function : "";
  return name === "" || name.startsWith("__") ? undefined : name;
}

export const culpritFor = (called: string | undefined): string => (called ? `"${called}"` : "The program");

/** Reads the table in which the C library describes itself, `describe.c`. */
import { libraryFactsName } from "../../isa/debug-info.ts";
import { pointerSizeOf, readScalar, type Subject } from "../place.ts";

export type Role =
  | "stream"
  | "mutex"
  | "lock"
  | "read-write lock"
  | "semaphore"
  | "condition"
  | "barrier"
  | "once"
  | "thread"
  | "attributes"
  | "allocator";

/** Of one type or function. The values are offsets, flags and addresses, by the names that the role gives them. */
export interface Facts {
  readonly role: Role;
  readonly values: Record<string, number>;
}

const wordsPerFact = 4;

export function pointerAt({ executable, memory }: Subject, address: number): number {
  const size = pointerSizeOf(executable);
  const type = { kind: "integer", name: "", size, signed: false, style: "number" } as const;
  return Number(readScalar(memory, { address, size }, type));
}

/** By the name of the type or function. */
export function readLibraryFacts(subject: Subject): Map<string, Facts> {
  const { executable, memory } = subject;
  const { address = 0, size = 0 } = executable.objects.find(({ name }) => name === libraryFactsName) ?? {};
  const word = pointerSizeOf(executable);
  const all = new Map<string, Facts>();
  for (let fact = address; fact < address + size; fact += wordsPerFact * word) {
    const [about, role, name] = [0, 1, 2].map((index) => memory.readString(pointerAt(subject, fact + index * word)));
    const facts = all.get(about) ?? { role: role as Role, values: {} };
    facts.values[name] = pointerAt(subject, fact + 3 * word);
    all.set(about, facts);
  }
  return all;
}

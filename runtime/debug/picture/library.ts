/** The library's objects as what they are to the program: a file, a lock, a thread. */
import type { DebugType } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { counted, formatNumber } from "../../observe/words.ts";
import type { Process } from "../../os/process.ts";
import { hasUnsetBits, isReadable, pointerSizeOf, type Subject } from "../place.ts";
import { quotedEnd } from "./format.ts";
import { type Facts, pointerAt, type Role, readLibraryFacts } from "./library-facts.ts";
import type { CellContent, Detail } from "./model.ts";

type Values = Facts["values"];

const unset: CellContent = { kind: "unset" };
const described = (text: string, details: readonly Detail[] = []): CellContent => ({ kind: "library", text, details });
const listed = (ids: readonly number[]): string => `thread${ids.length > 1 ? "s" : ""} ${ids.join(", ")}`;

export class Library {
  private readonly facts: ReadonlyMap<string, Facts>;

  constructor(
    private readonly subject: Subject,
    private readonly process: Pick<Process, "threads" | "fileSystem">,
  ) {
    this.facts = readLibraryFacts(subject);
  }

  roleOf(type: DebugType): Role | undefined {
    return this.facts.get(type.libraryName ?? "")?.role;
  }

  /** Whether the library allocated the block for its own use. */
  keeps({ origin }: MemoryObject): boolean {
    return origin.kind === "heap" && this.facts.get(origin.call.function)?.role !== "allocator";
  }

  /** What the program has printed that the library has not yet passed on, in quotes. */
  unwrittenOutput(): string | undefined {
    const bytes = this.unwrittenBytes();
    return bytes.length > 0 ? quotedEnd(bytes, 200) : undefined;
  }

  unwrittenBytes(): Uint8Array {
    const values = [...this.facts.values()].find(({ role }) => role === "stream")?.values;
    return values ? this.unwritten(values.stdout, values) : new Uint8Array();
  }

  /** Undefined if the type is not one of the library's, or the bytes make no sense as one. */
  describe(type: DebugType, address: number): CellContent | undefined {
    const facts = this.facts.get(type.libraryName ?? "");
    if (!facts) return undefined;
    const { role, values } = facts;
    if (role === "stream") return this.stream(address, values);
    const first = values.word ?? values.count ?? 0;
    if (hasUnsetBits(this.subject, { address: address + first, size: 4 })) return unset;
    const word = (name: string): number => this.subject.memory.loadWord(address + values[name]);
    switch (role) {
      case "mutex":
      case "lock":
      case "read-write lock":
        return described(`${role}: ${lockText(word("word"), role)}${this.waitersAt(address + values.word)}`);
      case "semaphore":
        return described(`${role}: ${word("word") >> 1}${this.waitersAt(address + values.word)}`);
      case "condition":
        return described(`${role}: ${this.conditionText(address, values)}`);
      case "barrier":
        return described(`${role}: ${word("arrived")} of ${word("count")} have arrived`);
      case "once":
        return described(`${role}: ${word("isDone") ? "done" : "not done"}`);
      case "thread":
        return this.thread(address, values);
      default:
        return described(role);
    }
  }

  private waitersAt(address: number): string {
    const ids = this.process.threads().flatMap(({ id, awaited }) => (awaited === address ? id : []));
    return ids.length > 0 ? `; ${waiting(ids)}` : "";
  }

  /** Each waiter's record lies on its own stack. */
  private conditionText(address: number, { waiters, next }: Values): string {
    const threads = this.process.threads();
    const ids: number[] = [];
    for (let link = address + waiters; ids.length < threads.length; ) {
      const record = pointerAt(this.subject, link);
      const owner = threads.find(({ thread: { stack } }) => record >= stack.limit && record < stack.top);
      if (!owner || !isReadable(this.subject.memory, { address: record + next, size: 8 })) break;
      ids.push(owner.id);
      link = record + next;
    }
    return ids.length > 0 ? waiting(ids) : "no thread waits";
  }

  private thread(address: number, { number, life }: Values): CellContent | undefined {
    const { memory, view } = this.subject;
    const [record, object] = [pointerAt(this.subject, address), view.pointeeOf(address)];
    if (record === 0 || object?.address !== record) return undefined;
    if (object.ending) return described("thread, gone");
    if (object.size < Math.max(number, life) + 4) return undefined;
    const name = `thread ${memory.loadWord(record + number)}`;
    if (memory.loadWord(record + life) !== 0) return described(name);
    return object.origin.kind === "heap" && memory.loadWord(record + number) > 0
      ? described(`${name}, ended`)
      : undefined;
  }

  private stream(address: number, values: Values): CellContent | undefined {
    const { memory, executable } = this.subject;
    const size = Math.max(values.writeAt, values.readEnd, values.flags) + pointerSizeOf(executable);
    if (address % 4 !== 0 || !isReadable(memory, { address, size })) return undefined;
    const { descriptors, files } = this.process.fileSystem;
    const channel = descriptors.get(memory.loadWord(address + values.descriptor));
    const has = (flag: string): boolean => (memory.loadWord(address + values.flags) & values[flag]) !== 0;
    const mode = [has("reads") && "read", has("appends") ? "append" : has("writes") && "write"].filter(Boolean);
    if (mode.length === 0) return described("closed");
    const details: Detail[] = [{ label: "mode", text: mode.join(", ") }];
    if (!channel) return described("no file", details);
    const unwritten = this.unwritten(address, values);
    if (channel.kind === "file") {
      const unread =
        pointerAt(this.subject, address + values.readEnd) - pointerAt(this.subject, address + values.readAt);
      const start = unwritten.length > 0 && has("appends") ? channel.file.size : channel.position;
      details.push({ label: "position", text: formatNumber(start + unwritten.length - unread) });
    }
    if (unwritten.length > 0) details.push({ label: "unwritten", text: quotedEnd(unwritten, 16) });
    if (has("atEnd") || has("failed")) details.push({ label: "state", text: has("failed") ? "error" : "end of file" });
    if (channel.kind !== "file") return described(channel.kind === "null" ? '"/dev/null"' : channel.kind, details);
    const name = [...files].find(([, file]) => file === channel.file)?.[0];
    return described(name === undefined ? "a file without a name" : `"${name}"`, details);
  }

  private unwritten(stream: number, { storage, writeAt }: Values): Uint8Array {
    const { memory } = this.subject;
    const address = pointerAt(this.subject, stream + storage);
    const size = pointerAt(this.subject, stream + writeAt) - address;
    const isSound = size > 0 && size <= 1 << 20 && isReadable(memory, { address, size });
    return isSound ? memory.read(address, size) : new Uint8Array();
  }
}

const waiting = (ids: readonly number[]): string => `${listed(ids)} ${ids.length > 1 ? "wait" : "waits"}`;

/** Apart from its lowest bit, the word is 0, or twice the holder's number plus one, or minus twice the readers. */
function lockText(word: number, role: Role): string {
  const mark = word >> 1;
  if (mark > 0) return `held by thread ${mark - 1}`;
  if (mark === 0) return "unlocked";
  return role === "read-write lock" ? `held by ${counted(-mark, "reader")}` : "overwritten";
}

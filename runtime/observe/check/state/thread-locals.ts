/** Each thread's copy of a thread-local variable is an object of its own. */
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "./check-state.ts";
import { fields } from "./object-table.ts";

/** Holds the distance from the first thread's copies to the running thread's. */
const threadOffsetRegister = 27;

/** Whether the address lies among the first thread's copies, where the linker put them. */
export function isThreadData({ machine }: CheckState, address: number): boolean {
  const { threadData } = machine.executable;
  return threadData !== undefined && address >= threadData.address && address < threadData.address + threadData.size;
}

/** The code goes on to add the distance to the thread's own copy, so it is that copy which the pointer is to. */
export function ownCopy(state: CheckState, thread: Thread, original: number): number {
  const { objects } = state;
  const { progress } = state.of(thread);
  const distance = thread.get(threadOffsetRegister);
  const known = distance === 0 ? original : progress.threadLocals.get(original);
  if (known !== undefined) return known;
  const [start, end, site] = [fields.start, fields.end, fields.site].map((field) => objects.get(original, field));
  const id = objects.create(start + distance, end + distance, site);
  progress.threadLocals = new Map(progress.threadLocals).set(original, id);
  return id;
}

/** For `copyin` and `mp_shmem`, the library moves a pointer from one thread's copy of a variable to another's. */
export function isInOtherCopy(state: CheckState, tag: number, address: number): boolean {
  const root = state.objects.get(tag, fields.root);
  const start = state.objects.get(root, fields.start);
  if (Math.abs(address - start) <= (state.machine.executable.threadData?.size ?? Infinity)) return false;
  const isCopy = [...state.threads.values()].some(({ progress }) => [...progress.threadLocals.values()].includes(root));
  return isCopy || isThreadData(state, start);
}

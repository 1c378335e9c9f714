/** Copies of all the state of a process apart from its memory, to go back to between slices. */
import type { Kernel, KernelState, Task } from "./kernel.ts";

interface SavedTask {
  readonly task: Task;
  readonly words: Int32Array;
  readonly pc: number;
  readonly instructions: number;
  readonly floor: number;
  readonly hasNeighbour: boolean | undefined;
}

export interface KernelSnapshot {
  readonly state: KernelState;
  readonly tasks: readonly SavedTask[];
}

export function snapshotKernel({ state, tasks }: Kernel): KernelSnapshot {
  const save = (task: Task): SavedTask => {
    const { words, pc, instructions, stack } = task.thread;
    return {
      task: { ...task },
      words: words.slice(),
      pc,
      instructions,
      floor: stack.floor,
      hasNeighbour: stack.hasNeighbour,
    };
  };
  return { state: structuredClone(state), tasks: tasks.map(save) };
}

/** Into the same `Thread` objects, by which observers know the threads. */
export function restoreKernel({ state, tasks, pastThreads }: Kernel, snapshot: KernelSnapshot): void {
  Object.assign(state, structuredClone(snapshot.state));
  tasks.length = 0;
  for (const { task, words, pc, instructions, floor, hasNeighbour } of snapshot.tasks) {
    const { thread } = task;
    thread.words.set(words);
    Object.assign(thread, { pc, instructions });
    Object.assign(thread.stack, { floor, hasNeighbour });
    tasks.push({ ...task });
    pastThreads?.set(thread.id, thread);
  }
}

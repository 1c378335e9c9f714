import type { Executable } from "../../isa/executable.ts";

/** Whether the program could create a thread. The linker keeps only the library functions that it can reach. */
export function makesThreads({ functions }: Executable): boolean {
  return functions.some(({ name, inLibrary }) => inLibrary && name === "__thread_create");
}

const lookers = ["__await_input", "fcntl"];

/** Whether the program could ask for input without waiting for it. */
export function looksForInput({ functions }: Executable): boolean {
  return functions.some(({ name, inLibrary }) => inLibrary && lookers.includes(name));
}

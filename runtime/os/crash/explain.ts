/** The words for each way in which a program can die. */

import { type Executable, textAddress } from "../../isa/executable.ts";
import { trapCodes } from "../../isa/instructions.ts";
import type { FaultCause } from "../../machine/fault.ts";
import { objectAt } from "../../machine/program.ts";
import type { Stack } from "../../machine/thread.ts";
import { libraryProblems } from "../call-numbers.ts";
import type { StackFrame } from "../run.ts";
import { signals } from "../signal-table.ts";

export type CrashCause =
  | Exclude<FaultCause, { kind: "finding" | "suspended" }>
  /** One that was sent or raised, not caused by an instruction. */
  | { readonly kind: "signal" }
  | { readonly kind: "bad-return"; readonly function: string }
  | { readonly kind: "bad-call"; readonly address: number }
  | { readonly kind: "bad-longjmp" }
  | { readonly kind: "library"; readonly problem: number; readonly address: number };

export interface CrashScene {
  readonly executable: Executable;
  readonly signal: number;
  readonly stack: readonly StackFrame[];
  readonly stackPointer: number;
  readonly stackBounds: Stack;
  readonly heapEnd: number;
}

interface Explanation {
  readonly id: string;
  readonly message: string;
  readonly why?: string;
}

type MemoryFault = Extract<FaultCause, { address: number }>;

/** An address below this is taken for a member or an element reached through a null pointer. */
const nullReach = 0x1_0000;
/** An address this near the end of a region is taken for an overrun of it. */
const overrunReach = 0x10_0000;
/** A stack that overflows with fewer calls than this is full of variables, not of calls. */
const deepRecursion = 100;

export function explainCrash(cause: CrashCause, scene: CrashScene): Explanation {
  switch (cause.kind) {
    case "unmapped":
    case "read-only":
    case "misaligned":
      return explainAccess(cause, scene);
    case "stack-overflow":
      return explainOverflow(scene);
    case "trap":
      return explainTrap(cause.code, scene);
    case "illegal-instruction":
      return { id: "illegal-instruction", message: "The program tried to run a word that is not an instruction." };
    case "bad-return":
      return {
        id: "stack-smashed",
        message: `"${cause.function}" cannot return, because its return address was overwritten.`,
        why: "The return address lies on the stack, after the local variables. Writing past the end of a local array destroys it.",
      };
    case "bad-call":
      return explainCall(cause.address);
    case "bad-longjmp":
      return {
        id: "bad-longjmp",
        message: '"longjmp" was given a jmp_buf that "setjmp" has not filled.',
        why: "Call setjmp on the same buffer first, in a function that is still running when longjmp is called.",
      };
    case "library":
      return explainHeapProblem(cause.problem, cause.address, scene);
    case "signal":
      return explainSignal(scene);
  }
}

function hex(address: number): string {
  return `0x${address.toString(16).padStart(8, "0")}`;
}

/** The library function that the program called, if the crash happened inside one. */
function libraryCall({ stack }: CrashScene): string | undefined {
  const [innermost] = stack;
  return innermost && !innermost.span ? innermost.function : undefined;
}

function culprit(scene: CrashScene): string {
  const name = libraryCall(scene);
  return name === undefined ? "The program" : `"${name}"`;
}

function explainTrap(code: number, scene: CrashScene): Explanation {
  switch (code) {
    case trapCodes.divisionByZero:
      return {
        id: "divide-by-zero",
        message: `${culprit(scene)} divided an integer by zero.`,
        why: "Neither / nor % has a result when its right operand is 0. Test the divisor first.",
      };
    case trapCodes.divisionOverflow:
      return {
        id: "signed-overflow",
        message: `${culprit(scene)} divided the most negative integer by -1.`,
        why: "The quotient is one more than the type can hold, so neither / nor % has a result.",
      };
    default:
      return { id: "trap", message: "The program ran into a trap instruction." };
  }
}

function explainAccess(fault: MemoryFault, scene: CrashScene): Explanation {
  const { kind, address, size } = fault;
  const tried = `${culprit(scene)} tried to ${fault.access === "store" ? "write" : "read"}`;
  if (scene.stackPointer < scene.stackBounds.limit) return explainOverflow(scene);
  if (kind === "read-only") return explainReadOnly(tried, address, scene);
  if (kind === "misaligned") {
    return {
      id: "misaligned-access",
      message: `${tried} ${size} bytes at ${hex(address)}, which is not a multiple of ${size}.`,
      why: "On MIPS a value must lie at a multiple of its size. A cast from a char pointer often breaks that; memcpy can copy from any address.",
    };
  }
  if (address < nullReach) {
    return {
      id: "null-dereference",
      message: `${tried} through a null pointer${address === 0 ? "" : `, at address ${address}`}.`,
      why: /scanf$/.test(libraryCall(scene) ?? "")
        ? "scanf needs an open stream and the address of each variable: write &n, not n."
        : "A null pointer points to nothing. Check that the pointer was set, that a call such as malloc or fopen did not fail, and that no small integer is used as a pointer.",
    };
  }
  return {
    id: "bad-address",
    message: `${tried} at ${hex(address)}, where the program has no memory.`,
    why: whyUnmapped(address, scene),
  };
}

function whyUnmapped(address: number, { heapEnd, stackBounds }: CrashScene): string {
  const isJustPast = (end: number): boolean => address >= end && address < end + overrunReach;
  if (isJustPast(stackBounds.top))
    return "That is just past the top of the stack: something ran off the end of a local array.";
  if (isJustPast(heapEnd))
    return "That is just past the program's data: something ran off the end of a global array or a block from malloc.";
  return "The pointer may never have been set, an index may be far out of range, or a number may have been used as a pointer.";
}

function explainReadOnly(tried: string, address: number, { executable }: CrashScene): Explanation {
  if (address < textAddress + executable.text.byteLength) {
    return {
      id: "bad-address",
      message: `${tried} at ${hex(address)}, in the program's own code.`,
      why: "Code is read-only. The pointer may never have been set, or an index may be far out of range.",
    };
  }
  const name = objectAt(executable, address)?.name;
  if (name !== undefined && !name.startsWith(".")) {
    return {
      id: "write-to-literal",
      message: `${tried} to "${name.split(".")[0]}", which is const.`,
      why: "A const object with static storage lies in read-only memory, and casting the const away does not move it.",
    };
  }
  return {
    id: "write-to-literal",
    message: `${tried} into a string literal.`,
    why: 'String literals are read-only. For text that can change, declare an array: char s[] = "text";',
  };
}

function explainOverflow({ stack, stackBounds }: CrashScene): Explanation {
  const kilobytes = Math.round((stackBounds.top - stackBounds.limit) / 1024);
  const size = kilobytes < 1024 ? `${kilobytes} kB` : `${Math.round(kilobytes / 1024)} MB`;
  const depth = stack.reduce((total, frame) => total + (frame.repeats ?? 1), 0);
  const isRecursive = depth >= deepRecursion || new Set(stack.map((frame) => frame.function)).size < stack.length;
  return {
    id: "stack-overflow",
    message: `The stack overflowed: the calls in progress need more than its ${size}.`,
    why: isRecursive
      ? "Each call takes room until it returns. Check that the recursion has a base case, and that every call comes closer to it."
      : "Local variables live on the stack. Make a large array static, or get it from malloc.",
  };
}

function explainCall(address: number): Explanation {
  if (address === 0) {
    return {
      id: "null-dereference",
      message: "The program called a function through a null pointer.",
      why: "Set the pointer to a function before calling it.",
    };
  }
  return {
    id: "bad-address",
    message: `The program called ${hex(address)}, where there is no function.`,
    why: "The function pointer was never set, or something overwrote it.",
  };
}

function explainHeapProblem(problem: number, address: number, scene: CrashScene): Explanation {
  switch (problem) {
    case libraryProblems.doubleFree:
      return {
        id: "double-free",
        message: `${culprit(scene)} was given the block at ${hex(address)}, which is already freed.`,
        why: "Each block may be freed once. Setting a pointer to NULL after freeing it makes a second free harmless.",
      };
    case libraryProblems.invalidFree:
      return {
        id: "invalid-free",
        message: `${culprit(scene)} was given ${hex(address)}, which is not the start of a block from malloc.`,
        why: "Only the very pointer that malloc, calloc or realloc returned can be freed: not a variable, a string literal or the middle of a block.",
      };
    default:
      return {
        id: "heap-corruption",
        message: `${culprit(scene)} found the heap damaged near ${hex(address)}.`,
        why: "The mistake came earlier: something wrote outside a block from malloc, or into one that was freed.",
      };
  }
}

function explainSignal(scene: CrashScene): Explanation {
  switch (scene.signal) {
    case signals.ABRT:
      return {
        id: "abort",
        message: /assert/.test(libraryCall(scene) ?? "") ? "An assertion failed." : "The program aborted.",
      };
    case signals.INT:
      return { id: "interrupted", message: "The program was interrupted." };
    default:
      return {
        id: "signal",
        message: "A signal that had no handler ended the program.",
        why: "Most signals go back to their default action before a handler runs. A handler that should run again must call signal again.",
      };
  }
}

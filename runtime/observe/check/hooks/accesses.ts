/** Loads and stores: each is judged by the tag of its pointer, and moves shadows as it moves values. */
import { abis } from "../../../isa/abi.ts";
import { textAddress } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, type Mnemonic } from "../../../isa/instructions.ts";
import { stackPointer } from "../../../isa/registers.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import { isUnset, loadDoubleword, originOf, setClean, setExtended, setHalf } from "../state/cells.ts";
import type { CheckState } from "../state/check-state.ts";
import { fields } from "../state/object-table.ts";
import { pageMask } from "../state/paged-words.ts";
import { type ShadowMemory, shadowIndex } from "../state/shadow-memory.ts";
import { isInOtherCopy } from "../state/thread-locals.ts";
import { cellsOf } from "../state/thread-shadow.ts";
import { type Attempt, explainAccess, explainRefusal } from "../wording/accesses.ts";
import { explainUnset } from "../wording/unset.ts";
import { isFollowed } from "./heap.ts";

/** What is known of an access before it is made. */
type AccessKind = Pick<Attempt, "kind" | "inLibrary">;

/** The library functions that are given a count of bytes or elements, which may well span several rows of a matrix. */
const takesBlocks =
  /^(w?mem\w+|b(copy|zero|cmp|search)|f?read|f?write|p(read|write)|l(find|search)|qsort(_r)?|explicit_bzero|__\w+)$/;

const signedLoads: ReadonlySet<Mnemonic> = new Set(["lb", "lh", "lw", "ll"]);

export function watchAccess(instruction: Instruction, inLibrary: boolean, state: CheckState): Hook | undefined {
  const { mnemonic, operands } = instruction;
  const { access } = instructionTable[mnemonic];
  if (!access) return undefined;
  const [value, offset, base] = operands;
  const guard = new Guard(state, { kind: access.kind, inLibrary }, base, offset, access.size, cellsOf(value));
  if (access.kind === "load") return value === 0 ? undefined : load(guard, cellsOf(value), signedLoads.has(mnemonic));
  return store(guard, cellsOf(value));
}

/** Runs after an `sc`, when it is known whether that stored. */
export function finishConditionalStore(instruction: Instruction, inLibrary: boolean, state: CheckState): Hook {
  const [value] = instruction.operands;
  const storing = watchAccess(instruction, inLibrary, state);
  return (thread) => {
    if (thread.get(value) !== 0) storing?.(thread);
    setClean(state.of(thread).cells, cellsOf(value), 0);
  };
}

/** Judges the accesses of one instruction. */
class Guard {
  private readonly pointer: number;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly heapStart: number;

  constructor(
    readonly state: CheckState,
    private readonly access: AccessKind,
    private readonly base: number,
    private readonly offset: number,
    readonly size: number,
    private readonly value: number,
  ) {
    const { executable, memory } = state.machine;
    this.pointer = cellsOf(base);
    this.lowest = access.kind === "store" ? executable.data.address : textAddress;
    this.highest = memory.size - size;
    // The allocator itself works on freed blocks, through pointers that have no tags.
    this.heapStart = access.inLibrary ? memory.size : executable.end;
  }

  /** The address, or -1 if it is misaligned or the machine is going to refuse it. */
  admit(thread: Thread, cells: Int32Array): number {
    const { state, pointer, size } = this;
    const address = (thread.get(this.base) + this.offset) | 0;
    const isPossible = address >= this.lowest && address <= this.highest && (address & (size - 1)) === 0;
    if (isPossible && cells[pointer] === 0) {
      const tag = cells[pointer + 1];
      const id = tag === 0 && address >= this.heapStart ? state.blockAt(address) : tag;
      if (id === 0 || state.objects.allows(id, address, size)) return address;
    }
    this.lookCloser(thread, cells, address, isPossible);
    if (!isPossible) this.passMisaligned(cells, address);
    return isPossible ? address : -1;
  }

  /** The debugger goes on past a misaligned access that works. What that moves counts as set. */
  private passMisaligned(cells: Int32Array, address: number): void {
    const { machine, shadow } = this.state;
    if (!abis[machine.executable.abi].allowsMisaligned || address < this.lowest || address > this.highest) return;
    if (this.access.kind === "store") shadow.markSet(address, this.size);
    else setClean(cells, this.value, 0);
  }

  /** A stack that has overflowed is for the machine to report. */
  private lookCloser(thread: Thread, cells: Int32Array, address: number, isPossible: boolean): void {
    const { state, pointer, access, size } = this;
    if (thread.get(stackPointer) < thread.stack.limit) return;
    if (isUnset(cells, pointer)) {
      state.report(() => explainUnset(state, thread, originOf(cells, pointer), "pointer", access.inLibrary), thread);
      return;
    }
    const attempt = { ...access, address, size };
    const tag = checkRange(state, thread, cells[pointer + 1], attempt);
    cells[pointer + 1] = tag;
    const finding = isPossible ? undefined : explainRefusal(state, thread, tag, attempt);
    if (finding) state.report(() => finding, thread);
  }
}

/** Reports an attempt that its pointer's object does not allow. Gives the tag that the pointer deserves from now on. */
export function checkRange(state: CheckState, thread: Thread, tag: number, attempt: Attempt): number {
  const { objects } = state;
  const { address, size, inLibrary } = attempt;
  const id = tag === 0 && !inLibrary ? state.blockAt(address) : tag;
  if (id <= 0 || objects.allows(id, address, size)) return tag;
  if (inLibrary && isInOtherCopy(state, id, address)) return 0;
  const site = state.siteOf(id);
  if (site.kind === "part" && site.array.kind === "row") {
    const mayLeaveRow = inLibrary ? takesBlocks.test(state.libraryCall(thread).function) : site.array.isFirst;
    if (mayLeaveRow) return checkRange(state, thread, objects.get(id, fields.link), attempt);
  }
  if (tag !== 0 && isFollowed(state, tag)) return checkRange(state, thread, 0, attempt);
  state.report(() => explainAccess(state, thread, id, attempt), thread);
  return tag;
}

function load(guard: Guard, to: number, isSigned: boolean): Hook {
  const { state, size } = guard;
  const { shadow } = state;
  if (size < 4) {
    return (thread) => {
      const { cells } = state.of(thread);
      const address = guard.admit(thread, cells);
      if (address >= 0) loadPart(shadow, cells, to, address, size, isSigned);
    };
  }
  const lowWord = state.machine.memory.lowWordOf(0, size);
  return (thread) => {
    const { cells } = state.of(thread);
    const address = guard.admit(thread, cells);
    if (address < 0) return;
    const page = shadow.words.pageToRead(shadowIndex(address));
    const at = shadowIndex(address + lowWord) & pageMask;
    if (size === 8) loadDoubleword(cells, to, page, at);
    else setExtended(cells, to, page[at], page[at + 1]);
    if (size === 4 && !isSigned) setHalf(cells, to + 2, 0, 0);
  };
}

function loadPart(
  shadow: ShadowMemory,
  cells: Int32Array,
  to: number,
  address: number,
  size: number,
  isSigned: boolean,
): void {
  const spare = 32 - 8 * size;
  const atTop = (shadow.maskAt(address) >> shadow.shiftOf(address, size)) << spare;
  if (atTop === 0) setClean(cells, to, 0);
  else setExtended(cells, to, isSigned ? atTop >> spare : atTop >>> spare, shadow.tagAt(address));
}

function store(guard: Guard, from: number): Hook {
  const { state, size } = guard;
  const { shadow } = state;
  if (size < 4) {
    const bits = (1 << (8 * size)) - 1;
    return (thread) => {
      const { cells } = state.of(thread);
      const address = guard.admit(thread, cells);
      const shift = shadow.shiftOf(address, size);
      if (address >= 0) shadow.setPart(address, bits << shift, (cells[from] & bits) << shift, cells[from + 1]);
    };
  }
  const [lowWord, highWord] = [state.machine.memory.lowWordOf(0, size), state.machine.memory.highWordOf(0)];
  return (thread) => {
    const { cells } = state.of(thread);
    const address = guard.admit(thread, cells);
    if (address < 0) return;
    if (size === 8) shadow.setWord(address + highWord, cells[from + 2], cells[from + 3]);
    shadow.setWord(address + lowWord, cells[from], cells[from + 1]);
  };
}

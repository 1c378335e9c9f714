/** Replaces a branch around a few cheap instructions by MIPS IV's conditional moves, which cannot be mispredicted. */
import type { Mnemonic } from "../../runtime/isa/instructions.ts";
import { isFloat } from "../ir/operands.ts";
import {
  countPredecessors,
  firstVirtual,
  isHarmless,
  isMove,
  isRead,
  type MachineBlock,
  type MachineFunction,
  type MachineInstruction,
  type MachineRegister,
  move,
  type Operation,
  operation,
  zero,
} from "./machine-code.ts";

/** Both arms together. */
const mostInstructions = 5;
const mostResults = 2;

/** A register that decides a branch, with the moves that happen when the branch is taken and when it is not. */
interface Decision {
  readonly flag: MachineRegister;
  readonly moves: readonly [Mnemonic, Mnemonic];
}

export function convertShortBranches(code: MachineFunction): void {
  const predecessors = countPredecessors(code.blocks);
  const isShared = findSharedRegisters(code);
  const isCheap = (instruction: MachineInstruction): instruction is Operation => {
    const type = code.types[instruction.operands[0] - firstVirtual];
    return isHarmless(instruction) && type !== undefined && !isFloat(type);
  };
  /** What runs between the branch and the join, if it may as well run always. */
  const armOf = (start: MachineBlock, join: MachineBlock): Operation[] | undefined => {
    if (start === join) return [];
    const { index, instructions, exit, successors } = start;
    const leadsToJoin = predecessors[index] === 1 && exit.kind === "jump" && successors[0] === join;
    return leadsToJoin && instructions.every(isCheap) ? instructions : undefined;
  };

  for (const block of code.blocks) {
    if (block.exit.kind !== "branch") continue;
    const [whenTrue, whenFalse] = block.successors;
    const join = armOf(whenFalse, whenTrue) ? whenTrue : whenTrue.successors[0];
    const [first, second] = join ? [armOf(whenTrue, join), armOf(whenFalse, join)] : [];
    if (!first || !second || first.length + second.length > mostInstructions) continue;
    const results = new Set([...first, ...second].map(({ operands }) => operands[0]).filter((each) => isShared[each]));
    if (results.size > mostResults) continue;
    new Merger(code, block, results).merge(first, second);
    for (const arm of block.successors) if (arm !== join) arm.instructions = [];
    block.successors = [join];
  }
}

/** Those that appear in more than one block. Any other dies with its block. */
function findSharedRegisters({ blocks, types }: MachineFunction): Uint8Array {
  const isShared = new Uint8Array(firstVirtual + types.length);
  const seenIn = new Int32Array(isShared.length).fill(-1);
  for (const { index: block, instructions } of blocks) {
    for (const { operands, roles } of instructions) {
      for (let index = 0; index < operands.length; index++) {
        if (!roles[index]) continue;
        if (seenIn[operands[index]] >= 0 && seenIn[operands[index]] !== block) isShared[operands[index]] = 1;
        seenIn[operands[index]] = block;
      }
    }
  }
  return isShared;
}

class Merger {
  private readonly branch: MachineInstruction;

  constructor(
    private readonly code: MachineFunction,
    private readonly block: MachineBlock,
    private readonly results: ReadonlySet<MachineRegister>,
  ) {
    [this.branch] = block.instructions.splice(-1);
  }

  merge(whenTrue: readonly Operation[], whenFalse: readonly Operation[]): void {
    const { span } = this.branch;
    const { flag, moves } = this.decide();
    const [ifTrue, ifFalse] = [this.runAside(whenTrue), this.runAside(whenFalse)];
    for (const result of this.results) {
      const [first, second] = [ifTrue.get(result), ifFalse.get(result)];
      if (first !== undefined && second !== undefined) this.block.instructions.push(move("i32", result, second, span));
      if (first !== undefined) this.emit(moves[0], result, first, flag);
      else if (second !== undefined) this.emit(moves[1], result, second, flag);
    }
    this.block.exit = { kind: "jump", span };
  }

  private decide(): Decision {
    const { mnemonic, operands } = this.branch;
    const [left, right] = operands;
    if (mnemonic === "bc1t") return { flag: left, moves: ["movt", "movf"] };
    if (mnemonic === "bc1f") return { flag: left, moves: ["movf", "movt"] };
    const isTakenOnZero = mnemonic === "beq" || mnemonic === "bgez" || mnemonic === "blez";
    const moves = isTakenOnZero ? (["movz", "movn"] as const) : (["movn", "movz"] as const);
    const isEquality = mnemonic === "beq" || mnemonic === "bne";
    if (isEquality && right === zero && !this.results.has(left)) return { flag: left, moves };
    const flag = this.temporaryLike(left === zero && isEquality ? right : left);
    if (isEquality) this.emit("xor", flag, left, right);
    else if (mnemonic === "bltz" || mnemonic === "bgez") this.emit("slt", flag, left, zero);
    else this.emit("slt", flag, zero, left);
    return { flag, moves };
  }

  /** Emits an arm so that it writes only new registers, and tells where each of its results then is. */
  private runAside(arm: readonly Operation[]): Map<MachineRegister, MachineRegister> {
    const renamed = new Map<MachineRegister, MachineRegister>();
    for (const instruction of arm) {
      const { mnemonic, roles, span, reference } = instruction;
      const operands = instruction.operands.map((each, at) =>
        roles[at] & isRead ? (renamed.get(each) ?? each) : each,
      );
      const [result, source] = operands;
      const needsCopy = !isMove(instruction) || this.results.has(source);
      operands[0] = needsCopy ? this.temporaryLike(result) : source;
      renamed.set(result, operands[0]);
      if (needsCopy) this.block.instructions.push(operation(mnemonic, operands, span, reference));
    }
    return renamed;
  }

  private emit(mnemonic: Mnemonic, ...operands: MachineRegister[]): void {
    this.block.instructions.push(operation(mnemonic, operands, this.branch.span));
  }

  private temporaryLike(register: MachineRegister): MachineRegister {
    const { types } = this.code;
    return firstVirtual + types.push(types[register - firstVirtual] ?? "i32") - 1;
  }
}

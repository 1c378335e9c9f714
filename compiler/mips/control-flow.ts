/** The last changes to a function's blocks, once registers and the frame are settled. */
import { borrowFromSuccessors } from "./delay-slots.ts";
import type { Frame } from "./frame.ts";
import { emptyBlock, type MachineBlock } from "./machine-code.ts";

/** Optimized code repeats an epilogue this short at each return, instead of jumping to a shared one. */
const longestRepeatedEpilogue = 4;

export function addEpilogues(blocks: MachineBlock[], frame: Frame, isOptimized: boolean): void {
  const returning = blocks.filter(({ exit }) => exit.kind === "return");
  const shared = emptyBlock(blocks.length);
  for (const block of returning) {
    const leave = block.instructions.pop();
    if (!leave) continue;
    const epilogue = frame.epilogue(leave.span);
    if (returning.length === 1 || epilogue.length <= (isOptimized ? longestRepeatedEpilogue : 0)) {
      block.instructions.push(...epilogue, leave);
    } else {
      shared.instructions = [...epilogue, leave];
      block.exit = { kind: "jump", span: leave.span };
      block.successors = [shared];
    }
  }
  if (shared.instructions.length > 0) blocks.push(shared);
}

export function arrangeBlocks(blocks: readonly MachineBlock[], isOptimized: boolean): MachineBlock[] {
  const reached = skipEmptyBlocks(blocks);
  if (!isOptimized) return reached;
  borrowFromSuccessors(reached);
  return skipEmptyBlocks(reached);
}

/** Sends jumps past the blocks that only jump on, and gives the blocks that can still be reached. */
function skipEmptyBlocks(blocks: readonly MachineBlock[]): MachineBlock[] {
  const destinations = new Array<MachineBlock | undefined>(blocks.length).fill(undefined);
  const destinationOf = (start: MachineBlock): MachineBlock => {
    const passed: MachineBlock[] = [];
    let block = start;
    while (!destinations[block.index] && block.instructions.length === 0) {
      // Marking it now ends the walk in an empty endless loop.
      destinations[block.index] = block;
      passed.push(block);
      block = block.successors[0];
    }
    const destination = destinations[block.index] ?? block;
    for (const { index } of passed) destinations[index] = destination;
    return destination;
  };
  const isReached = new Uint8Array(blocks.length);
  const pending = [blocks[0]];
  isReached[0] = 1;
  for (const block of pending) {
    block.successors = block.successors.map(destinationOf);
    for (const successor of block.successors) {
      if (!isReached[successor.index]) pending.push(successor);
      isReached[successor.index] = 1;
    }
  }
  const reached = blocks.filter(({ index }) => isReached[index]);
  for (const [index, block] of reached.entries()) block.index = index;
  return reached;
}

/** The picture in words: for screen readers, and for the list of variables. */

import { hexAddress } from "../../../../runtime/debug/picture/format.ts";
import { type Cell, framesOf, type MemoryBlock, type Picture } from "../../../../runtime/debug/picture/model.ts";
import { counted } from "../../../../runtime/observe/words.ts";
import { functionTitle } from "../../../page/ui/function-title.ts";
import { valueText } from "./value-text.ts";

export const isFaulty = (cell: Cell): boolean =>
  cell.kind === "pointer" && ["dangling", "outside", "wild"].includes(cell.state);

export function blockTitle({ kind, state, address, size }: MemoryBlock): string {
  const noun = { heap: "block", alloca: "block from alloca", literal: "string literal", system: "data of the system" }[
    kind
  ];
  const title = `${state === "live" ? "" : `${state} `}${noun} at ${hexAddress(address)}, ${counted(size, "byte")}`;
  return title[0].toUpperCase() + title.slice(1);
}

/** A sentence for each frame and each block. */
export function describePicture({ globals, stacks, blocks, hiddenBlocks }: Picture): string[] {
  const list = (cells: readonly Cell[]): string =>
    cells.map((cell) => `${cell.label} is ${cell.isChanged ? "now " : ""}${valueText(cell)}`).join("; ") ||
    "no variables";
  return [
    ...(globals.length > 0 ? [`Globals: ${list(globals)}.`] : []),
    ...stacks.flatMap((stack) =>
      framesOf(stack).map(
        (frame) =>
          `${stacks.length > 1 ? `Thread ${stack.thread}, call` : "Call"} ${frame.depth + 1}, ${functionTitle(frame)}: ${list(frame.cells)}.`,
      ),
    ),
    ...blocks.map((block) => `${blockTitle(block)}${block.cell ? `: ${valueText(block.cell)}` : ""}.`),
    ...(hiddenBlocks > 0 ? [`And ${counted(hiddenBlocks, "more block")}.`] : []),
  ];
}

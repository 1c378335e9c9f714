/**
 * One hook does the work for a whole stretch of instructions, before the first of them runs. This is where a checked
 * run spends its time, and an indirect jump costs more than the work of an entry, so the loop is written without
 * calls in its common cases and without a `switch`. It tests tags alone, as a word with unset bits has a negative one.
 */
import { textAddress } from "../../../isa/executable.ts";
import { stackPointer } from "../../../isa/registers.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { CheckState } from "../state/check-state.ts";
import { pageMask } from "../state/paged-words.ts";
import { shadowIndex } from "../state/shadow-memory.ts";
import { Action, type Entry } from "./entries.ts";

export function stretchHook(entries: readonly Entry[], inLibrary: boolean, state: CheckState): Hook {
  const { objects, machine } = state;
  const { words: shadow } = state.shadow;
  const [writableStart, memoryEnd] = [machine.executable.data.address, machine.memory.size];
  const untaggedEnd = inLibrary ? memoryEnd : machine.executable.end;
  const lowOfDoubleword = shadowIndex(machine.memory.lowWordOf(0, 8));
  return (thread) => {
    const { cells } = state.of(thread);
    const { words } = thread;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      const { action, target } = entry;
      if (action <= Action.Store) {
        const { base, size } = entry;
        const address = words[2 * base] + entry.constant;
        const pointer = cells[4 * base + 1];
        const end = base === stackPointer ? memoryEnd : untaggedEnd;
        const isAllowed = pointer > 0 ? objects.allows(pointer, address, size) : pointer === 0 && address < end;
        if (
          !isAllowed ||
          address < (action === Action.Load ? textAddress : writableStart) ||
          (address & (size - 1)) !== 0
        ) {
          entry.hook(thread);
          continue;
        }
        const first = shadowIndex(address);
        const low = (first & pageMask) + (size === 8 ? lowOfDoubleword : 0);
        const high = low ^ 2;
        const page = shadow.pageToRead(first);
        const mask = page[low];
        const tag = page[low + 1];
        if (size < 4) {
          if (tag !== 0 || (action === Action.Store && cells[target] !== 0)) entry.hook(thread);
          else if (action === Action.Load)
            cells[target] = cells[target + 1] = cells[target + 2] = cells[target + 3] = 0;
        } else if (action === Action.Load) {
          cells[target] = mask;
          cells[target + 1] = tag;
          cells[target + 2] = size === 4 ? mask >> 31 : page[high];
          cells[target + 3] = size === 4 ? tag & (mask >> 31) : page[high + 1];
        } else if (size === 8 || (tag | cells[target + 1]) !== 0) {
          const own = shadow.pageToWrite(first);
          if (size === 8) {
            own[high] = cells[target + 2];
            own[high + 1] = cells[target + 3];
          }
          own[low] = cells[target];
          own[low + 1] = cells[target + 1];
        }
      } else if (action <= Action.Branch) {
        const { left, right } = entry;
        const tag = cells[left + 1];
        const others = cells[left + 3] | cells[right + 1] | cells[right + 3];
        if (action === Action.Branch) {
          if ((tag | others) < 0) entry.hook(thread);
        } else if (
          (tag | others) < 0 ||
          (action === Action.Add ? others !== 0 : action === Action.Inspect && (tag | others) !== 0)
        ) {
          entry.hook(thread);
        } else {
          cells[target] = 0;
          cells[target + 1] = action === Action.Add ? tag : 0;
          cells[target + 2] = 0;
          cells[target + 3] = 0;
        }
      } else if (action === Action.AskHook || !isHarmless(entry, words, cells)) {
        entry.hook(thread);
      }
    }
  };
}

function isHarmless({ action, left, right, constant }: Entry, words: Int32Array, cells: Int32Array): boolean {
  const first = words[2 * left];
  const second = words[2 * right] + constant;
  if (action === Action.IndexFits) {
    return first >= 0 && first < second && (words[2 * left + 1] | cells[4 * left] | cells[4 * left + 2]) === 0;
  }
  if (action === Action.SameTag) return cells[4 * left + 1] === cells[4 * right + 1];
  const result =
    action === Action.SumFits ? first + second : action === Action.ProductFits ? first * second : first - second;
  return result >= -0x8000_0000 && result <= 0x7fff_ffff;
}

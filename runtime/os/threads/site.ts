/** Where in the program's own code a thread is, when it stands inside the library. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Executable } from "../../isa/executable.ts";
import { returnAddress, stackPointer } from "../../isa/registers.ts";
import type { Machine } from "../../machine/machine.ts";
import { functionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";

export function spanOfSite(executable: Executable, site: number): SourceSpan | undefined {
  const info = functionAt(executable, site);
  return info && spanAt(info, site);
}

/** How to leave a library function's frame. Without an offset, the return address is still in its register. */
type Way = { readonly size: number; readonly returnOffset: number | undefined } | "arrived" | "lost";

/** An unwinder that follows only return addresses, and so is quick enough to run for every event. */
export class SiteFinder {
  private readonly ways = new Map<number, Way>();

  constructor(private readonly machine: Machine) {}

  /** For a thread at a system call: the address of the program's innermost call, or 0 if it has none. */
  find(thread: Thread): number {
    let at = thread.pc;
    let top = thread.get(stackPointer);
    for (let way = this.wayFrom(at); way !== "arrived"; way = this.wayFrom(at)) {
      if (way === "lost" || (way.returnOffset === undefined && at !== thread.pc)) return 0;
      top += way.size;
      if (top > thread.stack.top) return 0;
      at =
        (way.returnOffset === undefined
          ? thread.get(returnAddress)
          : this.machine.memory.loadWord(top + way.returnOffset)) - 8;
    }
    return at;
  }

  private wayFrom(at: number): Way {
    const known = this.ways.get(at);
    if (known !== undefined) return known;
    const way = this.workOutWay(at);
    this.ways.set(at, way);
    return way;
  }

  private workOutWay(at: number): Way {
    const info = functionAt(this.machine.executable, at);
    if (info?.inLibrary === false) return "arrived";
    if (info === undefined || info.frame.usesFramePointer) return "lost";
    const saved = info.frame.saved.find(({ register }) => register === returnAddress);
    return { size: info.frame.size, returnOffset: saved && this.machine.memory.lowWordOf(saved.offset, saved.size) };
  }
}

/** The system calls behind `tcgetattr`, `tcsetattr`, `ioctl` and `fcntl`. */
import type { CallArguments } from "../../machine/host-context.ts";
import { terminalRequests } from "../call-numbers.ts";
import { failures } from "../errors.ts";
import type { Kernel } from "../kernel.ts";
import { characterCount } from "./state.ts";

const flagWords = ["inputFlags", "outputFlags", "controlFlags", "localFlags"] as const;
const charactersOffset = 4 * flagWords.length;

/** As `open` takes them, with a bit of our own for O_NONBLOCK. */
const statusFlags = { readOnly: 0, writeOnly: 1, readWrite: 2, access: 0x3, append: 0x8, nonblocking: 0x80 };

export function isTerminal({ state, terminal }: Kernel, descriptor: number): boolean {
  const kind = state.fileSystem.descriptors.get(descriptor)?.kind;
  if (kind === "stderr") return terminal.stderr ?? terminal.stdout;
  return (kind === "stdin" || kind === "stdout") && terminal[kind];
}

export function controlTerminal(call: CallArguments, kernel: Kernel): number {
  const { terminal, fileSystem } = kernel.state;
  const { memory } = call;
  const [descriptor, request, address] = [call.integer(0), call.integer(1), call.pointer(2)];
  const storePair = (first: number, second: number): void => {
    memory.storeWord(address, first);
    memory.storeWord(address + 4, second);
  };
  if (request === terminalRequests.cursor) {
    storePair(terminal.cursor.row, terminal.cursor.column);
    return 0;
  }
  if (!fileSystem.descriptors.has(descriptor)) return failures.EBADF;
  if (!isTerminal(kernel, descriptor)) return failures.ENOTTY;
  switch (request) {
    case terminalRequests.window:
      storePair(terminal.window.rows, terminal.window.columns);
      return 0;
    case terminalRequests.getSettings:
      for (const [index, name] of flagWords.entries()) memory.storeWord(address + 4 * index, terminal.settings[name]);
      memory.write(address + charactersOffset, terminal.settings.characters);
      return 0;
    case terminalRequests.setSettings: {
      const [inputFlags, outputFlags, controlFlags, localFlags] = flagWords.map((_, index) =>
        memory.loadWord(address + 4 * index),
      );
      const characters = memory.read(address + charactersOffset, characterCount);
      terminal.settings = { inputFlags, outputFlags, controlFlags, localFlags, characters };
      return 0;
    }
    case terminalRequests.discardInput:
      if (kernel.terminal.stdin) kernel.outside.discardInput();
      return 0;
    default:
      return failures.EINVAL;
  }
}

/** Only standard input can keep a program waiting, so only it remembers O_NONBLOCK. */
export function changeStatusFlags(call: CallArguments, { state }: Kernel): number {
  const channel = state.fileSystem.descriptors.get(call.integer(0));
  const wanted = call.integer(1);
  if (channel === undefined) return failures.EBADF;
  if (channel.kind === "file") {
    const { access, append } = statusFlags;
    if (wanted >= 0) Object.assign(channel, { flags: (channel.flags & ~append) | (wanted & append) });
    return channel.flags & (access | append);
  }
  if (channel.kind !== "stdin") return channel.kind === "null" ? statusFlags.readWrite : statusFlags.writeOnly;
  if (wanted >= 0) state.terminal.isNonblocking = (wanted & statusFlags.nonblocking) !== 0;
  return state.terminal.isNonblocking ? statusFlags.nonblocking : statusFlags.readOnly;
}

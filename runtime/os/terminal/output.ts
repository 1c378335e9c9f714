import type { Kernel } from "../kernel.ts";
import { followOutput } from "./cursor.ts";
import { outputFlags } from "./state.ts";

const [newline, carriageReturn] = [10, 13];
const returnsAtNewline = outputFlags.OPOST | outputFlags.ONLCR;
/** Moves down and stays in the column, whatever the host's terminal does with a newline. */
const index = [0x1b, 0x44];

/** What goes to a pipe or a file is never changed. */
export function writeToStream(kernel: Kernel, stream: "stdout" | "stderr", bytes: Uint8Array): void {
  const { settings, cursor, window } = kernel.state.terminal;
  const isTerminal = kernel.terminal[stream] ?? kernel.terminal.stdout;
  const isRaw = isTerminal && (settings.outputFlags & returnsAtNewline) !== returnsAtNewline;
  const shown = isRaw ? withPlainLineFeeds(bytes) : bytes;
  if (isTerminal || stream === "stdout") followOutput(cursor, shown, window);
  kernel.outside.write(stream, shown);
}

const withPlainLineFeeds = (bytes: Uint8Array): Uint8Array =>
  Uint8Array.from(
    [...bytes].flatMap((byte, at) => (byte === newline && bytes[at - 1] !== carriageReturn ? index : byte)),
  );

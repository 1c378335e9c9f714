/** Standard input, as part of a run's description. */
import type { Arrival, Tape } from "../../runtime/os/terminal/tape.ts";

/** A piece is handed over each time that the program waits. */
export interface Input extends Tape {
  /** A terminal can be read again after an end of input. A file can seek, and is always one piece. */
  readonly source: "terminal" | "pipe" | "file";
  /** If not, the host is asked when the pieces are used up. */
  readonly isComplete: boolean;
}

/** More input than this is data, not a dialogue, and showing it would bury the output. */
export const longestEchoed = 2000;

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

export const fileInput = (contents: string | Uint8Array): Input => ({
  source: "file",
  pieces: [typeof contents === "string" ? encode(contents) : contents],
  isComplete: true,
});

export const noInput: Input = fileInput("");

/** Goes on at the keyboard after what has been typed already. */
export const typedInput = (typed: readonly string[] = [], arrivals?: readonly Arrival[]): Input => ({
  source: "terminal",
  pieces: typed.map(encode),
  ...(arrivals && { arrivals }),
  isComplete: false,
});

/** As if it were typed: a line for each read, so that each can be shown after its prompt. */
export function preparedInput(text: string): Input {
  const lines = text.length > longestEchoed ? [text] : text.split(/(?<=\n)/);
  return { source: "terminal", pieces: lines.map(encode), isComplete: true };
}

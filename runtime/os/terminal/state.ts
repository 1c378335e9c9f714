/** What the system remembers about the terminal, as plain data. */
import { type Cursor, newCursor } from "./cursor.ts";

/** How the terminal is to hand over what is typed. "any-key" only holds the program up, and its value is not used. */
export type InputKind = "line" | "hidden-line" | "key" | "any-key";

export interface WindowSize {
  readonly rows: number;
  readonly columns: number;
}

/** As `struct termios` has them. */
export interface Settings {
  readonly inputFlags: number;
  readonly outputFlags: number;
  readonly controlFlags: number;
  readonly localFlags: number;
  readonly characters: Uint8Array;
}

export interface TerminalState {
  settings: Settings;
  /** Whether standard input has O_NONBLOCK. */
  isNonblocking: boolean;
  /** What the program last asked for. */
  lastAsked: InputKind;
  readonly window: WindowSize;
  readonly cursor: Cursor;
}

/** What whoever sits at the keyboard has to know. */
export interface TerminalMode {
  readonly kind: InputKind;
  /** Whether Ctrl+C sends a signal. If not, it is a key like any other. */
  readonly hasSignals: boolean;
}

export const usualMode: TerminalMode = { kind: "line", hasSignals: true };
export const usualWindow: WindowSize = { rows: 24, columns: 80 };

/** The values of <termios.h>. */
export const inputFlags = { ICRNL: 0x100, IXON: 0x400 } as const;
export const outputFlags = { OPOST: 0x1, ONLCR: 0x4 } as const;
export const localFlags = { ISIG: 0x1, ICANON: 0x2, ECHO: 0x8, ECHOE: 0x10, ECHOK: 0x20, IEXTEN: 0x8000 } as const;
export const characterIndexes = { VTIME: 5, VMIN: 6 } as const;
export const characterCount = 32;

/** B38400, CS8 and CREAD. */
const usualControlFlags = 0xbf;
/** From VINTR to VSUSP. */
const usualCharacters = [0x03, 0x1c, 0x7f, 0x15, 0x04, 0, 1, 0, 0x11, 0x13, 0x1a];

const allOf = (flags: Readonly<Record<string, number>>): number => Object.values(flags).reduce((all, bit) => all | bit);

export function createTerminal(window = usualWindow): TerminalState {
  const settings = {
    inputFlags: allOf(inputFlags),
    outputFlags: allOf(outputFlags),
    controlFlags: usualControlFlags,
    localFlags: allOf(localFlags),
    characters: Uint8Array.from({ length: characterCount }, (_, index) => usualCharacters[index] ?? 0),
  };
  return { settings, isNonblocking: false, lastAsked: "line", window, cursor: newCursor() };
}

export const hasLocalFlag = ({ settings }: TerminalState, name: keyof typeof localFlags): boolean =>
  (settings.localFlags & localFlags[name]) !== 0;

export function kindBySettings(terminal: TerminalState): InputKind {
  if (!hasLocalFlag(terminal, "ICANON")) return "key";
  return hasLocalFlag(terminal, "ECHO") ? "line" : "hidden-line";
}

export const readsKeys = (kind: InputKind): boolean => kind === "key" || kind === "any-key";

/** Programs turn lines off for each key and on again, so only a request for a line brings lines back. */
export function modeOf(terminal: TerminalState): TerminalMode {
  const kind = kindBySettings(terminal);
  const keepsLast = kind === "line" || readsKeys(terminal.lastAsked);
  return { kind: keepsLast ? terminal.lastAsked : kind, hasSignals: hasLocalFlag(terminal, "ISIG") };
}

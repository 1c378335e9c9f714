/** The moves that have a button and a key. */
import {
  ArrowDownToDot,
  ArrowUpFromDot,
  FastForward,
  type LucideIcon,
  RedoDot,
  Rewind,
  StepBack,
  UndoDot,
} from "lucide-react";
import type { Move } from "../../../runtime/debug/debugger.ts";
import { startOfStep } from "../../../runtime/debug/replay/position.ts";
import { useDebug } from "./debug-store.ts";
import { debugging } from "./session.ts";

export interface Command {
  readonly title: string;
  readonly icon: LucideIcon;
  /** As `aria-keyshortcuts` spells it. */
  readonly keys: string;
  readonly isBackward?: boolean;
  /** Whether its button shows the title where there is room. */
  readonly isCaptioned?: boolean;
  readonly move: Move;
  /** What it does instead when stepping goes by instruction. */
  readonly byInstruction?: Move;
}

export const commands: readonly Command[] = [
  { title: "Run back", icon: Rewind, keys: "Alt+F5", isBackward: true, move: { kind: "back-continue" } },
  { title: "Step back over calls", icon: UndoDot, keys: "Alt+F10", isBackward: true, move: { kind: "back-over" } },
  {
    title: "Step back",
    isCaptioned: true,
    icon: StepBack,
    keys: "Alt+F11",
    isBackward: true,
    move: { kind: "back" },
    byInstruction: { kind: "back-instruction" },
  },
  {
    title: "Step in",
    isCaptioned: true,
    icon: ArrowDownToDot,
    keys: "F11",
    move: { kind: "into" },
    byInstruction: { kind: "instruction" },
  },
  {
    title: "Step over",
    isCaptioned: true,
    icon: RedoDot,
    keys: "F10",
    move: { kind: "over" },
    byInstruction: { kind: "instruction-over" },
  },
  { title: "Step out", icon: ArrowUpFromDot, keys: "Shift+F11", move: { kind: "out" } },
  { title: "Continue", isCaptioned: true, icon: FastForward, keys: "F5", move: { kind: "continue" } },
];

export function perform({ move, byInstruction = move }: Command): void {
  debugging.move(useDebug.getState().unit === "instruction" ? byInstruction : move);
}

export function goToStep(step: number): void {
  debugging.move({ kind: "seek", position: startOfStep(step) });
}

/** Gives the thread the right of way, and takes a step. */
export function stepThread(thread: number): void {
  const { view, unit } = useDebug.getState();
  if (view?.chosenThread !== thread) debugging.move({ kind: "choose", thread });
  debugging.move({ kind: unit === "instruction" ? "instruction" : "into" });
}

/** Only for as long as a session is open, since the browser has its own uses for these keys. */
export function listenForDebugKeys(): () => void {
  const handle = (event: KeyboardEvent): void => {
    const pressed = `${event.altKey ? "Alt+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key}`;
    const command = commands.find(({ keys }) => keys === pressed);
    if (!command || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (!useDebug.getState().isRunning) perform(command);
    else if (command.move.kind === "continue" && !event.repeat) debugging.pause();
  };
  addEventListener("keydown", handle, { capture: true });
  return () => removeEventListener("keydown", handle, { capture: true });
}

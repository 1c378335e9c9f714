import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, CornerDownLeft, type LucideIcon, Space } from "lucide-react";
import type { PointerEvent, ReactElement } from "react";
import { useStore as useScreenState } from "zustand";
import type { Screen } from "../screen/screen.ts";
import { useMedia } from "../ui/use-media.ts";
import styles from "./TerminalPane.module.css";

export const touchScreen = "(pointer: coarse)";

/** The terminal keeps the focus, so a phone's keyboard neither comes nor goes. */
export const keepFocus = (event: PointerEvent): void => event.preventDefault();

const keys: readonly { readonly name: string; readonly data: string; readonly icon?: LucideIcon }[] = [
  { name: "Esc", data: "\x1b" },
  { name: "Left", data: "\x1b[D", icon: ArrowLeft },
  { name: "Up", data: "\x1b[A", icon: ArrowUp },
  { name: "Down", data: "\x1b[B", icon: ArrowDown },
  { name: "Right", data: "\x1b[C", icon: ArrowRight },
  { name: "Space", data: " ", icon: Space },
  { name: "Enter", data: "\r", icon: CornerDownLeft },
];

/** The keys that a phone's keyboard lacks, while the program reads single keys. */
export function KeyRow({ screen }: { readonly screen: Screen }): ReactElement | undefined {
  const readsKeys = useScreenState(screen.state, (state) => state.readsKeys);
  const hasTouch = useMedia(touchScreen);
  if (!readsKeys || !hasTouch) return undefined;
  return (
    <div role="toolbar" aria-label="Keys" className={styles.keys}>
      {keys.map(({ name, data, icon: Icon }) => (
        <button key={name} type="button" aria-label={name} onPointerDown={keepFocus} onClick={() => screen.press(data)}>
          {Icon ? <Icon aria-hidden /> : name}
        </button>
      ))}
    </div>
  );
}

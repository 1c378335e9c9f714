import type { ReactElement } from "react";
import { Dialog } from "../ui/Overlay.tsx";
import styles from "./KeysDialog.module.css";
import { commandKey } from "./shortcuts.ts";

const keys: readonly (readonly [keys: string, effect: string])[] = [
  [`${commandKey}+Enter`, "Run the program"],
  ["Esc, then Tab", "Leave the editor"],
  [`${commandKey}+.`, "Fix the problem at the cursor"],
  ["F8", "Go to the next problem"],
  ["Ctrl+Space", "Complete a name"],
  [`${commandKey}+Shift+Space`, "Show the parameters of a call"],
  [`${commandKey}+K, then ${commandKey}+I`, "Explain what is at the cursor"],
  [`F12 or ${commandKey}+click`, "Go to the definition"],
  ["Shift+F12", "Find every use"],
  ["F2", "Rename"],
  ["Shift+Alt+F", "Format the file"],
  ["Shift+Alt+C", "Show or hide implicit conversions"],
  [`${commandKey}+/`, "Comment lines out, or back in"],
  [`${commandKey}+F`, "Find and replace"],
  ["F9, Shift+F9", "Set a breakpoint, or one with a condition"],
  ["F11, F10, Shift+F11", "Step in, over or out, while debugging"],
  ["F5", "Continue or pause, while debugging"],
  ["Alt+F11, Alt+F10, Alt+F5", "The same, backwards"],
  ["Ctrl+D", "End the input, in the terminal"],
  ["Ctrl+C", "Interrupt the program, in the terminal"],
  ["↑ ↓", "Recall earlier input, in the terminal"],
];

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" description="Tab reaches everything else on the page." onClose={onClose}>
      <dl className={styles.keys}>
        {keys.map(([key, effect]) => (
          <div key={key}>
            <dt>{effect}</dt>
            <dd>
              <kbd>{key}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

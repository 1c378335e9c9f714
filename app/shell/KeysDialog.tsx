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

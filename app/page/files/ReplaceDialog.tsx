import type { ReactElement } from "react";
import { useStore } from "../store/store.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Overlay.tsx";
import { addFiles, keepBoth, openAsProgram } from "./open-files.ts";
import { useOpeningDialog } from "./opening-dialog.ts";
import styles from "./ReplaceDialog.module.css";

const mostNames = 5;

/** Asks what to do with opened files whose names the project has already. */
export function ReplaceDialog(): ReactElement | undefined {
  const clash = useOpeningDialog((state) => state.clash);
  const opening = useStore((state) => state.opening);
  if (clash?.opening !== opening) return undefined;

  const { main, names } = clash;
  const close = (): void => useOpeningDialog.setState({ clash: undefined });
  const choice = (perform: () => void) => (): void => {
    close();
    perform();
  };
  const listed = names.slice(0, mostNames).join(", ") + (names.length > mostNames ? " and others" : "");
  return (
    <Dialog
      title={names.length === 1 ? `Replace ${listed}?` : `Replace ${names.length} files?`}
      description={`The open program has ${names.length === 1 ? "a different file of that name" : `different files named ${listed}`}.`}
      onClose={close}
    >
      <div className={styles.actions}>
        <Button onClick={close}>Cancel</Button>
        <Button onClick={choice(() => addFiles(clash))}>Replace</Button>
        {main !== undefined ? (
          <Button variant="primary" onClick={choice(() => openAsProgram(clash))}>
            Open as another program
          </Button>
        ) : (
          <Button variant="primary" onClick={choice(() => keepBoth(clash))}>
            Keep both
          </Button>
        )}
      </div>
    </Dialog>
  );
}

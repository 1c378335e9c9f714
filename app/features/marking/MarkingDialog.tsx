import { Table2, X } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { createPortal } from "react-dom";
import { claimDrops } from "../../page/files/choose.ts";
import { useOpeningDialog } from "../../page/files/opening-dialog.ts";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { Dialog } from "../../page/ui/Overlay.tsx";
import { MarksView } from "./MarksView.tsx";
import styles from "./marking.module.css";
import { isBusy, useMarking } from "./marking-store.ts";
import { receiveFiles } from "./receive.ts";
import { Setup } from "./Setup.tsx";

interface MarkingDialogProps {
  /** Makes way for the editor, and leaves a button to come back with. */
  readonly onAside: () => void;
  readonly onClose: () => void;
}

export function MarkingDialog({ onAside, onClose }: MarkingDialogProps): ReactElement {
  const grading = useMarking((state) => state.grading);
  const showsMarks = useMarking((state) => state.showsMarks);
  const classZips = useOpeningDialog((state) => state.classZips);
  useEffect(() => claimDrops(receiveFiles), []);
  useEffect(() => {
    if (!classZips) return;
    useOpeningDialog.setState({ classZips: undefined });
    receiveFiles(classZips);
  }, [classZips]);
  const shown = showsMarks ? grading : undefined;
  return (
    <Dialog
      wide
      title={shown ? `Marks: ${shown.exercise.title}` : "Grade a class"}
      description={
        shown
          ? "Choose a cell to see its run. The marks last until this page is closed or reloaded."
          : "Every check is run again, from your copy of the exercise. Nothing is uploaded."
      }
      onClose={grading && isBusy(grading) ? onAside : onClose}
    >
      {shown ? <MarksView grading={shown} onAside={onAside} /> : <Setup />}
    </Dialog>
  );
}

interface WayBackProps {
  readonly onOpen: () => void;
  readonly onClose: () => void;
}

export function WayBack({ onOpen, onClose }: WayBackProps): ReactElement {
  return createPortal(
    <nav aria-label="Grading" className={styles.wayBack}>
      <Button variant="primary" icon={Table2} onClick={onOpen}>
        Back to the marks
      </Button>
      <IconButton icon={X} label="Hide this button" onClick={onClose} />
    </nav>,
    document.body,
  );
}

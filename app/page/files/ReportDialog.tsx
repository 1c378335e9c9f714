import { CircleAlert, Info } from "lucide-react";
import type { ReactElement } from "react";
import { Dialog } from "../ui/Overlay.tsx";
import { useOpeningDialog } from "./opening-dialog.ts";
import styles from "./ReportDialog.module.css";

/** All that there is to say of how a zip or a folder was opened. */
export function ReportDialog(): ReactElement | undefined {
  const report = useOpeningDialog((state) => state.report);
  if (!report) return undefined;
  return (
    <Dialog
      title={`How ${report.name} was opened`}
      description="Your own copy of it is unchanged."
      onClose={() => useOpeningDialog.setState({ report: undefined })}
    >
      <ul className={styles.notes}>
        {report.notes.map(({ text, isLoss }) => (
          <li key={text}>
            {isLoss ? <CircleAlert aria-hidden color="var(--error)" /> : <Info aria-hidden color="var(--accent)" />}
            {text}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

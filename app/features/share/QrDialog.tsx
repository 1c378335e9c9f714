import { type ReactElement, useMemo } from "react";
import { encode } from "uqr";
import { Dialog } from "../../page/ui/Overlay.tsx";
import styles from "./QrDialog.module.css";

/** The standard asks for this much white around a code. */
const quietZone = 4;
/** Above this version a code has more than 117 squares a side. */
const densestEasyVersion = 25;

const squaresOf = (matrix: readonly (readonly boolean[])[]): string =>
  matrix.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");

interface QrDialogProps {
  readonly link: string;
  readonly onClose: () => void;
}

/** As large as the window allows, and black on white in either theme, since not every scanner reads the reverse. */
export function QrDialog({ link, onClose }: QrDialogProps): ReactElement {
  // A screen is never torn or stained, so larger squares help more than error correction would.
  const { data, size, version } = useMemo(() => encode(link, { ecc: "L", boostEcc: true, border: quietZone }), [link]);
  const isDense = version > densestEasyVersion;
  return (
    <Dialog
      title="Scan to open"
      description={isDense ? "The link is long, so a camera must come close." : "Point a phone's camera at the code."}
      onClose={onClose}
    >
      <svg role="img" aria-label="QR code of the link" viewBox={`0 0 ${size} ${size}`} className={styles.code}>
        <rect width={size} height={size} fill="#fff" />
        <path d={squaresOf(data)} fill="#000" />
      </svg>
    </Dialog>
  );
}

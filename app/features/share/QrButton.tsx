import { QrCode } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../page/ui/Button.tsx";
import { useOnDemand } from "../../page/ui/use-on-demand.ts";
import styles from "./ShareButton.module.css";

/** What the largest QR code holds, in bytes. An address is ASCII. */
const longestInCode = 2953;

/** Offers a whole address as a QR code, if it fits into one. */
export function QrButton({ link }: { readonly link: string }): ReactElement | undefined {
  const dialog = useOnDemand(() => import("./QrDialog.tsx"));
  if (link.length > longestInCode) return undefined;
  return (
    <>
      <Button icon={QrCode} className={styles.offer} onClick={dialog.open}>
        Show QR code
      </Button>
      {dialog.module && <dialog.module.QrDialog link={link} onClose={dialog.close} />}
    </>
  );
}

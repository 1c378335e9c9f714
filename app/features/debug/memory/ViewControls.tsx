import { Scan, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactElement, ReactNode, RefObject } from "react";
import { SavePicture } from "../../../page/panel/save/SavePicture.tsx";
import { IconButton } from "../../../page/ui/Button.tsx";
import styles from "./drawing.module.css";
import { type Zooming, zoomStep } from "./gestures.ts";
import { scales } from "./viewport.ts";

interface ViewControlsProps {
  /** For the file that the picture is saved in. */
  readonly name: string;
  readonly scroller: RefObject<HTMLElement | null>;
  readonly viewport: Zooming & { readonly scale: number };
  /** More controls. */
  readonly children?: ReactNode;
}

/** The buttons in the corner of a picture. */
export function ViewControls({ name, scroller, viewport, children }: ViewControlsProps): ReactElement {
  const { scale, zoom, refit } = viewport;
  return (
    <div className={styles.controls}>
      <IconButton
        small
        icon={ZoomOut}
        label="Zoom out"
        className={styles.forMouse}
        aria-keyshortcuts="-"
        aria-disabled={scale <= scales.least}
        onClick={() => zoom(1 / zoomStep)}
      />
      <IconButton
        small
        icon={ZoomIn}
        label="Zoom in"
        className={styles.forMouse}
        aria-keyshortcuts="+"
        aria-disabled={scale >= scales.most}
        onClick={() => zoom(zoomStep)}
      />
      <IconButton small icon={Scan} label="Fit" aria-keyshortcuts="0" onClick={refit} />
      <SavePicture name={name} picture={() => scroller.current?.querySelector("svg")} />
      {children}
    </div>
  );
}

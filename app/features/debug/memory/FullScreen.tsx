import { Dialog } from "radix-ui";
import { type ReactElement, type ReactNode, useEffect } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { Transport } from "../DebugBar.tsx";
import styles from "./drawing.module.css";
import { StepNotes } from "./StepNotes.tsx";
import { Summary } from "./Summary.tsx";

interface FullScreenProps {
  readonly view: DebugView;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The picture alone, with the buttons that step. Where the browser keeps its own bars, it fills the window. */
export function FullScreen({ view, onClose, children }: FullScreenProps): ReactElement {
  useEffect(() => {
    const follow = (): void => {
      if (!document.fullscreenElement) onClose();
    };
    if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
    document.addEventListener("fullscreenchange", follow);
    return () => {
      document.removeEventListener("fullscreenchange", follow);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [onClose]);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Content
          aria-describedby={undefined}
          className={styles.fullScreen}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Dialog.Title className="visually-hidden">Memory</Dialog.Title>
          <div className={styles.fullBar}>
            <Transport view={view} />
            <p>
              <Summary view={view} />
            </p>
          </div>
          {children}
          <StepNotes view={view} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

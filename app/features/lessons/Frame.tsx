import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { isEmbedded } from "../../page/browser/address.ts";
import { useStore } from "../../page/store/store.ts";
import { IconButton } from "../../page/ui/Button.tsx";
import { EmptyState } from "../../page/ui/EmptyState.tsx";
import pane from "../../page/ui/Pane.module.css";
import styles from "./LessonPane.module.css";

interface FrameProps {
  readonly name: "Lesson" | "Exercise";
  /** What the bar says. */
  readonly place: string;
  readonly actions?: ReactNode;
  readonly onClose: (() => void) | undefined;
  readonly children: ReactNode;
}

function Pane({ name, place, actions, onClose, children }: FrameProps): ReactElement {
  return (
    <section aria-label={name} className={pane.pane}>
      <div className={pane.bar}>
        <span className={styles.place}>{place}</span>
        {actions}
        {onClose && <IconButton small icon={X} label={`Close the ${name.toLowerCase()}`} onClick={onClose} />}
      </div>
      {children}
    </section>
  );
}

/** The pane that a lesson and an exercise share. A frame has no program of the student's own to go back to. */
export function Frame({ onClose, children, ...rest }: FrameProps): ReactElement {
  return (
    <Pane {...rest} onClose={isEmbedded() ? undefined : onClose}>
      <article className={styles.lesson}>{children}</article>
    </Pane>
  );
}

/** Closing this leaves the program open by itself. */
export function Unreadable({
  name,
  title,
  reason,
}: Pick<FrameProps, "name"> & { readonly title: string; readonly reason?: string }): ReactElement {
  const hideLesson = useStore((state) => state.hideLesson);
  return (
    <Pane name={name} place="" onClose={hideLesson}>
      <EmptyState icon={X} title={title}>
        {reason}
      </EmptyState>
    </Pane>
  );
}

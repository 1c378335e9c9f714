import { FileUp } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { EmptyState } from "../ui/EmptyState.tsx";
import { areDropsClaimed, receiveDrop } from "./choose.ts";
import styles from "./DropZone.module.css";

/** Takes files that are dropped anywhere on the page. Dragged text is left to the editor. */
export function DropZone(): ReactElement | undefined {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") receiveDrop(event.dataTransfer);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  if (!isOver || areDropsClaimed()) return undefined;
  return (
    <div className={styles.zone}>
      <EmptyState icon={FileUp} title="Drop to open">
        C files, headers, data for your program to read, or a project as a folder or a zip.
      </EmptyState>
    </div>
  );
}

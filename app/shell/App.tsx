import { type ReactElement, useEffect } from "react";
import { DebugControls } from "../debug/DebugControls.tsx";
import { titleOf } from "../drafts/draft.ts";
import { DropZone } from "../files/DropZone.tsx";
import { useStore } from "../store/store.ts";
import { Boundary } from "../ui/Boundary.tsx";
import styles from "./App.module.css";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { Workspace } from "./Workspace.tsx";

export function App(): ReactElement {
  const title = useStore(titleOf);
  useEffect(() => {
    document.title = `${title} · C Prism`;
  }, [title]);

  return (
    <div className={styles.app}>
      <Boundary name="C Prism">
        <Header />
        <DebugControls />
        <Workspace />
        <DropZone />
        <Notices />
      </Boundary>
    </div>
  );
}

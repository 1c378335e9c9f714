import { type ReactElement, useEffect } from "react";
import { DebugControls } from "../features/debug/DebugControls.tsx";
import { DropZone } from "../page/files/DropZone.tsx";
import { OpeningDialogs } from "../page/files/OpeningDialogs.tsx";
import { useStore } from "../page/store/store.ts";
import { Boundary } from "../page/ui/Boundary.tsx";
import { titleOf } from "../work/draft.ts";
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
        <OpeningDialogs />
        <Notices />
      </Boundary>
    </div>
  );
}

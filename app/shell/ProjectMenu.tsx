import {
  BookOpen,
  ChevronDown,
  ClipboardCheck,
  ClipboardList,
  Download,
  FilePlus,
  Folder,
  FolderOpen,
  GraduationCap,
  History,
  Keyboard,
  Pencil,
  Triangle,
} from "lucide-react";
import { type ReactElement, useState } from "react";
import { openGuide } from "../features/guides/open-guide.ts";
import { recordProgress, useProgress } from "../features/lessons/progress.ts";
import { useMarkingDialog } from "../features/marking/use-marking-dialog.tsx";
import { chooseFiles, chooseFolder } from "../page/files/choose.ts";
import { downloadProject } from "../page/files/transfer.ts";
import { withRememberedTarget } from "../page/store/remembered-target.ts";
import { useStore } from "../page/store/store.ts";
import { Button } from "../page/ui/Button.tsx";
import { NameDialog } from "../page/ui/NameDialog.tsx";
import { Menu, type MenuItem } from "../page/ui/Overlay.tsx";
import { useOnDemand } from "../page/ui/use-on-demand.ts";
import { titleOf } from "../work/draft.ts";
import { KeysDialog } from "./KeysDialog.tsx";
import { navigation } from "./navigation/navigation.ts";
import styles from "./ProjectMenu.module.css";
import { newProgram, welcome } from "./welcome.ts";

const progress = { all: useProgress.getState, record: recordProgress };

export function ProjectMenu(): ReactElement {
  const title = useStore(titleOf);
  const openWork = useStore((state) => state.openWork);
  const setTitle = useStore((state) => state.setTitle);
  const [dialog, setDialog] = useState<"rename" | "keys">();
  const close = (): void => setDialog(undefined);
  const drafts = useOnDemand(() => import("../features/drafts/DraftsDialog.tsx"));
  const setting = useOnDemand(() => import("../features/setting/SettingDialog.tsx"));
  const hasExercise = useStore(({ authoring, opening }) => authoring !== undefined || opening.isPreview);
  const openSetting = (): void => {
    if (useStore.getState().opening.isPreview) navigation.closeLesson();
    setting.open();
  };
  const marking = useMarkingDialog();

  const groups: MenuItem[][] = [
    [
      { icon: FilePlus, title: "New program", perform: () => openWork(withRememberedTarget(newProgram)) },
      { icon: History, title: "Drafts…", perform: drafts.open },
      { icon: FolderOpen, title: "Open files or a zip…", perform: chooseFiles },
      { icon: Folder, title: "Open a folder…", perform: chooseFolder },
    ],
    [
      { icon: Pencil, title: "Rename project…", perform: () => setDialog("rename") },
      { icon: Download, title: "Download as a zip", perform: downloadProject },
    ],
    [
      { icon: ClipboardList, title: hasExercise ? "Edit the exercise…" : "Set an exercise…", perform: openSetting },
      { icon: ClipboardCheck, title: "Grade a class…", perform: marking.open },
    ],
    [
      { icon: Triangle, title: "Welcome program", perform: () => openWork(welcome) },
      { icon: Keyboard, title: "Keyboard shortcuts…", perform: () => setDialog("keys") },
      { icon: BookOpen, title: "Guide for students", perform: () => openGuide("students") },
      { icon: GraduationCap, title: "Guide for teachers", perform: () => openGuide("teachers") },
    ],
  ];
  const trigger = (
    <Button variant="quiet" aria-label="Project" title="New, open, drafts and download" className={styles.trigger}>
      <Folder aria-hidden className={styles.folder} />
      <span className={styles.word}>Project</span>
      <span className={styles.title}>{title}</span>
      <ChevronDown aria-hidden />
    </Button>
  );

  return (
    <>
      <Menu trigger={trigger} groups={groups} />
      {drafts.module && <drafts.module.DraftsDialog progress={progress} onClose={drafts.close} />}
      {setting.module && <setting.module.SettingDialog onClose={setting.close} />}
      {marking.element}
      {dialog === "keys" && <KeysDialog onClose={close} />}
      {dialog === "rename" && (
        <NameDialog
          title="Rename project"
          description="The name appears among your drafts and travels with the link."
          action="Rename"
          initial={title}
          onSubmit={setTitle}
          onClose={close}
        />
      )}
    </>
  );
}

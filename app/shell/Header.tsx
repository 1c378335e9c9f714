import { Moon, RotateCcw, Sun, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { LessonsButton } from "../features/lessons/LessonsButton.tsx";
import { isExerciseDraft, lessonIn } from "../features/lessons/open-lesson.ts";
import { NewTabButton } from "../features/share/NewTabButton.tsx";
import { ShareButton } from "../features/share/ShareButton.tsx";
import { isEmbedded } from "../page/browser/address.ts";
import { useStore } from "../page/store/store.ts";
import { toggleTheme, useTheme } from "../page/styles/theme.ts";
import { IconButton } from "../page/ui/Button.tsx";
import { classNames } from "../page/ui/class-names.ts";
import { CompilerOptions } from "./CompilerOptions.tsx";
import styles from "./Header.module.css";
import { embeddedDraftId, embeddedWork } from "./navigation/embedded.ts";
import { navigation } from "./navigation/navigation.ts";
import { ProjectMenu } from "./ProjectMenu.tsx";
import { RunControls } from "./RunControls.tsx";

export function Header(): ReactElement {
  const embedded = isEmbedded();
  return (
    <header className={styles.header}>
      <div className={classNames(styles.group, styles.identity)}>
        <h1 className={styles.brand}>
          <img src="./prism.svg" alt="" />
          <span>C Prism</span>
        </h1>
        {!embedded && <ProjectMenu />}
      </div>
      <div className={classNames(styles.group, styles.options)}>
        <CompilerOptions />
      </div>
      <div className={classNames(styles.group, styles.actions)}>
        <RunControls />
      </div>
      <div className={classNames(styles.group, styles.extras)}>{embedded ? <EmbedActions /> : <PageActions />}</div>
    </header>
  );
}

function PageActions(): ReactElement {
  const isDark = useTheme() === "dark";
  return (
    <>
      <LessonsButton />
      <IconButton icon={isDark ? Sun : Moon} label={isDark ? "Light theme" : "Dark theme"} onClick={toggleTheme} />
      <ShareButton />
    </>
  );
}

function EmbedActions(): ReactElement {
  const restoreWork = useStore((state) => state.restoreWork);
  const draftId = useStore(({ opening }) => opening.draft?.id);
  const { hash } = location;
  const homeId = embeddedDraftId(hash);
  // Any exercise of the frame's sheet is at home there.
  const isAway = draftId !== homeId && !(draftId && isExerciseDraft(draftId) && isExerciseDraft(homeId));
  return (
    <>
      {isAway && <IconButton icon={Undo2} label="Back to the exercise" onClick={() => navigation.returnToEmbedded()} />}
      {!isAway && !lessonIn(hash) && !isExerciseDraft(homeId) && (
        <IconButton icon={RotateCcw} label="Reset to the original" onClick={() => restoreWork(embeddedWork(hash))} />
      )}
      <NewTabButton />
    </>
  );
}

import { FileCode } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { useStore } from "../../page/store/store.ts";
import { Dialog } from "../../page/ui/Overlay.tsx";
import { titleOf } from "../../work/draft.ts";
import type { Sheet } from "../../work/sheet.ts";
import { previewSheet } from "../lessons/preview.ts";
import { draftSheetIn } from "./draft-sheet.ts";
import { Note } from "./fields.tsx";
import type { Step } from "./flaw-place.ts";
import { openAsNewDraft, startFromProgram } from "./open-sheet.ts";
import { SheetForm } from "./SheetForm.tsx";
import { Sources, Way } from "./Sources.tsx";
import { useRuns } from "./use-runs.ts";

/** It stays mounted during a preview, and comes back as it was when that is closed. */
export function SettingDialog({ onClose }: { readonly onClose: () => void }): ReactElement | undefined {
  const authoring = useStore((state) => state.authoring);
  const files = useStore((state) => state.files);
  const binaryFiles = useStore((state) => state.binaryFiles);
  const flags = useStore((state) => state.flags);
  const title = useStore(titleOf);
  const sheet = useMemo(
    () => draftSheetIn({ authoring, files, binaryFiles, flags }),
    [authoring, files, binaryFiles, flags],
  );
  const [view, setView] = useState<"form" | "browsing" | "preview">(
    useStore.getState().opening.isPreview ? "preview" : "form",
  );
  const [step, setStep] = useState<Step>("task");
  const runs = useRuns();

  useEffect(() => {
    if (view !== "preview") return undefined;
    return useStore.subscribe((state) => {
      if (state.authoring) setView("form");
      else if (!state.opening.isPreview) onClose();
    });
  }, [view, onClose]);

  const preview = (whole: Sheet): void => {
    previewSheet(whole, sheet?.at);
    setView("preview");
  };
  const begin = (open: () => void): void => {
    open();
    setView("form");
    setStep("task");
  };

  if (view === "preview") return undefined;
  if (sheet && view === "form") {
    return (
      <Dialog
        wide
        key="form"
        title="Set an exercise"
        description="The program in the editor is your solution."
        onClose={onClose}
      >
        <SheetForm
          {...{ sheet, runs, step }}
          onStep={setStep}
          onPreview={preview}
          onBrowse={() => setView("browsing")}
        />
      </Dialog>
    );
  }
  return (
    <Dialog
      key="start"
      title={sheet ? "Open another exercise" : "Set an exercise"}
      description={
        sheet
          ? "The one that is open stays among your drafts."
          : "A task with checks, which students get as a link. It needs no server and no accounts."
      }
      onClose={sheet ? () => setView("form") : onClose}
    >
      {authoring && !sheet && (
        <Note tone="warning">This draft has an exercise that cannot be read. It is kept as it is.</Note>
      )}
      <Sources
        onFile={(exercises, name) => begin(() => openAsNewDraft(exercises, name))}
        onSaved={({ draft }) => begin(() => useStore.getState().openWork(draft.work, { draft }))}
      >
        {!sheet && (
          <Way
            icon={FileCode}
            title="Start from this program"
            detail={`“${title}” is your solution, and the starter is made from it.`}
            onClick={() => begin(startFromProgram)}
          />
        )}
      </Sources>
    </Dialog>
  );
}

import { Copy, FilePlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Dialog } from "../../page/ui/Overlay.tsx";
import { mostExercises } from "../../work/sheet.ts";
import { type DraftSheet, nameOf, type Unfinished } from "./draft-sheet.ts";
import { Note } from "./fields.tsx";
import { showSheet } from "./open-sheet.ts";
import { Sources, Way } from "./Sources.tsx";
import { exerciseFrom } from "./starter.ts";

const blank = { name: "main.c", text: "#include <stdio.h>\n\nint main(void)\n{\n    return 0;\n}\n" };

interface AddDialogProps {
  readonly sheet: DraftSheet;
  readonly onAdded: () => void;
  readonly onClose: () => void;
}

export function AddDialog({ sheet: { exercises, at }, onAdded, onClose }: AddDialogProps): ReactElement {
  const [isTooMany, setTooMany] = useState(false);
  const current = exercises[at];
  const add = (added: readonly Unfinished[]): void => {
    if (exercises.length + added.length > mostExercises) {
      setTooMany(true);
      return;
    }
    showSheet({ exercises: [...exercises, ...added], at: exercises.length });
    onAdded();
    onClose();
  };
  return (
    <Dialog title="Add an exercise" description="Several exercises make a sheet, with one link." onClose={onClose}>
      {isTooMany && <Note tone="problem">A sheet holds at most {mostExercises} exercises.</Note>}
      <Sources onFile={add} onSaved={(saved) => add(saved.exercises)}>
        <Way
          icon={FilePlus}
          title="A blank one"
          detail="With the same dialect and target."
          onClick={() => add([exerciseFrom({ files: [blank], flags: current.flags })])}
        />
        <Way
          icon={Copy}
          title="A copy of this one"
          detail={nameOf(current)}
          onClick={() => add([{ ...current, title: `${nameOf(current)} (copy)` }])}
        />
      </Sources>
    </Dialog>
  );
}

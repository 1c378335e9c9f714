import { ArrowDown, ArrowUp, Download, Ellipsis, FolderOpen, Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button, IconButton } from "../../page/ui/Button.tsx";
import { Select } from "../../page/ui/Field.tsx";
import { Menu, type MenuItem } from "../../page/ui/Overlay.tsx";
import { AddDialog } from "./AddDialog.tsx";
import { type DraftSheet, nameOf } from "./draft-sheet.ts";
import type { Form } from "./form.ts";
import { showSheet } from "./open-sheet.ts";
import styles from "./setting.module.css";

interface SheetControlsProps {
  readonly sheet: DraftSheet;
  readonly undoable: Form["undoable"];
  readonly onAdded: () => void;
  readonly onSave: () => void;
  readonly onBrowse: () => void;
}

const longestShown = 24;

export function SheetControls({ sheet, undoable, onAdded, onSave, onBrowse }: SheetControlsProps): ReactElement {
  const [isAdding, setAdding] = useState(false);
  const { exercises, at } = sheet;
  const name = nameOf(exercises[at]);
  const others = exercises.toSpliced(at, 1);
  const moveTo = (to: number): void => showSheet({ exercises: others.toSpliced(to, 0, exercises[at]), at: to });
  const remove = (): void =>
    undoable(`“${name}” was removed.`, () => showSheet({ exercises: others, at: Math.max(at - 1, 0) }));
  const groups: MenuItem[][] = [
    [
      { icon: Download, title: "Save as YAML", perform: onSave },
      { icon: FolderOpen, title: "Open another exercise…", perform: onBrowse },
    ],
    [
      at > 0 && { icon: ArrowUp, title: "Move earlier", perform: () => moveTo(at - 1) },
      at < others.length && { icon: ArrowDown, title: "Move later", perform: () => moveTo(at + 1) },
      others.length > 0 && { icon: Trash2, title: "Remove from the sheet", perform: remove },
    ].filter((item) => item !== false),
  ];
  return (
    <div className={styles.row}>
      {others.length > 0 && (
        <Select
          small
          hideLabel
          label="Exercise"
          value={`${at}`}
          summary={`${at + 1} of ${exercises.length}: ${name.length > longestShown ? `${name.slice(0, longestShown - 1)}…` : name}`}
          choices={exercises.map((each, index) => ({ value: `${index}`, title: `${index + 1}. ${nameOf(each)}` }))}
          onChange={(index) => showSheet({ exercises, at: Number(index) })}
        />
      )}
      <span className={styles.grow} />
      <Button small variant="quiet" icon={Plus} aria-label="Add an exercise" onClick={() => setAdding(true)}>
        <span className={others.length > 0 ? styles.roomy : undefined}>Add an exercise</span>
      </Button>
      <Menu
        align="end"
        trigger={<IconButton small icon={Ellipsis} label="More" />}
        groups={groups.filter((items) => items.length > 0)}
      />
      {isAdding && <AddDialog sheet={sheet} onAdded={onAdded} onClose={() => setAdding(false)} />}
    </div>
  );
}

import {
  Download,
  Ellipsis,
  Eye,
  EyeOff,
  FolderOpen,
  Languages,
  Lock,
  Pencil,
  Plus,
  TextAlignStart,
  Trash2,
} from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactElement, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { filesOf } from "../../work/contents.ts";
import { baseName, isCode, problemWithName, unusedName } from "../../work/names.ts";
import type { BinaryFile } from "../../work/work.ts";
import { chooseFiles } from "../files/choose.ts";
import { NotesOnFile } from "../files/NotesOnFile.tsx";
import { addFile, download, removeFile } from "../files/transfer.ts";
import { ProblemCount } from "../panel/ProblemCount.tsx";
import { selectActiveFile } from "../store/selection-slice.ts";
import { useStore } from "../store/store.ts";
import { IconButton } from "../ui/Button.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import { Menu, type MenuItem } from "../ui/Overlay.tsx";
import pane from "../ui/Pane.module.css";
import { useMedia } from "../ui/use-media.ts";
import { formatFile } from "./format.ts";
import { toggleConversionHints, useConversionHints } from "./preferences.ts";

/** A tab's value becomes part of an element's id, which cannot hold a space. */
export const tabValue = (name: string): string => encodeURIComponent(name);

const keepInView = (tab: HTMLElement | null): void => {
  // Only the strip may move: in a frame, scrollIntoView would also scroll the course page around it.
  const strip = tab?.parentElement;
  if (!tab || !strip) return;
  const left = tab.offsetLeft - strip.offsetLeft;
  strip.scrollLeft = Math.min(left, Math.max(strip.scrollLeft, left + tab.offsetWidth - strip.clientWidth));
};

export function FileTabs(): ReactElement {
  const names = useStore(useShallow((state) => filesOf(state).map(({ name }) => name)));
  const activeName = useStore(selectActiveFile);
  const [dialog, setDialog] = useState<"add" | "rename">();
  const readOnly = useStore((state) => state.readOnly);
  const lent = useStore((state) => state.lentFiles).map(({ name }) => name);
  const locked = [...readOnly, ...lent];
  const isOwn = names.includes(activeName);
  const isLocked = locked.includes(activeName);
  const withActive = (act: (file: SourceFile | BinaryFile) => void) => (): void => {
    const file = filesOf(useStore.getState()).find(({ name }) => name === activeName);
    if (file) act(file);
  };

  const tools = useCodeTools(isOwn && !isLocked ? activeName : undefined);
  const opening: MenuItem[] = [{ icon: FolderOpen, title: "Open files…", perform: chooseFiles }];
  const saving = { icon: Download, title: "Download", perform: withActive(download) };
  const actions: MenuItem[] = isLocked
    ? [saving]
    : [
        { icon: Pencil, title: "Rename…", perform: () => setDialog("rename") },
        saving,
        { icon: Trash2, title: "Delete", perform: withActive(removeFile) },
      ];

  return (
    <>
      <div className={pane.bar}>
        <Tabs.List aria-label="Files" className={pane.tabs}>
          {[...names, ...lent].map((name) => (
            <Tabs.Trigger
              key={name}
              ref={name === activeName ? keepInView : undefined}
              value={tabValue(name)}
              className={pane.tab}
              title={locked.includes(name) ? "Part of the exercise, for reading only" : undefined}
              onDoubleClick={() => locked.includes(name) || setDialog("rename")}
            >
              {locked.includes(name) && <Lock aria-hidden />}
              {name}
              {names.length > 1 && <ProblemCount file={name} />}
            </Tabs.Trigger>
          ))}
          {!isOwn && !isLocked && (
            <Tabs.Trigger
              value={tabValue(activeName)}
              title="Part of the C library, for reading only"
              className={pane.tab}
            >
              <Lock aria-hidden /> {baseName(activeName)}
            </Tabs.Trigger>
          )}
        </Tabs.List>
        <IconButton small icon={Plus} label="Add a file" onClick={() => setDialog("add")} />
        <span className={pane.spacer} />
        <Menu
          align="end"
          trigger={<IconButton small icon={Ellipsis} label="File actions" />}
          groups={[tools, isOwn ? actions : [], opening].filter((group) => group.length > 0)}
        />
        {dialog && (
          <FileNameDialog
            renamed={dialog === "rename" ? activeName : undefined}
            names={names}
            onClose={() => setDialog(undefined)}
          />
        )}
      </div>
      <NotesOnFile name={activeName} />
    </>
  );
}

function useCodeTools(name: string | undefined): MenuItem[] {
  const showsHints = useConversionHints();
  const isPlainEditor = useMedia("(pointer: coarse)");
  const mayBeMisread = useStore(({ files, readings }) => {
    const isNamed = (file: { name: string }): boolean => file.name === name;
    return !readings.some(isNamed) && /\P{ASCII}/u.test(files.find(isNamed)?.text ?? "");
  });
  if (!name || !isCode(name)) return [];
  const encoding = mayBeMisread
    ? [{ icon: Languages, title: "Change encoding", perform: () => offerEncodings(name) }]
    : [];
  const format = { icon: TextAlignStart, title: "Format", perform: () => formatFile(name) };
  const hints = showsHints
    ? { icon: EyeOff, title: "Hide conversions", perform: toggleConversionHints }
    : { icon: Eye, title: "Show conversions", perform: toggleConversionHints };
  return [format, ...(isPlainEditor ? [] : [hints]), ...encoding];
}

/** A few characters of GBK can pass for UTF-8. Once the file has a reading, the choice of encoding is shown. */
function offerEncodings(name: string): void {
  const { files, setReading } = useStore.getState();
  const lines = files.find((file) => file.name === name)?.text.match(/^.*\P{ASCII}.*$/gmu) ?? [];
  setReading({ name, encoding: "utf-8", bytes: new TextEncoder().encode(lines.join("\n")) });
}

function startFile(name: string): void {
  addFile({ name, text: "" });
  const { selection, reveal } = useStore.getState();
  reveal(selection, { focus: true });
}

interface FileNameDialogProps {
  /** Absent for a new file. */
  readonly renamed: string | undefined;
  readonly names: readonly string[];
  readonly onClose: () => void;
}

function FileNameDialog({ renamed, names, onClose }: FileNameDialogProps): ReactElement {
  const renameFile = useStore((state) => state.renameFile);
  const problemWith = (name: string): string | undefined =>
    name !== renamed && names.includes(name) ? `There is already a file named "${name}".` : problemWithName(name);
  return (
    <NameDialog
      title={renamed ? "Rename file" : "Add a file"}
      description="The .c files are compiled and linked. A .h file is for #include. Any other is data that the program can open."
      action={renamed ? "Rename" : "Add"}
      initial={renamed ?? unusedName("other.c", names)}
      problemWith={problemWith}
      onSubmit={(name) => (renamed ? renameFile(renamed, name) : startFile(name))}
      onClose={onClose}
    />
  );
}

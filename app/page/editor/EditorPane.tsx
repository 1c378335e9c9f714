import { Tabs } from "radix-ui";
import { type ComponentType, type ReactElement, useCallback } from "react";
import { isSystemFile, type SourceFile } from "../../../compiler/source/span.ts";
import { askAnalysis } from "../analysis/analysis.ts";
import { isStored } from "../browser/offline.ts";
import { FilePreview } from "../files/FilePreview.tsx";
import { runner } from "../running/runner.ts";
import { sourceNamed } from "../store/files-slice.ts";
import { selectActiveFile } from "../store/selection-slice.ts";
import { useStore } from "../store/store.ts";
import { whenCodeFontLoads } from "../styles/theme.ts";
import pane from "../ui/Pane.module.css";
import { useLoaded } from "../ui/use-loaded.ts";
import { useMedia } from "../ui/use-media.ts";
import styles from "./EditorPane.module.css";
import type { EditorExtensions, MonacoProps } from "./extensions.ts";
import { FileTabs, tabValue } from "./FileTabs.tsx";
import { PlainEditor } from "./PlainEditor.tsx";
import { StatusLine } from "./StatusLine.tsx";

interface Extended {
  readonly extensions: EditorExtensions;
}

export function EditorPane({ extensions }: Extended): ReactElement {
  const activeFile = useStore(selectActiveFile);
  const openFile = useStore((state) => state.openFile);
  return (
    <Tabs.Root asChild value={tabValue(activeFile)} onValueChange={(value) => openFile(decodeURIComponent(value))}>
      <section aria-label="Source files" className={`${pane.pane} ${styles.pane}`}>
        <FileTabs />
        <OpenFile name={activeFile} extensions={extensions} />
      </section>
    </Tabs.Root>
  );
}

/** Only this part is drawn again at each key. */
function OpenFile({ name, extensions }: Extended & { readonly name: string }): ReactElement {
  const own = useStore((state) => sourceNamed(state, name));
  const binary = useStore(({ binaryFiles }) => binaryFiles.find((file) => file.name === name));
  const header = useLibraryHeader(name);
  const file = own ?? header;
  return (
    <>
      <Tabs.Content value={tabValue(name)} tabIndex={-1} className={styles.content}>
        {binary && <FilePreview file={binary} />}
        <div hidden={!file} className={styles.editor}>
          <Editor file={file} extensions={extensions} />
        </div>
      </Tabs.Content>
      <StatusLine file={file} />
    </>
  );
}

/** Messages and panels may point into the library's headers. Those open for reading. */
function useLibraryHeader(name: string): SourceFile | undefined {
  const path = isSystemFile(name) ? name : undefined;
  const header = useLoaded(
    useCallback(
      async () =>
        path ? { name: path, text: (await askAnalysis((service) => service.libraryHeader(path))) ?? "" } : undefined,
      [path],
    ),
  );
  return header.state === "loaded" && header.value?.name === name ? header.value : undefined;
}

/** Monaco does not support touch screens. Elsewhere the plain editor stands in until it has loaded, or if it cannot. */
function Editor({ file, extensions }: Extended & { readonly file: SourceFile | undefined }): ReactElement | undefined {
  const isTouch = useMedia("(pointer: coarse)");
  const monaco = useLoaded(
    useCallback(async () => (isTouch ? undefined : loadMonaco(extensions)), [isTouch, extensions]),
  );
  if (monaco.state === "loaded" && monaco.value) return <monaco.value.Monaco file={file} />;
  return file && <PlainEditor key={file.name} file={file} useStep={extensions.useStep} />;
}

/** However slow the rest is, Monaco starts to load after this many milliseconds. */
const longestWait = 10_000;

/** Monaco is as large as all that Run needs. Unless the site is stored already, Run gets the network first. */
async function loadMonaco(extensions: EditorExtensions): Promise<{ readonly Monaco: ComponentType<MonacoProps> }> {
  if (!isStored()) await Promise.race([runner.warmUp(), new Promise((resolve) => setTimeout(resolve, longestWait))]);
  const [Monaco] = await Promise.all([extensions.loadMonaco(), whenCodeFontLoads()]);
  return { Monaco };
}

import { Tabs } from "radix-ui";
import { type ReactElement, useCallback } from "react";
import { isSystemFile, type SourceFile } from "../../compiler/source/span.ts";
import { FilePreview } from "../files/FilePreview.tsx";
import { isStored } from "../offline/register.ts";
import { selectActiveFile } from "../store/selection-slice.ts";
import { useStore } from "../store/store.ts";
import { whenCodeFontLoads } from "../styles/theme.ts";
import { runner } from "../terminal/runner.ts";
import pane from "../ui/Pane.module.css";
import { useLoaded } from "../ui/use-loaded.ts";
import { useMedia } from "../ui/use-media.ts";
import { askAnalysis } from "../workers/analysis.ts";
import styles from "./EditorPane.module.css";
import { FileTabs, tabValue } from "./FileTabs.tsx";
import { PlainEditor } from "./PlainEditor.tsx";
import { StatusLine } from "./StatusLine.tsx";

export function EditorPane(): ReactElement {
  const activeFile = useStore(selectActiveFile);
  const openFile = useStore((state) => state.openFile);
  return (
    <Tabs.Root asChild value={tabValue(activeFile)} onValueChange={(value) => openFile(decodeURIComponent(value))}>
      <section aria-label="Source files" className={pane.pane}>
        <FileTabs />
        <OpenFile name={activeFile} />
      </section>
    </Tabs.Root>
  );
}

/** Only this part is drawn again at each key. */
function OpenFile({ name }: { readonly name: string }): ReactElement {
  const own = useStore(({ files }) => files.find((file) => file.name === name));
  const binary = useStore(({ binaryFiles }) => binaryFiles.find((file) => file.name === name));
  const header = useLibraryHeader(name);
  const file = own ?? header;
  return (
    <>
      <Tabs.Content value={tabValue(name)} tabIndex={-1} className={styles.content}>
        {binary && <FilePreview file={binary} />}
        <div hidden={!file} className={styles.editor}>
          <Editor file={file} />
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
function Editor({ file }: { readonly file: SourceFile | undefined }): ReactElement | undefined {
  const isTouch = useMedia("(pointer: coarse)");
  const monaco = useLoaded(useCallback(async () => (isTouch ? undefined : loadMonaco()), [isTouch]));
  if (monaco.state === "loaded" && monaco.value) return <monaco.value.MonacoEditor file={file} />;
  return file && <PlainEditor key={file.name} file={file} />;
}

/** However slow the rest is, Monaco starts to load after this many milliseconds. */
const longestWait = 10_000;

/** Monaco is as large as all that Run needs. Unless the site is stored already, Run gets the network first. */
async function loadMonaco(): Promise<typeof import("./monaco/MonacoEditor.tsx")> {
  if (!isStored()) await Promise.race([runner.warmUp(), new Promise((resolve) => setTimeout(resolve, longestWait))]);
  const [module] = await Promise.all([import("./monaco/MonacoEditor.tsx"), whenCodeFontLoads()]);
  return module;
}

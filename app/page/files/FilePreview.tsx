import { type ReactElement, useMemo } from "react";
import { bytesOf, formatSize, hexDump, type ProjectFile, plainTextOf, sizeOf } from "../../work/contents.ts";
import { isPicture } from "../../work/pictures/kinds.ts";
import styles from "./FilePreview.module.css";
import { usePictures } from "./use-pictures.ts";

const mostCharacters = 20_000;
const mostBytes = 2048;

/** A file's picture if it is one, and its start, as text or as a hex dump. */
export function FilePreview({ file }: { readonly file: ProjectFile }): ReactElement {
  const raw = useMemo(() => ({ name: file.name, bytes: bytesOf(file) }), [file]);
  const text = useMemo(() => ("text" in file ? file.text : plainTextOf(file.bytes)), [file]);
  const pictures = usePictures(isPicture(file));
  const limit = text === undefined ? mostBytes : mostCharacters;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so the keyboard must be able to reach it.
    <section tabIndex={0} aria-label={`Contents of ${file.name}`} className={styles.preview}>
      {pictures && sizeOf(file) > 0 && <pictures.PictureView file={raw} />}
      <pre>{text?.slice(0, limit) ?? hexDump(raw.bytes.subarray(0, limit))}</pre>
      {sizeOf(file) === 0 && <p>This file is empty.</p>}
      {sizeOf(file) > limit && <p>Only the first {formatSize(limit)} are shown.</p>}
    </section>
  );
}

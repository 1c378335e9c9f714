import { ImageOff } from "lucide-react";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Picture } from "../../work/pictures/picture.ts";
import { readPicture } from "../../work/pictures/read.ts";
import type { BinaryFile } from "../../work/work.ts";
import { Dialog } from "../ui/Overlay.tsx";
import styles from "./Picture.module.css";

interface FileProps {
  readonly file: BinaryFile;
}

const captionOf = ({ width, height, format }: Picture): string => `${width} × ${height} pixels, ${format}`;

/** A small picture is enlarged to about this many pixels, by a whole factor. */
const comfortableSize = 256;

function Canvas({
  picture,
  label,
  size,
}: {
  readonly picture: Picture;
  readonly label: string;
  readonly size?: number;
}): ReactElement {
  const { width, height, pixels } = picture;
  const paint = useCallback(
    (canvas: HTMLCanvasElement | null) =>
      canvas?.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0),
    [pixels, width, height],
  );
  const longest = Math.max(width, height);
  const scale = size === undefined ? Math.max(1, Math.floor(comfortableSize / longest)) : size / longest;
  const style = { width: Math.max(width * scale, 1), imageRendering: scale > 1 ? "pixelated" : "auto" } as const;
  return <canvas ref={paint} role="img" aria-label={label} {...{ width, height, style }} className={styles.canvas} />;
}

/** The picture in a file, or what is wrong with it. */
export function PictureView({ file }: FileProps): ReactElement {
  const { picture, fault } = useMemo(() => readPicture(file.bytes, file.name), [file]);
  return (
    <figure className={styles.figure}>
      {fault && <p className={styles.fault}>{fault}</p>}
      {picture && <Canvas picture={picture} label={`The picture in ${file.name}`} />}
      {picture && <figcaption>{captionOf(picture)}</figcaption>}
    </figure>
  );
}

const thumbnailSize = 48;

/** A thumbnail, which opens the picture. */
export function PictureButton({ file }: FileProps): ReactElement {
  const { picture, fault } = useMemo(() => readPicture(file.bytes, file.name), [file]);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" title="Show the picture" className={styles.button} onClick={() => setOpen(true)}>
        <span aria-hidden className={styles.thumbnail}>
          {picture ? <Canvas picture={picture} label={file.name} size={thumbnailSize} /> : <ImageOff />}
        </span>
        <span className={styles.words}>
          <strong>{file.name}</strong>
          {fault || !picture ? (
            <span className={styles.faulty}>Malformed: see why</span>
          ) : (
            `${picture.width} × ${picture.height}`
          )}
        </span>
      </button>
      {isOpen && (
        <Dialog
          wide={picture && picture.width > 480}
          title={file.name}
          description={picture ? "Each pixel is as the file gives it." : "This file cannot be shown as a picture."}
          onClose={() => setOpen(false)}
        >
          <PictureView file={file} />
        </Dialog>
      )}
    </>
  );
}

const mostThumbnails = 12;

export function PictureStrip({ files }: { readonly files: readonly BinaryFile[] }): ReactElement {
  return (
    <section aria-label="Pictures" className={styles.strip}>
      {files.slice(0, mostThumbnails).map((file) => (
        <PictureButton key={file.name} file={file} />
      ))}
      {files.length > mostThumbnails && <p>{files.length - mostThumbnails} more are under Files.</p>}
    </section>
  );
}

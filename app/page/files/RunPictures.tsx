import { type ReactElement, useMemo } from "react";
import { isPicture } from "../../work/pictures/kinds.ts";
import type { BinaryFile } from "../../work/work.ts";
import type { FinishedRun } from "../store/run-slice.ts";
import { useStore } from "../store/store.ts";
import { usePictures } from "./use-pictures.ts";

function picturesOf({ printedPicture, report }: FinishedRun): BinaryFile[] {
  const written = report.diskChanges.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []));
  return [
    ...(printedPicture ? [{ name: "Standard output", bytes: printedPicture }] : []),
    ...written.filter(isPicture),
  ];
}

/** The pictures that the last run wrote or printed. */
export function RunPictures(): ReactElement | undefined {
  const run = useStore((state) => state.lastRun);
  const files = useMemo(() => (run ? picturesOf(run) : []), [run]);
  const pictures = usePictures(files.length > 0);
  return pictures && <pictures.PictureStrip files={files} />;
}

/** The ways in which files come to the page. What opens them is fetched when the first arrives. */
import { reportFailedDownload } from "../../workers/downloads.ts";

type Receiver = (files: readonly File[], folders?: readonly FileSystemDirectoryEntry[]) => void;

let claimant: Receiver | undefined;

/** Lets a dialog take what is dropped, until it calls the result. */
export function claimDrops(receiver: Receiver): () => void {
  claimant = receiver;
  return () => {
    claimant = undefined;
  };
}

export const areDropsClaimed = (): boolean => claimant !== undefined;

function receive(files: readonly File[], folders: readonly FileSystemDirectoryEntry[] = []): void {
  import("./open-files.ts").then(({ openFiles }) => openFiles(files, folders), reportFailedDownload);
}

export function choose(
  kind: Partial<Pick<HTMLInputElement, "multiple" | "webkitdirectory">>,
  receiver: Receiver = receive,
): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...kind });
  input.addEventListener("change", () => receiver([...(input.files ?? [])]));
  input.click();
}

export const chooseFiles = (): void => choose({ multiple: true });

export const chooseFolder = (): void => choose({ webkitdirectory: true });

/** What was dropped can only be asked for during the event. */
export function receiveDrop({ items }: DataTransfer): void {
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  (claimant ?? receive)(
    dropped.flatMap(({ entry, file }) => (file && !entry?.isDirectory ? [file] : [])),
    dropped.flatMap(({ entry }) => (entry?.isDirectory ? [entry as FileSystemDirectoryEntry] : [])),
  );
}

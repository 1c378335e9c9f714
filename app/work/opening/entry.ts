/** A file of a zip or a folder. It is read only once it is known to belong to the project. */
export interface Entry {
  /** With slashes between folders. */
  readonly name: string;
  readonly size: number;
  /** Throws a sentence for the user. */
  readonly read: () => Uint8Array | Promise<Uint8Array>;
  /** Why it cannot be part of a project, if that is known without reading it. */
  readonly problem?: string;
}

/** Something that the user should know of how a project was opened. */
export interface Note {
  readonly text: string;
  /** A file that may well have been wanted is missing. */
  readonly isLoss?: boolean;
}

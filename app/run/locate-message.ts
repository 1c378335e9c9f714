import type { Project } from "../../compiler/project.ts";
import type { Span } from "../../compiler/source/span.ts";
import type { Finding } from "../../runtime/machine/fault.ts";
import type { StackFrame } from "../../runtime/os/run.ts";
import type { Message } from "./format-message.ts";

export interface Location {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A message for programs to read, with lines and columns in place of spans. */
export interface LocatedMessage extends Location, Pick<Finding, "values" | "object"> {
  readonly id: string;
  readonly severity: "remark" | "warning" | "error" | "runtime error";
  readonly message: string;
  readonly why?: string;
  readonly notes?: readonly (Location & { readonly message: string; readonly time?: number })[];
  /** Whose stack it is, in a program that has created a thread. */
  readonly thread?: number;
  /** Innermost first. */
  readonly stack?: readonly (Location & Omit<StackFrame, "span">)[];
}

export function locateMessage(found: Message, sources: Pick<Project, "lines">): LocatedMessage {
  const locate = (span: Span | undefined): Location =>
    span ? { file: span.file, ...sources.lines(span.file).positionOf(span.start) } : {};
  const { id, severity, message, why, notes } = found;
  return {
    id,
    severity,
    file: "file" in found ? found.file : undefined,
    ...locate(found.span),
    message,
    why,
    notes: notes?.map((note) => ({
      ...locate(note.span),
      message: note.message,
      ...("time" in note && { time: note.time }),
    })),
    ...("values" in found && { values: found.values }),
    ...("object" in found && { object: found.object }),
    ...("thread" in found && { thread: found.thread }),
    stack: "stack" in found ? found.stack?.map(({ span, ...frame }) => ({ ...frame, ...locate(span) })) : undefined,
  };
}

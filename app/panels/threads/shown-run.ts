import { Project } from "../../../compiler/project.ts";
import type { SourceFile, Span } from "../../../compiler/source/span.ts";
import type { Timeline } from "../../../runtime/observe/timeline/timeline.ts";
import type { ThreadRecord } from "../../store/run-slice.ts";
import { useStore } from "../../store/store.ts";
import type { Range } from "./chart/range.ts";

/** A timeline, with the text that its sites refer to. */
export class ShownRun {
  /** For the parts of the panel that start afresh with each run. */
  readonly key = Math.random();
  readonly wholeTime: Range;
  private readonly project: Project;

  constructor(
    readonly timeline: Timeline,
    readonly record: ThreadRecord,
  ) {
    this.project = new Project({ files: record.files, headers: {} });
    this.wholeTime = { from: 0, to: timeline.duration };
  }

  /** "line 12", with the file if there are several. */
  placeOf(site: number): string | undefined {
    const span: Span | undefined = this.timeline.sites[site];
    if (!span) return undefined;
    const line = `line ${this.project.lines(span.file).lineOf(span.start)}`;
    return this.record.files.length > 1 ? `${span.file}, ${line}` : line;
  }

  /** After an edit the offsets mean nothing, but the line is still the one that the panel names. */
  reveal(site: number): void {
    const span: Span | undefined = this.timeline.sites[site];
    const { files, reveal } = useStore.getState();
    const now = new Project({ files, headers: {} });
    if (!span || now.read(span.file) === undefined) return;
    const start = now.lines(span.file).startOf(this.project.lines(span.file).lineOf(span.start));
    reveal(now.read(span.file) === this.project.read(span.file) ? span : { file: span.file, start, end: start });
  }
}

export const haveSameText = (left: readonly SourceFile[], right: readonly SourceFile[]): boolean =>
  left.length === right.length &&
  left.every(({ name, text }, index) => name === right[index].name && text === right[index].text);

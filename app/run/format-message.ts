import { type Diagnostic, fixesOf } from "../../compiler/diagnostics/diagnostic.ts";
import type { Project } from "../../compiler/project.ts";
import type { Span } from "../../compiler/source/span.ts";
import type { NamedValue } from "../../runtime/machine/fault.ts";
import type { RunMessage, StackFrame } from "../../runtime/os/run.ts";
import { textWidth } from "./cell-width.ts";
import { argumentsText, assignmentText, repeatsText } from "./finding-text.ts";

export type Message = Diagnostic | RunMessage;
type Sources = Pick<Project, "lines">;

const indent = "    ";
const excerptWidth = 120;

/** `sum.c:12:5`. */
function formatPlace({ file, start }: Span, sources: Sources): string {
  const { line, column } = sources.lines(file).positionOf(start);
  return `${file}:${line}:${column}`;
}

/**
 * A message as the command line prints it: one line that editors can read, then the source, the reason, the fix and
 * the call stack, indented. `fallbackFile` heads a message that belongs to no place.
 */
export function formatMessage(message: Message, sources: Sources, fallbackFile: string): string {
  const { span, why, notes = [] } = message;
  const place = span ? formatPlace(span, sources) : ("file" in message && message.file) || fallbackFile;
  const details = [
    ...(span ? excerpt(span, sources) : []),
    ...(("values" in message && message.values?.map(formatValue)) || []),
    ...(why?.split("\n") ?? []),
    ...notes.flatMap((note) => [`${formatPlace(note.span, sources)}: ${note.message}`, ...excerpt(note.span, sources)]),
    ...fixesOf(message).map(({ certain, title }) => `${certain ? "Fix" : "Possible fix"}: ${title}`),
    ...("stack" in message && message.stack?.length
      ? ["Call stack:", ...message.stack.map((frame) => formatFrame(frame, sources))]
      : []),
    ...("stack" in message && message.stack?.length && message.thread !== undefined
      ? [`  in thread ${message.thread}`]
      : []),
  ];
  const headline = `${place}: ${message.severity}: ${message.message} [${message.id}]`;
  return [headline, ...details.map((line) => indent + line)].map((line) => `${printable(line)}\n`).join("");
}

const formatValue = (value: NamedValue): string => `${assignmentText(value)}${value.note ? `  (${value.note})` : ""}`;

function formatFrame(frame: StackFrame, sources: Sources): string {
  const { function: name, span } = frame;
  if (frame.omitted) return `  ${name}`;
  const place = span ? `at ${formatPlace(span, sources)}` : "in the C library";
  return `  ${name}${argumentsText(frame.arguments)} ${place}${repeatsText(frame)}`;
}

/** The span's first line with the span marked under it. A long line is cut to the part around the span. */
function excerpt({ file, start, end }: Span, sources: Sources): string[] {
  const lines = sources.lines(file);
  const line = lines.lineOf(start);
  const text = lines.textOf(line);
  if (text.trim() === "") return [];
  const from = start - lines.startOf(line);
  const first = from > excerptWidth - 20 ? from - excerptWidth / 2 : 0;
  const last = Math.min(text.length, first + excerptWidth);
  const lead = first > 0 ? "..." : "";
  const shown = (part: string): string => part.replaceAll("\t", "    ");
  const before = textWidth(lead + shown(text.slice(first, from)));
  const marked = textWidth(shown(text.slice(from, Math.min(last, from + end - start))));
  const gutter = " ".repeat(String(line).length);
  return [
    `${line} | ${lead}${shown(text.slice(first, last))}${last < text.length ? "..." : ""}`,
    `${gutter} | ${" ".repeat(before)}^${"~".repeat(Math.max(0, marked - 1))}`,
  ];
}

/** Source text is a stranger's input: it must not be able to steer the terminal, or to break a message's line. */
const printable = (text: string): string => text.replace(/\p{Control}/gu, " ");

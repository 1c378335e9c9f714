/** The links in a text that a teacher has pasted together, or exported from a form. */
import { decodeLink } from "../../work/link.ts";
import { tidyName } from "../../work/sheet.ts";

export interface ListedLink {
  /** From its `#` on. */
  readonly link: string;
  readonly line: number;
  /** What stands before it on its line, such as a name. */
  readonly label?: string;
}

const fragment = /#(?:v\d+(?:=|%3D)[\w%=-]*|(?:\w+=[^&\s#]*&){0,20}code=[^\s"<>]*)/gi;

function labelBefore(text: string): string | undefined {
  let end = text.length;
  while (end > 0 && !/[\s,;"<>(]/.test(text[end - 1])) end--;
  const words = text
    .slice(0, end)
    .replace(/<[^<>]*(>|$)/g, " ")
    .split(/[\s,;:"<>()[\]]+/);
  return tidyName(words.join(" ")) || undefined;
}

/** Mail breaks a long line. The pieces are whole again when they unpack, since the data has a checksum. */
function rejoined(start: string, lines: readonly string[], next: number): string {
  const pieces: string[] = [];
  for (let at = next; /^[\w-]+$/.test(lines.at(at)?.trim() ?? ""); at++) pieces.push(lines[at].trim());
  if (pieces.length === 0) return start;
  const candidates = [0, pieces.length, pieces.length - 1].map((count) => start + pieces.slice(0, count).join(""));
  return candidates.find((link) => decodeLink(link).kind === "work") ?? start;
}

/** Two students may hand in the same link, but HTML and Markdown only write one link twice on a line. */
export function linksIn(text: string): ListedLink[] {
  const lines = text.replaceAll("&amp;", "&").split(/\r\n?|\n/);
  return lines.flatMap((content, index) => {
    const found = [...content.matchAll(fragment)];
    const label = found.length > 0 ? labelBefore(content.slice(0, found[0].index)) : undefined;
    const links = [...new Set(found.map(([link]) => link))];
    return links.map((link) => ({ link: rejoined(link, lines, index + 1), line: index + 1, label }));
  });
}

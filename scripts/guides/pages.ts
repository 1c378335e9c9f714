/** The guides for students and teachers, and the pages of the manual that they lead to, as static HTML. */
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { Marked, Renderer } from "marked";

const guides = { "students.md": "For students", "teachers.md": "For teachers" };

const policy =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; base-uri 'none'";

const escaped = (text: string): string => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const asHtml = (address: string): string => address.replace(/\.md(?=#|$)/, ".html");

/** As GitHub makes them, so that a link to a section works both there and here. */
function anchorOf(heading: string, taken: Set<string>): string {
  const stem = heading
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number} _-]/gu, "")
    .replaceAll(" ", "-");
  let anchor = stem;
  for (let count = 1; taken.has(anchor); count++) anchor = `${stem}-${count}`;
  taken.add(anchor);
  return anchor;
}

function pageOf(path: string, markdown: string, onLink: (path: string) => void): string {
  const anchors = new Set<string>();
  let title = "";
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escaped(text),
      image: ({ text }) => escaped(text),
      heading({ tokens, depth }) {
        const text = this.parser.parseInline(tokens, this.parser.textRenderer);
        title ||= text;
        return `<h${depth} id="${anchorOf(text, anchors)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (/^(https?:|#)/.test(href)) return `<a href="${escaped(href)}">${text}</a>`;
        const target = posix.join(posix.dirname(path), href.replace(/#.*/, ""));
        // The site holds the manual, and nothing else of the repository.
        if (target.startsWith("..") || !target.endsWith(".md")) return text;
        onLink(target);
        return `<a href="${escaped(asHtml(href))}">${text}</a>`;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
    },
  });
  const body = marked.parse(markdown, { async: false }).replaceAll("<pre>", '<pre tabindex="0">');
  const root = "../".repeat(path.split("/").length - 1);
  const tabs = Object.entries(guides).map(
    ([guide, name]) => `<a href="${root}${asHtml(guide)}"${guide === path ? ' aria-current="page"' : ""}>${name}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escaped(title)} · C Prism</title>
<link rel="icon" href="${root}../prism.svg" type="image/svg+xml">
<link rel="stylesheet" href="${root}guide.css">
<script src="${root}theme.js"></script>
</head>
<body>
<nav><a href="${root}../"><img src="${root}../prism.svg" alt="" width="24" height="24">C Prism</a>${tabs.join("")}</nav>
<main>
${body}</main>
</body>
</html>
`;
}

/** By path, which is that of the Markdown below `folder`. */
export function guidePages(folder: string): Map<string, string> {
  const pages = new Map<string, string>();
  const reached = new Set(Object.keys(guides));
  for (const path of reached) {
    const file = posix.join(folder, path);
    if (existsSync(file))
      pages.set(
        asHtml(path),
        pageOf(path, readFileSync(file, "utf8"), (target) => reached.add(target)),
      );
  }
  return pages;
}

/**
 * Markdown as React elements. The text may be a stranger's: none of it becomes HTML, nothing is loaded for it, and a link
 * shows where it leads. Import this only from code that is loaded on demand.
 */
import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import { createElement, Fragment, type ReactElement, type ReactNode, useMemo } from "react";
import { classNames } from "./class-names.ts";
import styles from "./Markdown.module.css";

interface MarkdownProps {
  readonly children: string;
  /** The level of the heading that `#` makes. */
  readonly topLevel?: number;
  /** For the site's own texts: draws a link in its own way, or gives undefined for the usual one. */
  readonly ownLink?: (href: string, content: ReactNode) => ReactNode;
  readonly className?: string;
}

type Settings = Pick<MarkdownProps, "topLevel" | "ownLink">;

export function Markdown({ children, className, ...settings }: MarkdownProps): ReactElement {
  const tokens = useMemo(() => parse(children), [children]);
  return (
    <div className={classNames(styles.markdown, className)}>
      {tokens ? nodesOf(tokens, settings) : <p className={styles.plain}>{children}</p>}
    </div>
  );
}

/** The parser's time grows with the square of a paragraph's length, and React's stack with the nesting. */
const limits = { squaredMarks: 1_000_000, depth: 20 };

/** Undefined for a text that no person wrote, which is shown as it is. */
function parse(text: string): Token[] | undefined {
  const marks = text.split(/\n\s*\n/).map((paragraph) => paragraph.match(/[*_~[]/g)?.length ?? 0);
  if (marks.reduce((sum, count) => sum + count * count, 0) > limits.squaredMarks) return undefined;
  try {
    // Without these two, <b> and <stdio.h> alike are plain text.
    const tokens = new Marked({ tokenizer: { html: () => undefined, tag: () => undefined } }).lexer(text);
    return depthOf(tokens) <= limits.depth ? tokens : undefined;
  } catch {
    return undefined;
  }
}

function childrenOf(token: MarkedToken): readonly Token[] {
  if (token.type === "table") return [token.header, ...token.rows].flat().flatMap(({ tokens }) => tokens);
  return token.type === "list" ? token.items : ("tokens" in token && token.tokens) || [];
}

const depthOf = (tokens: readonly Token[]): number =>
  tokens.reduce((deepest, token) => Math.max(deepest, 1 + depthOf(childrenOf(token as MarkedToken))), 0);

const entities: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0" }),
);

const withEntities = (text: string): string => text.replace(/&(\w+);/g, (whole, name) => entities.get(name) ?? whole);

const nodesOf = (tokens: readonly Token[], settings: Settings): ReactNode =>
  [...tokens.entries()].map(([index, token]) => (
    <Fragment key={index}>{nodeOf(token as MarkedToken, settings)}</Fragment>
  ));

const plainTags = { paragraph: "p", blockquote: "blockquote", list_item: "li", strong: "strong", em: "em", del: "del" };

function nodeOf(token: MarkedToken, settings: Settings): ReactNode {
  const content = (): ReactNode => nodesOf(childrenOf(token), settings);
  switch (token.type) {
    case "space":
    case "def":
      return undefined;
    case "paragraph":
    case "blockquote":
    case "list_item":
    case "strong":
    case "em":
    case "del":
      return createElement(plainTags[token.type], undefined, content());
    case "heading":
      return createElement(`h${Math.min(6, token.depth + (settings.topLevel ?? 3) - 1)}`, undefined, content());
    case "list":
      return token.ordered ? <ol start={Number(token.start)}>{content()}</ol> : <ul>{content()}</ul>;
    case "checkbox":
      return token.checked ? "☑ " : "☐ ";
    case "code":
      return (
        <pre>
          <code>{token.text}</code>
        </pre>
      );
    case "codespan":
      return <code>{token.text}</code>;
    case "table":
      return tableOf(token, settings);
    case "link":
    case "image":
      return settings.ownLink?.(token.href, content()) ?? linkOf(token, content());
    case "text":
      return token.tokens ? content() : withEntities(token.text);
    case "escape":
      return token.text;
    case "br":
    case "hr":
      return createElement(token.type);
    default:
      return token.raw;
  }
}

function tableOf({ header, rows }: Tokens.Table, settings: Settings): ReactElement {
  const cellsOf = (row: readonly Tokens.TableCell[], tag: "th" | "td"): ReactNode =>
    row.map(({ tokens, align }, key) =>
      createElement(tag, { key, style: align ? { textAlign: align } : undefined }, nodesOf(tokens, settings)),
    );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and so must be within reach of the keyboard.
    <div tabIndex={0} className={styles.table}>
      <table>
        <thead>
          <tr>{cellsOf(header, "th")}</tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([index, row]) => (
            <tr key={index}>{cellsOf(row, "td")}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A picture becomes a link to it. Anything but a web address stays as it was written, as `table[i](x)` should. */
function linkOf({ href, text, raw }: Tokens.Link | Tokens.Image, content: ReactNode): ReactNode {
  const address = /^https?:\/\//i.test(href) && URL.canParse(href) ? new URL(href) : undefined;
  if (!address) return raw;
  const speaksForItself = text === href && href.startsWith(address.origin) && !address.username && !address.password;
  return (
    <a href={address.href} title={address.href} target="_blank" rel="noopener noreferrer">
      {content}
      {!speaksForItself && <span className={styles.host}> ({address.host})</span>}
    </a>
  );
}

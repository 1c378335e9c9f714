import { escaped, familyFor, painted, tag } from "./markup.ts";

interface Line {
  text: string;
  readonly first: DOMRect;
  right: number;
}

/** The lines into which the browser has broken a text. What lies beyond `limit` gives way to an ellipsis. */
function linesOf(node: Text, limit: number): Line[] {
  const range = document.createRange();
  const lines: Line[] = [];
  let offset = 0;
  for (const character of node.data) {
    range.setStart(node, offset);
    offset += character.length;
    range.setEnd(node, offset);
    const box = [...range.getClientRects()].find(({ width }) => width > 0);
    if (!box) continue;
    const line = lines.at(-1);
    if (box.right > limit + 1) {
      if (line) line.text = `${line.text.slice(0, -1)}…`;
      break;
    }
    const isSpace = character.trim() === "";
    if (line && Math.abs(line.first.top - box.top) < box.height / 2) {
      line.text += character;
      if (!isSpace) line.right = box.right;
    } else if (!isSpace) lines.push({ text: character, first: box, right: box.right });
  }
  return lines;
}

/** Each line keeps its place and its width, also in another font. */
export function textShapes(node: Text, style: CSSStyleDeclaration, limit: number): string {
  const lines = linesOf(node, limit);
  const ruler = lines.length > 0 && new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return "";
  ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const { fontBoundingBoxAscent: ascent } = ruler.measureText("x");
  const looks = {
    "font-family": familyFor(style.fontFamily),
    "font-size": Number.parseFloat(style.fontSize),
    "font-weight": style.fontWeight,
    "font-style": style.fontStyle === "normal" ? undefined : style.fontStyle,
    "text-decoration": node.parentElement?.localName === "mark" ? style.textDecorationLine : undefined,
    ...painted("fill", style.color),
  };
  const shapeOf = ({ text, first, right }: Line): string =>
    tag("text", { x: first.x, y: first.y + ascent, textLength: right - first.x, ...looks }, escaped(text.trimEnd()));
  return lines.map(shapeOf).join("");
}

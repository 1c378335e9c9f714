/** The background and the borders of a CSS box, as SVG shapes. */
import { painted, paintOf, rounded, tag } from "./markup.ts";

const sides = ["top", "right", "bottom", "left"] as const;
const corners = ["top-left", "top-right", "bottom-right", "bottom-left"] as const;

/** A computed length: pixels, a percentage of `whole`, or a sum of the two. */
function lengthOf(text: string, whole: number): number {
  if (text === "auto") return whole;
  const terms = [...text.replaceAll(" ", "").matchAll(/(-?[\d.]+)(px|%)/g)];
  return terms.reduce((sum, [, number, unit]) => sum + Number(number) * (unit === "%" ? whole / 100 : 1), 0);
}

const bordersOf = (style: CSSStyleDeclaration): number[] =>
  sides.map((side) => lengthOf(style.getPropertyValue(`border-${side}-width`), 0));

/** The words of a value, where a function with its arguments is one word. */
const wordsOf = (value: string): string[] => value.match(/[\w-]+\([^)]*\)|[^\s,]+/g) ?? [];

function outline({ left, top, right, bottom, width, height }: DOMRect, radii: readonly number[]): string {
  const longest = Math.max(radii[0] + radii[1], radii[2] + radii[3]);
  const tallest = Math.max(radii[0] + radii[3], radii[1] + radii[2]);
  const shrink = Math.min(1, longest ? width / longest : 1, tallest ? height / tallest : 1);
  const [a, b, c, d] = radii.map((radius) => rounded(Math.max(0, radius * shrink)));
  const arc = (radius: number, x: number, y: number): string => (radius ? `a${radius} ${radius} 0 0 1 ${x} ${y}` : "");
  return [
    `M${rounded(left + a)} ${rounded(top)}H${rounded(right - b)}${arc(b, b, b)}`,
    `V${rounded(bottom - c)}${arc(c, -c, c)}H${rounded(left + d)}${arc(d, -d, -d)}V${rounded(top + a)}${arc(a, a, -a)}z`,
  ].join("");
}

const radiiOf = (box: DOMRect, style: CSSStyleDeclaration): number[] =>
  corners.map((corner) => lengthOf(style.getPropertyValue(`border-${corner}-radius`), box.width));

/** Keeps the contents of a box that hides its overflow out of its round corners. */
export function clipped(contents: string, box: DOMRect, style: CSSStyleDeclaration, newId: () => string): string {
  const radii = radiiOf(box, style);
  if (style.overflow === "visible" || radii.every((radius) => radius === 0)) return contents;
  const [id, edge] = [newId(), Math.max(...bordersOf(style))];
  const inner = new DOMRect(box.x + edge, box.y + edge, box.width - 2 * edge, box.height - 2 * edge);
  const d = outline(
    inner,
    radii.map((radius) => Math.max(0, radius - edge)),
  );
  return tag("clipPath", { id }, tag("path", { d })) + tag("g", { "clip-path": `url(#${id})` }, contents);
}

export function boxShapes(box: DOMRect, style: CSSStyleDeclaration): string {
  const radii = radiiOf(box, style);
  const hasGround = paintOf(style.backgroundColor).alpha > 0;
  const ground = hasGround ? tag("path", { d: outline(box, radii), ...painted("fill", style.backgroundColor) }) : "";
  return ground + gradientShapes(box, style) + borderShapes(box, style, radii);
}

function borderShapes(box: DOMRect, style: CSSStyleDeclaration, radii: readonly number[]): string {
  const widths = bordersOf(style);
  const colours = sides.map((side) => style.getPropertyValue(`border-${side}-color`));
  const used = new Set(colours.filter((_, side) => widths[side] > 0));
  const [top, right, bottom, left] = widths;
  const inner = new DOMRect(box.x + left, box.y + top, box.width - left - right, box.height - top - bottom);
  if (used.size === 0) return "";
  if (used.size === 1) {
    const innerRadii = radii.map((radius) => Math.max(0, radius - Math.max(...widths)));
    const d = outline(box, radii) + outline(inner, innerRadii);
    return tag("path", { d, "fill-rule": "evenodd", ...painted("fill", [...used][0]) });
  }
  // Sides of different colours meet at a slant, which is how CSS draws an arrowhead.
  const [outside, inside] = [box, inner].map((each) => {
    const { p1, p2, p3, p4 } = DOMQuad.fromRect(each);
    return [p1, p2, p3, p4, p1].map(({ x, y }) => `${rounded(x)},${rounded(y)}`);
  });
  const shapeOf = (colour: string, side: number): string => {
    const points = [outside[side], outside[side + 1], inside[side + 1], inside[side]].join(" ");
    return widths[side] > 0 && paintOf(colour).alpha > 0 ? tag("polygon", { points, ...painted("fill", colour) }) : "";
  };
  return colours.map(shapeOf).join("");
}

/** Pictures use gradients only for stripes of their first colour: a line, a row of cells, or hatching. */
function gradientShapes(box: DOMRect, style: CSSStyleDeclaration): string {
  const [, isHatching, stops] = style.backgroundImage.match(/^(repeating-)?linear-gradient\((.*)\)$/) ?? [];
  if (!stops) return "";
  const words = wordsOf(stops);
  const first = words.findIndex((word) => word.includes("("));
  let d = "";
  if (isHatching) {
    const pitch = Math.max(2, lengthOf(words.at(-1) ?? "", 0)) * Math.SQRT2;
    for (let reach = pitch / 2; reach < box.width + box.height; reach += pitch) {
      const [x, y] = [Math.min(reach, box.width), Math.min(reach, box.height)];
      d += `M${rounded(box.x + x)} ${rounded(box.y + reach - x)}L${rounded(box.x + reach - y)} ${rounded(box.y + y)}`;
    }
    return tag("path", { d, ...painted("stroke", words[first]) });
  }
  const [across = "auto", down = "auto"] = wordsOf(style.backgroundSize);
  const [width, height] = [lengthOf(across, box.width), lengthOf(down, box.height)];
  const share = words.includes("right") || words.includes("90deg") ? lengthOf(words[first + 1], width) : width;
  const start = box.x + lengthOf(style.backgroundPositionX, box.width - width);
  const end = style.backgroundRepeat === "no-repeat" ? start + width : box.right;
  for (let x = start; width > 0 && x < end - 0.1; x += width)
    d += outline(new DOMRect(x, box.y, Math.min(share, end - x), height), [0, 0, 0, 0]);
  return tag("path", { d, ...painted("fill", words[first]) });
}

/** Where an `::after` that is placed absolutely lies within its element. */
export function placedBox(parent: DOMRect, parentStyle: CSSStyleDeclaration, style: CSSStyleDeclaration): DOMRect {
  const [top, , , left] = bordersOf(parentStyle);
  const own = bordersOf(style);
  const outer = (size: string, edges: number): number =>
    style.boxSizing === "border-box" ? Math.max(lengthOf(size, 0), edges) : lengthOf(size, 0) + edges;
  return new DOMRect(
    parent.x + left + lengthOf(style.left, 0),
    parent.y + top + lengthOf(style.top, 0),
    outer(style.width, own[1] + own[3]),
    outer(style.height, own[0] + own[2]),
  );
}

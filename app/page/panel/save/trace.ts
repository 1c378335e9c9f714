/** Turns a part of the page into SVG shapes that need no style sheet. */
import { boxShapes, clipped, placedBox } from "./boxes.ts";
import { type Attributes, escaped, familyFor, painted, tag } from "./markup.ts";
import { painters } from "./pen.ts";
import { SvgPen } from "./svg-pen.ts";
import { textShapes } from "./text.ts";

export interface Tracing {
  readonly shapes: string;
  /** In the coordinates of the shapes. */
  readonly bounds: DOMRect;
}

const inherited = [
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "fill-opacity",
  "stroke-opacity",
  "font-size",
  "font-weight",
  "text-anchor",
  "paint-order",
];
const onlyForThePage = /^(class|style|role|cursor|pointer-events|tabindex|aria-.*|data-.*)$/;

/** Buttons that are only an icon, and what is marked `data-unsaved`, are left out, and leave no gap. */
export function trace(root: Element): Tracing {
  if (root instanceof SVGSVGElement) {
    const { x, y, width, height } = root.viewBox.baseVal;
    return { shapes: copyOf(root), bounds: new DOMRect(x, y, width, height) };
  }
  const restore = layOutForSaving(root);
  try {
    let ids = 0;
    return { shapes: shapesOf(root, Infinity, () => `part${ids++}`), bounds: root.getBoundingClientRect() };
  } finally {
    restore();
  }
}

function layOutForSaving(root: Element): () => void {
  const undo: (() => void)[] = [];
  for (let parent = root.parentElement; parent; parent = parent.parentElement) {
    const [scroller, top] = [parent, parent.scrollTop];
    undo.push(() => scroller.scrollTo({ top, behavior: "instant" }));
  }
  const elements = [...root.querySelectorAll<HTMLElement>("*")];
  const override = ({ style }: HTMLElement, property: string, value: string): void => {
    const before = style.getPropertyValue(property);
    style.setProperty(property, value);
    undo.unshift(() => style.setProperty(property, before));
  };
  for (const element of elements.filter((each) => getComputedStyle(each).position === "sticky"))
    override(element, "position", "static");
  for (const element of elements.filter((each) => each.matches("[data-unsaved], .visually-hidden, button[aria-label]")))
    override(element, "display", "none");
  return () => {
    for (const step of undo) step();
  };
}

function shapesOf(element: Element, outerLimit: number, newId: () => string): string {
  const style = getComputedStyle(element);
  if (style.display === "none" || style.visibility === "hidden") return "";
  if (element instanceof SVGSVGElement) {
    const { a, b, c, d, e, f } = element.getScreenCTM() ?? new DOMMatrix();
    return tag("g", { transform: `matrix(${[a, b, c, d, e, f].join(" ")})` }, copyOf(element));
  }
  const box = element.getBoundingClientRect();
  const limit = style.textOverflow === "ellipsis" ? box.right : outerLimit;
  const own = [...element.getClientRects()].map((fragment) => boxShapes(fragment, style));
  const parts: string[] = [];
  const paint = painters.get(element);
  if (paint) {
    const pen = new SvgPen(newId);
    paint(pen);
    parts.push(tag("g", { transform: `translate(${Math.round(box.x)} ${Math.round(box.y)})` }, pen.finish()));
  }
  for (const child of element.childNodes) {
    if (child instanceof Text) parts.push(textShapes(child, style, limit));
    else if (child instanceof Element) parts.push(shapesOf(child, limit, newId));
  }
  const after = getComputedStyle(element, "::after");
  if (after.content === '""' && after.position === "absolute")
    parts.push(boxShapes(placedBox(box, style, after), after));
  const shapes = own.join("") + clipped(parts.join(""), box, style, newId);
  return style.opacity === "1" ? shapes : tag("g", { opacity: style.opacity }, shapes);
}

function looksOf(style: CSSStyleDeclaration): Attributes {
  const valueFor = (name: string): string => style.getPropertyValue(name).replaceAll("px", "");
  return {
    ...Object.fromEntries(inherited.map((name) => [name, valueFor(name)])),
    ...Object.fromEntries(
      Object.entries({ ...painted("fill", style.fill), ...painted("stroke", style.stroke) }).filter(
        ([, value]) => value,
      ),
    ),
    "font-family": familyFor(style.fontFamily),
  };
}

/** An SVG element, with the styles that it does not inherit as attributes. The outermost becomes a group. */
function copyOf(element: Element, parentLooks?: Attributes): string {
  const style = getComputedStyle(element);
  if (style.display === "none") return "";
  const looks = looksOf(style);
  const contents = [...element.childNodes]
    .map((child) => (child instanceof Element ? copyOf(child, looks) : escaped(child.textContent ?? "")))
    .join("");
  const own = Object.entries(looks).filter(([name, value]) => value !== parentLooks?.[name]);
  const kept = [...element.attributes].filter(({ name }) => !(name in looks) && !onlyForThePage.test(name));
  const attributes = {
    ...(parentLooks && Object.fromEntries(kept.map(({ name, value }) => [name, value]))),
    ...Object.fromEntries(own),
    opacity: style.opacity === "1" ? undefined : style.opacity,
  };
  return tag(parentLooks ? element.localName : "g", attributes, contents);
}

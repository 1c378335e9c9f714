/** SVG as text, in the plain forms that slide programs read. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const rounded = (length: number): number => Math.round(length * 100) / 100;

/** XML has no way to write a control character. */
export const escaped = (text: string): string =>
  text.replace(/\p{Control}/gu, " ").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function tag(name: string, attributes: Attributes, contents = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${contents ? `>${contents}</${name}>` : "/>"}`;
}

const paints = new Map<string, { readonly hex: string; readonly alpha: number }>();

/** Any CSS colour, as a hexadecimal one and its opacity. */
export function paintOf(colour: string): { readonly hex: string; readonly alpha: number } {
  const known = paints.get(colour);
  if (known) return known;
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no canvas.");
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  const paint = { hex: hexColour(red, green, blue), alpha: alpha / 255 };
  paints.set(colour, paint);
  return paint;
}

export const hexColour = (red: number, green: number, blue: number): string =>
  `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;

export function painted(property: "fill" | "stroke", colour: string): Attributes {
  if (colour === "none" || colour.startsWith("url(")) return { [property]: colour.replaceAll('"', "") };
  const { hex, alpha } = paintOf(colour);
  if (alpha === 0) return { [property]: "none" };
  return { [property]: hex, [`${property}-opacity`]: alpha < 1 ? alpha : undefined };
}

export const fontFamilies = {
  text: "'Inter Variable', Inter, 'Segoe UI', Arial, sans-serif",
  code: "'JetBrains Mono Variable', 'JetBrains Mono', Consolas, Menlo, monospace",
};

/** With fonts that most computers have, for programs that ignore an embedded one. */
export const familyFor = (family: string): string => fontFamilies[family.includes("monospace") ? "code" : "text"];

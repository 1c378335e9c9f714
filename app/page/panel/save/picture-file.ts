/** A picture of a panel as a file that stands alone. */
import textFont from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import codeFont from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url";
import { download } from "../../files/transfer.ts";
import { designToken } from "../../styles/theme.ts";
import { escaped, fontFamilies, painted, tag } from "./markup.ts";
import type { Tracing } from "./trace.ts";

export { trace } from "./trace.ts";

export interface PictureFile {
  readonly format: "svg" | "png";
  readonly name: string;
  /** Stands above the picture. */
  readonly heading?: string;
}

const margin = 16;
const headingSize = 15;
/** The width of a character of the code font, over its size. */
const characterWidth = 0.6;
/** A PNG has three dots to a pixel, unless that is more than a phone's canvas holds. */
const png = { density: 3, longestSide: 16_000, mostDots: 16_000_000 };
const fonts = [
  { family: "Inter Variable", address: textFont },
  { family: "JetBrains Mono Variable", address: codeFont },
];

function dataAddress(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Without the network, the file makes do with the fonts that it names after this one. */
async function fontRule({ family, address }: (typeof fonts)[number]): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return "";
  const data = await dataAddress(new Blob([await response.arrayBuffer()], { type: "font/woff2" }));
  return `@font-face{font-family:'${family}';font-weight:100 900;src:url(${data}) format('woff2')}`;
}

function headingShape(heading: string, width: number): string {
  const fitting = Math.floor(width / (characterWidth * headingSize));
  const text = heading.length > fitting ? `${heading.slice(0, fitting - 1)}…` : heading;
  const font = { "font-family": fontFamilies.code, "font-size": headingSize, "font-weight": 650 };
  const place = { x: margin, y: margin + headingSize };
  return tag("text", { ...place, ...font, ...painted("fill", designToken("text")) }, escaped(text));
}

async function pngOf(svg: string, width: number, height: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = await dataAddress(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  const fitting = Math.min(png.longestSide / Math.max(width, height), Math.sqrt(png.mostDots / (width * height)));
  const scale = Math.min(png.density, fitting);
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

export async function savePicture({ shapes, bounds }: Tracing, { format, name, heading }: PictureFile): Promise<void> {
  const top = margin + (heading ? 2 * headingSize : 0);
  const [width, height] = [Math.ceil(bounds.width + 2 * margin), Math.ceil(top + bounds.height + margin)];
  const body = [
    tag("rect", { width, height, ...painted("fill", designToken("surface")) }),
    heading ? headingShape(heading, bounds.width) : "",
    tag("g", { transform: `translate(${Math.round(margin - bounds.x)} ${Math.round(top - bounds.y)})` }, shapes),
  ].join("");
  const rules = await Promise.all(fonts.filter(({ family }) => body.includes(family)).map(fontRule));
  const style = `${rules.join("")}text{font-variant-ligatures:none;text-rendering:geometricPrecision;white-space:pre}`;
  const svg = tag(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, "xml:space": "preserve" },
    tag("title", {}, escaped(heading ?? name)) + tag("style", {}, style) + body,
  );
  const bytes = format === "svg" ? new TextEncoder().encode(svg) : await pngOf(svg, width, height);
  download({ name: `${name}.${format}`, bytes });
}

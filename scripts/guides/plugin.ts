import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Plugin } from "vite";
import { guidePages } from "./pages.ts";

const read = (path: string): string => readFileSync(path, "utf8");

/** A guide takes the theme that was chosen in the page, before it is painted. */
const themeScript = `let theme;
try { theme = localStorage.getItem("c-prism:theme"); } catch {}
document.documentElement.dataset.theme = theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
`;

const guideFiles = (fonts: string): Map<string, string> =>
  new Map([
    ...guidePages("docs"),
    ["guide.css", read("app/page/styles/tokens.css") + fonts + read("app/features/guides/guide.css")],
    ["theme.js", themeScript],
  ]);

/** The page's own fonts, under the names that the build gave them. */
const fontsAmong = (built: readonly string[]): string =>
  read("app/page/styles/fonts.css").replace(
    /"@fontsource[^"]*\/([^"/]+)\.woff2"/g,
    (_, stem: string) => `"../${built.find((name) => name.includes(stem))}"`,
  );

const contentTypes: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Puts the guides into the site's folder `guides`. */
export const guides: Plugin = {
  name: "guides",
  generateBundle(_, bundle) {
    for (const [path, source] of guideFiles(fontsAmong(Object.keys(bundle))))
      this.emitFile({ type: "asset", fileName: `guides/${path}`, source });
  },
  configureServer({ middlewares }) {
    middlewares.use("/guides", ({ url = "" }, response, next) => {
      const source = guideFiles("").get(url.slice(1));
      if (source === undefined) next();
      else response.setHeader("Content-Type", contentTypes[extname(url)]).end(source);
    });
  },
};

/** Which way imports may run between the layers of the project. */
import { isBuiltin } from "node:module";
import type { Import } from "./read.ts";

interface Layer {
  readonly folders: readonly string[];
  /** Given for a layer that knows neither the DOM nor Node: the only packages that it may use. */
  readonly packages?: readonly string[];
  readonly knowsNode?: true;
}

const core = ["compiler", "runtime"];
const belowWorkers = ["app/run", "app/work", ...core];
const belowPage = ["app/workers", ...belowWorkers];
const portablePackages = ["diff", "fflate", "jschardet", "valibot", "yaml"];

/** Each layer, with what it may import besides itself. */
const layers: Readonly<Record<string, Layer>> = {
  "app/shell": { folders: ["app/features", "app/page", ...belowPage] },
  "app/features": { folders: ["app/page", ...belowPage] },
  "app/page": { folders: belowPage },
  "app/workers": { folders: [...belowWorkers, "build"] },
  "app/node": { folders: belowWorkers, knowsNode: true },
  "app/run": { folders: ["app/work", ...core], packages: portablePackages },
  "app/work": { folders: core, packages: portablePackages },
  compiler: { folders: ["runtime/isa"], packages: [] },
  runtime: { folders: [], packages: [] },
};

export const isTestCode = (file: string): boolean => /\.test\.tsx?$|\/testing\//.test(file);

const isIn = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

export function layerProblems(imports: readonly Import[]): string[] {
  return imports.flatMap((each) => {
    const rule = brokenRule(each);
    return rule ? `${each.from} imports ${each.to}, but ${rule}.` : [];
  });
}

function brokenRule({ from, to, isPackage }: Import): string | undefined {
  const name = Object.keys(layers).find((folder) => isIn(from, folder));
  if (name === undefined) return "lies in no layer";
  const { folders, packages, knowsNode } = layers[name];
  if (isPackage) {
    if (isBuiltin(to)) return knowsNode ? undefined : `${name} does not know Node`;
    if (packages === undefined || packages.some((each) => to === each || isIn(to, each))) return undefined;
    return `${name} runs on every host, and may use ${packages.length > 0 ? `only ${packages.join(", ")}` : "no package"}`;
  }
  if (isTestCode(to)) return "only tests may import that";
  if (packages && /\.(css|tsx)$/.test(to)) return `${name} does not know the DOM`;
  const allowed = [name, ...folders];
  return allowed.some((folder) => isIn(to, folder)) ? undefined : `${name} may import only ${allowed.join(", ")}`;
}

import type { Both } from "../../../compiler/compare/places.ts";
import { defaultSides } from "../../work/default-sides.ts";

export const presets: readonly (Both<string> & { readonly title: string })[] = [
  { title: "Traditional and ANSI C", ...defaultSides },
  { title: "Traditional and extended C", left: "-cckr", right: "-xansi" },
  { title: "ANSI C and C99", left: "-ansi", right: "-c99" },
  { title: "32 and 64 bits", left: "-n32", right: "-64" },
  { title: "SGI and PC", left: "-n32", right: "-pc" },
  { title: "Old and new 32 bits", left: "-o32", right: "-n32" },
  { title: "Unsigned and signed char", left: "-xansi", right: "-xansi -signed" },
  { title: "Double and single precision", left: "-cckr", right: "-cckr -float" },
];

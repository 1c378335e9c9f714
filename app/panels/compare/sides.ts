import { create } from "zustand";
import type { Both } from "../../../compiler/compare/places.ts";

export const presets: readonly (Both<string> & { readonly title: string })[] = [
  { title: "Traditional and ANSI C", left: "-cckr", right: "-ansi" },
  { title: "Traditional and extended C", left: "-cckr", right: "-xansi" },
  { title: "ANSI C and C99", left: "-ansi", right: "-c99" },
  { title: "32 and 64 bits", left: "-n32", right: "-64" },
  { title: "Old and new 32 bits", left: "-o32", right: "-n32" },
  { title: "Unsigned and signed char", left: "-xansi", right: "-xansi -signed" },
  { title: "Double and single precision", left: "-cckr", right: "-cckr -float" },
];

/** The options that each side adds to the program's own, as they were typed. */
export const useSides = create<Both<string>>(() => ({ left: presets[0].left, right: presets[0].right }));

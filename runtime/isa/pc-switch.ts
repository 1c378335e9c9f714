/** The remedy for a program that leans on a PC, in the compiler's messages and in a run's alike. */

export interface OptionFix {
  readonly title: string;
  readonly certain: boolean;
  readonly edits: readonly never[];
  readonly flags: readonly string[];
}

export const switchToPc: OptionFix = {
  title: "Switch to the PC target (-pc)",
  certain: false,
  edits: [],
  flags: ["-pc"],
};

export const isSwitchToPc = (fix: { readonly flags?: readonly string[] } | undefined): boolean =>
  fix?.flags?.includes("-pc") ?? false;

/** The binary operators from the loosest to the tightest (manual 6.1), without assignment and the comma. */
const levels = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

const precedences: ReadonlyMap<string, number> = new Map(
  levels.flatMap((operators, index) => operators.split(" ").map((operator) => [operator, index + 1] as const)),
);

/** From 1 up, or 0 for any other token. */
export const precedenceOf = (text: string): number => precedences.get(text) ?? 0;

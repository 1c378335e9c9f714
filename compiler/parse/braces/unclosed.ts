/** Finds where a `}` is missing. */
import type { Pairing } from "./pairing.ts";

export interface MissingClosing {
  readonly kind: "closing";
  readonly open: number;
  /** The token before which the brace belongs. */
  readonly before: number;
  readonly certain: boolean;
}

interface OpenBlock {
  readonly open: number;
  /** Of the first line inside it. */
  bodyIndent: number | undefined;
  parentheses: number;
}

/** Every block before the first unpaired `{` is closed, so the one that is not lies inside that. */
export function findMissingClosing(pairing: Pairing): MissingClosing {
  const end = pairing.tokens.length - 1;
  const blocks: OpenBlock[] = [{ open: pairing.unclosed[0], bodyIndent: undefined, parentheses: 0 }];
  for (let index = blocks[0].open + 1; index < end; index++) {
    const block = blocks[blocks.length - 1];
    const text = pairing.textAt(index);
    if (pairing.startsLine(index)) block.bodyIndent ??= pairing.indentAt(index);
    if (text === "(") block.parentheses++;
    else if (text === ")") block.parentheses--;
    if (endsBefore(pairing, block, index)) {
      return {
        kind: "closing",
        open: block.open,
        before: index,
        certain: text !== ")" && !pairing.opensList(block.open),
      };
    }
    if (text === "{") blocks.push({ open: index, bodyIndent: undefined, parentheses: 0 });
    else if (text === "}") blocks.pop();
  }
  const block = blocks[blocks.length - 1];
  return { kind: "closing", open: block.open, before: end, certain: blocks.length === 1 && isIndented(pairing, block) };
}

const isIndented = (pairing: Pairing, { open, bodyIndent = 0 }: OpenBlock): boolean =>
  bodyIndent > pairing.indentAt(open);

function endsBefore(pairing: Pairing, block: OpenBlock, index: number): boolean {
  const { open, bodyIndent = 0 } = block;
  const text = pairing.textAt(index);
  if (text === ";" || (text === ")" && block.parentheses < 0)) return pairing.opensList(open);
  if (!pairing.startsLine(index) || pairing.isWellPaired(open)) return false;
  if (!";{}".includes(pairing.textAt(index - 1)) || pairing.tokens[index].kind === "pragma") return false;
  const depth = pairing.indentAt(index) - pairing.indentAt(open);
  if (text === "}") return depth < 0;
  if (text === "case" || text === "default" || pairing.textAt(index + 1) === ":") return false;
  // Deleting the brace of `} else` leaves its space behind, so being nearer the outer margin is enough.
  if (isIndented(pairing, block)) return 2 * depth <= bodyIndent - pairing.indentAt(open) && depth <= 2;
  if (depth > 0) return false;
  const isOneLiner = !pairing.startsLine(open + 1);
  return isOneLiner || (text === "else" && pairing.textAt(index - 1) !== "}") || startsFunction(pairing, index);
}

/** type name ( ... ) { */
function startsFunction({ tokens }: Pairing, start: number): boolean {
  let index = start;
  while (tokens[index].kind === "keyword" || tokens[index].kind === "identifier" || tokens[index].text === "*") index++;
  if (index < start + 2 || tokens[index].text !== "(" || tokens[index - 1].kind !== "identifier") return false;
  while (!";{}".includes(tokens[index].text)) index++;
  return tokens[index].text === "{";
}

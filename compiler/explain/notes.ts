/** What is said under a diagram about the kinds of conversion in it. A note speaks only of steps that are drawn. */
import type { ConversionReason } from "../check/tree.ts";
import { floatingConstantType } from "../dialect/rules/constants.ts";
import { longWithUnsigned } from "../dialect/rules/conversions.ts";
import { chainsIn, type Flow, type Step, typesAlong } from "./flow.ts";
import { reasonTexts } from "./reasons.ts";
import type { ShownType } from "./scalar.ts";

/** Why one step goes the way it does, beyond what holds for every step of its kind. */
export interface Ground {
  readonly kind: "complex" | "floating" | "wider" | "unsigned" | "rank" | "from-field" | "into-field";
  readonly from: string;
  readonly to: string;
  /** The flag of its dialect, when the other one is drawn too and has no such step. */
  readonly onlyUnder?: string;
}

export interface Note {
  readonly reason: ConversionReason;
  readonly grounds: readonly Ground[];
}

/** `flows` holds the diagram of each dialect that is drawn, by its flag. */
export function notesOn(flows: Readonly<Record<string, Flow>>): Note[] {
  const sides = Object.entries(flows);
  const notes = new Map<ConversionReason, Map<string, Ground>>();
  for (const [flag, flow] of sides) {
    for (const { from, step } of stepsIn(flow)) {
      const grounds = notes.get(step.reason) ?? new Map<string, Ground>();
      notes.set(step.reason, grounds);
      const kind = groundOf(from, step);
      if (!kind) continue;
      const ground = { kind, from: from.name, to: step.type.name };
      const key = describeGround(ground);
      const isOnlyHere = sides.length > 1 && (!grounds.has(key) || grounds.get(key)?.onlyUnder === flag);
      grounds.set(key, { ...ground, onlyUnder: isOnlyHere ? flag : undefined });
    }
  }
  return [...notes].map(([reason, grounds]) => ({ reason, grounds: [...grounds.values()] }));
}

const stepsIn = (flow: Flow): { from: ShownType; step: Step }[] =>
  chainsIn(flow).flatMap((chain) => chain.steps.map((step, index) => ({ from: typesAlong(chain)[index], step })));

function groundOf(from: ShownType, { type: to, reason, rule }: Step): Ground["kind"] | undefined {
  if (to.width) return "into-field";
  if (reason === "integer-promotion" || reason === "default-argument") return from.width ? "from-field" : undefined;
  // These rules overturn the usual preferences, and are stated with their dialect.
  if (reason !== "usual-arithmetic" || rule === longWithUnsigned.id || rule === floatingConstantType.id)
    return undefined;
  if (to.isComplex) return "complex";
  if (to.class === "floating" && from.class !== "floating") return "floating";
  if (to.size > from.size) return "wider";
  return from.class === "signed" && to.class === "unsigned" ? "unsigned" : "rank";
}

function describeGround({ kind, from, to, onlyUnder }: Ground): string {
  const where = onlyUnder ? `Under ${onlyUnder},` : "Here";
  const sentences = {
    complex: "If either is complex, that type is complex, with the wider floating precision of the two.",
    floating: "A floating type wins over an integer type.",
    wider: `${where} ${to} wins over ${from} because it is wider.`,
    unsigned: `${where} ${to} wins over ${from} because it is unsigned and as wide.`,
    rank: `${where} ${to} ranks above ${from}, although they have the same size.`,
    "from-field": "A bit-field counts by its width, whatever type it was declared with.",
    "into-field": "A bit-field has only as many bits as the number after its colon.",
  };
  return sentences[kind];
}

export const describeNote = ({ reason, grounds }: Note): string =>
  [reasonTexts[reason].because, ...grounds.map(describeGround)].join(" ");

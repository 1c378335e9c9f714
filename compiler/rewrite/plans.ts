/** Sets of edits that may give one configuration's behaviour to the other. Only a run can tell whether one does. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { sameSpan } from "../source/span.ts";
import { assumptionRewrites } from "./abi/assumptions.ts";
import { byteOrderRewrites } from "./abi/byte-order.ts";
import { formatRewrites } from "./abi/formats.ts";
import { type Retyping, widthRewrites } from "./abi/widths.ts";
import { keepMeaning } from "./keep-meaning.ts";
import { repairsAt } from "./repairs.ts";
import { type Readings, type Rewrite, withoutClashes } from "./rewrite.ts";

export interface Suspect extends Pick<Rewrite, "rule" | "span"> {
  /** It was seen to have an effect. One that was not may be hidden behind another. */
  readonly matters: boolean;
}

/** What can best be spared comes first. */
export type Plan = readonly Retyping[];

export interface Plans {
  /** The likeliest first. */
  readonly all: readonly Plan[];
  /** Those that mend declarations alone, and so need keep neither behaviour. */
  readonly repairs: readonly Plan[];
  /** The places for which no edit is safe. */
  readonly unmended: readonly Rewrite[];
  /** Adds the formats that must change with a plan's types. */
  readonly completed: (plan: Plan) => Rewrite[];
}

export function plansFor(readings: Readings, suspects: readonly Suspect[], diagnostics: readonly Diagnostic[]): Plans {
  const meaning = keepMeaning(readings);
  const choices = suspects.map((suspect) => ({ ...suspect, repairs: repairsAt(suspect, readings, diagnostics) }));
  const repairs = [0, 1].flatMap((rank) =>
    [choices.filter(({ matters }) => matters), choices].map((places) =>
      places.flatMap(({ repairs: list }) => list[rank] ?? list.at(-1) ?? []),
    ),
  );
  const crossesAbis = readings.kept[0].options.abi !== readings.other[0].options.abi;
  const formats = crossesAbis ? formatRewrites(readings) : [];
  const assumptions = crossesAbis ? assumptionRewrites(readings) : [];
  const widths = crossesAbis ? widthRewrites(readings) : [];
  const shifts = byteOrderRewrites(readings);
  // A mistake is better mended than preserved by a change of types.
  const mistakes = [...assumptions, ...formats];
  const core = [...meaning, ...formats, ...widths];
  const all = [
    mistakes,
    core,
    [...mistakes, ...core],
    ...(shifts.length > 0 ? [shifts, [...shifts, ...core]] : []),
    meaning,
    ...repairs.map((each) => [...core, ...each]),
    ...repairs,
  ];
  const completed = (plan: Plan): Rewrite[] => {
    const edits = plan.filter((rewrite) => !formats.includes(rewrite));
    if (!crossesAbis) return edits;
    const isSpared = ({ span }: Rewrite): boolean =>
      formats.some((each) => sameSpan(each.span, span) && !plan.includes(each));
    return withoutClashes([...edits, ...formatRewrites(readings, edits).filter((each) => !isSpared(each))]);
  };
  return {
    all: distinct(all),
    repairs: distinct(repairs),
    unmended: meaning.filter(({ edits }) => edits.length === 0),
    completed,
  };
}

function distinct(plans: readonly Plan[]): Plan[] {
  const usable = plans.map(withoutClashes).filter((plan) => plan.length > 0);
  return [...new Map(usable.map((plan) => [JSON.stringify(plan.map(({ edits }) => edits)), plan])).values()];
}

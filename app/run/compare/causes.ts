/** Why two sides differ, from their errors, their values, experiments and Check. */

import { type Evidence, type Sample, weigh } from "../../../compiler/compare/evidence.ts";
import { type Difference, judge, type Proof } from "../../../compiler/compare/impact.ts";
import {
  type Both,
  both,
  type Disagreement,
  firstDifferentHeaderMacro,
  hiddenSuspects,
  opposite,
  type Survey,
  sideNames,
} from "../../../compiler/compare/places.ts";
import { rereadingAt } from "../../../compiler/compare/rereading.ts";
import type { Result } from "../../../compiler/compare/results.ts";
import { canOverflow, type Suspect, suspectsAmong, wholeRule } from "../../../compiler/compare/suspects.ts";
import { spanContains } from "../../../compiler/source/span.ts";
import { likenessOf } from "./behaviour.ts";
import { type Bench, inTurn, observe, type Trial } from "./bench.ts";
import { Experiments } from "./experiments.ts";
import {
  type Addresses,
  type Checked,
  checkBoth,
  type Finding,
  leavesGarbage,
  type PrintedAddress,
  printedAddresses,
} from "./other-causes.ts";
import { proofsOfFaults, proofsOfPcRules } from "./pc-causes.ts";
import { shiftOf } from "./shift.ts";
import type { Doubt } from "./tested.ts";
import type { Verdict } from "./verdict.ts";

export interface Causes {
  /** One for each of the survey's disagreements. */
  readonly differences: readonly Difference[];
  /** Rules that matter, though no use of them was recorded. */
  readonly hidden: readonly Difference[];
  /** The first value to be stored, passed, returned or tested that differed, leaving aside those shown to be harmless. */
  readonly firstDifferentValue?: Sample;
  /** Whether only the values of the first part of the runs were compared. */
  readonly valuesCut: boolean;
  /** What Check finds, if the two behave differently. */
  readonly findings: readonly Finding[];
  readonly printedAddresses: readonly PrintedAddress[];
  /** What the places that matter leave unsaid, in a sentence or two. */
  readonly explanation?: string;
}

export interface Inquiry {
  readonly bench: Bench;
  /** For the experiments. */
  readonly followUp: Bench;
  readonly trials: Both<Trial>;
  readonly labels: Both<string>;
  readonly found: Survey;
  readonly verdict: Verdict;
  readonly doubt: Doubt | undefined;
}

type Proofs = Map<Disagreement, Proof>;

const shortRun = 1_000_000;

const unchecked: Checked = { findings: [], isWhole: false };

export async function findCauses(inquiry: Inquiry): Promise<Causes> {
  const { bench, followUp, trials, labels, found, verdict } = inquiry;
  const values = await watchValues(inquiry);
  // Check is slow on a long run, so there it is only used when nothing else helps.
  const isShort = sideNames.every((side) => (trials[side].behaviour?.report.instructions ?? 0) <= shortRun);
  let checked = verdict === "different" && isShort ? await checkBoth(bench, trials) : unchecked;
  const experiments = new Experiments(followUp, trials);
  const errors = both((side) => trials[side].compilation.diagnostics.filter(({ severity }) => severity === "error"));
  const judged = (disagreements: readonly Disagreement[], proofs: Proofs): Difference[] =>
    judge(
      disagreements,
      {
        ...{ labels, errors, proofs },
        constants: found.constants,
        behaveAlike: verdict === "same",
        testedLittle: inquiry.doubt !== undefined,
        valuesCut: values.isCut,
        evidenceFor: (disagreement) => evidenceAt(disagreement.results, values),
      },
      trials.left.compilation.project,
    );

  let differences = judged(found.disagreements, new Map());
  let hidden: Difference[] = [];
  if (verdict === "compiles-in-one") {
    const rejected = await rejections(found.disagreements, inquiry, experiments);
    const disagreements = found.disagreements.filter((each) => !rejected.has(each) && each.place.family !== "abi");
    const { proofs } = await proofsOfPlaces(
      { ...inquiry, found: { ...found, disagreements } },
      values,
      experiments,
      false,
    );
    differences = judged(found.disagreements, new Map([...proofs, ...rejected]));
    const symptom = [...errors.left, ...errors.right][0]?.span;
    const suspects =
      symptom && !differences.some(({ matters }) => matters)
        ? hiddenSuspects(trials, symptom, trials.left.compilation.project)
        : [];
    hidden = judged(suspects, await rejections(suspects, inquiry, experiments));
  } else if (verdict === "different") {
    const isNoisy = checked.findings.some(leavesGarbage) || values.addresses.printed.length > 0;
    const { proofs, guilty } = await proofsOfPlaces(inquiry, values, experiments, isNoisy);
    const scene = { ...inquiry, evidence: values.evidence };
    const faults = proofsOfFaults(scene, checked.findings);
    const hasCause = faults.size > 0 || judged(found.disagreements, proofs).some(({ matters }) => matters);
    differences = judged(found.disagreements, new Map([...proofs, ...(await proofsOfPcRules(scene, hasCause))]));
    const unseen: Proofs = new Map([
      ...faults,
      ...(isNoisy ? [] : await proofsOfHiddenRules(inquiry, values, experiments, guilty)),
    ]);
    hidden = judged([...unseen.keys()], unseen);
  }
  hidden = hidden.filter(({ matters }) => matters);
  const isExplained = [...differences, ...hidden].some(({ matters }) => matters);
  if (verdict === "different" && !isShort && !isExplained) checked = await checkBoth(bench, trials);
  const harmless = new Set(
    found.disagreements.flatMap(({ results }, index) => (differences[index].impact === "no-effect" ? results : [])),
  );
  const samples = new Set([...differences, ...hidden].flatMap(({ matters, sample }) => (matters && sample) || []));
  const telling = [
    ...differences.flatMap(({ matters }, index) => (matters ? found.disagreements[index].results : [])),
    ...[...values.evidence].flatMap(([result, each]) =>
      each && "time" in each && samples.has(each.sample) ? result : [],
    ),
  ];
  const others = values.addresses.explainAll ? [] : found.results.filter((result) => !harmless.has(result));
  return {
    differences,
    hidden,
    firstDifferentValue: (firstDifferent(telling, values) ?? firstDifferent(others, values))?.sample,
    valuesCut: values.isCut,
    findings: checked.findings,
    printedAddresses: values.addresses.printed,
    explanation:
      verdict === "different" ? explanationOf(isExplained, checked, values.addresses, experiments.isSpent) : undefined,
  };
}

function explanationOf(
  isExplained: boolean,
  checked: Checked,
  addresses: Addresses,
  isSpent: boolean,
): string | undefined {
  const hasFindings = checked.findings.length > 0;
  const hasAddresses = addresses.printed.length > 0;
  const sentences = [
    hasAddresses &&
      "The program prints addresses, which differ from one build to another and mean nothing by themselves.",
    hasFindings &&
      `${isExplained || hasAddresses ? "Check also" : "No rule explains the difference, but Check"} finds a fault, after which C promises nothing.`,
    !isExplained &&
      !hasFindings &&
      !addresses.explainAll &&
      `No cause was found${hasAddresses ? " for the rest" : ""}. None of the places that could be tested matters, and Check finds no fault${checked.isWhole ? "" : " in the first part of the runs"}.`,
    isSpent && "The search reached its limit, so some places were not tested.",
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

interface Values {
  readonly evidence: ReadonlyMap<Both<Result>, Evidence | undefined>;
  readonly isCut: boolean;
  readonly addresses: Addresses;
}

const noAddresses: Addresses = { printed: [], explainAll: false };

async function watchValues({
  bench,
  trials,
  found: { disagreements, results },
  verdict,
  doubt,
}: Inquiry): Promise<Values> {
  const bothRan = sideNames.every((side) => trials[side].behaviour);
  // Variables that were to be read from an empty input hold no real values.
  const isWorthwhile =
    verdict === "different" || (doubt !== "empty-input" && disagreements.some((each) => each.results.length > 0));
  const { left, right } = await inTurn(async (side) =>
    bothRan && isWorthwhile ? observe(bench, { flags: trials[side].compilation.description.flags }) : undefined,
  );
  if (!left || !right) return { evidence: new Map(), isCut: false, addresses: noAddresses };
  const observed = { left: left.observed, right: right.observed };
  return {
    evidence: new Map(results.map((result) => [result, weigh(result, observed, left.compilation.project)])),
    isCut: left.isCut || right.isCut,
    addresses: verdict === "different" ? printedAddresses(results, { left, right }) : noAddresses,
  };
}

const likeliestFirst: readonly (Evidence["kind"] | undefined)[] = [
  "caused",
  "inherited",
  undefined,
  "same",
  "not-reached",
];

function evidenceAt(results: readonly Both<Result>[], { evidence }: Values): Evidence | undefined {
  const found = results.flatMap((result) => evidence.get(result) ?? []);
  return found.toSorted((a, b) => likeliestFirst.indexOf(a.kind) - likeliestFirst.indexOf(b.kind))[0];
}

/** An inherited difference can come first: from an address cast to an integer, or from a change in a string. */
function firstDifferent(
  results: readonly Both<Result>[],
  { evidence }: Values,
): Extract<Evidence, { time: number }> | undefined {
  const differing = results
    .map((result) => evidence.get(result))
    .flatMap((each) => (each && "time" in each ? each : []));
  return differing.toSorted((a, b) => a.time - b.time)[0];
}

/** Gives the side that compiles the other's reading of one rule at a time, and then of each place of a rule that fails. */
async function rejections(
  disagreements: readonly Disagreement[],
  { trials, found }: Inquiry,
  experiments: Experiments,
): Promise<Proofs> {
  const side = trials.left.compilation.executable ? "left" : "right";
  const proofs: Proofs = new Map();
  for (const rule of new Set(disagreements.flatMap(({ place }) => (place.family === "abi" ? [] : place.rule)))) {
    const ofRule = disagreements.filter(({ place }) => place.rule === rule);
    if (await experiments.compiles(side, [wholeRule(ofRule[0])[side]])) continue;
    const suspects = suspectsAmong({ ...found, disagreements: ofRule }, trials, trials.left.compilation.project);
    const failing: Disagreement[] = [];
    for (const { changes, disagreements: places } of suspects.length > 1 ? suspects : [])
      if (!experiments.isSpent && !(await experiments.compiles(side, [changes[side] ?? {}]))) failing.push(...places);
    for (const disagreement of failing.length > 0 ? failing : ofRule) proofs.set(disagreement, "rejected");
  }
  return proofs;
}

async function proofsOfPlaces(
  { found, trials }: Inquiry,
  values: Values,
  experiments: Experiments,
  isNoisy: boolean,
): Promise<{ readonly proofs: Proofs; readonly guilty: readonly Suspect[] }> {
  const kindAt = ({ disagreements }: Suspect): Evidence["kind"] | undefined =>
    evidenceAt(
      disagreements.flatMap(({ results }) => results),
      values,
    )?.kind;
  const isWorthTesting = (suspect: Suspect): boolean =>
    suspect.kind !== "width" ||
    kindAt(suspect) === "caused" ||
    (values.isCut && kindAt(suspect) !== "inherited" && suspect.disagreements.some(canOverflow));
  const suspects = suspectsAmong(found, trials, trials.left.compilation.project)
    .filter(isWorthTesting)
    .sort((a, b) => likeliestFirst.indexOf(kindAt(a)) - likeliestFirst.indexOf(kindAt(b)));
  const sifted = await experiments.sift(suspects, isNoisy);
  const proofs: Proofs = new Map();
  for (const [{ disagreements }, matters] of sifted)
    for (const disagreement of disagreements) proofs.set(disagreement, matters ? "changed" : "unchanged");
  const guilty = suspects.filter((suspect) => sifted.get(suspect));
  for (const disagreement of found.disagreements) {
    const rereading = rereadingAt(disagreement, found.results, trials.left.compilation);
    const readers = rereading ? [...rereading.readers, ...(guilty.length === 0 ? rereading.carriers : [])] : [];
    const difference = firstDifferent(readers, values);
    if (difference) proofs.set(disagreement, difference.sample);
  }
  return { proofs, guilty };
}

/** If the places found do not make up the whole difference, tries on top of them the rules that can act out of sight. */
async function proofsOfHiddenRules(
  { found, trials }: Inquiry,
  values: Values,
  experiments: Experiments,
  guilty: readonly Suspect[],
): Promise<Proofs> {
  const proofs: Proofs = new Map();
  const [side] = experiments.bases;
  const unplaced = found.results.filter(
    (result) => !found.disagreements.some(({ results }) => results.includes(result)),
  );
  const caused = unplaced.filter((result) => values.evidence.get(result)?.kind === "caused");
  const symptom =
    firstDifferent(caused, values)?.sample.result.span ??
    found.constants.find(
      ({ left, right }) =>
        left.value !== right.value &&
        !found.disagreements.some(({ decidedAt }) => spanContains(left.span, decidedAt[0])),
    )?.left.span ??
    firstDifferentHeaderMacro(trials) ??
    firstDifferent(found.results, values)?.sample.result.span;
  const suspects = side && symptom ? hiddenSuspects(trials, symptom, trials.left.compilation.project) : [];
  if (suspects.length === 0 || experiments.isSpent) return proofs;
  const known = guilty.flatMap(({ changes }) => changes[side] ?? []);
  const sofar = known.length > 0 ? await experiments.run(side, known) : trials[side].behaviour;
  const other = trials[opposite(side)].behaviour;
  if (!sofar || !other || likenessOf(sofar, other) !== "different") return proofs;
  for (const suspect of suspects) {
    const hybrid = experiments.isSpent ? undefined : await experiments.run(side, [...known, wholeRule(suspect)[side]]);
    if (hybrid && likenessOf(sofar, hybrid) === "different" && shiftOf(sofar, other, hybrid).departs)
      proofs.set(suspect, "changed");
  }
  return proofs;
}

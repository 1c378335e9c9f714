/** Whether a disagreement matters, judged from the compilers' errors, the values observed and experiments. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Project } from "../project.ts";
import { spanContains } from "../source/span.ts";
import type { ConstantPair } from "./abi-rules.ts";
import type { Evidence, Sample } from "./evidence.ts";
import { type Both, type Disagreement, type Place, type SideName, sideNames } from "./places.ts";

export type Impact =
  /** One side does not compile because of it. */
  | "rejected"
  | "changes-value"
  /** The program does something else when this alone is given the other reading. */
  | "changes-behaviour"
  /** The values differ, but did so before they got here. */
  | "inherited"
  | "same-value"
  | "no-effect"
  | "not-reached"
  /** The two were not run, or not both. */
  | "untested";

export interface Difference extends Place {
  readonly impact: Impact;
  /** Never true when both sides behave alike. */
  readonly matters: boolean;
  /** The impact in a sentence or two. */
  readonly summary: string;
  readonly sample?: Sample;
}

/**
 * What became of the difference when one side was given the other's reading of a place. Where no experiment can be
 * made, it is a value that came from the place and differed, or a sentence on what the runs showed.
 */
export type Proof = "rejected" | "changed" | "unchanged" | Sample | { readonly seen: string };

interface Findings {
  /** The options that set each side apart, as sentences name them: "-cckr". */
  readonly labels: Both<string>;
  readonly errors: Both<readonly Diagnostic[]>;
  readonly proofs: ReadonlyMap<Disagreement, Proof>;
  readonly constants: readonly ConstantPair[];
  /** Whether the evidence covers only the first part of the runs. */
  readonly valuesCut: boolean;
  /** Whether both ran, and did the same. */
  readonly behaveAlike: boolean;
  /** Their likeness then says nothing about a place. */
  readonly testedLittle: boolean;
  readonly evidenceFor: (disagreement: Disagreement) => Evidence | undefined;
}

type Judgement = Pick<Difference, "impact" | "summary" | "sample">;

const mattering: ReadonlySet<Impact> = new Set(["rejected", "changes-value", "changes-behaviour"]);

export function judge(disagreements: readonly Disagreement[], findings: Findings, project: Project): Difference[] {
  const rejections = rejectionsAmong(disagreements, findings, project);
  return disagreements.map((disagreement) => {
    const judgement = rejections.get(disagreement) ?? byRuns(disagreement, findings);
    return { ...disagreement.place, ...judgement, matters: mattering.has(judgement.impact) && !findings.behaveAlike };
  });
}

/** An experiment outranks the values: one may differ and never be used, or differ only after the last that was kept. */
function byRuns(disagreement: Disagreement, findings: Findings): Judgement {
  const proof = findings.proofs.get(disagreement);
  if (typeof proof === "object") {
    if ("seen" in proof) return { impact: "changes-behaviour", summary: proof.seen };
    const summary = `On line ${proof.line}, the ${subjectOf(proof.destination)} is ${valuesOf(proof, findings)}.`;
    return { impact: "changes-value", sample: proof, summary };
  }
  const evidence = findings.evidenceFor(disagreement);
  const isOnlyTheStart = findings.valuesCut && !(evidence && "time" in evidence);
  const observed = isOnlyTheStart ? undefined : byValues(evidence, findings);
  if (proof === "changed") return observed?.impact === "changes-value" ? observed : byChange(disagreement, findings);
  if (proof === "unchanged" && observed?.impact === "changes-value")
    return { ...observed, impact: "no-effect", summary: `${observed.summary} That is not why the two sides differ.` };
  if (observed) return observed;
  if (findings.behaveAlike && !findings.testedLittle)
    return { impact: "no-effect", summary: "On this input, nothing comes of it." };
  if (proof === "unchanged")
    return {
      impact: "no-effect",
      summary: "Tried with the other side's reading: this is not why the two sides differ.",
    };
  return { impact: "untested", summary: "No run has shown whether this matters." };
}

function byChange({ decidedAt }: Disagreement, { constants, labels }: Findings): Judgement {
  const constant = constants.find(
    ({ left, right }) => left.value !== right.value && spanContains(left.span, decidedAt[0]),
  );
  const summary = "Giving this the other side's reading changes what the program does.";
  if (!constant) return { impact: "changes-behaviour", summary };
  const { left, right } = constant;
  const values = `${left.value} under ${labels.left} and ${right.value} under ${labels.right}`;
  return {
    impact: "changes-value",
    summary: `The ${left.kind === "condition" ? "condition" : "constant"} is ${values}.`,
  };
}

function rejectionsAmong(
  disagreements: readonly Disagreement[],
  { errors, proofs, labels }: Findings,
  project: Project,
): Map<Disagreement, Judgement> {
  const failing = sideNames.filter((side) => errors[side].length > 0);
  if (failing.length !== 1) return new Map();
  const [side]: SideName[] = failing;
  const errorAt = ({ place }: Disagreement): Diagnostic | undefined =>
    errors[side].find(
      ({ span }) => span?.file === place.file && project.lines(span.file).lineOf(span.start) === place.line,
    );
  const proven = disagreements.filter((each) => proofs.get(each) === "rejected");
  // An error that needs two rules to change at once escapes the experiments, and its line is then the only clue.
  const causes = proven.length > 0 ? proven : disagreements.filter(errorAt);
  return new Map(
    causes.map((cause) => {
      const error = errorAt(cause);
      const summary = error
        ? `${labels[side]} rejects this: ${error.message}`
        : `This makes ${labels[side]} reject the program.`;
      return [cause, { impact: "rejected", summary }];
    }),
  );
}

function byValues(evidence: Evidence | undefined, findings: Findings): Judgement | undefined {
  if (!evidence) return undefined;
  if (evidence.kind === "not-reached") return { impact: "not-reached", summary: "This was not computed in both runs." };
  const { sample } = evidence;
  const { left, right } = sample.result;
  const subject = subjectOf(sample.destination);
  const values = valuesOf(sample, findings);
  switch (evidence.kind) {
    case "caused":
      return { impact: "changes-value", sample, summary: `The ${subject} is ${values}.` };
    case "inherited":
      return { impact: "inherited", sample, summary: `The ${subject} is ${values}, but its inputs already differed.` };
    case "same": {
      const sameness = left.text === right.text ? `it is ${left.text} in both` : "it is read alike in both";
      return { impact: "same-value", sample, summary: `The types differ, but the ${subject} does not: ${sameness}.` };
    }
  }
}

const subjectOf = (destination: string): string =>
  /^(stored|returned|tested|compared)/.test(destination) ? `value ${destination}` : `value used as ${destination}`;

const valuesOf = ({ result: { left, right } }: Sample, { labels }: Findings): string =>
  `${left.text} under ${labels.left} and ${right.text} under ${labels.right}`;

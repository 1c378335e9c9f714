/** Whether a disagreement matters, judged from the compilers' errors, the values observed and experiments. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Project } from "../project.ts";
import type { Evidence, Sample } from "./evidence.ts";
import { type Both, type Disagreement, type Place, type SideName, sideNames } from "./places.ts";

export type Impact =
  /** One side does not compile because of it. */
  | "rejected"
  | "changes-value"
  /** The program does something else when this rule alone is switched. */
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

/** What became of the program when one side was given the other's reading of a single rule. */
export type Experiment = "rejected" | "changed" | "unchanged";

interface Findings {
  /** The options that set each side apart, as sentences name them: "-cckr". */
  readonly labels: Both<string>;
  readonly errors: Both<readonly Diagnostic[]>;
  /** By rule id. */
  readonly experiments: ReadonlyMap<string, Experiment>;
  /** Whether both ran, and did the same. */
  readonly behaveAlike: boolean;
  readonly evidenceFor: (disagreement: Disagreement) => Evidence | undefined;
}

type Judgement = Pick<Difference, "impact" | "summary" | "sample">;

const mattering: ReadonlySet<Impact> = new Set(["rejected", "changes-value", "changes-behaviour"]);

export function judge(disagreements: readonly Disagreement[], findings: Findings, project: Project): Difference[] {
  const rejections = rejectionsAmong(disagreements, findings, project);
  const judgements = disagreements.map(
    (each) => rejections.get(each) ?? byValues(findings.evidenceFor(each), findings),
  );
  const isLocated = (_: unknown, index: number): boolean => mattering.has(judgements[index]?.impact ?? "untested");
  const locatedRules = new Set(disagreements.filter(isLocated).map(({ place }) => place.rule));
  return disagreements.map(({ place }, index) => {
    const observed = judgements[index];
    // The rule may have acted where no value is watched, as in the store to a bit-field.
    const isUnexplained = findings.experiments.get(place.rule) === "changed" && !locatedRules.has(place.rule);
    const judgement =
      observed && !(observed.impact === "inherited" && isUnexplained)
        ? observed
        : byExperiment(place.rule, locatedRules, findings);
    return { ...place, ...judgement, matters: mattering.has(judgement.impact) && !findings.behaveAlike };
  });
}

function rejectionsAmong(
  disagreements: readonly Disagreement[],
  { errors, experiments, labels }: Findings,
  project: Project,
): Map<Disagreement, Judgement> {
  const failing = sideNames.filter((side) => errors[side].length > 0);
  if (failing.length !== 1) return new Map();
  const [side]: SideName[] = failing;
  const errorAt = ({ place }: Disagreement): Diagnostic | undefined =>
    errors[side].find(
      ({ span }) => span?.file === place.file && project.lines(span.file).lineOf(span.start) === place.line,
    );
  const proven = disagreements.filter(({ place }) => experiments.get(place.rule) === "rejected");
  // An error that needs two rules to change at once escapes the experiments, and its line is then the only clue.
  const causes = proven.length > 0 ? proven : disagreements.filter(errorAt);
  return new Map(
    causes.map((cause) => {
      const error = errorAt(cause);
      const summary = error
        ? `${labels[side]} rejects this: ${error.message}`
        : `This rule makes ${labels[side]} reject the program.`;
      return [cause, { impact: "rejected", summary }];
    }),
  );
}

function byValues(evidence: Evidence | undefined, { labels }: Findings): Judgement | undefined {
  if (!evidence) return undefined;
  if (evidence.kind === "not-reached") return { impact: "not-reached", summary: "This was not computed in both runs." };
  const { sample } = evidence;
  const { left, right } = sample.result;
  const subject = subjectOf(sample.destination);
  const values = `${left.text} under ${labels.left} and ${right.text} under ${labels.right}`;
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

function byExperiment(rule: string, locatedRules: ReadonlySet<string>, findings: Findings): Judgement {
  const experiment = findings.experiments.get(rule);
  if (findings.behaveAlike) return { impact: "no-effect", summary: "On this input, nothing comes of it." };
  if (experiment === "changed" && !locatedRules.has(rule)) {
    return { impact: "changes-behaviour", summary: "Switching this rule alone changes what the program does." };
  }
  if (experiment === "unchanged") {
    return { impact: "no-effect", summary: "Switching this rule alone does not change what the program does." };
  }
  return { impact: "untested", summary: "No run has shown whether this matters." };
}

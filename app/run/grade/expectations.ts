import type { PlacementFinding } from "../../../runtime/observe/origin/findings.ts";
import { counted, formatNumber } from "../../../runtime/observe/words.ts";
import type { Expectation, Match, Setup } from "../../work/exercise.ts";
import type { Behaviour } from "../compare/behaviour.ts";
import type { LocatedMessage } from "../locate-message.ts";
import { firstDifference } from "./match.ts";
import type { Unmet } from "./requirements.ts";

/** What came of one run. */
export interface Observed {
  /** The compiler's and the linker's, without remarks. */
  readonly diagnostics: readonly LocatedMessage[];
  /** What went wrong while it ran. */
  readonly findings: readonly LocatedMessage[];
  /** Absent if it did not compile. */
  readonly behaviour?: Behaviour;
  /** What the model of the Origin found, if the run was simulated. */
  readonly slowdowns?: readonly PlacementFinding[];
  /** Leaks, where the exercise lets them pass. They are then not among the findings. */
  readonly remarks?: readonly LocatedMessage[];
  readonly unmet?: Unmet;
  /** The files that are expected, as the run left them. One that it did not leave is absent. */
  readonly files?: Readonly<Record<string, string>>;
  /** How many threads ran iterations of the longest loop that was shared out. */
  readonly sharedBy?: number;
}

type Expected = Expectation & Pick<Setup, "match">;

/** Gives a sentence on what is amiss, or nothing. It is asked also when the exercise leaves its field out. */
type Judge = (expected: Expected, observed: Observed) => string | undefined;

export const quoteMessage = ({ line, message }: LocatedMessage): string =>
  line === undefined ? message : `Line ${line}: ${message}`;

const quoteOutput = (text: string): string => (text === "" ? "nothing" : `\`${text.slice(0, 200)}\``);

function mismatchOf(verb: string, expected: string, actual: string, match: Match | undefined): string | undefined {
  if (!firstDifference(expected, actual, match)) return undefined;
  const [wanted, given] = [quoteOutput(expected.trimEnd()), quoteOutput(actual.trimEnd())];
  if (match === "contains") return `It ${verb} ${given}, which does not contain ${wanted}.`;
  if (match === "numbers") return `It ${verb} ${given}, whose last numbers are not those of ${wanted}.`;
  return `It ${verb} ${given} instead of ${wanted}.`;
}

/** In the order in which a student should hear of faults. */
const judges: Readonly<Record<keyof Expectation, Judge>> = {
  error: ({ error }, { diagnostics }) => {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (!error) return errors.length > 0 ? `It does not compile. ${quoteMessage(errors[0])}` : undefined;
    if (errors.some(({ id }) => error === true || id === error)) return undefined;
    return error === true ? "It should not compile." : `It should draw the error \`${error}\`.`;
  },
  finding: ({ finding = "none" }, { findings }) => {
    const fault = findings.find(({ severity }) => severity === "runtime error");
    if (finding === "none") return fault && quoteMessage(fault);
    return findings.some(({ id }) => id === finding) ? undefined : `The run should be reported as \`${finding}\`.`;
  },
  status: ({ status, finding = "none" }, { behaviour }) => {
    if (!behaviour) return undefined;
    if (!behaviour.hasEnded) return behaviour.report.messages.at(-1)?.message ?? "It was stopped.";
    if (status === "any" || (status === undefined && finding !== "none") || behaviour.report.status === (status ?? 0))
      return undefined;
    return `It ends with status ${behaviour.report.status} instead of ${status ?? 0}.`;
  },
  stdout: ({ stdout, match }, { behaviour }) =>
    stdout === undefined ? undefined : mismatchOf("prints", stdout, behaviour?.stdout ?? "", match),
  writes: ({ writes = {}, match }, { files = {} }) =>
    Object.entries(writes)
      .map(([name, text]) =>
        Object.hasOwn(files, name)
          ? mismatchOf(`leaves in ${name}`, text, files[name], match)
          : `It leaves no file named \`${name}\`.`,
      )
      .find(Boolean),
  avoids: (_, { unmet }) => unmet?.avoids,
  uses: (_, { unmet }) => unmet?.uses,
  keeps: (_, { unmet }) => unmet?.keeps,
  threads: ({ threads = 0 }, { behaviour }) =>
    behaviour && behaviour.report.threads < threads
      ? `It runs ${counted(behaviour.report.threads, "thread")}, and must run at least ${threads}.`
      : undefined,
  sharedBy: ({ sharedBy: wanted = 0 }, { sharedBy = 0 }) => {
    if (sharedBy >= wanted) return undefined;
    const found = sharedBy > 1 ? `Only ${sharedBy} threads share the loop` : "No loop is shared among threads";
    return `${found}, and at least ${wanted} must take part.`;
  },
  slowedBy: ({ slowedBy }, { slowdowns = [] }) => {
    if (slowedBy === "none") return slowdowns.length > 0 ? `${slowdowns[0].title} ${slowdowns[0].why}` : undefined;
    const isFound = !slowedBy || slowdowns.some(({ id }) => id === slowedBy);
    return isFound ? undefined : `The model should find \`${slowedBy}\`.`;
  },
  mostCycles: ({ mostCycles = Infinity }, { behaviour }) =>
    behaviour && behaviour.report.cycles > mostCycles
      ? `It takes ${formatNumber(behaviour.report.cycles)} cycles, and may take ${formatNumber(mostCycles)}.`
      : undefined,
  warning: ({ warning }, { diagnostics }) =>
    !warning || diagnostics.some(({ id }) => id === warning) ? undefined : `It should draw the warning \`${warning}\`.`,
  quiet: ({ quiet }, { diagnostics }) =>
    quiet && diagnostics.length > 0 ? `It still draws a warning. ${quoteMessage(diagnostics[0])}` : undefined,
};

export interface Shortfall {
  /** The field of the expectation that was not met. */
  readonly kind: keyof Expectation;
  readonly sentence: string;
}

/** The first way in which a run falls short, if there is one. */
export function shortfallOf(expected: Expected, observed: Observed): Shortfall | undefined {
  for (const [kind, judge] of Object.entries(judges)) {
    const sentence = judge(expected, observed);
    if (sentence) return { kind: kind as keyof Expectation, sentence };
  }
  return undefined;
}

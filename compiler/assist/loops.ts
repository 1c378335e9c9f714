/** What the auto-parallelizer decided about each loop, in the editor. */
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import { obstacleText, pragmaEdits, pragmasFor } from "../parallel/auto/listing.ts";
import { keywordOf, type Obstacle, type Verdict } from "../parallel/auto/verdict.ts";
import { type AssistContext, covers } from "./context.ts";
import type { Hint } from "./hints.ts";
import { code, type HoverSource, paragraph } from "./hover/section.ts";

const advice: Readonly<Record<Obstacle["kind"], string>> = {
  "too-small": "Starting the threads would take longer than the loop.",
  "early-exit": "No thread could know whether an earlier iteration has left the loop.",
  pragma: "A pragma on this loop, inside it or on its function keeps it serial.",
  bounds: "The count must be known at the start: an integer index, a constant step and a bound that does not change.",
  contained: "Each thread runs it for its share of the loop or region around it.",
  call: "The function might change anything. If it does not, say so with `#pragma no side effects`.",
  scalar: "An iteration uses the value that an earlier one left in it.",
  rounding: "Partial results would round differently. `-OPT:roundoff=2` allows that.",
  "last-value": "It is used after the loop, but not every iteration sets it.",
  array: "One iteration may use an element that another stores.",
};

const aliasAdvice = "They might point to the same memory. If they never do, declare them `__restrict`.";

const verdictsOf = ({ analysis, file }: AssistContext): Verdict[] =>
  analysis.loops.flatMap(({ verdicts }) => verdicts).filter(({ loop }) => loop.span.file === file.name);

/** At the end of each loop's first line. */
export function loopHints(context: AssistContext): Hint[] {
  const lines = context.project.lines(context.file.name);
  return verdictsOf(context).flatMap((verdict) => {
    if (verdict.kind === "manual") return [];
    const line = lines.lineOf(verdict.loop.span.start);
    const offset = lines.startOf(line) + lines.textOf(line).length;
    if (verdict.kind === "auto")
      return [{ offset, label: " parallel", explanation: "-apo shares this loop among the threads." }];
    const [first] = verdict.obstacles;
    const reason =
      first.kind === "contained" ? "inside a parallel loop" : `serial: ${obstacleText(first, context.project)}`;
    return [{ offset, label: ` ${reason}`, explanation: adviceOn(first) }];
  });
}

const adviceOn = (obstacle: Obstacle): string =>
  obstacle.kind === "array" && obstacle.mayAlias ? aliasAdvice : advice[obstacle.kind];

export const loopHover: HoverSource = (context, offset) => {
  const { project, file } = context;
  const verdict = verdictsOf(context).find(({ loop }) => covers(keywordOf(loop), file.name, offset));
  if (!verdict || verdict.kind === "manual") return undefined;
  const span = keywordOf(verdict.loop);
  if (verdict.kind === "auto") {
    const pragmas = code(pragmasFor(verdict.sharing, project).join("\n"));
    return { span, blocks: [paragraph("`-apo` runs this loop in parallel, as these pragmas would:"), pragmas] };
  }
  const reasons = new Set(
    verdict.obstacles.map((obstacle) => `${obstacleText(obstacle, project)} ${adviceOn(obstacle)}`),
  );
  return {
    span,
    blocks: [paragraph("`-apo` leaves this loop serial."), ...[...reasons].map((reason) => paragraph(reason))],
  };
};

export const loopPragmas = ({ analysis, file, project }: AssistContext): TextEdit[] =>
  pragmaEdits(analysis.loops, file.name, project);

/** What an exercise asks of the text of a program. */

import { describeConstruct, readConstruct } from "../../work/constructs.ts";
import type { Expectation } from "../../work/exercise.ts";
import type { Prepared } from "../prepare.ts";
import { Survey } from "./survey.ts";

export type Unmet = Partial<Record<"uses" | "avoids" | "keeps", string>>;

const constructsIn = (texts: readonly string[] = []) => texts.flatMap((text) => readConstruct(text) ?? []);

/** A sentence for each kind of requirement that the student's files, named in `own`, do not meet. */
export function unmetIn(
  { analyses, project }: Prepared,
  own: readonly string[],
  { uses, avoids, keeps }: Expectation,
): Unmet {
  if (!uses && !avoids && !keeps) return {};
  const survey = new Survey(analyses, own);
  const missing = constructsIn(uses).find((construct) => !survey.uses(construct));
  const lost = keeps?.find((code) => !survey.keeps(code));
  const [forbidden] = constructsIn(avoids).flatMap((construct) => {
    const span = survey.find(construct);
    const line = span && project.lines(span.file).positionOf(span.start).line;
    return line ? `Line ${line} uses ${describeConstruct(construct)}, which the task rules out.` : [];
  });
  return {
    uses:
      missing && `It must use ${describeConstruct(missing)}${survey.find(missing) ? ", in code that can run" : ""}.`,
    avoids: forbidden,
    keeps: lost && `It must keep \`${lost.replace(/\s+/g, " ")}\`.`,
  };
}

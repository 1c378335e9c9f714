/** Everything that the editor can ask about a file. Questions and answers are plain data. */
import { coloursOf } from "./colours.ts";
import { completionAt } from "./completion.ts";
import type { AssistContext } from "./context.ts";
import { hintsOf } from "./hints.ts";
import { hoverAt } from "./hover/hover.ts";
import { loopHints, loopPragmas } from "./loops.ts";
import { definitionAt, referencesAt } from "./references.ts";
import { rename, renameTarget } from "./rename.ts";
import { respace } from "./respace.ts";
import { signatureAt } from "./signature.ts";

const questions = {
  hover: hoverAt,
  definition: definitionAt,
  references: referencesAt,
  renameTarget,
  rename,
  completion: completionAt,
  signature: signatureAt,
  colours: coloursOf,
  hints: hintsOf,
  loopHints,
  loopPragmas,
  respace,
};

type Questions = typeof questions;

export type Question = keyof Questions;
export type Detail<Name extends Question> = Parameters<Questions[Name]>[1];
export type Answer<Name extends Question> = ReturnType<Questions[Name]>;

const table: { [Name in Question]: (context: AssistContext, detail: Detail<Name>) => Answer<Name> } = questions;

export const answer = <Name extends Question>(name: Name, context: AssistContext, detail: Detail<Name>): Answer<Name> =>
  table[name](context, detail);

import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import {
  maxExpandedTokens,
  maxIncludeDepth,
  maxNesting,
  maxRangeElements,
  maxSourceSize,
  maxTreeHeight,
  maxTypeParts,
} from "../limits.ts";
import { inMain } from "./examples.ts";

const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

const wordings = {
  "source size": [
    `This file, with all that it includes, is longer than the limit of ${grouped(maxSourceSize)} characters.`,
    "Split the program into several .c files, or read its data from a file as it runs.",
  ],
  "include depth": [
    `Files include one another more than ${maxIncludeDepth} deep here.`,
    "A header probably includes itself, perhaps through another. Start each header with #pragma once or an include guard.",
  ],
  "macro expansion": [
    `Macros have grown past the limit of ${grouped(maxExpandedTokens)} tokens here.`,
    "Macros that each use the next one several times multiply very quickly. Use a function or a loop.",
  ],
  nesting: [
    `This is nested more than ${maxNesting} levels deep.`,
    "Move the inner parts into variables or functions of their own.",
  ],
  "chain length": [
    `This chain of operators or else-if branches is too long. The limit is ${grouped(maxTreeHeight)} links, and less inside brackets or for ->, [] and calls.`,
    "Split it into several statements, or use a switch or a table.",
  ],
  type: [
    `This type has more than ${maxNesting} levels or ${grouped(maxTypeParts)} parts.`,
    "Refer to the inner parts through a pointer to a structure.",
  ],
  ranges: [
    `The ranges of this initializer fill more than ${grouped(maxRangeElements)} elements.`,
    "Fill the array with a loop, or with memset.",
  ],
} as const;

export type Limit = keyof typeof wordings;

export const limitExceeded = defineDiagnostic({
  id: "limit-exceeded",
  severity: "error",
  describe: ({ span, limit }: { span: Span; limit: Limit }) => ({
    span,
    message: wordings[limit][0],
    why: wordings[limit][1],
  }),
  explanation: {
    text:
      "The compiler limits the size of a file, the depth of includes and of nesting, and the growth of macros, so that " +
      "no text can make it hang. The limits lie far above what programs need: reaching one usually means that " +
      "something refers to itself.",
    ...inMain("#include __FILE__", 'puts("Once is enough.");'),
  },
});

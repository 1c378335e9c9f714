import type { AssistContext } from "../context.ts";
import { loopHover } from "../loops.ts";
import { nameHover } from "./names.ts";
import { sharingHover } from "./parallel.ts";
import { includeHover, macroHover } from "./preprocessor.ts";
import type { HoverSource, Section } from "./section.ts";
import { conversionHover, expressionHover, ruleHover } from "./values.ts";

/** In the order in which their sections are shown. */
const sources: readonly HoverSource[] = [
  includeHover,
  macroHover,
  nameHover,
  sharingHover,
  loopHover,
  expressionHover,
  conversionHover,
  ruleHover,
];

export const hoverAt = (context: AssistContext, offset: number): Section[] =>
  sources.flatMap((source) => source(context, offset) ?? []);

import { covers } from "../context.ts";
import { mentionAt } from "../mentions.ts";
import { spellMacro, spellTokens } from "../spelling.ts";
import { code, type HoverSource, paragraph } from "./section.ts";

/** A macro's definition, and what this invocation became once every macro inside it was replaced too. */
export const macroHover: HoverSource = (context, offset) => {
  const mention = mentionAt(context, offset);
  if (mention?.kind !== "macro" || offset === mention.span.end) return undefined;
  const { span, entity: macro } = mention;
  const { expansions, tokens } = context.analysis.preprocessed;
  const blocks = [code(spellMacro(macro))];
  if (!macro.nameSpan) blocks.push(paragraph("The compiler or an option defines this macro."));
  const expansion = expansions.find((each) => each.span.file === span.file && each.span.start === span.start);
  if (!expansion) return { span, blocks };
  const result = spellTokens(tokens.slice(expansion.firstToken, expansion.endToken));
  if (result === "") blocks.push(paragraph("Here it expands to nothing."));
  else if (result !== spellTokens(macro.body)) blocks.push(paragraph("Here it expands to:"), code(result));
  return { span, blocks };
};

export const includeHover: HoverSource = ({ analysis, file }, offset) => {
  const include = analysis.preprocessed.includes.find(({ span }) => covers(span, file.name, offset));
  return include?.path ? { span: include.span, blocks: [paragraph(`Includes \`${include.path}\`.`)] } : undefined;
};

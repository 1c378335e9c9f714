import { abis } from "../../../runtime/isa/abi.ts";
import type { Analysis } from "../../analyze.ts";
import { isUnsignedEnum } from "../../check/declarations/enums.ts";
import { headerOf } from "../../check/standard-names.ts";
import type { ObjectSymbol, OrdinarySymbol } from "../../check/symbols.ts";
import { typeName } from "../../check/type-name.ts";
import type { CType, EnumDefinition, Member, RecordDefinition } from "../../check/types.ts";
import { isSystemFile } from "../../source/span.ts";
import { inEnglish } from "../english.ts";
import { type Mention, mentionAt } from "../mentions.ts";
import { spellMember, spellSymbol } from "../spelling.ts";
import { layoutBlocks, sizeSentence } from "./measures.ts";
import { code, type HoverBlock, type HoverSource, paragraph } from "./section.ts";

/** A declared name: its declaration in C and in English, its size and its layout. */
export const nameHover: HoverSource = (context, offset) => {
  const mention = mentionAt(context, offset);
  if (!mention || mention.kind === "macro" || offset === mention.span.end) return undefined;
  return { span: mention.span, blocks: blocksOf(mention, context.analysis) };
};

function blocksOf(mention: Exclude<Mention, { kind: "macro" }>, analysis: Analysis): HoverBlock[] {
  switch (mention.kind) {
    case "symbol":
      return symbolBlocks(mention.entity, analysis);
    case "member":
      return memberBlocks(mention.entity, analysis);
    case "tag":
      return tagBlocks(mention.entity, analysis);
    case "label":
      return [code(`${mention.name}:`), paragraph("A label, which `goto` can reach from anywhere in its function.")];
  }
}

function symbolBlocks(symbol: OrdinarySymbol, { options }: Analysis): HoverBlock[] {
  const { name, type } = symbol;
  const declaration = code(spellSymbol(symbol));
  if (type.kind === "error") return [declaration];
  if (symbol.kind === "enumerator")
    return [declaration, paragraph(`An enumeration constant, of type \`${typeName(type)}\`.`)];
  const meaning =
    symbol.kind === "typedef"
      ? `\`${name}\` is another name for the type of ${inEnglish({ ...type, alias: undefined })}.`
      : `\`${name}\` is ${inEnglish(type)}.`;
  const header = isSystemFile(symbol.span.file) && headerOf(name);
  const facts = paragraph(
    meaning,
    sizeSentence(type, options),
    symbol.kind === "object" && storageSentence(symbol),
    symbol.kind === "function" && symbol.isImplicit && "Nothing declares it, so its type is guessed from the call.",
    header && `It comes from \`<${header}>\`.`,
  );
  return [declaration, facts, ...(header ? [] : layoutBlocks(type, options))];
}

function storageSentence({ isArrayParameter, isParameter, storage, linkage, threadLocal }: ObjectSymbol): string {
  if (threadLocal) return "Each thread has one of its own.";
  if (isArrayParameter) return "It is written as an array, but such a parameter is a pointer.";
  if (isParameter) return "It is a parameter: a copy of the caller's argument.";
  if (storage === "automatic") return "It is local, and lasts until its block ends.";
  if (linkage === "none") return "It keeps its value from one call to the next.";
  return `It lasts for the whole run, and ${linkage === "external" ? "any file" : "only this file"} can name it.`;
}

function memberBlocks(member: Member, { options }: Analysis): HoverBlock[] {
  const { name, type, offset, bits } = member;
  const firstBit = offset * 8 + (bits?.start ?? 0);
  const place = bits ? `bit ${firstBit % 8} of byte ${Math.floor(firstBit / 8)}` : `offset ${offset}`;
  const facts = paragraph(
    `The member \`${name}\` is ${inEnglish(type)}, at ${place}.`,
    sizeSentence(type, options, bits?.width),
  );
  return [code(spellMember(member)), facts, ...layoutBlocks(type, options)];
}

function tagBlocks(definition: RecordDefinition | EnumDefinition, { options }: Analysis): HoverBlock[] {
  if ("enumerators" in definition) {
    const constants = definition.enumerators.map(({ name, value }) => `${name} = ${value}`).join(", ");
    const stored = isUnsignedEnum(definition, abis[options.abi]) ? "unsigned int" : "int";
    return [
      code(`enum ${definition.tag} { ${constants} }`),
      paragraph(`An enumeration, which is stored as an \`${stored}\`.`),
    ];
  }
  const type: CType = { kind: "record", definition };
  return [code(typeName(type)), paragraph(sizeSentence(type, options)), ...layoutBlocks(type, options)];
}

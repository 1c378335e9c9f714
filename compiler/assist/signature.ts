import { typeName } from "../check/type-name.ts";
import type { MacroDefinition, Token } from "../preprocess/token.ts";
import type { AssistContext } from "./context.ts";
import { typeOfOperand } from "./probe.ts";
import { macroParameters, spellDeclaration, spellParameters } from "./spelling.ts";
import { closingBracket, enclosingBracket, opens, readWritten } from "./written.ts";

export interface Signature {
  readonly label: string;
  /** Where each parameter stands in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  /** The index of the parameter that the argument at the cursor is for. */
  readonly active: number;
  readonly note?: string;
}

const noPrototype = "It has no prototype, so its arguments are promoted and not checked.";

/** The function or macro in whose arguments the cursor stands. The call need not be closed. */
export function signatureAt(context: AssistContext, offset: number): Signature | undefined {
  const { name, text } = context.file;
  const { code } = readWritten({ name, text: text.slice(0, offset) }, context.analysis.options);
  for (let open = enclosingBracket(code, code.length); open > 0; open = enclosingBracket(code, open)) {
    if (code[open].text === "{") return undefined;
    const signature = code[open].text === "(" && signatureOfCall(context, code.slice(0, open), code.slice(open + 1));
    if (signature) return signature;
  }
  return undefined;
}

function signatureOfCall(
  context: AssistContext,
  callee: readonly Token[],
  written: readonly Token[],
): Signature | undefined {
  const last = callee[callee.length - 1];
  const name = last.kind === "identifier" ? last.text : "";
  const argument = countCommas(written);
  const isCalled = (macro: MacroDefinition): boolean => macro.name === name && macro.parameters !== undefined;
  const macro = context.analysis.preprocessed.macros.findLast(isCalled);
  if (macro) return describe(`${name}(${macroParameters(macro).join(", ")})`, name, macroParameters(macro), argument);

  const type = typeOfOperand(context, callee);
  const called = type?.kind === "pointer" ? type.target : type;
  if (called?.kind !== "function") return undefined;
  const signature = { ...called, alias: undefined };
  if (!called.parameters) return { label: typeName(signature, name), parameters: [], active: 0, note: noPrototype };
  return describe(spellDeclaration(signature, name), name, spellParameters(called), argument);
}

function countCommas(tokens: readonly Token[]): number {
  let commas = 0;
  for (let at = 0; at < tokens.length; at++) {
    if (opens(tokens[at])) at = closingBracket(tokens, at);
    else if (tokens[at].text === ",") commas++;
  }
  return commas;
}

function describe(label: string, name: string, parts: readonly string[], argument: number): Signature {
  let start = label.indexOf(`${name}(${parts.join(", ")}`) + name.length + "(".length;
  const parameters = parts.map(({ length }) => {
    const place = [start, start + length] as const;
    start += length + ", ".length;
    return place;
  });
  const takesRest = parts.at(-1)?.endsWith("...");
  return { label, parameters, active: takesRest ? Math.min(argument, parts.length - 1) : argument };
}

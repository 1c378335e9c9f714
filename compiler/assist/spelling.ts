/** Declarations and macros as C writes them. */
import type { OrdinarySymbol } from "../check/symbols.ts";
import { typeName } from "../check/type-name.ts";
import type { CType, FunctionType, Member } from "../check/types.ts";
import type { MacroDefinition, Token } from "../preprocess/token.ts";

export const spellTokens = (tokens: readonly Token[]): string =>
  tokens
    .map(({ spelling, followsSpace, kind }, index) => {
      const isWordAfterWord = kind !== "punctuator" && tokens[index - 1]?.kind !== "punctuator";
      const wouldJoin = "+-&|".includes(spelling[0]) && tokens[index - 1]?.spelling.endsWith(spelling[0]);
      return index > 0 && (followsSpace || isWordAfterWord || wouldJoin) ? ` ${spelling}` : spelling;
    })
    .join("");

export function spellParameters({ parameters = [], variadic }: FunctionType): string[] {
  return [...parameters.map(({ type, name }) => typeName(type, name)), ...(variadic ? ["..."] : [])];
}

/** Unlike `typeName`, it keeps the names of a function's parameters. */
export function spellDeclaration(type: CType, name: string): string {
  if (type.kind !== "function" || type.alias || !type.parameters) return typeName(type, name);
  return typeName(type.result, `${name}(${spellParameters(type).join(", ") || "void"})`);
}

export function spellSymbol(symbol: OrdinarySymbol): string {
  const { name, type } = symbol;
  switch (symbol.kind) {
    case "enumerator":
      return `${name} = ${symbol.value}`;
    case "typedef":
      return `typedef ${spellDeclaration(type.alias === name ? { ...type, alias: undefined } : type, name)}`;
    case "function":
      return `${symbol.linkage === "internal" && !symbol.nesting ? "static " : ""}${spellDeclaration(type, name)}`;
    case "object": {
      const isStatic = symbol.storage === "static" && symbol.linkage !== "external";
      return `${isStatic ? "static " : ""}${typeName(type, name)}`;
    }
  }
}

export const spellMember = ({ type, name, bits }: Member): string =>
  `${typeName(type, name)}${bits ? ` : ${bits.width}` : ""}`;

export function macroParameters({ parameters = [], isVariadic }: MacroDefinition): string[] {
  return parameters.map((name, index) =>
    isVariadic && index === parameters.length - 1 ? `${name.replace("__VA_ARGS__", "")}...` : name,
  );
}

export function spellMacro(macro: MacroDefinition): string {
  const parameters = macro.parameters ? `(${macroParameters(macro).join(", ")})` : "";
  return `#define ${macro.name}${parameters} ${spellTokens(macro.body)}`.trimEnd();
}

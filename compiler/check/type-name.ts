import type { ArrayType, CType, FunctionType, PointerType } from "./types.ts";

/** The type as C spells it, with typedef names kept. Given a name, it is a declaration of that name. */
export const typeName = (type: CType, name = ""): string => spell(type, name, true);

/** The same with every typedef name replaced by what it stands for, unless that has no name of its own. */
export const underlyingTypeName = (type: CType, name = ""): string => spell(type, name, false);

function spell(type: CType, declarator: string, keepAliases: boolean): string {
  if (type.alias && keepAliases) return withSpecifiers(type, type.alias, declarator);
  switch (type.kind) {
    case "pointer":
      return spell(type.target, pointerDeclarator(type, declarator, keepAliases), keepAliases);
    case "array":
      return spell(type.element, `${declarator}[${lengthText(type)}]`, keepAliases);
    case "function":
      return spell(type.result, `${declarator}(${parameterText(type, keepAliases)})`, keepAliases);
    case "record":
      return withSpecifiers(type, tagText(type.definition.keyword, type.definition.tag, type.alias), declarator);
    case "integer": {
      const name = type.enumeration ? tagText("enum", type.enumeration.tag, type.alias) : type.name;
      return withSpecifiers(type, name, declarator);
    }
    case "floating":
    case "complex":
      return withSpecifiers(type, type.name, declarator);
    case "void":
      return withSpecifiers(type, "void", declarator);
    case "error":
      return withSpecifiers(type, "?", declarator);
  }
}

const tagText = (keyword: string, tag: string | undefined, alias: string | undefined): string =>
  tag ? `${keyword} ${tag}` : (alias ?? `${keyword} {...}`);

const qualifierText = ({ isConst, isVolatile, isRestrict, isAtomic }: CType): string =>
  `${isAtomic ? "_Atomic " : ""}${isConst ? "const " : ""}${isVolatile ? "volatile " : ""}${isRestrict ? "restrict " : ""}`;

function withSpecifiers(type: CType, base: string, declarator: string): string {
  const gap = declarator === "" || declarator.startsWith("[") ? "" : " ";
  return `${qualifierText(type)}${base}${gap}${declarator}`;
}

function pointerDeclarator(type: PointerType, inner: string, keepAliases: boolean): string {
  const declarator = `*${qualifierText(type)}${inner}`.trimEnd();
  const { kind, alias } = type.target;
  const bindsTighter = (kind === "array" || kind === "function") && !(alias && keepAliases);
  return bindsTighter ? `(${declarator})` : declarator;
}

const lengthText = ({ length }: ArrayType): string => (typeof length === "object" ? length.text : `${length ?? ""}`);

function parameterText({ parameters, variadic }: FunctionType, keepAliases: boolean): string {
  if (!parameters) return "";
  const parts = parameters.map(({ type }) => spell(type, "", keepAliases));
  if (variadic) parts.push("...");
  return parts.join(", ") || "void";
}

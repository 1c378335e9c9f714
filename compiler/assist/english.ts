/** Types read aloud. */
import { unqualified } from "../check/classify.ts";
import { typeName } from "../check/type-name.ts";
import type { ArrayType, CType, FunctionType } from "../check/types.ts";

type Plurality = "one" | "many";

const withArticle = (phrase: string): string => `${/^(?:[aeio]|un(?!i))/i.test(phrase) ? "an" : "a"} ${phrase}`;

const qualifiersOf = ({ isConst, isVolatile, isRestrict, isAtomic }: CType): string =>
  `${isAtomic ? "atomic " : ""}${isConst ? "read-only " : ""}${isVolatile ? "volatile " : ""}${isRestrict ? "restricted " : ""}`;

/** "a pointer to an array of 3 `int`" for `int (*)[3]`. Typedef names are spelled out only at the top. */
export const inEnglish = (type: CType): string => phrase(type.kind === "record" ? type : { ...type, alias: undefined });

function phrase(type: CType, number: Plurality = "one"): string {
  const noun = (word: string, rest: string): string => {
    const qualified = qualifiersOf(type) + word;
    return number === "one" ? `${withArticle(qualified)} ${rest}` : `${qualified}s ${rest}`;
  };
  if (!type.alias) {
    if (type.kind === "pointer") return noun("pointer", `to ${phrase(type.target, number)}`);
    if (type.kind === "array") return noun("array", `of ${elementsOf(type)}`);
    if (type.kind === "function") return noun("function", `that ${behaviourOf(type, number)}`);
  }
  const name = `${qualifiersOf(type)}\`${typeName(unqualified(type))}\``;
  if (number === "many" || type.kind === "void") return name;
  return `${withArticle(name.replaceAll("`", "")).split(" ")[0]} ${name}`;
}

function elementsOf({ length, element }: ArrayType): string {
  const count = typeof length === "object" ? `\`${length.text}\`` : (length ?? "an unknown number of");
  return length === 1 ? phrase(element).replace(/^an? /, "1 ") : `${count} ${phrase(element, "many")}`;
}

function behaviourOf({ parameters, variadic, result }: FunctionType, number: Plurality): string {
  const ending = number === "one" ? "s" : "";
  const taken = parameters?.map(({ type }) => phrase(type)) ?? ["unspecified arguments"];
  if (variadic) taken.push("any further arguments");
  const list = new Intl.ListFormat("en-GB").format(taken) || "nothing";
  const returned = result.kind === "void" ? "nothing" : phrase(result);
  return `take${ending} ${list}${taken.length > 1 ? "," : ""} and return${ending} ${returned}`;
}

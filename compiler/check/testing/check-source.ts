import { type Analysis, analyze } from "../../analyze.ts";
import { parseFlags } from "../../options/flags.ts";
import { Project } from "../../project.ts";
import { type Constant, evaluateConstant } from "../constant.ts";
import type { Expression } from "../tree.ts";
import { underlyingTypeName } from "../type-name.ts";

/** Just enough of a library to have names that come from a system header. */
const headers = {
  "stdio.h":
    "/*PRINTFLIKE1*/ int printf(const char *, ...);\n/*SCANFLIKE1*/ int scanf(const char *, ...);\nint getline(char **, unsigned *, void *);",
  "stdlib.h": "void *malloc(unsigned);\nvoid exit(int);\n#define LARGEST 4294967295U",
};

/** `flags` are separated by spaces. */
export function checkSource(text: string, flags = ""): Analysis {
  const file = { name: "main.c", text };
  return analyze(file, new Project({ files: [file], headers }), parseFlags(flags.split(" ").filter(Boolean)).options);
}

/** Each message as its id, with a `!` before that of an error. */
export const messagesOf = (text: string, flags = ""): string[] =>
  checkSource(text, flags).diagnostics.map(({ id, severity }) => `${severity === "error" ? "!" : ""}${id}`);

export function expressionOf(expression: string, declarations = "", flags = ""): Expression {
  const { checked, diagnostics } = checkSource(`${declarations}\nvoid test(void) { ${expression}; }`, flags);
  const error = diagnostics.find(({ severity }) => severity === "error");
  const last = checked.unit.items.at(-1);
  const statement = last?.kind === "function" ? last.body.body.at(-1) : undefined;
  if (error || statement?.kind !== "expression") throw new Error(error?.message ?? "There is no expression.");
  return statement.expression;
}

export const typeOf = (expression: string, declarations = "", flags = ""): string =>
  underlyingTypeName(expressionOf(expression, declarations, flags).type);

export function showConstant(constant: Constant | undefined): bigint | number | string | undefined {
  if (constant?.kind !== "address") return constant?.value;
  return `${constant.base.kind === "string" ? "string" : constant.base.name}+${constant.offset}`;
}

export const constantOf = (expression: string, declarations = "", flags = ""): ReturnType<typeof showConstant> =>
  showConstant(evaluateConstant(expressionOf(expression, declarations, flags)));

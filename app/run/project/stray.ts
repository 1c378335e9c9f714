/** Recognizes C and C++ in a file that is not compiled, because its name does not end in ".c". */
import { defaultOptions } from "../../../compiler/options/options.ts";
import { cPlusPlus } from "../../../compiler/preprocess/messages/dialects.ts";
import { type Headers, Project } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { type ProjectFile, sizeOf } from "../../work/contents.ts";
import { decodeText, looksBinary } from "../../work/decode.ts";
import { isNeutral, isOtherSource } from "../../work/names.ts";
import { outlineOf, parseFile } from "./outline.ts";

export interface Stray {
  readonly name: string;
  readonly hasMain: boolean;
  /** The compiler's sentence on what makes it C++, if something does. */
  readonly cPlusPlus?: string;
  /** Whether C's grammar accounts for all of it. */
  readonly isSound: boolean;
}

const largestNeutral = 200_000;

export function strayOf(file: ProjectFile, files: readonly SourceFile[], headers: Headers): Stray | undefined {
  const { name } = file;
  const isNamedAsCode = isOtherSource(name);
  if (!isNamedAsCode && !(isNeutral(name) && sizeOf(file) <= largestNeutral)) return undefined;
  const text = "text" in file ? file.text : looksBinary(file.bytes) ? "" : decodeText(file.bytes);
  if (!isNamedAsCode && !(text.includes("{") && text.includes("("))) return undefined;
  const parsed = parseFile({ name, text }, new Project({ files, headers }), defaultOptions);
  const errors = parsed.diagnostics.filter(({ severity }) => severity === "error");
  const foreign = errors.find(({ id }) => id === cPlusPlus.id)?.message;
  const functions = parsed.syntax.items.filter((item) => item.kind === "function" && item.span.file === name);
  // Notes that quote a program begin with prose, which is neither a directive nor a sound declaration.
  const startsAsCode =
    /^(?:\s|\/\/[^\n]*\n|\/\*(?:(?!\*\/).)*\*\/)*#\s*(include|define)\b/s.test(text.slice(0, 10_000)) ||
    !errors.some(({ span }) => span?.file === name && span.start <= (functions.at(0)?.span.start ?? text.length));
  if (!isNamedAsCode && !(startsAsCode && (foreign || functions.length > 0))) return undefined;
  return { name, hasMain: outlineOf(parsed).hasMain, cPlusPlus: foreign, isSound: errors.length === 0 };
}

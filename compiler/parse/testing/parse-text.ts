import { preprocessText, type Setup } from "../../preprocess/testing/preprocess-text.ts";
import { parse } from "../parse.ts";

export function parseText(text: string, setup?: Setup) {
  const { preprocessed, dialect, reporter } = preprocessText(text, setup);
  const tree = parse(preprocessed, { dialect, reporter });
  const { diagnostics } = reporter;
  return { tree, dialect, diagnostics, ids: diagnostics.map(({ id }) => id) };
}

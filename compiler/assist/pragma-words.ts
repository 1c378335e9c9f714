import { combinable, directiveNames, vocabulary } from "../parallel/syntax/vocabulary.ts";

const clausesByPhrase: ReadonlyMap<string, readonly string[]> = new Map([
  ...directiveNames.map((name) => [name, vocabulary[name].clauses] as const),
  ...combinable.map((name) => {
    const clauses = [...vocabulary["omp parallel"].clauses, ...vocabulary[name].clauses];
    return [name.replace("omp", "omp parallel"), clauses] as const;
  }),
]);

/** What may follow the words of a `#pragma` so far: the rest of a directive's name, or one of its clauses. */
export function pragmaWordsAfter(written: string): string[] {
  const typed =
    written
      .match(/\S+/g)
      ?.map((word) => `${word} `)
      .join("") ?? "";
  const words = [...clausesByPhrase].flatMap(([phrase, clauses]) => {
    if (typed.startsWith(`${phrase} `)) return clauses;
    return phrase.startsWith(typed) ? [phrase.slice(typed.length).split(" ")[0]] : [];
  });
  return [...new Set(words)].filter(Boolean);
}

import type { Grading, Order } from "./marking-store.ts";

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export const nameAt = ({ submissions, rows }: Grading, index: number): string =>
  rows[index]?.student ?? rows[index]?.name ?? submissions[index].name;

/** Indexes of the submissions. Low scores and failures come first, and before them the rows that have no marks. */
export function ordered(grading: Grading, order: Order | undefined): number[] {
  const indexes = [...grading.rows.keys()];
  if (!order) return indexes;
  const { by, isReversed } = order;
  const compare = (a: number, b: number): number => {
    if (by === "name") return byName(nameAt(grading, a), nameAt(grading, b));
    const [first, second] = [grading.rows[a], grading.rows[b]].map((row) => {
      if (!row || row.problem) return -1;
      return by === "score" ? row.score : Number(row.checks[by].passed);
    });
    return first - second;
  };
  return indexes.sort((a, b) => (isReversed ? compare(b, a) : compare(a, b)));
}

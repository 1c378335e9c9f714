/** Integer polynomials over named unknowns. Subscripts such as `i * n + j` are linear in the indices, but not in all. */

/** From a term, its unknowns sorted and joined by `*`, to its coefficient, which is never 0. The constant's term is "". */
export type Polynomial = ReadonlyMap<string, bigint>;

export const constant = (value: bigint): Polynomial => new Map(value === 0n ? [] : [["", value]]);

export const unknown = (name: string): Polynomial => new Map([[name, 1n]]);

const factorsOf = (term: string): string[] => (term === "" ? [] : term.split("*"));

function sumOf(terms: Iterable<readonly [string, bigint]>): Polynomial {
  const sum = new Map<string, bigint>();
  for (const [term, coefficient] of terms) sum.set(term, (sum.get(term) ?? 0n) + coefficient);
  return new Map([...sum].filter(([, coefficient]) => coefficient !== 0n));
}

export const add = (left: Polynomial, right: Polynomial): Polynomial => sumOf([...left, ...right]);

export const scale = (value: Polynomial, factor: bigint): Polynomial => multiply(value, constant(factor));

export const subtract = (left: Polynomial, right: Polynomial): Polynomial => add(left, scale(right, -1n));

export const multiply = (left: Polynomial, right: Polynomial): Polynomial =>
  sumOf(
    [...left].flatMap(([first, a]) =>
      [...right].map(([second, b]) => [[...factorsOf(first), ...factorsOf(second)].sort().join("*"), a * b] as const),
    ),
  );

/** Undefined if it has unknowns. */
export const constantOf = (value: Polynomial): bigint | undefined =>
  [...value.keys()].every((term) => term === "") ? (value.get("") ?? 0n) : undefined;

export const contains = (value: Polynomial, name: string): boolean =>
  [...value.keys()].some((term) => factorsOf(term).includes(name));

export const substitute = (value: Polynomial, replacement: (name: string) => Polynomial | undefined): Polynomial =>
  sumOf(
    [...value].flatMap(([term, coefficient]) => [
      ...factorsOf(term).reduce(
        (product, name) => multiply(product, replacement(name) ?? unknown(name)),
        constant(coefficient),
      ),
    ]),
  );

/** What an unknown is multiplied by. Undefined if it is raised to a power. */
export function coefficientOf(value: Polynomial, name: string): Polynomial | undefined {
  const terms: [string, bigint][] = [];
  for (const [term, coefficient] of value) {
    const others = factorsOf(term).filter((factor) => factor !== name);
    const power = factorsOf(term).length - others.length;
    if (power > 1) return undefined;
    if (power === 1) terms.push([others.join("*"), coefficient]);
  }
  return sumOf(terms);
}

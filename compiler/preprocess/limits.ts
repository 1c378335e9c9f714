/** The front end's limits. Each lies well above real use, and keeps every later stage within its stack and memory. */

/** In UTF-16 units, for a file together with everything that it includes. */
export const maxSourceSize = 4_000_000;

export const maxIncludeDepth = 200;

/** The tokens that macros may produce or take as arguments, in one translation unit. */
export const maxExpandedTokens = 2_000_000;

/** Brackets, statements, prefix operators or macro calls inside one another. */
export const maxNesting = 256;

/** The height of the syntax tree, to which each link of an `a + b + c` or `else if` chain adds one. */
export const maxTreeHeight = 1_200;

/** A level of nesting, or a suffix such as `->next`, takes later stages as much stack as this many links. */
export const linksPerLevel = 4;

/** The pointers, arrays, functions and parameters of one type, with its typedef names written out. */
export const maxTypeParts = 4_000;

/** The elements that the ranges of one initializer fill. Each becomes a store of its own. */
export const maxRangeElements = 2 ** 20;

/** Thrown once the reason has been reported, to leave a stage that cannot usefully go on. */
export class Abandoned extends Error {}

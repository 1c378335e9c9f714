/** The front end's limits. Each lies well above real use, and keeps every later stage within its stack and memory. */

/** In UTF-16 units, for a file together with everything that it includes. */
export const maxSourceSize = 4_000_000;

export const maxIncludeDepth = 200;

/** The tokens that macros may produce or take as arguments, in one translation unit. */
export const maxExpandedTokens = 2_000_000;

/** Brackets, statements, prefix operators or macro calls inside one another. */
export const maxNesting = 400;

/** The height of the syntax tree, to which each link of an `a + b + c` or `else if` chain adds one. */
export const maxTreeHeight = 1_200;

/** Thrown once the reason has been reported, to leave a stage that cannot usefully go on. */
export class Abandoned extends Error {}

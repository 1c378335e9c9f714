/** The names that outlining and lowering add, which no C program can write. */

export const temporaryName = (purpose: string): string => `.${purpose}`;

export const isTemporary = (name: string): boolean => name.startsWith(".");

/** For the pointer through which an outlined function reaches a shared variable. */
export const referenceName = (variable: string): string => `&${variable}`;

/** Undefined if the name is not that of such a pointer. */
export const referredName = (name: string): string | undefined => (name.startsWith("&") ? name.slice(1) : undefined);

/** Several functions in one file may each define a function of the same name. */
export const nestedName = (name: string, serial: number): string => `${name}.nested${serial}`;

export const withoutNesting = (name: string): string => name.replace(/\.nested\d+$/, "");

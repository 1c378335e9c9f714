export * from "./dialects.ts";
export * from "./directives.ts";
export * from "./limits.ts";
export * from "./literals.ts";
export * from "./macros.ts";
export * from "./text.ts";

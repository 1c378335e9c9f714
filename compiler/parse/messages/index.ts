export * from "./declarations.ts";
export * from "./punctuation.ts";
export * from "./statements.ts";

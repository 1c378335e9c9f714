export * from "./constructs.ts";
export * from "./data.ts";
export * from "./placement.ts";
export * from "./syntax.ts";

import type { DialectRule } from "./rule.ts";
import * as constants from "./rules/constants.ts";
import * as conversions from "./rules/conversions.ts";
import * as initializers from "./rules/initializers.ts";
import * as linkage from "./rules/linkage.ts";
import * as linkageModels from "./rules/linkage-models.ts";
import * as preprocessing from "./rules/preprocessing.ts";
import * as scope from "./rules/scope.ts";
import * as syntax from "./rules/syntax.ts";
import * as types from "./rules/types.ts";

/** Every rule on which the modes differ. The modules export nothing else. */
export const dialectRules: readonly DialectRule[] = [
  conversions,
  constants,
  preprocessing,
  scope,
  linkage,
  linkageModels,
  types,
  initializers,
  syntax,
].flatMap((module): DialectRule[] => Object.values(module));

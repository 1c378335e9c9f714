import * as check from "./check/messages/index.ts";
import type { DiagnosticDefinition } from "./diagnostics/diagnostic.ts";
import * as link from "./link/messages.ts";
import * as automatic from "./parallel/auto/messages.ts";
import * as parallel from "./parallel/messages/index.ts";
import * as parse from "./parse/messages/index.ts";
import * as preprocess from "./preprocess/messages/index.ts";

/** Every message that the compiler can give. The modules export nothing else. */
export const diagnosticDefinitions: readonly DiagnosticDefinition[] = [
  preprocess,
  parse,
  check,
  parallel,
  automatic,
  link,
].flatMap((module): DiagnosticDefinition[] => Object.values(module));

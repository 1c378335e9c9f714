/** The calls that the attribute `cleanup` adds to every way out of a scope. */

import type { Declarator } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { Address } from "../ir.ts";
import { discard } from "./check-probes.ts";
import type { Lowering } from "./context.ts";
import { snapshot } from "./memory.ts";

export function cleanUp(lowering: Lowering, leaving: readonly Declarator[]): void {
  for (const { cleanup } of leaving.toReversed()) if (cleanup) discard(lowering, cleanup);
}

/** For the end of a scope, before which `count` variables had a cleanup. */
export const endGuards = (lowering: Lowering, count: number): void => cleanUp(lowering, lowering.guarded.splice(count));

/** A cleanup must not change a result that has been worked out already. */
export const keptFromCleanups = (lowering: Lowering, type: CType, address: Address): Address =>
  lowering.guarded.length > 0 ? snapshot(lowering, type, address) : address;

import { withFlags } from "../../../compiler/options/flags.ts";
import type { Plan } from "./plan.ts";

/** The options after a change of program or of Makefile. Those that the user gave stay, and the same list if nothing changes. */
export function withOtherPlan(flags: readonly string[], from: Plan, to: Plan): readonly string[] {
  const [old, now] = [from, to].map(({ makeFlags, headerFlags }) => [...makeFlags, ...headerFlags]);
  const added = now.filter((flag) => !old.includes(flag) && !flags.includes(flag));
  const kept = flags.filter((flag) => now.includes(flag) || !old.includes(flag));
  return added.length === 0 && kept.length === flags.length ? flags : withFlags(kept, added);
}

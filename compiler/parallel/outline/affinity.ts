/** How a thread finds its chunks of a loop with affinity. */
import type { Affinity, Expression, Statement } from "../../check/tree.ts";
import { mostDimensions } from "../placement/arrays.ts";
import { cursorAt, type Level } from "./levels.ts";
import { int, type Maker, type Step, type Value, wide } from "./maker.ts";
import type { Privates } from "./privatize.ts";
import { affinityLength, ontoCode } from "./runtime.ts";

/** Gives the steps that run `chunk` once for each chunk that the thread takes into `share`. */
export type ChunkSource = (share: Expression, chunk: Statement) => Step[];

export interface Nest {
  readonly levels: readonly Level[];
  readonly count: Expression;
  readonly privates: Privates;
}

export function chunksByAffinity(make: Maker, affinity: Affinity, nest: Nest): ChunkSource {
  if (affinity.kind === "thread") return byThread(make, affinity.value, nest);
  const { levels } = nest;
  const subscripts =
    affinity.kind === "grid"
      ? affinity.onto.map((entry): Value[] => [0, ontoCode(entry), 0])
      : affinity.subscripts.map((subscript): Value[] => {
          if (subscript.kind === "fixed") return [0, 0, subscript.value ?? 0];
          const { level, scale, offset } = subscript;
          return [
            level,
            scale,
            make.binary(make.binary(make.convert(levels[level].first, wide), "*", scale), "+", offset),
          ];
        });
  const counts = Array.from({ length: mostDimensions }, (_, level) => levels.at(level)?.count ?? 0);
  return (share, chunk) => {
    const steps: Step[] = [];
    const plan = make.table(
      steps,
      "affinity",
      wide,
      [levels.length, subscripts.length, ...counts, ...subscripts.flat()],
      affinityLength,
    );
    const array = affinity.kind === "data" ? affinity.array : 0;
    return [
      ...steps,
      make.call("__dsm_loop_begin", plan, array),
      make.while(make.call("__dsm_loop_next", plan, share), chunk),
    ];
  };
}

/** Every thread works out the owner of every iteration, since the expression can be anything. */
function byThread(make: Maker, owner: Expression, { levels, count, privates }: Nest): ChunkSource {
  const indices = levels.map(({ index }) => privates.copyOf(index));
  return (share, chunk) => {
    const steps: Step[] = [];
    const size = make.keep(steps, "size", make.call("__mp_team_size"));
    const member = make.keep(steps, "member", make.call("__mp_team_member"));
    const number = make.keep(steps, "number", make.convert(0, wide));
    const following = make.binary(number, "+", 1);
    const rest = make.convert(make.binary(privates.applyTo(owner), "%", size), int);
    const isOwn = make.binary(make.binary(make.binary(rest, "+", size), "%", size), "==", member);
    const take = make.if(isOwn, [make.call("__mp_loop_take", share, number, following), chunk]);
    const round = make.block([...cursorAt(make, levels, indices, number).start, take]);
    return [...steps, make.while(make.binary(number, "<", count), round, make.assign(number, following))];
  };
}

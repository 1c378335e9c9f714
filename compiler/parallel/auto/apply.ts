/** Wraps the loops that were chosen in the directives that a programmer would have written. */

import type { Abi } from "../../../runtime/isa/abi.ts";
import type { Directive, Expression, For, TranslationUnit } from "../../check/tree.ts";
import type { FloatingType } from "../../check/types.ts";
import type { Node } from "../../check/walk.ts";
import { Maker } from "../outline/maker.ts";
import { rewrite } from "../outline/rewrite.ts";
import { type FunctionVerdicts, keywordOf, type Sharing } from "./verdict.ts";

const double: FloatingType = { kind: "floating", name: "double", size: 8 };

export function applyVerdicts(unit: TranslationUnit, plans: readonly FunctionVerdicts[], abi: Abi): TranslationUnit {
  const verdicts = plans.flatMap((plan) => plan.verdicts);
  const chosen = new Map<Node, Directive>(
    verdicts.flatMap((verdict) =>
      verdict.kind === "auto" ? [[verdict.loop, directiveFor(verdict.loop, verdict.sharing, abi)]] : [],
    ),
  );
  if (chosen.size === 0) return unit;
  const items = unit.items.map((item) =>
    item.kind === "function"
      ? { ...item, body: rewrite(item.body, (node) => chosen.get(node) ?? node, new Map()) }
      : item,
  );
  return { ...unit, items };
}

function directiveFor(loop: For, sharing: Sharing, abi: Abi): Directive {
  const pragma = keywordOf(loop);
  const common = { kind: "directive", family: "auto", span: loop.span, pragma, clauses: [] } as const;
  const shared: Directive = {
    ...common,
    name: "pfor",
    construct: { kind: "loop", indices: [sharing.header.index], schedule: "simple", waits: false },
    data: sharing.data,
    body: loop,
  };
  const condition = isLongEnough(new Maker(abi, pragma), sharing);
  return { ...common, name: "parallel", construct: { kind: "region", condition }, data: [], body: shared };
}

/** In doubles, which cannot overflow. */
function isLongEnough(
  make: Maker,
  { header: { first, bound, stride }, leastDistance }: Sharing,
): Expression | undefined {
  if (leastDistance === undefined) return undefined;
  const [low, high] = stride > 0n ? [first, bound] : [bound, first];
  return make.binary(make.binary(make.convert(high, double), "-", low), ">=", leastDistance);
}

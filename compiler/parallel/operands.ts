import type { Construct, DataItem, Directive, Expression } from "../check/tree.ts";

/** The expressions in a directive's clauses. */
export const operandsOf = ({ construct, data }: Directive): Expression[] =>
  [...ofConstruct(construct), ...data.flatMap(ofItem)].filter((operand) => operand !== undefined);

const ofItem = (item: DataItem): (Expression | undefined)[] =>
  item.role === "reduction" ? [item.element, item.section?.start, item.section?.length] : [];

function ofConstruct(construct: Construct): readonly (Expression | undefined)[] {
  switch (construct.kind) {
    case "region": {
      const { condition, team } = construct;
      return team?.kind === "between" ? [condition, team.least, team.most] : [condition, team?.value];
    }
    case "loop":
      return [construct.iterate?.first, construct.iterate?.count, construct.iterate?.step, construct.chunk];
    case "task":
      return [construct.condition, construct.final];
    case "critical":
      return [construct.lock];
    case "copyin":
      return construct.items;
    default:
      return [];
  }
}

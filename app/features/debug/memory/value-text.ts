import type { Cell } from "../../../../runtime/debug/picture/model.ts";
import { formatNumber } from "../../../../runtime/observe/words.ts";

/** On one line, much as an initializer would be written. */
export function valueText(cell: Cell): string {
  switch (cell.kind) {
    case "number":
      return cell.text;
    case "library":
      return [cell.text, ...cell.details.map(({ label, text }) => `${label} ${text}`)].join("; ");
    case "unset":
      return "unset";
    case "fold":
      return `… ${formatNumber(cell.count)} more`;
    case "pointer":
      return cell.note ? `${cell.text} (${cell.state === "dangling" ? "dangling: " : ""}${cell.note})` : cell.text;
    case "array":
      return cell.text ?? `{${cell.children.map(valueText).join(", ")}}`;
    case "struct":
    case "union":
      return `{${cell.children.map((member) => `${member.label && `${member.label} = `}${valueText(member)}`).join(", ")}}`;
  }
}

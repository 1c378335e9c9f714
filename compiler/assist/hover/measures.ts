/** How large a type is, and where the members of a structure lie. */
import { abis } from "../../../runtime/isa/abi.ts";
import { rangeOf } from "../../check/classify.ts";
import { alignmentOf, hasVariableSize, sizeOf } from "../../check/measure.ts";
import type { CType, Member, RecordLayout } from "../../check/types.ts";
import type { CompileOptions } from "../../options/options.ts";
import { spellMember } from "../spelling.ts";
import { counted, type HoverBlock, paragraph } from "./section.ts";

const mostRows = 40;

export function sizeSentence(type: CType, { abi }: CompileOptions, width?: number): string | undefined {
  if (hasVariableSize(type)) return "Its size is known only at run time.";
  const size = sizeOf(type);
  if (size === undefined)
    return type.kind === "record" ? "Its members are not declared, so it has no size." : undefined;
  const taken = `It takes ${width === undefined ? `${counted(size, "byte")} under -${abi}` : counted(width, "bit")}`;
  if (type.kind === "record") return `${taken} and is aligned to ${alignmentOf(type)}.`;
  if (type.kind !== "integer" || type.enumeration) return `${taken}.`;
  const [least, greatest] = rangeOf(type, width).map((bound) => bound.toLocaleString("en-US"));
  return `${taken} and holds ${least} to ${greatest}.`;
}

/** A stretch of a structure, in bits from its start. */
interface Extent {
  readonly start: number;
  readonly width: number;
  readonly member?: Member;
}

function extentsOf({ members, size }: RecordLayout): Extent[] {
  const extents: Extent[] = [];
  let used = 0;
  const padTo = (end: number): void => {
    const byteEnd = Math.min(end, Math.ceil(used / 8) * 8);
    if (byteEnd > used) extents.push({ start: used, width: byteEnd - used });
    if (end > Math.max(used, byteEnd)) extents.push({ start: byteEnd, width: end - byteEnd });
  };
  for (const member of members) {
    if (member.bits && member.name === undefined) continue;
    const start = member.offset * 8 + (member.bits?.start ?? 0);
    const width = member.bits?.width ?? (sizeOf(member.type) ?? 0) * 8;
    padTo(start);
    extents.push({ start, width, member });
    used = Math.max(used, start + width);
  }
  padTo(size * 8);
  return extents;
}

function rowOf({ start, width, member }: Extent): string[] {
  const isInBits = member?.bits !== undefined || start % 8 !== 0 || width % 8 !== 0;
  return [
    isInBits ? `${Math.floor(start / 8)}, bit ${start % 8}` : `${start / 8}`,
    isInBits ? counted(width, "bit") : counted(width / 8, "byte"),
    member ? `\`${spellMember(member)}\`` : "padding",
  ];
}

/** The table of a structure or union, and nothing for any other type. */
export function layoutBlocks(type: CType, { abi }: CompileOptions): HoverBlock[] {
  const layout = type.kind === "record" && type.definition.layout;
  if (!layout || layout.members.length === 0) return [];
  const extents = extentsOf(layout);
  const padding = extents.reduce((sum, { member, width }) => sum + (member ? 0 : width), 0);
  const amount = padding % 8 === 0 ? counted(padding / 8, "byte") : counted(padding, "bit");
  return [
    { kind: "table", head: ["Offset", "Size", "Member"], rows: extents.slice(0, mostRows).map(rowOf) },
    paragraph(
      extents.length > mostRows && `The first ${mostRows} of ${extents.length} rows are shown.`,
      padding > 0 ? `Padding takes ${amount}.` : "There is no padding.",
      layout.members.some(({ bits }) => bits) &&
        `Bit 0 is the ${abis[abi].byteOrder === "big" ? "most" : "least"} significant bit of its byte.`,
    ),
  ];
}

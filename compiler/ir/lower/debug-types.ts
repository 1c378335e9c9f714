import type { DebugMember, DebugType } from "../../../runtime/isa/debug-info.ts";
import { isVariablyModified } from "../../check/classify.ts";
import { sizeOf } from "../../check/measure.ts";
import type { TranslationUnit } from "../../check/tree.ts";
import { typeName } from "../../check/type-name.ts";
import type { CType, IntegerType, Member, RecordDefinition, VariableLength } from "../../check/types.ts";
import { isSystemFile } from "../../source/span.ts";
import { isSignedField } from "./representation.ts";

type LengthSlots = (length: VariableLength) => number;

/** Describes C types to observers, each one once. */
export class DebugTypes {
  private readonly known = new Map<CType, DebugType>();
  private readonly variable: CType[] = [];
  private readonly members = new Map<RecordDefinition, DebugMember[]>();
  private readonly unfilled: [RecordDefinition, DebugMember[]][] = [];
  /** By alias, and for a record also by its definition, which a typedef of the program keeps. */
  private readonly libraryNames = new Map<RecordDefinition | string | undefined, string>();

  constructor(unit?: TranslationUnit) {
    const declarators = unit?.items.flatMap((item) => (item.kind === "declaration" ? item.declarators : [])) ?? [];
    for (const { symbol } of declarators.toReversed()) {
      const { kind, name, type, span } = symbol;
      if (kind !== "typedef" || !isSystemFile(span.file)) continue;
      this.libraryNames.set(name, name);
      if (type.kind === "record") this.libraryNames.set(type.definition, name);
    }
  }

  /** Members are filled in by a loop, since records may point to one another in a chain of any length, or in a ring. */
  describe(type: CType, lengthSlots?: LengthSlots): DebugType {
    const described = this.outline(type, lengthSlots);
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) {
      const [definition, members] = next;
      for (const member of definition.layout?.members ?? []) {
        const isPadding = member.bits && member.name === undefined;
        if (!isPadding) members.push(this.describeMember(member));
      }
    }
    return described;
  }

  /** The slots that hold the lengths of arrays are those of one function. */
  forgetLengths(): void {
    for (const type of this.variable.splice(0)) this.known.delete(type);
  }

  private outline(type: CType, lengthSlots?: LengthSlots): DebugType {
    let described = this.known.get(type);
    if (!described) {
      const definition = type.kind === "record" ? type.definition : undefined;
      const libraryName = this.libraryNames.get(type.alias) ?? this.libraryNames.get(definition);
      described = { ...this.create(type, lengthSlots), ...(libraryName && { libraryName }) };
      this.known.set(type, described);
      if (isVariablyModified(type)) this.variable.push(type);
    }
    return described;
  }

  private create(type: CType, lengthSlots: LengthSlots | undefined): DebugType {
    const name = typeName(type);
    const size = sizeOf(type) ?? 0;
    switch (type.kind) {
      case "integer":
        return {
          kind: "integer",
          name,
          size,
          signed: type.signed,
          style: styleOf(type),
          ...((type.name === "long" || type.name === "unsigned long") && { isLong: true }),
          enumerators: type.enumeration?.enumerators,
        };
      case "pointer":
        return { kind: "pointer", name, size, target: this.outline(type.target, lengthSlots) };
      case "array": {
        const element = this.outline(type.element, lengthSlots);
        if (typeof type.length !== "object") return { kind: "array", name, size, element, length: type.length };
        return { kind: "array", name, size, element, length: undefined, lengthSlot: lengthSlots?.(type.length) };
      }
      case "record":
        return { kind: type.definition.keyword, name, size, members: this.membersOf(type.definition) };
      case "complex": {
        const part = this.outline(type.part);
        const members = ["real", "imag"].map((label, index) => ({
          name: label,
          type: part,
          offset: index * part.size,
        }));
        return { kind: "struct", name, size, members, isComplex: true };
      }
      case "error":
        return { kind: "void", name, size };
      default:
        return { kind: type.kind, name, size };
    }
  }

  private membersOf(definition: RecordDefinition): DebugMember[] {
    let members = this.members.get(definition);
    if (!members) {
      members = [];
      this.members.set(definition, members);
      this.unfilled.push([definition, members]);
    }
    return members;
  }

  private describeMember({ name, type, offset, bits }: Member): DebugMember {
    const held = bits && type.kind === "integer" ? { ...type, signed: isSignedField(type) } : type;
    return { name, type: this.outline(held), offset, bits };
  }
}

function styleOf({ name, size, alias }: IntegerType): "number" | "character" | "boolean" {
  if (name === "_Bool") return "boolean";
  return size === 1 && !/int(_least|_fast)?8_t$/.test(alias ?? "") ? "character" : "number";
}

import { abis } from "../../isa/abi.ts";
import type { DebugType } from "../../isa/debug-info.ts";
import type { Executable } from "../../isa/executable.ts";
import { pointerSizeOf } from "../place.ts";
import { refuse, type TypeNames } from "./syntax.ts";

export type IntegerType = Extract<DebugType, { kind: "integer" }>;

/** The points on which the dialects compute differently, as the program was compiled. */
export interface ArithmeticRules {
  readonly isCharSigned: boolean;
  /** Whether `unsigned char` and `unsigned short` widen to `unsigned int`. */
  readonly keepsSmallUnsigned: boolean;
  readonly keepsBitFieldUnsigned: boolean;
  /** Whether a constant such as `0xffffffff` is a negative `int`. */
  readonly keepsConstantSigned: boolean;
  readonly widensFloat: boolean;
  /** Whether a `long` beside an unsigned operand of its own size stays signed. */
  readonly keepsLongSigned: boolean;
}

const qualifiers = /\b(const|volatile) /g;
const basicWords = new Set(["void", "char", "short", "int", "long", "float", "double", "signed", "unsigned"]);

/** The types of C under the program's ABI and dialect, and those that its variables mention. */
export class Types implements TypeNames {
  readonly int = this.integer("int", true);
  readonly double: DebugType = { kind: "floating", name: "double", size: 8 };
  readonly float: DebugType = { kind: "floating", name: "float", size: 4 };
  private readonly named = new Map<string, DebugType>();
  private readonly enumerators = new Map<string, number>();

  constructor(
    private readonly executable: Executable,
    readonly rules: ArithmeticRules,
  ) {
    const seen = new Set<DebugType>();
    const holders = [...executable.objects, ...executable.functions.flatMap(({ slots }) => slots)];
    for (const { variable } of holders) if (variable) seen.add(variable.type);
    for (const type of seen) {
      this.named.set(type.name.replace(qualifiers, ""), type);
      if (type.kind === "integer")
        for (const { name, value } of type.enumerators ?? []) this.enumerators.set(name, value);
      for (const part of partsOf(type)) seen.add(part);
    }
  }

  enumerator(name: string): number | undefined {
    return this.enumerators.get(name);
  }

  integer(base: "char" | "short" | "int" | "long" | "long long", signed: boolean): IntegerType {
    const size = base === "long" ? pointerSizeOf(this.executable) : { char: 1, short: 2, int: 4, "long long": 8 }[base];
    const style = base === "char" ? "character" : "number";
    return { kind: "integer", name: signed ? base : `unsigned ${base}`, size, signed, style };
  }

  /** The types of `size_t` and `ptrdiff_t`. */
  pointerSized(signed: boolean): IntegerType {
    return this.integer(pointerSizeOf(this.executable) === 8 ? "long" : "int", signed);
  }

  pointerTo(target: DebugType): DebugType {
    const bindsTighter = target.kind === "array" || target.kind === "function";
    const name = bindsTighter ? target.name.replace(/ ?(?=[[(])/, " (*)") : `${target.name} *`.replace("* *", "**");
    return { kind: "pointer", name, size: pointerSizeOf(this.executable), target };
  }

  find(written: readonly string[]): DebugType | undefined {
    const words = written.filter((word) => word !== "const" && word !== "volatile");
    if (words.length > 0 && words.every((word) => basicWords.has(word))) return this.basic(words);
    const name = words.join(" ");
    const isTagged = ["struct", "union", "enum"].includes(words[0]);
    return this.named.get(name) ?? (isTagged ? refuse(`No variable of the program uses "${name}".`) : undefined);
  }

  private basic(words: readonly string[]): DebugType {
    const has = (word: string): boolean => words.includes(word);
    if (has("void")) return { kind: "void", name: "void", size: 0 };
    if (has("float")) return this.float;
    if (has("double")) {
      return has("long")
        ? { kind: "floating", name: "long double", size: abis[this.executable.abi].longDoubleSize }
        : this.double;
    }
    if (has("char")) {
      const signed = has("signed") || (!has("unsigned") && this.rules.isCharSigned);
      return { ...this.integer("char", signed), name: words.join(" ") };
    }
    const longs = words.filter((word) => word === "long").length;
    return this.integer(
      has("short") ? "short" : longs > 1 ? "long long" : longs > 0 ? "long" : "int",
      !has("unsigned"),
    );
  }

  /** The integral promotions (C89 3.2.1.1), given the width if it is a bit-field. */
  promote(type: DebugType, width?: number): DebugType {
    if (type.kind === "floating") return type.size === 4 && this.rules.widensFloat ? this.double : type;
    if (type.kind !== "integer") return type;
    if ((width ?? 8 * type.size) >= 32) return this.integer(this.baseOf(type), type.signed);
    const keepsUnsigned = width === undefined ? this.rules.keepsSmallUnsigned : this.rules.keepsBitFieldUnsigned;
    return this.integer("int", type.signed || type.style === "boolean" || !keepsUnsigned);
  }

  /** The usual arithmetic conversions (C89 3.2.1.5) of two promoted types. */
  common(left: DebugType, right: DebugType): DebugType {
    if (left.kind !== "integer" || right.kind !== "integer") {
      return [left, right].filter(({ kind }) => kind === "floating").sort((a, b) => b.size - a.size)[0];
    }
    if (left.size !== right.size) return left.size > right.size ? left : right;
    const base = (["long long", "long"] as const).find((each) =>
      [left, right].some((type) => this.baseOf(type) === each),
    );
    const higher = [left, right].filter((type) => this.baseOf(type) === base);
    const deciding = this.rules.keepsLongSigned && base ? higher : [left, right];
    return this.integer(
      base ?? "int",
      deciding.every(({ signed }) => signed),
    );
  }

  /** Of a typedef only the size is known, which stands in for the rank. */
  private baseOf({ name, size }: IntegerType): "int" | "long" | "long long" {
    if (/\blong long\b/.test(name)) return "long long";
    if (size === 8) return pointerSizeOf(this.executable) === 8 ? "long" : "long long";
    return /\blong\b/.test(name) ? "long" : "int";
  }
}

function partsOf(type: DebugType): DebugType[] {
  if (type.kind === "pointer") return [type.target];
  if (type.kind === "array") return [type.element];
  return "members" in type ? type.members.map((member) => member.type) : [];
}

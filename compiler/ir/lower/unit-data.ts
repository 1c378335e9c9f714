import type { Abi } from "../../../runtime/isa/abi.ts";
import type { FunctionSymbol, ObjectSymbol } from "../../check/symbols.ts";
import type { StaticObject, StringLiteral } from "../../check/tree.ts";
import { hookName } from "../../names/initializer-names.ts";
import type { Span } from "../../source/span.ts";
import type { Binding, IrData } from "../ir.ts";
import type { DebugTypes } from "./debug-types.ts";
import { linkNameOf } from "./nested-functions.ts";
import { fixedSizeOf, isConst, isVolatile, placementAlignment } from "./representation.ts";
import { type Image, imageOf, type Names } from "./static-image.ts";

/** The static storage of a translation unit, and the linker's names for all that the unit mentions. */
export class UnitData implements Names {
  readonly data: IrData[] = [];
  /** The first use of each name with linkage. */
  readonly uses = new Map<string, Span>();
  readonly threadLocals = new Set<string>();
  private readonly madeUp = new Map<ObjectSymbol | StringLiteral, string>();
  private readonly sharedStrings = new Map<string, string>();
  private serial = 0;

  constructor(
    private readonly abi: Abi,
    /** Present when objects are to be described. */
    readonly debugTypes: DebugTypes | undefined,
  ) {}

  nameOf(target: ObjectSymbol | FunctionSymbol | StringLiteral, use: Span): string {
    if (target.kind === "string") return this.nameOfString(target);
    if (target.kind === "function" && target.nesting) return linkNameOf(target);
    if (target.kind === "function" || target.linkage !== "none") {
      if (!this.uses.has(target.name)) this.uses.set(target.name, use);
      if (target.kind === "object" && target.threadLocal) this.threadLocals.add(target.name);
      return target.name;
    }
    let name = this.madeUp.get(target);
    if (!name) {
      name = `${/^[\w$]+$/.test(target.name) ? target.name : ".literal"}.${++this.serial}`;
      this.madeUp.set(target, name);
    }
    return name;
  }

  define({ symbol, initializer, isWeak }: StaticObject): void {
    const { type, span } = symbol;
    const image = imageOf(initializer?.stores ?? [], this, this.abi);
    const binding: Binding = symbol.linkage !== "external" ? "local" : initializer ? "global" : "tentative";
    const debugType = this.debugTypes?.describe(type);
    this.data.push({
      name: this.nameOf(symbol, span),
      binding: isWeak || symbol.isWeak ? "weak" : binding,
      span,
      // An initializer may reach past the struct, into its flexible array member.
      size: Math.max(fixedSizeOf(type), image.bytes.length),
      alignment: placementAlignment(type, symbol.alignment),
      readOnly: initializer !== undefined && isConst(type) && !isVolatile(type) && !symbol.threadLocal,
      isThreadLocal: symbol.threadLocal && true,
      ...image,
      variable: debugType && { name: symbol.name, type: debugType, span },
    });
  }

  /** A pointer to a constructor or a destructor, whose name tells the linker when it is to run. */
  addHooks(symbol: FunctionSymbol, file: string, size: number): void {
    const { span } = symbol;
    for (const [kind, priority] of symbol.priorities ?? []) {
      const name = hookName({ kind, priority }, file, ++this.serial);
      const pointers = [{ offset: 0, symbol: this.nameOf(symbol, span), addend: 0 }];
      this.data.push({
        name,
        binding: "global",
        span,
        size,
        alignment: size,
        readOnly: true,
        bytes: new Uint8Array(),
        pointers,
      });
    }
  }

  /** A read-only image from which an automatic aggregate is initialized. */
  addTemplate(image: Image, span: Span): string {
    const name = `.initial.${++this.serial}`;
    this.data.push({ name, binding: "local", span, size: image.bytes.length, alignment: 8, readOnly: true, ...image });
    return name;
  }

  private nameOfString(literal: StringLiteral): string {
    const { bytes, storage, span } = literal;
    const key = storage === "shared" ? bytes.join() : undefined;
    let name = key === undefined ? this.madeUp.get(literal) : this.sharedStrings.get(key);
    if (name) return name;
    name = `.string.${++this.serial}`;
    if (key === undefined) this.madeUp.set(literal, name);
    else this.sharedStrings.set(key, name);
    const readOnly = storage !== "writable";
    this.data.push({ name, binding: "local", span, size: bytes.length, alignment: 4, readOnly, bytes, pointers: [] });
    return name;
  }
}

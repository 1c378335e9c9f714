/** Checks the arguments of `printf`, `scanf` and their like against the format. */
import { type ByteOrder, unsignedFrom } from "../../../runtime/isa/byte-order.ts";
import { implicitDeclaration } from "../../dialect/rules/scope.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { isArithmetic, isCharacter } from "../classify.ts";
import { differOnlyInSign } from "../compatibility.ts";
import { calledFunction } from "../expressions/calls.ts";
import { isInvalid, isNullPointerConstant } from "../expressions/conversions.ts";
import { isLvalue } from "../expressions/lvalues.ts";
import { sizeOf } from "../measure.ts";
import {
  formatArgumentCount,
  formatMismatch,
  invalidFormat,
  missingAmpersand,
  missingArraySize,
  numberedArguments,
  trailingSpaceInFormat,
} from "../messages/lint-formats.ts";
import { quoteSource } from "../quote.ts";
import { isIsoName } from "../standard-names.ts";
import type { Call, Expression, StringLiteral } from "../tree.ts";
import type { CType } from "../types.ts";
import { isHiddenMathematics } from "../unknown-names.ts";
import { asWritten } from "../walk.ts";
import type { Linter } from "./context.ts";
import { type Directive, type FormatFamily, readFormat, type Want, type Wanted } from "./format-string.ts";

interface FormatParameter {
  readonly family: FormatFamily;
  /** From 1, as the comments count. */
  readonly position: number;
  readonly takesSizes?: boolean;
}

// biome-ignore format: a table
const libraryFormats: ReadonlyMap<string, number> = new Map(Object.entries({
  printf: 1, fprintf: 2, sprintf: 2, snprintf: 3, dprintf: 2, asprintf: 2, wprintf: 1, fwprintf: 2, swprintf: 3,
  scanf: 1, fscanf: 2, sscanf: 2, wscanf: 1, fwscanf: 2, swscanf: 2, warn: 1, warnx: 1, err: 2, errx: 2, error: 3,
  printf_s: 1, fprintf_s: 2, sprintf_s: 3, scanf_s: 1, fscanf_s: 2, sscanf_s: 2,
}));

function formatParameter({ comments, unit }: Linter, call: Call): FormatParameter | undefined {
  const symbol = calledFunction(call);
  if (!symbol) return undefined;
  const comment = comments.on(symbol, "PRINTFLIKE") ?? comments.on(symbol, "SCANFLIKE");
  if (comment) return { family: comment.name === "PRINTFLIKE" ? "printf" : "scanf", position: comment.count || 1 };
  const { name, span } = symbol;
  const position = libraryFormats.get(name);
  // A standard function is the library's even without its header. A `warn` may well be the program's own.
  if (!position || unit.definedFunctions.has(symbol) || !(isSystemFile(span.file) || isIsoName(name))) return undefined;
  return { family: name.includes("scanf") ? "scanf" : "printf", position, takesSizes: name.endsWith("_s") };
}

/** Up to the first null character. */
function textOf({ bytes, type }: StringLiteral, order: ByteOrder): string {
  const size = (type.kind === "array" && sizeOf(type.element)) || 1;
  if (size === 1) return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  const units = Array.from({ length: bytes.length / size }, (_, index) =>
    Number(unsignedFrom(order, bytes.subarray(index * size, (index + 1) * size))),
  );
  return units
    .slice(0, units.indexOf(0))
    .map((unit) => String.fromCodePoint(Math.min(unit, 0x10ffff)))
    .join("");
}

export function lintFormat(linter: Linter, call: Call): void {
  const parameter = formatParameter(linter, call);
  const given = parameter && call.arguments.at(parameter.position - 1);
  const literal = given && asWritten(given);
  if (!parameter || literal?.kind !== "string") return;
  // A full stop in place of a comma joins two arguments, and has had its message.
  if (call.arguments.some((argument) => isInvalid(argument) && linter.textOf(argument.span).includes("."))) return;
  const format = textOf(literal, linter.dialect.abi.byteOrder);
  const directives = readFormat(format, parameter.family, linter.dialect.abi, parameter.takesSizes);
  new FormatCheck(linter, parameter.family, literal, format, calledFunction(call)?.name === "scanf").run(
    directives,
    call.arguments.slice(parameter.position),
  );
}

type Request = Want & { readonly directive: Directive };

/** What an argument that is held against its directive may be asked to be. */
type Checked = Exclude<Wanted, "size">;

/** `loose` has the right size in this ABI, though not the right type. */
type Fit = "exact" | "loose" | "wrong";

const isText = (wanted: Wanted): wanted is "string" | "wide string" => wanted === "string" || wanted === "wide string";

class FormatCheck {
  constructor(
    private readonly linter: Linter,
    private readonly family: FormatFamily,
    private readonly literal: StringLiteral,
    private readonly format: string,
    private readonly readsTerminal: boolean,
  ) {}

  run(directives: readonly Directive[], given: readonly Expression[]): void {
    const { reporter } = this.linter;
    const faulty = directives.find(({ wants }) => !wants);
    if (faulty) {
      reporter.report(invalidFormat, { span: this.spanOf(faulty) ?? this.literal.span, text: faulty.text });
      return;
    }
    if (this.readsTerminal && /%.*\s$/s.test(this.format))
      reporter.report(trailingSpaceInFormat, { span: this.literal.span });
    const wants = directives.flatMap((directive) => (directive.wants ?? []).map((want) => ({ ...want, directive })));
    if (!this.hasSoundNumbers(wants) || !this.hasSizes(wants, given)) return;
    const places = wants.map(({ position }, index) => (position ?? index + 1) - 1);
    const wanted = Math.max(-1, ...places) + 1;
    if (wanted === given.length) {
      for (const [index, { directive, value, isStored }] of wants.entries())
        if (value !== "size") this.checkArgument(directive, value, isStored, given[places[index]]);
    } else {
      const unmet = wants.find((_, index) => places[index] >= given.length);
      const span = given.at(wanted)?.span ?? (unmet && this.spanOf(unmet.directive)) ?? this.literal.span;
      reporter.report(formatArgumentCount, { span, wanted, given: given.length });
    }
  }

  /** A format numbers all its arguments or none, and `printf` cannot step over one whose type it is not told. */
  private hasSoundNumbers(wants: readonly Request[]): boolean {
    const named = new Set(wants.map(({ position }) => position));
    const plain = wants.find(({ position }) => position === undefined);
    if (named.size === Number(plain !== undefined)) return true;
    let skipped = 1;
    while (named.has(skipped)) skipped++;
    if (!plain && (skipped > named.size || this.family === "scanf")) return true;
    const span = (plain && this.spanOf(plain.directive)) ?? this.literal.span;
    this.linter.reporter.report(numberedArguments, { span, skipped: plain ? undefined : skipped });
    return false;
  }

  private hasSizes(wants: readonly Request[], given: readonly Expression[]): boolean {
    const isSize = (argument?: Expression): boolean => ["integer", "error"].includes(argument?.type.kind ?? "");
    const index = wants.findIndex(({ value }, at) => value === "size" && at <= given.length && !isSize(given.at(at)));
    if (index < 0) return true;
    const { span } = given[index - 1];
    const { type } = asWritten(given[index - 1]);
    const { text, conversion } = wants[index].directive;
    const isOneCharacter = text === `%${conversion}` && conversion.endsWith("c");
    const size =
      type.kind === "array" && typeof type.length === "number" ? type.length : isOneCharacter ? 1 : undefined;
    this.linter.reporter.report(missingArraySize, { span, text, size });
    return false;
  }

  private checkArgument(directive: Directive, wanted: Checked, isStored: boolean, argument: Expression): void {
    const { linter } = this;
    const { span, type } = argument;
    const written = asWritten(argument);
    if (type.kind === "error" || this.lacksDeclaration(written)) return;
    // NULL is a plain 0L here, and travels just as a pointer does.
    if (
      wanted === "pointer" &&
      !isStored &&
      isNullPointerConstant(argument) &&
      sizeOf(type) === linter.dialect.abi.pointerSize
    )
      return;
    const takesOneValue = isStored && !/[sS\]]$/.test(directive.conversion);
    if (
      takesOneValue &&
      isLvalue(written) &&
      this.storedFit(wanted, linter.types.pointerTo(written.type)) !== "wrong" &&
      type.kind !== "pointer"
    ) {
      linter.reporter.report(missingAmpersand, {
        span,
        subject: quoteSource(linter, span, "this variable"),
        text: directive.text,
      });
      return;
    }
    const fit = isStored ? this.storedFit(wanted, type) : this.passedFit(directive, wanted, type);
    if (fit === "exact") return;
    const sign = /[ouxX]$/.test(directive.conversion) ? "unsigned " : "";
    const unit = /^[lCS]/.test(directive.conversion) ? "wchar_t" : "char";
    const pointer = directive.conversion.endsWith("p") ? "void *" : `${unit} *`;
    const expected = isText(wanted)
      ? pointer
      : wanted === "pointer"
        ? `${pointer}${isStored ? "*" : ""}`
        : `${sign}${wanted}${isStored ? " *" : ""}`;
    const facts = {
      span,
      text: directive.text,
      expected,
      type: written.type,
      repair: this.repair(directive, wanted, written.type),
    };
    linter.reporter.report(formatMismatch, facts, fit === "loose" ? "remark" : "warning");
  }

  /** The call is an `int` only because its function is not declared, and that has had its message. */
  private lacksDeclaration(argument: Expression): boolean {
    const { dialect, unit } = this.linter;
    const symbol = argument.kind === "call" ? calledFunction(argument) : undefined;
    if (!symbol?.isImplicit) return false;
    const hasConflicted = !unit.implicitCalls.has(symbol.name);
    return (
      hasConflicted || dialect.value(implicitDeclaration) !== "allowed" || isHiddenMathematics(this.linter, symbol.name)
    );
  }

  private passedFit({ conversion }: Directive, wanted: Checked, type: CType): Fit {
    if (isText(wanted)) return this.storedFit(wanted, type);
    if (wanted === "pointer") return type.kind === "pointer" ? "exact" : "wrong";
    const expected = this.linter.types[wanted];
    // Printing an address as a number was how it was done before `%p`.
    if (type.kind === "pointer") return /[xXou]$/.test(conversion) && type.size === expected.size ? "loose" : "wrong";
    return this.numberFit(expected, type);
  }

  private storedFit(wanted: Checked, type: CType): Fit {
    if (type.kind !== "pointer") return "wrong";
    const { target } = type;
    if (target.kind === "void") return "loose";
    if (wanted === "pointer") return target.kind === "pointer" ? "exact" : "wrong";
    if (!isText(wanted)) return this.numberFit(this.linter.types[wanted], target);
    const { types, dialect } = this.linter;
    const isUnit = (unit: CType): boolean =>
      wanted === "string" ? isCharacter(unit) : this.numberFit(types[dialect.abi.wideCharType], unit) !== "wrong";
    if (isUnit(target)) return "exact";
    return target.kind === "array" && isUnit(target.element) ? "loose" : "wrong";
  }

  private numberFit(expected: CType, type: CType): Fit {
    if (!isArithmetic(expected) || !isArithmetic(type) || expected.kind !== type.kind || expected.size !== type.size)
      return "wrong";
    return expected.name === type.name || differOnlyInSign(expected, type) ? "exact" : "loose";
  }

  /** The directive that would suit the argument, if it can be found in the source. */
  private repair(directive: Directive, wanted: Wanted, type: CType): { span: Span; text: string } | undefined {
    const { text, conversion } = directive;
    const subject = this.family === "printf" ? type : type.kind === "pointer" ? type.target : undefined;
    const better =
      subject && directive.wants?.length === 1 && !text.includes("m")
        ? conversionFor(subject, this.family, conversion)
        : undefined;
    const span = this.spanOf(directive);
    const isAddressOfValue = this.family === "printf" && type.kind === "pointer" && !isText(wanted) && better === "p";
    return span && better && better !== conversion && !isAddressOfValue
      ? { span, text: text.slice(0, -conversion.length) + better }
      : undefined;
  }

  /** Finds a directive in the source by counting percent signs. Undefined if a macro or an escape gets in the way. */
  private spanOf({ index, text }: Directive): Span | undefined {
    const { span } = this.literal;
    const source = this.linter.textOf(span);
    const ordinal = this.format.slice(0, index).split("%").length - 1;
    const offset = [...source.matchAll(/%/g)].at(ordinal)?.index;
    if (offset === undefined || !source.startsWith(text, offset)) return undefined;
    return { file: span.file, start: span.start + offset, end: span.start + offset + text.length };
  }
}

function conversionFor(type: CType, family: FormatFamily, current: string): string | undefined {
  if (type.kind === "floating") {
    const letter = /[aAeEfFgG]$/.exec(current)?.[0] ?? "f";
    return `${type.name === "long double" ? "L" : type.name === "double" && family === "scanf" ? "l" : ""}${letter}`;
  }
  if (type.kind === "integer") {
    if (type.name === "char") return current === "ls" && family === "scanf" ? "s" : "c";
    if (type.alias === "wchar_t" && /[cs]$/.test(current))
      return current.endsWith("s") && family === "scanf" ? "ls" : "lc";
    if (type.name === "_Bool" && family === "scanf") return undefined;
    const letter = /[oxX]$/.exec(current)?.[0] ?? (type.signed ? "d" : "u");
    const narrow = family === "printf" ? "" : type.size === 1 ? "hh" : type.size === 2 ? "h" : "";
    return `${type.name.endsWith("long long") ? "ll" : type.name.endsWith("long") ? "l" : narrow}${letter}`;
  }
  const target = type.kind === "array" ? type.element : type.kind === "pointer" ? type.target : undefined;
  if (!target || family !== "printf") return undefined;
  return target.alias === "wchar_t" ? "ls" : isCharacter(target) ? "s" : "p";
}

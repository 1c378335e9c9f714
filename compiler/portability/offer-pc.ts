/** Offers -pc with the messages that it would end. That is tried: the unit is read again for the PC. */
import { abis } from "../../runtime/isa/abi.ts";
import { switchToPc } from "../../runtime/isa/pc-switch.ts";
import type { Analysis } from "../analyze.ts";
import * as checker from "../check/messages/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { errorDirective, missingHeader, warningDirective } from "../preprocess/messages/directives.ts";
import type { Preprocessed } from "../preprocess/token.ts";
import { isSystemFile, type Span, spanContains } from "../source/span.ts";

const signedChar = "On a PC char is signed.";
const wideLong = "On a PC long, size_t and time_t have 64 bits.";
const otherSystem = "The program is written for Linux or GCC, and this target is SGI's IRIX.";

/** The messages that may come of a target, each with the reason that it does. */
function reasonFor({ id }: Diagnostic, { preprocessed }: Analysis, span: Span): string | undefined {
  switch (id) {
    case checker.negativeChar.id:
      return signedChar;
    case checker.constantComparison.id:
      return "On a PC, where char is signed and long has 64 bits, it can go either way.";
    case checker.constantChanged.id:
    case checker.constantOverflow.id:
    case checker.unsignedDecimal.id:
    case checker.negatedUnsigned.id:
    case checker.shiftCount.id:
      return textAt(preprocessed, span).startsWith("L'") ? "On a PC a wchar_t holds any letter." : wideLong;
    case checker.noAddress.id:
    case checker.notAnLvalue.id:
      return /\bstd(?:in|out|err)\b/.test(textAt(preprocessed, span))
        ? "On a PC the standard streams are variables."
        : undefined;
    case checker.staticAssertionFailed.id:
      return "It holds on a PC.";
    case "multi-character-constant":
    case "invalid-escape":
      return /^L['"]|^\\/.test(textAt(preprocessed, span)) ? "On a PC a wchar_t holds any letter." : undefined;
    case errorDirective.id:
    case warningDirective.id:
    case missingHeader.id:
      return "Under -pc, which is Linux with GCC, this line is left out.";
    case "undeclared-identifier":
    case "unknown-type":
    case "implicit-declaration":
    case "missing-include":
      return mayExistOnPc(preprocessed, textAt(preprocessed, span))
        ? `${otherSystem} Under -pc the name is declared.`
        : undefined;
    default:
      return undefined;
  }
}

const textAt = ({ sources }: Preprocessed, { file, start, end }: Span): string =>
  sources.get(file)?.text.slice(start, end) ?? "";

/** A misspelt name is the commonest error of all, and must not cost a second analysis. */
function mayExistOnPc(preprocessed: Preprocessed, name: string): boolean {
  if (name in abis.pc.macros) return true;
  if (!/^\w+$/.test(name)) return false;
  const word = new RegExp(`\\b${name}\\b`);
  const hasTest = [...preprocessed.sources.values()].some(
    ({ name, text }) => !isSystemFile(name) && pcMacro.test(text),
  );
  const isInHeader =
    name.length > 3 &&
    [...preprocessed.sources.values()].some((source) => isSystemFile(source.name) && word.test(source.text));
  return hasTest || isInHeader;
}

const pcMacro = /\b(?:__linux__|__linux|linux|__gnu_linux__|__unix__|__GNUC__)\b/;

const otherSystems = /\b(?:_*WIN(?:32|64)_*|__APPLE__|_MSC_VER|__MSDOS__|__TURBOC__)\b/;

/** A lone `#ifdef __linux__` is most often an extra that other systems can do without, unless it shows on the screen. */
function isChoiceOfSystem(preprocessed: Preprocessed, conditional: Span): boolean {
  const text = textAt(preprocessed, conditional);
  if (!pcMacro.test(text)) return false;
  return (
    /\b(?:main|printf|puts|system)\s*\(/.test(text) ||
    otherSystems.test(preprocessed.sources.get(conditional.file)?.text ?? "")
  );
}

const keyOf = ({ id, span }: Diagnostic): string => `${id} ${span?.file}:${span?.start}`;

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** `reporter` is the one that made the analysis's messages. The result is in no order. */
export function withPcOffers(
  analysis: Analysis,
  reporter: Reporter,
  analyzeForPc: () => Analysis,
): readonly Diagnostic[] {
  const { preprocessed, diagnostics, options } = analysis;
  if (abis[options.abi].followsGcc) return diagnostics;
  const reasons = diagnostics.map((each) => each.span && reasonFor(each, analysis, each.span));
  const tests = reporter.shows(checker.noBranchForSystem)
    ? preprocessed.emptyConditionals.filter((span) => isChoiceOfSystem(preprocessed, span))
    : [];
  if (tests.length === 0 && !reasons.some(Boolean)) return diagnostics;

  const onPc = analyzeForPc();
  const [here, there] = [diagnostics, onPc.diagnostics].map((list) => new Set(list.map(keyOf)));
  // A missing header or an #error hides other mistakes, which are then no fault of the PC's.
  const isWorse = preprocessed.isIncomplete
    ? onPc.preprocessed.isIncomplete
    : onPc.diagnostics.some((each) => isError(each) && !here.has(keyOf(each)));
  if (isWorse) return diagnostics;
  const offered = diagnostics.map((each, index) => {
    const reason = reasons[index];
    return reason && !there.has(keyOf(each)) ? withOffer(each, reason) : each;
  });
  // An error that comes of the missing branch has said it already.
  if (offered.some((each, index) => isError(each) && each !== diagnostics[index])) return offered;
  const count = reporter.diagnostics.length;
  for (const test of tests) reportLostCode(test, onPc, reporter);
  return [...offered, ...reporter.diagnostics.slice(count)];
}

/** An edit that mends the text for every target stays the first choice. A guess at a misspelt name does not. */
function withOffer(diagnostic: Diagnostic, reason: string): Diagnostic {
  const { id, why, fix } = diagnostic;
  const staysFirst = fix?.certain || id === checker.unsignedDecimal.id || id === checker.negatedUnsigned.id;
  const fixes = fix && staysFirst ? { otherFix: switchToPc } : { fix: switchToPc, otherFix: fix };
  return { ...diagnostic, why: why ? `${why} ${reason}` : reason, ...fixes };
}

/** A branch that only defines macros or includes headers is an extra, unless something is then missing. */
function reportLostCode(conditional: Span, { preprocessed, constants }: Analysis, reporter: Reporter): void {
  const taken = constants.find(
    ({ kind, value, span }) => kind === "condition" && value === "true" && spanContains(conditional, span),
  );
  const macro = taken && pcMacro.exec(textAt(preprocessed, taken.span))?.[0];
  const code = preprocessed.tokens.filter(({ kind, span }) => kind !== "pragma" && spanContains(conditional, span));
  const isExtra = code.length === 0 || /^__(attribute|builtin|extension|asm)/.test(code[0].spelling);
  if (taken && macro && !isExtra) reporter.report(checker.noBranchForSystem, { span: taken.span, macro });
}

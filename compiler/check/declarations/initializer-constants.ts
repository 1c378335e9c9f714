/** Which values in an initializer must be constant (manual 6.19, 7.11). */

import { computedInitializerList } from "../../dialect/rules/initializers.ts";
import { evaluateConstant } from "../constant.ts";
import type { Checker } from "../context.ts";
import { enforce, noteGnuExtension } from "../enforce.ts";
import { isInvalid } from "../expressions/conversions.ts";
import { storesWithin, withKnownValues } from "../known-values.ts";
import { sizeOf } from "../measure.ts";
import { initializerNotConstant } from "../messages/initializers.ts";
import { quoteSource } from "../quote.ts";
import type { InitializerStore } from "../tree.ts";
import { holdsMistake } from "../walk.ts";

function isConstant({ dialect }: Checker, { type, bits, value }: InitializerStore): boolean {
  if (type.kind === "array" || type.kind === "error" || isInvalid(value)) return true;
  const constant = evaluateConstant(value);
  // The linker can fill in an address only where a whole pointer would fit.
  return constant?.kind === "address"
    ? !bits && sizeOf(type) === dialect.abi.pointerSize
    : constant !== undefined || holdsMistake(value);
}

/** The stores of an object with static storage, each with a constant value. */
export function staticStores(checker: Checker, stores: readonly InitializerStore[]): InitializerStore[] {
  const errorsBefore = checker.reporter.errorCount;
  return stores.flatMap((store) => {
    if (checker.reporter.errorCount > errorsBefore || isConstant(checker, store)) return [store];
    const { value, offset } = store;
    const { span } = value;
    const literal = value.kind === "conversion" && value.type.kind === "record" ? value.operand : value;
    if (literal.kind === "compound-literal") {
      noteGnuExtension(checker, span, "A compound literal in a static initializer");
      return staticStores(checker, literal.initializer.stores).map((inner) => ({
        ...inner,
        offset: offset + inner.offset,
      }));
    }
    const parts = literal.type.kind === "record" ? storesWithin(checker, literal) : undefined;
    if (parts?.every((part) => part.offset >= 0)) {
      noteGnuExtension(checker, span, "A const variable in a static initializer");
      return staticStores(checker, parts).map((part) => ({ ...part, offset: offset + part.offset }));
    }
    const folded = { ...store, value: withKnownValues(checker, value) };
    if (isConstant(checker, folded))
      noteGnuExtension(checker, span, "A const variable or a call in a static initializer");
    else checker.reporter.report(initializerNotConstant, { span, subject: quoteSource(checker, span), isStatic: true });
    return [folded];
  });
}

/** For the braces of an automatic array or structure. */
export function checkComputedList(checker: Checker, stores: readonly InitializerStore[]): void {
  const span = stores.find((store) => !isConstant(checker, store))?.value.span;
  if (!span) return;
  const subject = quoteSource(checker, span);
  enforce(checker, computedInitializerList, `${subject} in braces`, initializerNotConstant, {
    span,
    subject,
    isStatic: false,
  });
}

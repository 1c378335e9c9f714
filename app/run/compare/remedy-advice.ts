/** What a student can do by hand when no edit was found. */

import type { Rewrite } from "../../../compiler/rewrite/rewrite.ts";
import { spanContains } from "../../../compiler/source/span.ts";
import type { Causes } from "./causes.ts";

const byMode =
  "The program asks which dialect it is in, so it is meant to differ. For one behaviour, make the branches do the same, or keep only one.";

const byRule: Readonly<Record<string, string>> = {
  "abi-long-size":
    "Where the width matters, use int for 32 bits or long long for 64: those are the same in every ABI. Change the formats and the constants' suffixes with them.",
  "abi-pointer-size": "Keep an address in a pointer, or else in a long, and take its size with sizeof.",
  "abi-long-double-size": "Use double where the results must be the same in every ABI.",
  "abi-layout":
    "Sizes, offsets and limits belong to the ABI, so a program that prints them is right to differ. For data that must have one layout, as in a file, use char, short, int and long long, and no pointers.",
  "abi-byte-order":
    "Take a value apart, and put it together, with shifts and masks: those mean the same in either order.",
  "abi-rand":
    "For the same numbers everywhere, write a small generator of your own. Scale by RAND_MAX, and never by a literal.",
  "abi-pointer-format": "Print an index in place of a pointer, or test for NULL and print a word of your own.",
  "abi-wide-char":
    "Keep text in char, as UTF-8, and count the bytes that start a letter: those with (byte & 0xc0) != 0x80.",
  "abi-argument-order":
    "Work out each argument in a statement of its own, in the order that you mean, and pass the variables.",
  "abi-enum-type": "Cast the enum to int before you subtract from it or compare it with a negative number.",
  "abi-division": "Test the divisor before dividing.",
  "abi-alignment": "Copy the bytes to or from a variable with memcpy, which works at any address.",
  "abi-bad-conversion": "Compare the value with the limits of the integer type before converting it.",
  "abi-macros":
    "The program asks which ABI or option it is built with. For one behaviour, make the branches do the same.",
  "abi-error-texts": "Test errno itself, or print a text of your own, where the wording must be the same.",
  "stdc-macro": byMode,
  "stdc-version-macro": byMode,
  "system-name-macros":
    "Rename anything of your own that is called sgi, mips or unix, and test __sgi or __mips instead.",
  "extension-macros": "Use only the standard's library names, or define _POSIX_SOURCE before the first #include.",
  "string-literal-storage":
    "Compare strings with strcmp, not with ==, and copy a literal into an array before changing it.",
  "plain-char": "Write signed char or unsigned char wherever a character's sign matters.",
  "block-static-object":
    "Give the variable in the block a name of its own, or remove it and use the one at file scope.",
  "parameter-scope": "Give the local variable a name that no parameter has.",
  "label-name-space": "Give the label a name that no variable or function has.",
  "member-name-space": "Cast the pointer to the structure that has this member.",
  "block-extern-scope": "Move the declaration out of the block, above its first use.",
  "block-static-function": "Move the static declaration out of the block, above the function that holds it.",
  "pointer-signedness": "Give both pointers the same type, or cast one to the type of the other.",
  "pointer-mixing": "Give the variable the pointer type that it really holds, or write the conversion as a cast.",
  "fortran-keyword": "Use another name than fortran.",
  "dollar-in-names": "Use a name without a dollar sign.",
  "posix-macro": "Define _POSIX_SOURCE in the program itself, before the first #include.",
  "standard-escapes": "Write the character as an octal escape, such as \\007.",
  "escape-character": "Write the character as \\033.",
  "seam-joining":
    "Put spaces around the macro and its parameters, and write out any operator or name that was meant to be joined.",
  "undeclared-library-function": "Include the header that declares the function.",
  "boolean-names": "Use int, 1 and 0, or define the names yourself.",
  "old-style-float-parameter": "Declare the parameter double, or define the function with a prototype.",
  "surplus-library-argument": "Remove the argument that the function does not take.",
  "line-comments": "Write the comment between /* and */.",
};

const byFamily: Readonly<Record<string, string>> = {
  conversions:
    "Copy the operands into variables of the type in which the arithmetic should be done, and compute with those.",
  constants: "Cast the constant to the type that you mean. A suffix such as U or F is not traditional C.",
  preprocessing: "Write out the text that the macro should give, or define it both ways under #ifdef __STDC__.",
  initializers: "Declare the object without an initializer, and assign to its members.",
  linkage: "Define each name once, and declare it the same way everywhere else, best in a header.",
  scope: "Declare each name once before its first use, and give different things different names.",
  syntax: "Rewrite it in a form that both dialects have, or build the program only in a mode that accepts it.",
  types: "Write the type out in full, with a cast where two types meet, and the same in every declaration.",
};

export type KnownCauses = Pick<Causes, "differences" | "findings" | "printedAddresses">;

/** One piece for each kind of cause. */
export function adviceFor(
  { differences, findings, printedAddresses }: KnownCauses,
  unmended: readonly Rewrite[],
): string[] {
  const causes = differences.filter(({ matters }) => matters);
  const pieces = new Map<string, string>();
  for (const { rule, family, file, line, span, text: written } of causes) {
    const isMeasure = rule.endsWith("-size") && /\bsizeof\b/.test(written);
    const text = byRule[isMeasure ? "abi-layout" : rule] ?? byFamily[family];
    const obstacle = unmended.find((each) => spanContains(each.span, span) || spanContains(span, each.span));
    if (text && !pieces.has(text)) pieces.set(text, `${file}:${line}: ${obstacle ? `${obstacle.title}. ` : ""}${text}`);
  }
  const advice = [
    ...(findings.length > 0 ? ["Mend what Check finds first: after such a fault, any result is possible."] : []),
    ...pieces.values(),
    ...(printedAddresses.length > 0
      ? ["To compare the rest, print an index or the distance between two pointers in place of an address."]
      : []),
  ];
  return advice.length > 0 ? advice : ["Print the values that lead to the first line that differs, and compare again."];
}

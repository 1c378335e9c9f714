/** Code that is right on a PC and gives another result on SGI's targets. */
import { switchToPc } from "../../../runtime/isa/pc-switch.ts";
import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";

interface Transfer {
  readonly span: Span;
  readonly format: string;
  readonly type: CType;
  readonly isRead: boolean;
}

export const fileByteOrder = defineDiagnostic({
  id: "file-byte-order",
  severity: "warning",
  describe: ({ span, format, type, isRead }: Transfer) => ({
    span,
    message: `This ${isRead ? "reads" : "writes"} ${quoteType(type)} in this machine's byte order, which is not that of a ${format} file.`,
    why: `A ${format} file has the least significant byte of a number first, as a PC does, and this machine has it last. To be right on both, ${isRead ? "read single bytes and join them" : "write single bytes, taken apart"} with shifts.`,
    fix: switchToPc,
  }),
  explanation: inMain(
    "fread and fwrite copy bytes and convert nothing. A number that is wider than a byte comes out right only if the file and the machine agree on the order of its bytes.",
    'FILE *in = fopen("in.bmp", "rb");\nunsigned short kind = 0;\nfread(&kind, 2, 1, in);\nprintf("%x", kind);',
    'FILE *in = fopen("in.bmp", "rb");\nunsigned char kind[2] = {0};\nfread(kind, 1, 2, in);\nprintf("%x", kind[0] | kind[1] << 8);',
    "#include <stdio.h>",
  ),
});

export const noBranchForSystem = defineDiagnostic({
  id: "no-branch-for-system",
  severity: "warning",
  describe: ({ span, macro }: { span: Span; macro: string }) => ({
    span,
    message: `This code is left out, because ${macro} is not defined here and no other branch applies.`,
    why: "The program asks for Linux or GCC, and this target is SGI's IRIX. Add an #else for other systems.",
    fix: switchToPc,
  }),
  explanation: inMain(
    "A program that chooses its code by the system's name does nothing on a system that it has not heard of.",
    '#ifdef __linux__\nputs("Linux");\n#endif',
    '#ifdef __linux__\nputs("Linux");\n#else\nputs("Another system");\n#endif',
    "#include <stdio.h>",
  ),
});

export const negativeChar = defineDiagnostic({
  id: "negative-char",
  severity: "warning",
  describe: ({ span, value }: { span: Span; value: bigint }) => ({
    span,
    message: `${value} becomes ${value + 256n} here, because char is unsigned on this machine.`,
    why: "Use signed char for small negative numbers.",
  }),
  explanation: inMain(
    "Whether plain char is signed is up to the machine. On a PC it is, and on SGI's machines it is not.",
    'char step = -1;\nprintf("%d", step);',
    'signed char step = -1;\nprintf("%d", step);',
    "#include <stdio.h>",
  ),
});

export const randScale = defineDiagnostic({
  id: "rand-scale",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This takes rand to reach 2147483647, but here it gives at most 32767.",
    why: "That is the RAND_MAX of Linux. Write RAND_MAX, which is right everywhere.",
    fix: switchToPc,
  }),
  explanation: inMain(
    "C promises only that RAND_MAX is at least 32767. Divided by a far larger number, every result of rand is close to 0.",
    "return rand() / 2147483647.0 < 0.5;",
    "return rand() / (double)RAND_MAX < 0.5;",
    "#include <stdlib.h>",
  ),
});

export const pointerInWideInteger = defineDiagnostic({
  id: "pointer-in-wide-integer",
  severity: "warning",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `A pointer has 4 bytes here, so it is only the high half of this ${quoteType(type)}.`,
    why: "On a PC both have 8. Keep the pointer in a void *, and convert its value with a cast to long.",
    fix: switchToPc,
  }),
  explanation: inMain(
    "A cast of an address converts nothing. What is stored through it fills only as many bytes as a pointer has.",
    "long long result = 0;\npthread_join(thread, (void **)&result);",
    "void *result;\npthread_join(thread, &result);",
    "#include <pthread.h>\npthread_t thread;",
  ),
});

export const yearPastTime = defineDiagnostic({
  id: "year-past-time",
  severity: "warning",
  describe: ({ span, year }: { span: Span; year: bigint }) => ({
    span,
    message: `"mktime" cannot reach the year ${year} here, because a time_t of 32 bits ends in January 2038.`,
    why: "It gives -1 for a later date. On a PC a time_t has 64 bits. Note that tm_year counts from 1900.",
    fix: switchToPc,
  }),
  explanation: inMain(
    "A time_t counts seconds from 1970, and a signed one of 32 bits runs out after 68 years.",
    "static struct tm date;\ndate.tm_year = 2050 - 1900;\nreturn mktime(&date) < 0;",
    "static struct tm date;\ndate.tm_year = 2030 - 1900;\nreturn mktime(&date) < 0;",
    "#include <time.h>",
  ),
});

export const narrowWideString = defineDiagnostic({
  id: "narrow-wide-string",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "A letter beyond ASCII takes several elements of this string, because a wchar_t is one byte here.",
    why: "So wcslen, indexing and towupper see bytes, and not letters. On a PC a wchar_t holds any letter.",
    fix: switchToPc,
  }),
  explanation: inMain(
    "C leaves the size of wchar_t to the machine. On SGI's targets it is a byte, and a wide string holds UTF-8.",
    'return wcslen(L"Köln") != 4;',
    'return wcslen(L"Bonn") != 4;',
    "#include <wchar.h>",
  ),
});

export const noUnicodeLocale = defineDiagnostic({
  id: "no-unicode-locale",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This target has no UTF-8 locale, so the wide functions will see bytes, and not letters.",
    why: "The call gives NULL, and a wchar_t is one byte here. On a PC it holds any letter.",
    fix: switchToPc,
  }),
  explanation: inMain(
    'C promises only the locale "C". In it, mbstowcs and its kin make one wide character of each byte.',
    'setlocale(LC_ALL, "en_US.UTF-8");\nreturn mbstowcs(NULL, "Köln", 0) != 4;',
    'setlocale(LC_ALL, "C");\nreturn mbstowcs(NULL, "Bonn", 0) != 4;',
    "#include <locale.h>\n#include <stdlib.h>",
  ),
});

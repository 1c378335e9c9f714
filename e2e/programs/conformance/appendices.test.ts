/** Appendix A without the library, and appendices B and C. */
import { describe } from "vitest";
import { accepts, endsWith, holds, inMain, prints, raw, rejects, remarks, warns } from "./claims.ts";

describe("A.1 Diagnostics", () => {
  const suspect = inMain("int n = 0; if (n = 1) return 1;");
  const id = "assignment-in-condition";
  accepts("a warning can be hidden", suspect, `-w|-woff ${id}|-diag_remark ${id}`);
  rejects("or made an error", suspect, id, `-diag_error ${id}|-diag_error=no-effect,${id}`);
  warns("a remark can be made a warning", inMain("int idle;"), "unused-name", "-diag_warning unused-name");
  accepts("the old ABI has no remarks", inMain("int idle;"), "-o32 -fullwarn");
});

describe("A.4 to A.8 Characters, numbers and pointers", () => {
  const sign = (value: number, least: number): [string, string] => [
    raw`#include <limits.h>
#include <locale.h>
#if '\377' != ${value}
#error
#endif`,
    raw`CHECK('\377' == ${value} && CHAR_MIN == ${least} && localeconv()->frac_digits == CHAR_MAX);`,
  ];
  holds("char is unsigned", ...sign(255, 0));
  holds("unless an option says otherwise", ...sign(-1, -128), "-signed");
  warns("an unknown escape loses its backslash", raw`char a['\q' == 'q'];`, "unknown-escape");
  warns("characters pack into an int", "char a['hi' == 0x6869];", "multi-character-constant");
  rejects("but not five of them", "int n = 'abcde';", "string-in-single-quotes");
  holds(
    "a shift count is taken modulo the width",
    "int n = 33;",
    "CHECK(1 << n == 2 && 1LL << (n + 32) == 2);",
    "-o32|-n32|-O0",
  );
  holds("the least int over -1 is itself", "int n = -2147483647 - 1, m = -1;", "CHECK(n / m == n && n % m == 0);");
  holds(
    "long long has limits",
    "#include <limits.h>",
    "CHECK(LONGLONG_MIN + LONGLONG_MAX == -1 && ULONGLONG_MAX + 1 == 0);",
    "-xansi|-cckr",
  );
  holds(
    "a value out of range becomes the largest",
    "double big = -1e30, zero;",
    "CHECK((int)big == 2147483647 && (int)(zero / zero) == 2147483647);",
  );
  const limits = `CHECK(FLT_RADIX == 2 && FLT_ROUNDS == 1 && FLT_DIG == 6 && DBL_MANT_DIG == 53 && DBL_MIN / 2 > 0);
    CHECK(LDBL_MANT_DIG == 107 && LDBL_DIG == 31 && 1 + LDBL_EPSILON > 1 && FLT_MAX > 3.4e38 && FLT_MAX < 3.5e38);`;
  holds("<float.h> tells the truth", "#include <float.h>", limits, "-ansi|-cckr|-64");
  holds("a pointer widens with its sign", "", "CHECK((unsigned long long)(char *)-1 == -1ULL);", "-o32 -w|-n32 -w");
});

describe("A.9 Layout", () => {
  const aligned = "CHECK(sizeof(struct { char c; double d; }) == 16 && sizeof(struct { char c; long long n; }) == 16);";
  holds("a scalar is aligned to its size", "", aligned, "-o32|-n32|-64");
  holds("an unnamed field does not raise the alignment", "", "CHECK(sizeof(struct { char c; int : 3; }) == 2);");
  holds(
    "a plain field follows its type",
    "struct { char c : 2; short s : 2; } v = { -1, -1 };",
    "CHECK(v.c == 3 && v.s == -1);",
    "-w",
  );
  holds("an enum is an int", "enum { A } e;", "CHECK(sizeof e == 4 && e - 1 < 0);");
});

describe("A.13 Preprocessing", () => {
  const files = {
    "src/main.c": inMain('printf("%d %d", NEAR, FAR);', '#include <stdio.h>\n#include "h.h"\n#include <h.h>'),
    "src/h.h": "#define NEAR 1",
    "one/h.h": "#define FAR 2",
    "two/h.h": "#define FAR 3",
  };
  prints("quotes look beside the file, then both forms follow -I", files, "1 2", "-Ione -Itwo");
  rejects("the standard directory can be left out", "#include <stdio.h>", "missing-header", "-nostdinc|-I");
  rejects("case matters in a file name", "#include <Stdio.h>", "missing-header");
  for (const header of ["bios.h", "winsock2.h"])
    rejects(`${header} is explained`, `#include <${header}>`, "missing-header");
  warns("an unknown pragma is ignored", "#pragma polish", "unknown-pragma");
  holds("the date and time are known", "", "CHECK(sizeof __DATE__ == 12 && sizeof __TIME__ == 9);", "-ansi|-cckr");
  const reserved =
    "CHECK(__sgi & __unix & __host_mips & _MIPSEB & _LANGUAGE_C & _SVR4_SOURCE & _MODERN_C & __DSO__ & _SYSTYPE_SVR4); CHECK(_COMPILER_VERSION == 730);";
  holds("reserved macros are always there", "", reserved, "-ansi|-xansi|-cckr");
  holds(
    "the others only with extensions",
    "",
    "CHECK(unix & mips & host_mips & MIPSEB & LANGUAGE_C & SYSTYPE_SVR4 & _SGI_SOURCE & _LONGLONG);",
    "-xansi|-cckr",
  );
  const abi = (name: string, word: number, registers: number, level: number): string =>
    `CHECK(_MIPS_SIM == ${name} && _MIPS_SZINT == 32 && _MIPS_SZLONG == ${word} && _MIPS_SZPTR == ${word});
    CHECK(_MIPS_FPSET == ${registers} && __mips == ${level} && _MIPS_ISA == _MIPS_ISA_MIPS${level});`;
  holds("macros describe the ABI", "#include <sgidefs.h>", abi("_ABIO32", 32, 16, 2), "-o32");
  holds("macros describe the ABI", "#include <sgidefs.h>", abi("_MIPS_SIM_NABI32", 32, 32, 4), "-n32");
  holds("macros describe the ABI", "#include <sgidefs.h>", abi("_ABI64", 64, 32, 3), "-64 -mips3");
});

describe("A.16 Common extensions", () => {
  prints("main may take the environment", "int puts(); main(c, v, e) char **v, **e; { puts(*e); }", "A=b\n", "-cckr", {
    env: { A: "b" },
  });
  holds(
    "literals can be made distinct and writable",
    "",
    'char *a = "x", *b = "x"; *a = 0; CHECK(*b);',
    "-use_readwrite_const",
  );
  const code = "int one(void) { return 1; }";
  holds("a function can be inspected", code, "void *p = (void *)one; CHECK(*(int *)p != 0 && ((int (*)(void))p)());");
  endsWith("but not changed", inMain("*(int *)one = 0;", code), 139);
  holds("data can be called", "unsigned code[] = { 0x03e00008, 0x24020007 };", "CHECK(((int (*)(void))code)() == 7);");
  rejects("asm is not supported", inMain('asm("nop");'), "unsupported-feature");
  holds(
    "a macro's argument may be empty",
    "#define NONE() 1\n#define SIGN(s) s 1",
    "CHECK(NONE() == SIGN());",
    "-ansi|-cckr",
  );
  accepts(
    "the linker does not compare types",
    { "a.c": inMain("return n;", "extern int n;"), "b.c": "float n;" },
    "-cckr",
  );
  endsWith(
    "a misaligned access raises SIGBUS",
    inMain("return *(int *)(bytes + 1);", "double d[2]; char *bytes = (char *)d;"),
    138,
  );
});

describe("B Lint comments", () => {
  const say = "/*PRINTFLIKE2*/ void say(int level, char *format, ...) {}";
  warns("PRINTFLIKE checks a format", inMain('say(1, "%s", 2);', say), "format-mismatch");
  warns(
    "SCANFLIKE too",
    inMain('double d; ask("%d", &d);', "/* SCANFLIKE1 */ void ask(char *format, ...) {}"),
    "format-mismatch",
  );
  const second = "int f(int a, int b) { return a; }";
  remarks("an unused parameter is remarked on", second, "unused-parameter");
  accepts("ARGSUSED spares all", `/*ARGSUSED*/ ${second}`, "-fullwarn");
  accepts("ARGSUSED1 spares all but the first", `/*ARGSUSED1*/ ${second}`, "-fullwarn");
  remarks("ARGSUSED2 checks two", `/*ARGSUSED2*/ ${second}`, "unused-parameter");
  const many = inMain("f(1); f(1, 2, 3);", "int f(a, b) int a, b; { return a + b; }");
  warns(
    "lint counts the arguments of an old-style function",
    inMain("f(1);", "int f(a, b) int a, b; { return a + b; }"),
    "unchecked-argument",
    "-cckr -wlint",
  );
  accepts("VARARGS stops that", `/*VARARGS1*/${many}`, "-cckr -wlint");
  const stop = (comment: string): string => `void stop(void) {} int f(int n) { if (n) return 1; stop(); ${comment} }`;
  warns("a function may not run off its end", stop(""), "missing-return");
  accepts("NOTREACHED says that it does not", stop("/*NOTREACHED*/"), "-fullwarn");
  accepts("and silences unreachable code", "int f(void) { return 1; /*NOTREACHED*/ return f(); }", "-fullwarn");
  accepts("REFERENCED marks a variable as used", "/*REFERENCED*/ static int idle;", "-fullwarn");
});

describe("C Built-in functions", () => {
  const everywhere = "-o32|-n32|-64|-O0|-cckr";
  holds(
    "alloca",
    "",
    "char *a = __builtin_alloca(9), *b = __builtin_alloca(9); a[8] = 1; b[8] = 2; CHECK(a[8] == 1);",
    everywhere,
  );
  holds("alloca needs no header", "", "char *a = alloca(9); *a = 1; CHECK(*a);", "-xansi|-64");
  const roots =
    "CHECK(__builtin_fsqrt(-d) == 2 && __builtin_sqrt(-d) == 2 && __builtin_fabs(d) == 4 && __builtin_dabs(d) == 4);";
  holds("roots and absolute values", "double d = -4;", roots, everywhere);
  const bits = `CHECK(__builtin_cast_f2i(d) == 0x3f800000 && __builtin_cast_i2f(0x40000000) == 2);
    CHECK(__builtin_cast_d2ll(d) == 0x3ff0000000000000LL && __builtin_cast_ll2d(1LL << 62) == 2);
    CHECK(__builtin_copy_dhi2i(d) == 0x3ff00000 && __builtin_copy_i2dhi(0x40000000) == 2);
    CHECK(__builtin_copy_dlo2i(__builtin_copy_i2dlo(5, d)) == 5 && __builtin_copy_i2dlo(0, d) == 1);`;
  holds("bit patterns", "double d = 1;", bits, everywhere);
  const high =
    "CHECK(__high_multiply(n, n) == 0 && __high_multiply(u, u) == u - 1 && __high_multiply(w, w) == 1 << 16);";
  holds("the high half of a product", "int n = -1; unsigned u = -1; long long w = 1LL << 40;", high, everywhere);
});

/** The types of the library's functions that GCC knows without a header. */

import { voidType } from "./basic-types.ts";
import type { TypeSystem } from "./promotion.ts";
import type { CType, FloatingName, FunctionType, IntegerName } from "./types.ts";

type TypeWord =
  IntegerName | FloatingName | "void" | "size_t" | `${"" | "const "}${"void" | "char"} *` | `${"int" | FloatingName} *`;
/** The result, then the parameters. */
export type Prototype = readonly [TypeWord, ...(TypeWord | "...")[]];

const family = (names: string, ...prototype: Prototype): [string, Prototype][] =>
  names.split(/\s+/).map((name) => [name, prototype]);

function mathematics(real: FloatingName, suffix: string): [string, Prototype][] {
  const functions = [
    ...family(
      `acos acosh asin asinh atan atanh cbrt ceil cos cosh erf erfc exp exp2 expm1 fabs floor lgamma log log10 log1p
      log2 logb nearbyint rint round sin sinh sqrt tan tanh tgamma trunc`,
      real,
      real,
    ),
    ...family("atan2 copysign fdim fmax fmin fmod hypot nextafter pow remainder", real, real, real),
    ...family("fma", real, real, real, real),
    ...family("ldexp scalbn", real, real, "int"),
    ...family("frexp", real, real, "int *"),
    ...family("modf", real, real, `${real} *`),
    ...family("nan", real, "const char *"),
    ...family("ilogb", "int", real),
    ...family("lrint lround", "long", real),
    ...family("llrint llround", "long long", real),
  ];
  return functions.map(([name, prototype]) => [name + suffix, prototype]);
}

const [text, block] = ["const char *", "const void *"] as const;

/** A `void *` stands for `FILE *`, and a `char *` for `va_list`. */
export const libraryPrototypes: ReadonlyMap<string, Prototype> = new Map([
  ...mathematics("double", ""),
  ...mathematics("float", "f"),
  ...mathematics("long double", "l"),
  ...family(
    "abs ffs putchar isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit toascii tolower toupper",
    "int",
    "int",
  ),
  ...family("labs", "long", "long"),
  ...family("llabs", "long long", "long long"),
  ...family("abort", "void"),
  ...family("exit _exit _Exit", "void", "int"),
  ...family("malloc", "void *", "size_t"),
  ...family("calloc aligned_alloc", "void *", "size_t", "size_t"),
  ...family("realloc", "void *", "void *", "size_t"),
  ...family("free", "void", "void *"),
  ...family("memcpy memmove", "void *", "void *", block, "size_t"),
  ...family("memset", "void *", "void *", "int", "size_t"),
  ...family("memchr", "void *", block, "int", "size_t"),
  ...family("memcmp bcmp", "int", block, block, "size_t"),
  ...family("bcopy", "void", block, "void *", "size_t"),
  ...family("bzero", "void", "void *", "size_t"),
  ...family("strlen", "size_t", text),
  ...family("strnlen", "size_t", text, "size_t"),
  ...family("strspn strcspn", "size_t", text, text),
  ...family("strcpy stpcpy strcat", "char *", "char *", text),
  ...family("strncpy stpncpy strncat", "char *", "char *", text, "size_t"),
  ...family("strcmp strcasecmp", "int", text, text),
  ...family("strncmp strncasecmp", "int", text, text, "size_t"),
  ...family("strchr strrchr index rindex", "char *", text, "int"),
  ...family("strstr strpbrk", "char *", text, text),
  ...family("strdup", "char *", text),
  ...family("strndup", "char *", text, "size_t"),
  ...family("puts", "int", text),
  ...family("fputs", "int", text, "void *"),
  ...family("fputc putc", "int", "int", "void *"),
  ...family("fwrite", "size_t", block, "size_t", "size_t", "void *"),
  ...family("printf scanf", "int", text, "..."),
  ...family("fprintf fscanf", "int", "void *", text, "..."),
  ...family("sprintf", "int", "char *", text, "..."),
  ...family("snprintf", "int", "char *", "size_t", text, "..."),
  ...family("sscanf", "int", text, text, "..."),
  ...family("vprintf", "int", text, "char *"),
  ...family("vfprintf", "int", "void *", text, "char *"),
  ...family("vsprintf", "int", "char *", text, "char *"),
  ...family("vsnprintf", "int", "char *", "size_t", text, "char *"),
]);

export function functionTypeOf(checker: TypeSystem, [result, ...rest]: Prototype): FunctionType {
  const parameters = rest.flatMap((word) => (word === "..." ? [] : [{ name: undefined, type: typeOf(checker, word) }]));
  return { kind: "function", result: typeOf(checker, result), parameters, variadic: rest.includes("...") };
}

function typeOf(system: TypeSystem, word: string): CType {
  const { types, dialect } = system;
  if (word.endsWith(" *")) return types.pointerTo(typeOf(system, word.slice(0, -" *".length)));
  if (word.startsWith("const ")) return { ...typeOf(system, word.slice("const ".length)), isConst: true };
  if (word === "void") return voidType;
  return types[word === "size_t" ? dialect.abi.sizeType : (word as IntegerName | FloatingName)];
}

import { describe, expect, test } from "vitest";
import { abiNames } from "../../../runtime/isa/executable.ts";
import { compileC, headers } from "../support/run-c.ts";

const c89 = "assert ctype errno float limits locale math setjmp signal stdarg stddef stdio stdlib string time"
  .split(" ")
  .map((name) => `${name}.h`);
const texts = new Map(Object.entries(headers));
const publicHeaders = [...texts.keys()].filter((name) => !name.startsWith("internal/"));
const including = (names: readonly string[]) => names.map((name) => `#include <${name}>\n`).join("");
const main = "int main() { return 0; }\n";
const complaints = (source: string, flags: string[]) =>
  compileC(source, { flags }).messages.map(({ message }) => message);

/** The keywords, and the names that chapter 4 of C89 gives to the library, apart from the families of `reserved`. */
const standardNames =
  `char const double float int long short signed sizeof struct typedef union unsigned void extern defined
  assert NDEBUG errno NULL offsetof ptrdiff_t size_t wchar_t CHAR_BIT MB_LEN_MAX lconv setlocale localeconv HUGE_VAL
  acos asin atan atan2 cos sin tan cosh sinh tanh exp frexp ldexp log log10 modf pow sqrt ceil fabs floor fmod
  jmp_buf setjmp longjmp sig_atomic_t signal raise va_list va_start va_arg va_end FILE fpos_t BUFSIZ FOPEN_MAX
  FILENAME_MAX L_tmpnam SEEK_CUR SEEK_END SEEK_SET TMP_MAX stderr stdin stdout remove rename tmpfile tmpnam fclose fflush
  fopen freopen setbuf setvbuf fprintf fscanf printf scanf sprintf sscanf vfprintf vprintf vsprintf fgetc fgets fputc
  fputs getc getchar gets putc putchar puts ungetc fread fwrite fgetpos fseek fsetpos ftell rewind clearerr feof ferror
  perror div_t ldiv_t quot rem RAND_MAX MB_CUR_MAX atof atoi atol rand srand calloc free malloc realloc abort atexit exit
  getenv system bsearch qsort abs div labs ldiv mblen mbtowc wctomb mbstowcs wcstombs CLOCKS_PER_SEC clock_t time_t tm
  clock difftime mktime time asctime ctime gmtime localtime decimal_point thousands_sep grouping int_curr_symbol
  currency_symbol mon_decimal_point mon_thousands_sep mon_grouping positive_sign negative_sign int_frac_digits frac_digits
  p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn`.split(/\s+/);
const reserved = /^(_|E[A-Z0-9]|SIG|LC_|tm_|(is|to|str|mem)[a-z]|(FLT|DBL|LDBL)_|[SU]?(CHAR|SHRT|INT|LONG)_M)/;

describe("the headers", () => {
  test("leave every name that C89 does not reserve to the program under -ansi", () => {
    const code = [...texts.values()].join("\n").replace(/\/\*.*?\*\//gs, "");
    const names = [...new Set(code.match(/\b[A-Za-z]\w*/g))].filter(
      (name) => !standardNames.includes(name) && !reserved.test(name) && !/^(if|else|enum|for|do|while)$/.test(name),
    );
    const claims = names.map((name) => `#ifdef ${name}\n#error ${name}\n#endif\nstruct ${name} { int i; } ${name};\n`);
    expect(names).toEqual(expect.arrayContaining(["getline", "round", "M_PI", "fileno", "timezone"]));
    expect(complaints(including(c89) + claims.join("") + main, ["-ansi"])).toEqual([]);
  });

  test("add POSIX's names under -ansiposix", () => {
    const source = `${including(c89)}int (*taken)(FILE *) = fileno; sigjmp_buf place;\n${main}`;
    expect(complaints(source, ["-ansiposix"])).toEqual([]);
    expect(complaints(source, ["-ansi"])).not.toEqual([]);
  });

  test("leave common words to traditional programs", () => {
    const source = `${including(c89)}int index, y1, round, min, random, trunc, getline, log2, remainder;\n${main}`;
    expect(complaints(source, ["-cckr"])).toEqual([]);
  });

  test.each(["-xansi", "-c99", "-ansi", "-ansiposix", "-cckr"])("are silent, together and twice, under %s", (mode) => {
    const all = including(publicHeaders);
    for (const abi of abiNames) expect(complaints(all + all + main, [mode, `-${abi}`, "-fullwarn"])).toEqual([]);
  });

  test("each stand alone", () => {
    for (const name of publicHeaders) expect(complaints(including([name]) + main, []), name).toEqual([]);
  });

  test.each(abiNames)("declare only functions that the library has under -%s", (abi) => {
    const declared = [...texts.values()].join("\n").matchAll(/^(?!typedef)\w[\w ]*[ *](\w+)\(.*\);$/gm);
    // Only one flavour of the library has each of these.
    const shared = [...declared].filter(([, name]) => !/^__(assert|longest)/.test(name));
    const table = shared.map(([, name]) => `(void (*)())${name}`);
    const source = `${including(publicHeaders)}void (*all[])() = { ${table.join(",\n")} };\nint main() { return !all[0]; }`;
    expect(table.length).toBeGreaterThan(400);
    expect(complaints(source, [`-${abi}`, "-D_GNU_SOURCE"])).toEqual([]);
  });
});

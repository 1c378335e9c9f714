/** What programs written for GCC and clang rely on, beyond the manual. */
import { describe } from "vitest";
import { accepts, endsWith, holds, inMain, rejects, warns } from "./claims.ts";

const everywhere = "-o32|-n32|-64|-O0";

describe("The older modes refuse later syntax", () => {
  const forms = {
    "a flexible array member": "struct s { int n; int rest[]; };",
    "a designator": "int row[2] = { [1] = 1 };",
    "a compound literal": "int *row = (int[]){ 1 };",
    "an anonymous member": "struct s { struct { int n; }; };",
    "a static assertion": '_Static_assert(1, "");',
    "a generic selection": "int n = _Generic(1, int: 1);",
    _Bool: "_Bool b;",
    _Alignof: "int n = _Alignof(int);",
    inline: "static inline int f(void) { return 0; }",
    restrict: "void f(int *restrict p);",
    "a binary constant": "int n = 0b1;",
    "a variadic macro": "#define ALL(...) 1",
    "a line comment": "// note",
    "an attribute": "int n __attribute__((unused));",
  };
  for (const [name, source] of Object.entries(forms)) rejects(name, source, "modern-syntax", "-ansi|-cckr");
});

describe("Packed structures", () => {
  const sizes = `#pragma pack(push, 2)
    struct two { char c; double d; };
    #pragma pack(1)
    struct one { char c; int n; unsigned char a : 4, b : 4; };
    #pragma pack(pop)
    struct plain { char c; int n; };
    struct member { char c; int n __attribute__((packed)); short s; };
    typedef struct { char c; short s; } __attribute__((packed, aligned(4))) rounded;`;
  const measured = `CHECK(sizeof(struct two) == 10 && sizeof(struct one) == 6 && sizeof(struct plain) == 8);
    CHECK(sizeof(struct member) == 8 && sizeof(rounded) == 4 && _Alignof(struct two) == 2);`;
  holds("packing removes padding", sizes, measured);

  const record = `struct inner { short s; int b : 5; };
    struct __attribute__((packed)) all { char c; int n; double d; long long w; char *p; short row[3]; struct inner in; struct { int lost; }; };
    struct all shared[2] = { [1] = { 1, 2, 3.5, 4, "text", { 5, 6, 7 }, { 8, 9 }, { 10 } } };
    int sound(struct all v) { return v.n == 2 && v.d == 3.5 && v.w == 4 && *v.p == 't' && v.row[2] == 7 && v.in.b == 9 && v.lost == 10; }
    struct all pass(struct all *p) { return *p; }
    int inner(struct inner v) { return v.s; }`;
  const used = `int i = 1; struct all local = { 1, i + 1, 3.5, 4, "text", { 5, 6, 7 }, { 8, 9 }, { 10 } }, *p = &shared[i];
    CHECK(sound(local) && sound(*p) && sound(pass(p)) && inner(p->in) == 8);
    p->n += 5; p->d *= 2; p->row[i]++; p->in.b = -3; p->lost--; CHECK(p->w++ == 4);
    shared[0].in = p->in; local = *p;
    CHECK(local.n == 7 && local.d == 7 && local.w == 5 && local.row[1] == 7 && shared[0].in.b == -3 && local.lost == 9);`;
  holds("members are read and written wherever they lie", record, used, everywhere);

  const floats = `struct __attribute__((packed)) real { double d; }; struct { char c; struct real r; } v = { 0, { 2 } };
    struct real twice(struct real r) { r.d *= 2; return r; }`;
  holds("so are floating ones that travel in registers", floats, "v.r = twice(v.r); CHECK(v.r.d == 4);", everywhere);
  warns("a wide bit-field stays put", "struct __attribute__((packed)) s { char c; int b : 3; };", "ignored-feature");
});

describe("GCC's built-ins and macros", () => {
  const counts = `CHECK(__builtin_popcount(n) == 2 && __builtin_popcountll(-1) == 64 && __builtin_parityl(7) == 1);
    CHECK(__builtin_clz(n) == 26 && __builtin_clzll(n) == 58 && __builtin_ctz(n) == 3 && __builtin_ctzll(1LL << 40) == 40);
    CHECK(__builtin_ffs(n) == 4 && __builtin_ffs(0) == 0 && __builtin_bswap16(0x1234) == 0x3412);
    CHECK(__builtin_bswap32(0x01020304) == 0x04030201 && __builtin_bswap64(0x1ff) == 0xff01000000000000);`;
  holds("bits are counted and bytes swapped", "unsigned n = 40;", counts, everywhere);
  accepts("__builtin_unreachable ends a path", "int f(int n) { if (n) return 1; __builtin_unreachable(); }");
  endsWith("__builtin_trap aborts", inMain("__builtin_trap();"), 134);
  holds(
    "the byte order is told",
    "",
    "CHECK(__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__);",
  );
  holds("a program may have its own alloca", "int alloca(int n) { return n + 1; }", "CHECK(alloca(1) == 2);");
  accepts("pragmas for editors are passed over", '#pragma region top\n#pragma GCC optimize("O3")\n#pragma endregion');
});

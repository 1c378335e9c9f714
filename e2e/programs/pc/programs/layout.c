/* Sizes and bytes of structures, bit-fields and unions. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

struct plain { char a; unsigned b : 3, c : 11; int d : 20; long e : 40; short f : 9; unsigned : 0; _Bool g : 1; };
struct __attribute__((packed)) tight { char a : 3; int b : 31; unsigned long c : 64; unsigned char d : 7; short e : 12; };
struct one { char a; int b : 28 __attribute__((packed)); int c : 4; };
#pragma pack(push, 2)
struct two { char a; int b : 30; long c; unsigned d : 5; int : 0; char e; double f; };
#pragma pack(1)
struct file_header { unsigned short kind; unsigned size; struct { int low : 5, high : 20; } parts; float scale[2]; };
#pragma pack(pop)

static const struct plain plain = {1, 5, 1234, -77777, -0x123456789, -200, 1};
static struct tight tight = {-3, -123456789, 0xfedcba9876543210, 99, -2000};
static struct two two = {7, -5, 0x1122334455667788, 21, 9, 0.1};

static void dump(const void *object, size_t size)
{
    for (size_t i = 0; i < size; i++) printf("%02x", ((const unsigned char *)object)[i]);
    printf(" (%zu)\n", size);
}

static struct tight bumped(struct tight t) { return t.a++, t.b -= 1000, t.c ^= 0x8000000000000001, t.d += 100, t.e /= 3, t; }

int main(void)
{
    union { double d; long l; int i[2]; short s[4]; unsigned char b[8]; float f; } u = {1.5};
    static const unsigned words[] = {0x01020304, 'abcd'};
    struct file_header h;
    struct one one;
    struct tight t = bumped(tight), local = {1, 2, 3, 4, 5};

    dump(&plain, sizeof plain);
    dump(&tight, sizeof tight);
    dump(&two, sizeof two);
    printf("%d %d %d %ld %d %d\n", plain.b, plain.c, plain.d, (long)plain.e, plain.f, plain.g);
    printf("%d %d %lx %d %d\n", t.a, t.b, t.c, t.d, t.e);
    printf("%d %d %lu %d %d\n", local.a, local.b, local.c, local.d, local.e);
    printf("%d\n", t.e = 0xfff);
    printf("%zu %zu %zu %zu\n", _Alignof(struct one), _Alignof(struct two), offsetof(struct two, e), offsetof(struct two, f));
    memset(&one, 0, sizeof one);
    one.b = -2, one.c = 5;
    dump(&one, sizeof one);
    memset(&h, 0, sizeof h);
    h.kind = 0x4d42, h.size = 70000, h.size++, h.parts.low = -1, h.parts.high = 0x12345, h.scale[1] = 2.5f;
    dump(&h, sizeof h);
    printf("%lx %x %x %x %g\n", u.l, u.i[1], u.s[3], u.b[6], u.f);
    printf("%d %x %c\n", *(const char *)words, ((const unsigned short *)words)[1], ((const char *)words)[4]);
    dump(u"a\u20ac", 6);
    return 0;
}

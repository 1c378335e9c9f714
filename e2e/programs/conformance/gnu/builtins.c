#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define SAME(a, b) __builtin_types_compatible_p(a, b)
#define LARGER(a, b) ({ __auto_type x_ = (a); __auto_type y_ = (b); x_ > y_ ? x_ : y_; })
#define TRY(test, a, b, type) do { type r; int o = test((a), (b), &r); hash = hash * 31 + o + (uint64_t)r * 2; count += o; } while (0)
#define EACH_RESULT(test, a, b) TRY(test, a, b, int8_t); TRY(test, a, b, uint16_t); TRY(test, a, b, int); \
    TRY(test, a, b, unsigned); TRY(test, a, b, int64_t); TRY(test, a, b, uint64_t)
#define EACH_TEST(a, b) EACH_RESULT(__builtin_add_overflow, a, b); EACH_RESULT(__builtin_sub_overflow, a, b); \
    EACH_RESULT(__builtin_mul_overflow, a, b)

static const int64_t edges[] = {0, 1, -1, -128, 65535, INT_MAX, INT_MIN, 1LL << 32, INT64_MAX, INT64_MIN};
enum { ONES = __builtin_popcount(0xf0f), TOP = 31 - __builtin_clz(1024), LETTERS = __builtin_strlen("seven") };

static int sum(int count, ...)
{
    __builtin_va_list list, copy;
    int total = 0;
    __builtin_va_start(list, count);
    __builtin_va_copy(copy, list);
    while (count--) total += __builtin_va_arg(copy, int);
    __builtin_va_end(copy);
    __builtin_va_end(list);
    return total;
}

int main(void)
{
    uint64_t hash = 0;
    int count = 0, n = 3, product;
    unsigned long long wide;
    char word[16];
    for (int i = 0; i < 10; i++)
        for (int j = 0; j < 10; j++) {
            int64_t a = edges[i], b = edges[j];
            EACH_TEST(a, b);
            EACH_TEST((uint64_t)a, (int)b);
            EACH_TEST((unsigned)a, (uint64_t)b);
        }
    printf("%llx %d\n", (unsigned long long)hash, count);
    printf("%d", __builtin_smul_overflow(INT_MAX, n, &product));
    printf(" %d %d", product, __builtin_uaddll_overflow(-1, n, &wide));
    printf(" %llu %d\n", wide, __builtin_add_overflow_p(127, n, (signed char)0));

    if (__builtin_expect(n, count = 5)) printf("%d %d %d %d\n", count, ONES, TOP, LETTERS);
    __builtin_snprintf(word, sizeof word, "%d%s", n, "rd");
    __builtin_printf("%s %d %.1f %lld\n", __builtin_strchr(word, 'r'), sum(2, 4, 5), __builtin_pow(n, 2), __builtin_llabs(-n));
    __builtin_prefetch(word + n++, 0, 3);
    printf("%d %d %d\n", n, __builtin_constant_p(2 * 3), __builtin_constant_p(sum(0)));
    printf("%d", LARGER(n++, LARGER(2, 1)));
    printf(" %d %s\n", n, __builtin_choose_expr(SAME(const int, int), "same", 0.5));
    printf("%d %d %d %d\n", __builtin_clrsb(-n), __builtin_clrsb(-5), __builtin_ffs(40), __builtin_ctzll(1LL << 40));
    printf("%x %d %d\n", __builtin_bswap32(0x01020304), __builtin_isnan(__builtin_nanf("")) != 0, __builtin_inff() > 1e300);
    printf("%d%d%d%d%d\n", SAME(__SIZE_TYPE__, size_t), SAME(__PTRDIFF_TYPE__, ptrdiff_t), SAME(__UINT64_TYPE__, uint64_t),
           SAME(__UINTPTR_TYPE__, uintptr_t), __SIZE_MAX__ == SIZE_MAX);
#if __has_builtin(__builtin_mul_overflow) && !__has_builtin(__builtin_none) && __has_attribute(__cleanup__) && !__has_attribute(none)
    puts("asked");
#endif
    return 0;
}

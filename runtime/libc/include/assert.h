/* Diagnostics. There is no include guard, because each inclusion looks at NDEBUG afresh. */
#include <internal/features.h>

#undef assert

#ifdef NDEBUG
#define assert(__condition) ((void)0)
#elif defined(__linux__)
void __assert_fail(const char *, const char *, int, const char *) __attribute__((__noreturn__));
#define assert(__condition) ((__condition) ? (void)0 : __assert_fail(#__condition, __FILE__, __LINE__, __func__))
#else
void __assert(const char *, const char *, int);
#define assert(__condition) ((__condition) ? (void)0 : __assert(#__condition, __FILE__, __LINE__))
#endif

#if defined(__WITH_MODERN) && !defined(static_assert)
#define static_assert _Static_assert
#endif

/* The "C" locale, which is the only one, and its one-byte multibyte characters (manual 4.2.1). */
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

char *setlocale(int category, const char *name)
{
    if (category < LC_CTYPE || category > LC_ALL) return NULL;
    return !name || !*name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0 ? "C" : NULL;
}

/* A member that does not apply holds the caller's CHAR_MAX, which -signed changes. */
#define CONVENTIONS(name, most) \
    struct lconv *name(void) \
    { \
        static struct lconv conventions = { \
            ".", "", "", "", "", "", "", "", "", "", most, most, most, most, most, most, most, most, \
        }; \
        return &conventions; \
    }

CONVENTIONS(localeconv, UCHAR_MAX)
CONVENTIONS(__signed_localeconv, SCHAR_MAX)

int mbtowc(wchar_t *wide, const char *text, size_t size)
{
    if (!text) return 0;
    if (size == 0) return -1;
    if (wide) *wide = (wchar_t)*text;
    return *text != '\0';
}

int mblen(const char *text, size_t size) { return mbtowc(NULL, text, size); }

int wctomb(char *text, wchar_t wide)
{
    if (!text) return 0;
    *text = (char)wide;
    return 1;
}

size_t wcstombs(char *to, const wchar_t *wide, size_t size)
{
    const char *from = (const char *)wide;
    size_t length = to ? strnlen(from, size) : strlen(from);
    if (to) memcpy(to, from, length < size ? length + 1 : length);
    return length;
}

size_t mbstowcs(wchar_t *to, const char *from, size_t size)
{
    return wcstombs((char *)to, (const wchar_t *)from, size);
}

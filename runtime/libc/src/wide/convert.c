/* Between multibyte text and wide characters, UTF-16 and UTF-32. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>
#include "../calls.h"
#include "../multibyte.h"

/* A state that holds half of a surrogate pair. */
enum { HALF_OF_PAIR = -1, HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, SURROGATE_BITS = 0x3ff, FIRST_PAIRED = 0x10000 };

int mbsinit(const mbstate_t *state) { return !state || state->__needed == 0; }

size_t mbrtoc32(char32_t *result, const char *text, size_t size, mbstate_t *state)
{
    static mbstate_t own;
    unsigned int code;
    size_t length = __decode(&code, text ? text : "", text ? size : 1, state ? state : &own);
    if (length >= INCOMPLETE) return length;
    if (result && text) *result = code;
    return code == 0 ? 0 : length;
}

size_t c32rtomb(char *text, char32_t code, mbstate_t *state) { return text ? __encode(text, code) : 1; }

size_t mbrtoc16(char16_t *result, const char *text, size_t size, mbstate_t *state)
{
    static mbstate_t own;
    char32_t code = 0;
    size_t length = (size_t)-3;
    if (!state) state = &own;
    if (state->__needed == HALF_OF_PAIR) {
        state->__needed = 0;
        code = state->__value;
    } else if ((length = mbrtoc32(&code, text, size, state)) >= INCOMPLETE) {
        return length;
    } else if (code >= FIRST_PAIRED) {
        state->__needed = HALF_OF_PAIR;
        state->__value = LOW_SURROGATE | (code & SURROGATE_BITS);
        code = HIGH_SURROGATE | (code - FIRST_PAIRED) >> 10;
    }
    if (result && text) *result = (char16_t)code;
    return length;
}

size_t c16rtomb(char *text, char16_t unit, mbstate_t *state)
{
    static mbstate_t own;
    int is_second;
    if (!state) state = &own;
    is_second = state->__needed == HALF_OF_PAIR;
    state->__needed = 0;
    if (!text) return 1;
    if (is_second) {
        if ((unit & ~SURROGATE_BITS) != LOW_SURROGATE) return (size_t)__fail(EILSEQ);
        return __encode(text, FIRST_PAIRED + (state->__value << 10 | (unit & SURROGATE_BITS)));
    }
    if ((unit & ~SURROGATE_BITS) != HIGH_SURROGATE) return __encode(text, unit);
    state->__needed = HALF_OF_PAIR;
    state->__value = unit & SURROGATE_BITS;
    return 0;
}

size_t mbrtowc(wchar_t *wide, const char *text, size_t size, mbstate_t *state)
{
    static mbstate_t own;
    char32_t code = 0;
    size_t length = mbrtoc32(&code, text, size, state ? state : &own);
    if (wide && text && length < INCOMPLETE) *wide = (wchar_t)code;
    return length;
}

size_t mbrlen(const char *text, size_t size, mbstate_t *state)
{
    static mbstate_t own;
    return mbrtoc32(NULL, text, size, state ? state : &own);
}

size_t wcrtomb(char *text, wchar_t wide, mbstate_t *state) { return c32rtomb(text, wide, state); }

int mbtowc(wchar_t *wide, const char *text, size_t size)
{
    mbstate_t state = {0};
    size_t length = mbrtowc(wide, text, size, &state);
    return length >= INCOMPLETE ? -1 : (int)length;
}

int mblen(const char *text, size_t size) { return mbtowc(NULL, text, size); }

int wctomb(char *text, wchar_t wide) { return text ? (int)__encode(text, wide) : 0; }

#ifdef __linux__
enum { LAST_SINGLE_BYTE = 0x7f };
#else
enum { LAST_SINGLE_BYTE = 0xff };
#endif

wint_t btowc(int byte) { return byte == EOF || (unsigned char)byte > LAST_SINGLE_BYTE ? WEOF : (unsigned char)byte; }

int wctob(wint_t wide) { return (unsigned int)wide <= LAST_SINGLE_BYTE ? (int)wide : EOF; }

/* In these two, no destination means that the text is only measured, and the source stays where it is. */
size_t mbsrtowcs(wchar_t *to, const char **source, size_t size, mbstate_t *state)
{
    mbstate_t copy = {0};
    const char *at = *source;
    size_t count;
    if (state) copy = *state;
    if (!state || !to) state = &copy;
    for (count = 0; !to || count < size; count++) {
        size_t length = mbrtowc(to ? to + count : NULL, at, LONGEST_UTF8, state);
        if (length == INVALID) return INVALID;
        at = length == 0 ? NULL : at + length;
        if (to) *source = at;
        if (!at) break;
    }
    return count;
}

size_t wcsrtombs(char *to, const wchar_t **source, size_t size, mbstate_t *state)
{
    const wchar_t *at = *source;
    size_t count = 0;
    while (at && (!to || count < size)) {
        char bytes[LONGEST_UTF8];
        size_t length = __encode(bytes, *at);
        if (length == INVALID) return INVALID;
        if (to && length > size - count) break;
        if (to) memcpy(to + count, bytes, length);
        if (*at) count += length;
        at = *at ? at + 1 : NULL;
        if (to) *source = at;
    }
    return count;
}

size_t mbstowcs(wchar_t *to, const char *from, size_t size) { return mbsrtowcs(to, &from, size, NULL); }

size_t wcstombs(char *to, const wchar_t *from, size_t size) { return wcsrtombs(to, &from, size, NULL); }

/* Wide strings and blocks. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

#define UNLIMITED ((size_t)-1)

/* The difference of two 32-bit characters could overflow. */
static int order(wchar_t left, wchar_t right) { return sizeof left == 1 ? left - right : (left > right) - (left < right); }

wchar_t *wmemcpy(wchar_t *to, const wchar_t *from, size_t count) { return memcpy(to, from, count * sizeof *to); }

wchar_t *wmemmove(wchar_t *to, const wchar_t *from, size_t count) { return memmove(to, from, count * sizeof *to); }

wchar_t *wmemset(wchar_t *to, wchar_t character, size_t count)
{
    size_t i;
    for (i = 0; i < count; i++) to[i] = character;
    return to;
}

int wmemcmp(const wchar_t *left, const wchar_t *right, size_t count)
{
    for (; count > 0; count--, left++, right++)
        if (*left != *right) return order(*left, *right);
    return 0;
}

wchar_t *wmemchr(const wchar_t *block, wchar_t wanted, size_t count)
{
    for (; count > 0; count--, block++)
        if (*block == wanted) return (wchar_t *)block;
    return NULL;
}

size_t wcsnlen(const wchar_t *text, size_t limit)
{
    size_t length = 0;
    while (length < limit && text[length]) length++;
    return length;
}

size_t wcslen(const wchar_t *text) { return wcsnlen(text, UNLIMITED); }

wchar_t *wcscpy(wchar_t *to, const wchar_t *from) { return wmemcpy(to, from, wcslen(from) + 1); }

wchar_t *wcsncpy(wchar_t *to, const wchar_t *from, size_t size)
{
    size_t length = wcsnlen(from, size);
    wmemset(wmemcpy(to, from, length) + length, 0, size - length);
    return to;
}

wchar_t *wcsncat(wchar_t *to, const wchar_t *from, size_t limit)
{
    size_t length = wcsnlen(from, limit);
    wmemmove(to + wcslen(to), from, length)[length] = 0;
    return to;
}

wchar_t *wcscat(wchar_t *to, const wchar_t *from) { return wcsncat(to, from, UNLIMITED); }

wchar_t *wcsdup(const wchar_t *text)
{
    wchar_t *copy = malloc((wcslen(text) + 1) * sizeof *copy);
    return copy ? wcscpy(copy, text) : NULL;
}

int wcsncmp(const wchar_t *left, const wchar_t *right, size_t limit)
{
    for (; limit > 0; limit--, left++, right++)
        if (*left != *right || *left == 0) return order(*left, *right);
    return 0;
}

int wcscmp(const wchar_t *left, const wchar_t *right) { return wcsncmp(left, right, UNLIMITED); }

int wcscoll(const wchar_t *left, const wchar_t *right) { return wcscmp(left, right); }

size_t wcsxfrm(wchar_t *to, const wchar_t *from, size_t size)
{
    size_t length = wcslen(from);
    wmemcpy(to, from, length < size ? length + 1 : size);
    return length;
}

int wcsncasecmp(const wchar_t *left, const wchar_t *right, size_t limit)
{
    for (; limit > 0; limit--, left++, right++) {
        int difference = (int)(towlower(*left) - towlower(*right));
        if (difference != 0 || *left == 0) return difference;
    }
    return 0;
}

int wcscasecmp(const wchar_t *left, const wchar_t *right) { return wcsncasecmp(left, right, UNLIMITED); }

wchar_t *wcschr(const wchar_t *text, wchar_t wanted)
{
    for (; *text != wanted; text++)
        if (*text == 0) return NULL;
    return (wchar_t *)text;
}

wchar_t *wcsrchr(const wchar_t *text, wchar_t wanted)
{
    const wchar_t *last = NULL;
    do {
        if (*text == wanted) last = text;
    } while (*text++);
    return (wchar_t *)last;
}

size_t wcsspn(const wchar_t *text, const wchar_t *set)
{
    size_t length = 0;
    while (text[length] && wcschr(set, text[length])) length++;
    return length;
}

size_t wcscspn(const wchar_t *text, const wchar_t *set)
{
    size_t length = 0;
    while (!wcschr(set, text[length])) length++;
    return length;
}

wchar_t *wcspbrk(const wchar_t *text, const wchar_t *set)
{
    text += wcscspn(text, set);
    return *text ? (wchar_t *)text : NULL;
}

wchar_t *wcsstr(const wchar_t *text, const wchar_t *wanted)
{
    size_t length = wcslen(wanted);
    for (; wcsncmp(text, wanted, length) != 0; text++)
        if (*text == 0) return NULL;
    return (wchar_t *)text;
}

wchar_t *wcstok(wchar_t *text, const wchar_t *separators, wchar_t **rest)
{
    wchar_t *end;
    if (!text) text = *rest;
    if (!text) return NULL;
    text += wcsspn(text, separators);
    end = text + wcscspn(text, separators);
    if (*end) *end++ = 0;
    *rest = end;
    return *text ? text : NULL;
}

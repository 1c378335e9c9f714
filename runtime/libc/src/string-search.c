/* Searching and splitting strings. */
#define _GNU_SOURCE
#include <string.h>
#include <strings.h>

char *strchr(const char *text, int wanted)
{
    for (; *text != (char)wanted; text++)
        if (*text == '\0') return NULL;
    return (char *)text;
}

char *strrchr(const char *text, int wanted)
{
    const char *last = NULL;
    do {
        if (*text == (char)wanted) last = text;
    } while (*text++);
    return (char *)last;
}

char *strchrnul(const char *text, int wanted)
{
    while (*text && *text != (char)wanted) text++;
    return (char *)text;
}

void *memrchr(const void *block, int byte, size_t size)
{
    while (size > 0)
        if (((const char *)block)[--size] == (char)byte) return (char *)block + size;
    return NULL;
}

void *memmem(const void *block, size_t size, const void *wanted, size_t length)
{
    size_t start;
    for (start = 0; start + length <= size; start++)
        if (memcmp((const char *)block + start, wanted, length) == 0) return (char *)block + start;
    return NULL;
}

char *index(const char *text, int wanted) { return strchr(text, wanted); }

char *rindex(const char *text, int wanted) { return strrchr(text, wanted); }

size_t strspn(const char *text, const char *set)
{
    const char *at = text;
    while (*at && strchr(set, *at)) at++;
    return (size_t)(at - text);
}

size_t strcspn(const char *text, const char *set)
{
    const char *at = text;
    while (!strchr(set, *at)) at++;
    return (size_t)(at - text);
}

char *strpbrk(const char *text, const char *set)
{
    text += strcspn(text, set);
    return *text ? (char *)text : NULL;
}

char *strstr(const char *text, const char *wanted)
{
    size_t length = strlen(wanted);
    if (length == 0) return (char *)text;
    for (; (text = strchr(text, *wanted)) != NULL; text++)
        if (strncmp(text, wanted, length) == 0) return (char *)text;
    return NULL;
}

char *strcasestr(const char *text, const char *wanted)
{
    size_t length = strlen(wanted);
    for (; strncasecmp(text, wanted, length) != 0; text++)
        if (*text == '\0') return NULL;
    return (char *)text;
}

char *strsep(char **rest, const char *separators)
{
    char *token = *rest;
    if (!token) return NULL;
    *rest = strpbrk(token, separators);
    if (*rest) *(*rest)++ = '\0';
    return token;
}

char *strtok_r(char *text, const char *separators, char **rest)
{
    char *end;
    if (!text) text = *rest;
    if (!text) return NULL;
    text += strspn(text, separators);
    end = text + strcspn(text, separators);
    if (*end) *end++ = '\0';
    *rest = end;
    return *text ? text : NULL;
}

char *strtok(char *text, const char *separators)
{
    static char *rest;
    return strtok_r(text, separators, &rest);
}

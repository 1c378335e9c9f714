/* Measuring, copying and comparing strings. Plain char is unsigned here, which is how C compares characters. */
#define _GNU_SOURCE
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

size_t strlen(const char *text)
{
    const char *end = text;
    while (*end) end++;
    return (size_t)(end - text);
}

size_t strnlen(const char *text, size_t limit)
{
    size_t length = 0;
    while (length < limit && text[length]) length++;
    return length;
}

char *stpcpy(char *to, const char *from)
{
    while ((*to = *from++) != '\0') to++;
    return to;
}

char *strcpy(char *to, const char *from)
{
    stpcpy(to, from);
    return to;
}

char *strncpy(char *to, const char *from, size_t size)
{
    size_t length = strnlen(from, size);
    memcpy(to, from, length);
    memset(to + length, 0, size - length);
    return to;
}

char *stpncpy(char *to, const char *from, size_t size) { return strncpy(to, from, size) + strnlen(from, size); }

char *strcat(char *to, const char *from)
{
    /* Measuring first keeps strcat(s, s) from chasing its own tail through all of memory. */
    memmove(to + strlen(to), from, strlen(from) + 1);
    return to;
}

static char *copy_and_end(char *to, const char *from, size_t length)
{
    memcpy(to, from, length);
    to[length] = '\0';
    return to;
}

char *strncat(char *to, const char *from, size_t limit)
{
    copy_and_end(to + strlen(to), from, strnlen(from, limit));
    return to;
}

size_t strlcpy(char *to, const char *from, size_t size)
{
    size_t length = strlen(from);
    if (size > 0) copy_and_end(to, from, length < size ? length : size - 1);
    return length;
}

size_t strlcat(char *to, const char *from, size_t size)
{
    size_t length = strnlen(to, size);
    return length + strlcpy(to + length, from, size - length);
}

char *strndup(const char *text, size_t limit)
{
    size_t length = strnlen(text, limit);
    char *copy = malloc(length + 1);
    return copy ? copy_and_end(copy, text, length) : NULL;
}

char *strdup(const char *text) { return strndup(text, (size_t)-1); }

int strcmp(const char *left, const char *right)
{
    int a, b;
    do {
        a = *left++;
        b = *right++;
    } while (a == b && a != '\0');
    return a - b;
}

int strncmp(const char *left, const char *right, size_t limit)
{
    for (; limit > 0; limit--, left++, right++)
        if (*left != *right || *left == '\0') return *left - *right;
    return 0;
}

int strncasecmp(const char *left, const char *right, size_t limit)
{
    for (; limit > 0; limit--, left++, right++) {
        int difference = tolower(*left) - tolower(*right);
        if (difference != 0 || *left == '\0') return difference;
    }
    return 0;
}

int strcasecmp(const char *left, const char *right) { return strncasecmp(left, right, (size_t)-1); }

int strcoll(const char *left, const char *right) { return strcmp(left, right); }

size_t strxfrm(char *to, const char *from, size_t size) { return strlcpy(to, from, size); }

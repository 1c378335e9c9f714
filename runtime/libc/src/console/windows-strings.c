/* The string functions that compilers for DOS and Windows add. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

char *strrev(char *text)
{
    char *low = text, *high = text + strlen(text);
    while (high - low > 1) {
        char first = *low;
        *low++ = *--high;
        *high = first;
    }
    return text;
}

static char *convert(char *text, int (*change)(int))
{
    char *at;
    for (at = text; *at; at++) *at = (char)change((unsigned char)*at);
    return text;
}

char *strupr(char *text) { return convert(text, toupper); }
char *strlwr(char *text) { return convert(text, tolower); }
char *strset(char *text, int character) { return memset(text, character, strlen(text)); }
/* These counts are ints, because the functions have no prototypes, and an int is what programs pass. */
char *strnset(char *text, int character, int most) { return memset(text, character, strnlen(text, (unsigned)most)); }
int strnicmp(const char *left, const char *right, int most) { return strncasecmp(left, right, (unsigned)most); }
int stricmp(const char *left, const char *right) { return strcasecmp(left, right); }
int strcmpi(const char *left, const char *right) { return strcasecmp(left, right); }

char *_strdup(const char *text) { return strdup(text); }
char *_strrev(char *text) { return strrev(text); }
char *_strupr(char *text) { return strupr(text); }
char *_strlwr(char *text) { return strlwr(text); }
int _stricmp(const char *left, const char *right) { return strcasecmp(left, right); }
int _strcmpi(const char *left, const char *right) { return strcasecmp(left, right); }
int _strnicmp(const char *left, const char *right, size_t most) { return strncasecmp(left, right, most); }

/* A base outside 2 to 36 gives an empty string. */
char *ultoa(unsigned long value, char *to, int base)
{
    char *at = to;
    if (base >= 2 && base <= 36) {
        do *at++ = "0123456789abcdefghijklmnopqrstuvwxyz"[value % (unsigned)base];
        while ((value /= (unsigned)base) > 0);
    }
    *at = '\0';
    return strrev(to);
}

/* Only a decimal number has a sign. In another base a negative one shows its bits. */
char *ltoa(long value, char *to, int base)
{
    if (value >= 0 || base != 10) return ultoa((unsigned long)value, to, base);
    *to = '-';
    ultoa(0 - (unsigned long)value, to + 1, base);
    return to;
}

char *itoa(int value, char *to, int base) { return base == 10 ? ltoa(value, to, 10) : ultoa((unsigned)value, to, base); }
char *_itoa(int value, char *to, int base) { return itoa(value, to, base); }
char *_ltoa(long value, char *to, int base) { return ltoa(value, to, base); }
char *_ultoa(unsigned long value, char *to, int base) { return ultoa(value, to, base); }

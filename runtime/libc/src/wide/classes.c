/* The classes of wide characters: those of ASCII, and in a locale of UTF-8 those of Unicode, which the host knows. */
#include <ctype.h>
#include <string.h>
#include <wctype.h>
#include "../calls.h"
#include "../multibyte.h"

/* What the host can be asked. The classes come first, and each one's number is its wctype_t. */
enum question { ALNUM = 1, ALPHA, BLANK, CNTRL, DIGIT, GRAPH, LOWER, PRINT, PUNCT, SPACE, UPPER, XDIGIT, TO_LOWER, TO_UPPER, WIDTH };

#ifdef __linux__
#define ANSWER(question, c, in_ascii, in_plain_locale) \
    ((unsigned int)(c) < 0x80 ? (in_ascii) : __is_utf8 ? (int)__builtin_syscall(HOST_UNICODE, question, (int)(c)) : (in_plain_locale))
#else
#define ANSWER(question, c, in_ascii, in_plain_locale) (in_ascii)
#endif

int iswalnum(wint_t c) { return ANSWER(ALNUM, c, isalnum(c), 0); }
int iswalpha(wint_t c) { return ANSWER(ALPHA, c, isalpha(c), 0); }
int iswblank(wint_t c) { return ANSWER(BLANK, c, isblank(c), 0); }
int iswcntrl(wint_t c) { return ANSWER(CNTRL, c, iscntrl(c), 0); }
int iswdigit(wint_t c) { return ANSWER(DIGIT, c, isdigit(c), 0); }
int iswgraph(wint_t c) { return ANSWER(GRAPH, c, isgraph(c), 0); }
int iswlower(wint_t c) { return ANSWER(LOWER, c, islower(c), 0); }
int iswprint(wint_t c) { return ANSWER(PRINT, c, isprint(c), 0); }
int iswpunct(wint_t c) { return ANSWER(PUNCT, c, ispunct(c), 0); }
int iswspace(wint_t c) { return ANSWER(SPACE, c, isspace(c), 0); }
int iswupper(wint_t c) { return ANSWER(UPPER, c, isupper(c), 0); }
int iswxdigit(wint_t c) { return ANSWER(XDIGIT, c, isxdigit(c), 0); }
wint_t towlower(wint_t c) { return ANSWER(TO_LOWER, c, tolower(c), c); }
wint_t towupper(wint_t c) { return ANSWER(TO_UPPER, c, toupper(c), c); }

int wcwidth(wchar_t c) { return ANSWER(WIDTH, c, c == 0 ? 0 : isprint(c) ? 1 : -1, -1); }

int wcswidth(const wchar_t *text, size_t limit)
{
    int total = 0;
    for (; limit > 0 && *text; limit--) {
        int width = wcwidth(*text++);
        if (width < 0) return -1;
        total += width;
    }
    return total;
}

wctype_t wctype(const char *name)
{
    static const char names[][7] = {
        "", "alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper", "xdigit",
    };
    wctype_t class = XDIGIT;
    while (class > 0 && strcmp(name, names[class]) != 0) class--;
    return class;
}

int iswctype(wint_t c, wctype_t class)
{
    static int (*const tests[])(wint_t) = {
        iswalnum, iswalpha, iswblank, iswcntrl, iswdigit, iswgraph, iswlower, iswprint, iswpunct, iswspace, iswupper, iswxdigit,
    };
    return class >= ALNUM && class <= XDIGIT ? tests[class - ALNUM](c) : 0;
}

wctrans_t wctrans(const char *name) { return strcmp(name, "tolower") == 0 ? TO_LOWER : strcmp(name, "toupper") == 0 ? TO_UPPER : 0; }

wint_t towctrans(wint_t c, wctrans_t mapping) { return mapping == TO_LOWER ? towlower(c) : mapping == TO_UPPER ? towupper(c) : c; }

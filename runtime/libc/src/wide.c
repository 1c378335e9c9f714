/* Wide characters are bytes (manual 4.2.1), so each function here is its narrow twin under another type. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

#define NARROW(text) ((char *)(text))
#define WIDE(text) ((wchar_t *)(text))

int iswalnum(wint_t c) { return isalnum(c); }
int iswalpha(wint_t c) { return isalpha(c); }
int iswblank(wint_t c) { return isblank(c); }
int iswcntrl(wint_t c) { return iscntrl(c); }
int iswdigit(wint_t c) { return isdigit(c); }
int iswgraph(wint_t c) { return isgraph(c); }
int iswlower(wint_t c) { return islower(c); }
int iswprint(wint_t c) { return isprint(c); }
int iswpunct(wint_t c) { return ispunct(c); }
int iswspace(wint_t c) { return isspace(c); }
int iswupper(wint_t c) { return isupper(c); }
int iswxdigit(wint_t c) { return isxdigit(c); }
wint_t towlower(wint_t c) { return tolower(c); }
wint_t towupper(wint_t c) { return toupper(c); }

size_t wcslen(const wchar_t *text) { return strlen(NARROW(text)); }
wchar_t *wcscpy(wchar_t *to, const wchar_t *from) { return WIDE(strcpy(NARROW(to), NARROW(from))); }
wchar_t *wcsncpy(wchar_t *to, const wchar_t *from, size_t n) { return WIDE(strncpy(NARROW(to), NARROW(from), n)); }
wchar_t *wcscat(wchar_t *to, const wchar_t *from) { return WIDE(strcat(NARROW(to), NARROW(from))); }
wchar_t *wcsncat(wchar_t *to, const wchar_t *from, size_t n) { return WIDE(strncat(NARROW(to), NARROW(from), n)); }
int wcscmp(const wchar_t *a, const wchar_t *b) { return strcmp(NARROW(a), NARROW(b)); }
int wcsncmp(const wchar_t *a, const wchar_t *b, size_t n) { return strncmp(NARROW(a), NARROW(b), n); }
wchar_t *wcschr(const wchar_t *text, wchar_t c) { return WIDE(strchr(NARROW(text), c)); }
wchar_t *wcsrchr(const wchar_t *text, wchar_t c) { return WIDE(strrchr(NARROW(text), c)); }
wchar_t *wcsstr(const wchar_t *text, const wchar_t *wanted) { return WIDE(strstr(NARROW(text), NARROW(wanted))); }
size_t wcsspn(const wchar_t *text, const wchar_t *set) { return strspn(NARROW(text), NARROW(set)); }
size_t wcscspn(const wchar_t *text, const wchar_t *set) { return strcspn(NARROW(text), NARROW(set)); }
long wcstol(const wchar_t *text, wchar_t **end, int base) { return strtol(NARROW(text), (char **)end, base); }
double wcstod(const wchar_t *text, wchar_t **end) { return strtod(NARROW(text), (char **)end); }
wchar_t *wmemcpy(wchar_t *to, const wchar_t *from, size_t n) { return memcpy(to, from, n); }
wchar_t *wmemmove(wchar_t *to, const wchar_t *from, size_t n) { return memmove(to, from, n); }
wchar_t *wmemset(wchar_t *to, wchar_t c, size_t n) { return memset(to, c, n); }
int wmemcmp(const wchar_t *a, const wchar_t *b, size_t n) { return memcmp(a, b, n); }

wchar_t *wcstok(wchar_t *text, const wchar_t *separators, wchar_t **rest)
{
    return WIDE(strtok_r(NARROW(text), NARROW(separators), (char **)rest));
}

wint_t btowc(int c) { return c == EOF ? WEOF : (unsigned char)c; }
int wctob(wint_t c) { return c == (wchar_t)c ? c : EOF; }

/* There are no shift states, so the state is never looked at. */
int mbsinit(const mbstate_t *state) { return 1; }
size_t wcrtomb(char *text, wchar_t c, mbstate_t *state) { return text ? (size_t)wctomb(text, c) : 1; }

size_t mbrtowc(wchar_t *wide, const char *text, size_t size, mbstate_t *state)
{
    return text && size == 0 ? (size_t)-2 : (size_t)mbtowc(wide, text, size);
}

wint_t fgetwc(FILE *stream) { return fgetc(stream); }
wint_t getwchar(void) { return getchar(); }
wint_t ungetwc(wint_t c, FILE *stream) { return ungetc(c, stream); }
wchar_t *fgetws(wchar_t *line, int size, FILE *stream) { return WIDE(fgets(NARROW(line), size, stream)); }
wint_t fputwc(wchar_t c, FILE *stream) { return fputc(c, stream); }
wint_t putwchar(wchar_t c) { return putchar(c); }
int fputws(const wchar_t *text, FILE *stream) { return fputs(NARROW(text), stream); }

int wprintf(const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vprintf(NARROW(format), arguments);
}

int fwprintf(FILE *stream, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfprintf(stream, NARROW(format), arguments);
}

int wscanf(const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vscanf(NARROW(format), arguments);
}

int swscanf(const wchar_t *text, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsscanf(NARROW(text), NARROW(format), arguments);
}

/* Unlike snprintf, it fails when the text does not fit. */
int swprintf(wchar_t *to, size_t size, const wchar_t *format, ...)
{
    va_list arguments;
    int length;
    va_start(arguments, format);
    length = vsnprintf(NARROW(to), size, NARROW(format), arguments);
    return (size_t)length < size ? length : -1;
}

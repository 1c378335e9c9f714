#include <inttypes.h>
#include <stdlib.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>
#include "check.h"

static void strings(void)
{
    wchar_t text[32], other[8], *rest, *end, *copy = wcsdup(L"Tea");
    time_t moment = 86400;

    CHECK(wcslen(wcsncat(wcscat(wcscpy(text, L"a,b"), L";;"), L"cde", 2)) == 7);
    CHECK(wcschr(text, L';') == text + 3 && wcsrchr(text, L';') == text + 4 && wcspbrk(text, L"xb") == text + 2);
    CHECK(wcsstr(text, L";c") == text + 4 && !wcsstr(text, L"cde") && wcsstr(text, L"") == text);
    CHECK(wcsspn(text, L"ab,") == 3 && wcscspn(text, L"d") == 6 && wmemchr(text, 0, 9) == text + 7);
    CHECK(!wcscmp(wcstok(text, L",;", &rest), L"a") && !wcscmp(wcstok(NULL, L",;", &rest), L"b"));
    CHECK(!wcscmp(wcstok(NULL, L",;", &rest), L"cd") && !wcstok(NULL, L",;", &rest));
    CHECK(wcsncpy(wmemset(other, L'x', 8), L"ab", 4)[3] == 0 && other[4] == L'x');
    CHECK(wcscoll(L"a", L"b") < 0 && wcsncmp(L"ab", L"ac", 1) == 0 && wmemcmp(L"b", L"a", 1) > 0);
    CHECK(wcsxfrm(other, L"abc", 8) == 3 && wmemmove(other + 1, other, 3)[2] == L'c');
    CHECK(wcscasecmp(copy, L"tEA") == 0 && wcswidth(copy, 9) == 3 && wcwidth(L'\n') == -1);
    free(copy);

    wcscpy(text, L"  -0x1f rest");
    CHECK(wcstol(text, &end, 0) == -31 && end == text + 7 && wcstoul(end, &rest, 10) == 0 && rest == end);
    CHECK(wcstoll(L"9000000000", NULL, 10) == 9000000000LL && wcstoumax(L"11", NULL, 2) == 3);
    CHECK(wcstod(L"2.5e1x", &end) == 25 && *end == L'x' && wcstof(L".5", NULL) == 0.5f && wcstold(L"4", NULL) == 4);
    CHECK(wcsftime(text, 32, L"%d %B %Y", gmtime(&moment)) == 15 && !wcscmp(text, L"02 January 1970"));
    CHECK(wcsftime(text, 15, L"%d %B %Y", gmtime(&moment)) == 0);
    CHECK(iswctype(L'7', wctype("xdigit")) && !iswctype(L'7', wctype("alpha")) && !wctype("vowel"));
    CHECK(towctrans(L'q', wctrans("toupper")) == L'Q' && !wctrans("title") && !iswalpha(WEOF) && towlower(WEOF) == WEOF);
}

static void conversions(void)
{
    mbstate_t state = {0};
    const char *source = "abc";
    const wchar_t *wide = L"xyz";
    wchar_t text[8];
    char bytes[8];
    char16_t unit;
    char32_t code;

    CHECK(mbsrtowcs(NULL, &source, 0, &state) == 3 && mbsrtowcs(text, &source, 2, &state) == 2 && *source == 'c');
    CHECK(mbsrtowcs(text + 2, &source, 6, &state) == 1 && !source && !wcscmp(text, L"abc") && mbsinit(&state));
    CHECK(wcsrtombs(bytes, &wide, 3, &state) == 3 && wide && wcsrtombs(bytes + 3, &wide, 1, &state) == 0 && !wide);
    SAME(bytes, "xyz");
    CHECK(mbrlen("a", 0, &state) == (size_t)-2 && mbrlen("", 1, NULL) == 0 && btowc(EOF) == WEOF && wctob(L'a') == 'a');
    CHECK(mbrtoc16(&unit, "a", 1, &state) == 1 && unit == u'a' && mbrtoc32(&code, "b", 1, &state) == 1 && code == U'b');
    CHECK(c16rtomb(bytes, u'c', &state) == 1 && *bytes == 'c');
    SETS_ERRNO(c32rtomb(bytes, 0x20ac, &state) == (size_t)-1, EILSEQ);
}

static void streams(void)
{
    FILE *file = tmpfile(), *narrow = tmpfile();
    wchar_t text[16], letter;
    char word[8];
    int number;

    CHECK(fwide(file, 0) == 0 && fwprintf(file, L"%d %s %ls\n", 12, "ab", L"cd") == 9 && fwide(file, -1) > 0);
    CHECK(fputws(L"line\n", file) >= 0 && putwc(L'z', file) == L'z');
    rewind(file);
    CHECK(fwscanf(file, L"%d %s %l[a-d]%lc", &number, word, text, &letter) == 4 && number == 12 && letter == L'\n');
    CHECK(!strcmp(word, "ab") && !wcscmp(text, L"cd") && !wcscmp(fgetws(text, 16, file), L"line\n"));
    CHECK(getwc(file) == L'z' && fgetwc(file) == WEOF && ungetwc(L'y', file) == L'y' && fgetwc(file) == L'y');
    CHECK(!fgetws(text, 16, file) && feof(file));
    CHECK(fputc('a', narrow) == 'a' && fwide(narrow, 1) < 0);
    fclose(file), fclose(narrow);
    CHECK(swprintf(text, 6, L"%2$03d%1$lc", L'!', 7) == 4 && !wcscmp(text, L"007!") && swprintf(text, 4, L"%d", 1234) < 0);
    CHECK(swscanf(L"x=5", L"x=%d", &number) == 1 && number == 5 && swscanf(L" ", L"%d", &number) == EOF);
}

int main(void)
{
    strings();
    conversions();
    streams();
    return done();
}

#define _GNU_SOURCE
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>

#define SHOW(value) printf("%s = %ld\n", #value, (long)(value))

static void convert(void)
{
    static const char *const texts[] = {"é", "€", "😀", "\xc0\x80", "\xe0\x80\x80", "\xed\xa0\x80", "\x80", "\xc3(", "\xff"};
    wchar_t wide = 0;
    char bytes[16];
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        int length = mbtowc(&wide, texts[i], strlen(texts[i]));
        printf("%d:%x ", length, length > 0 ? wide : 0);
        mbtowc(NULL, NULL, 0);
    }
    SHOW(MB_CUR_MAX), SHOW(wctomb(bytes, 0xe9)), SHOW(wctomb(bytes, 0xd800)), SHOW(btowc(0xe9)), SHOW(towupper(0xe9));
    SHOW(snprintf(bytes, sizeof bytes, "a%lsb", L"ü")), SHOW(mbstowcs(NULL, "añb", 0)), SHOW(wcwidth(0x4e2d));
}

int main(void)
{
    const wchar_t *letters = L"éÉßяЖ中あ한٣\u00a0\u2003\u2028«€😀\u0301ǅİᾳ";
    wchar_t text[40], other[40], letter;
    char bytes[40];
    mbstate_t state = {0};
    char16_t high, low;
    time_t moment = 0;
    int count;
    FILE *file = tmpfile();

    SHOW(sizeof L"añ😀"), SHOW(sizeof u"añ😀"), SHOW(sizeof U"añ😀"), SHOW(sizeof u8"añ😀"), SHOW(L'€'), SHOW(L'\xffffffff');
    SHOW(sizeof("é" L"é")), SHOW(u"😀"[1]), SHOW(L"\u00e9\351"[1]);
    convert();
    printf("%s %d\n", setlocale(LC_ALL, NULL), !setlocale(LC_ALL, "Portuguese"));
    puts(setlocale(LC_ALL, ""));
    convert();
    for (; *letters; letters++) {
        wint_t c = *letters;
        printf("%x %d%d%d%d%d%d%d%d%d%d %x %x %d\n", c, !!iswalpha(c), !!iswupper(c), !!iswlower(c), !!iswdigit(c), !!iswspace(c),
               !!iswblank(c), !!iswpunct(c), !!iswprint(c), !!iswgraph(c), !!iswcntrl(c), towupper(c), towlower(c), wcwidth(c));
    }
    printf("[%ls] [%6ls] [%.3ls] [%-4lc] [%S]\n", L"añ€", L"añ", L"añ€", L'ж', L"ü");
    SHOW(mbrtowc(&letter, "\xe2\x82", 2, &state)), SHOW(mbsinit(&state)), SHOW(mbrtowc(&letter, "\xac", 1, &state)), SHOW(letter);
    SHOW(mbrtoc16(&high, "😀", 4, &state)), SHOW(mbrtoc16(&low, "", 0, &state)), SHOW(high), SHOW(low);
    SHOW(c16rtomb(bytes, high, &state)), SHOW(c16rtomb(bytes, low, &state)), printf("%.4s\n", bytes);
    SHOW(wcstombs(bytes, L"a€€", 5));
    SHOW(swprintf(text, 40, L"«%4s|%-3ls|%.2s|%3lc|%c»%n", "ñ", L"€", "ñüé", L'ж', 'x', &count)), printf("%ls %d\n", text, count);
    SHOW(swscanf(L"→ñandú\u2003яж1 é€", L"→%ls %l[а-я]%*d %2s%n", text, other, bytes, &count));
    printf("%ls %ls %s %d\n", text, other, bytes, count);
    SHOW(sscanf("ñandú €", "%3ls%ls %lc%n", text, other, &letter, &count)), printf("%ls %ls %lc %d\n", text, other, letter, count);
    SHOW(wcsftime(text, 40, L"%Y年%m月", gmtime(&moment))), printf("%ls\n", text);
    SHOW(wcstol(L"\u200342é", NULL, 10)), SHOW(wcscasecmp(L"ÉЖ", L"éж")), SHOW(wcswidth(L"a中e\u0301", 9));
    SHOW(fwprintf(file, L"%ls %d\n", L"Köln", 5)), SHOW(fputwc(L'€', file)), fflush(file), SHOW(ftell(file)), rewind(file);
    SHOW(fwscanf(file, L"%ls %d ", text, &count)), SHOW(fgetwc(file)), SHOW(ungetwc(L'ж', file)), SHOW(fgetwc(file)), SHOW(fgetwc(file));
    fclose(file);
    return 0;
}

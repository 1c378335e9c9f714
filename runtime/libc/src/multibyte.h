/* The locale's encoding of characters: one byte each on IRIX (manual 4.2.1), and ASCII or UTF-8 on a PC. */
#ifndef MULTIBYTE_H
#define MULTIBYTE_H

#include <wchar.h>

#define INVALID ((size_t)-1)
#define INCOMPLETE ((size_t)-2)
#define IS_CONTINUATION(byte) (((byte) & 0xc0) == 0x80)

enum { LONGEST_UTF8 = 6 };

/* Each gives the number of bytes, which is 1 for a null character too. INVALID comes with EILSEQ. */
size_t __decode(unsigned int *code, const char *text, size_t size, mbstate_t *state);
size_t __encode(char *to, unsigned int code);

#ifdef __linux__
/* The same in any locale, for any 31 bits. The wide functions hand text to the narrow ones in this form. */
size_t __decode_utf8(unsigned int *code, const char *text, size_t size, mbstate_t *state);
size_t __encode_utf8(char *to, unsigned int code);

/* Encodes a whole string, into UTF8_SIZE(text) bytes. */
char *__to_utf8(char *to, const wchar_t *text);
#define UTF8_SIZE(text) (LONGEST_UTF8 * wcslen(text) + 1)

/* What setlocale has chosen. */
extern int __is_utf8, __groups_digits;
#endif

#endif

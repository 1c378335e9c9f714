/* The character classes of ASCII. They compare rather than index a table, so any argument is safe. */
#include <ctype.h>

#define IN_RANGE(c, first, last) ((unsigned int)((c) - (first)) <= (unsigned int)((last) - (first)))

/* Setting this bit turns a capital letter into a small one. */
enum { SMALL = 0x20 };

int isalnum(int c) { return IN_RANGE(c | SMALL, 'a', 'z') || IN_RANGE(c, '0', '9'); }
int isalpha(int c) { return IN_RANGE(c | SMALL, 'a', 'z'); }
int isascii(int c) { return IN_RANGE(c, 0, 0x7f); }
int isblank(int c) { return c == ' ' || c == '\t'; }
int iscntrl(int c) { return IN_RANGE(c, 0, 0x1f) || c == 0x7f; }
int isdigit(int c) { return IN_RANGE(c, '0', '9'); }
int isgraph(int c) { return IN_RANGE(c, '!', '~'); }
int islower(int c) { return IN_RANGE(c, 'a', 'z'); }
int isprint(int c) { return IN_RANGE(c, ' ', '~'); }
int ispunct(int c) { return isgraph(c) && !isalnum(c); }
int isspace(int c) { return c == ' ' || IN_RANGE(c, '\t', '\r'); }
int isupper(int c) { return IN_RANGE(c, 'A', 'Z'); }
int isxdigit(int c) { return IN_RANGE(c, '0', '9') || IN_RANGE(c | SMALL, 'a', 'f'); }

int toascii(int c) { return c & 0x7f; }
int tolower(int c) { return IN_RANGE(c, 'A', 'Z') ? c + SMALL : c; }
int toupper(int c) { return IN_RANGE(c, 'a', 'z') ? c - SMALL : c; }
int _tolower(int c) { return c + SMALL; }
int _toupper(int c) { return c - SMALL; }

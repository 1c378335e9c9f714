/* The character classes of ASCII. They compare rather than index a table, so any argument is safe. */
#include <ctype.h>

#define IN_RANGE(c, first, last) ((unsigned int)((c) - (first)) <= (unsigned int)((last) - (first)))

/* glibc's tables give the bit of a class for true, and a negative char as the byte that it is. */
#ifdef __linux__
#define TRUTH(bit, test) ((test) ? (bit) : 0)
#define UNCHANGED(c) (IN_RANGE(c, -128, -2) ? (c) + 256 : (c))
#else
#define TRUTH(bit, test) (test)
#define UNCHANGED(c) (c)
#endif

/* Setting this bit turns a capital letter into a small one. */
enum { SMALL = 0x20 };

int isalnum(int c) { return TRUTH(0x8, IN_RANGE(c | SMALL, 'a', 'z') || IN_RANGE(c, '0', '9')); }
int isalpha(int c) { return TRUTH(0x400, IN_RANGE(c | SMALL, 'a', 'z')); }
int isascii(int c) { return IN_RANGE(c, 0, 0x7f); }
int isblank(int c) { return TRUTH(0x1, c == ' ' || c == '\t'); }
int iscntrl(int c) { return TRUTH(0x2, IN_RANGE(c, 0, 0x1f) || c == 0x7f); }
int isdigit(int c) { return TRUTH(0x800, IN_RANGE(c, '0', '9')); }
int isgraph(int c) { return TRUTH(0x8000, IN_RANGE(c, '!', '~')); }
int islower(int c) { return TRUTH(0x200, IN_RANGE(c, 'a', 'z')); }
int isprint(int c) { return TRUTH(0x4000, IN_RANGE(c, ' ', '~')); }
int ispunct(int c) { return TRUTH(0x4, isgraph(c) && !isalnum(c)); }
int isspace(int c) { return TRUTH(0x2000, c == ' ' || IN_RANGE(c, '\t', '\r')); }
int isupper(int c) { return TRUTH(0x100, IN_RANGE(c, 'A', 'Z')); }
int isxdigit(int c) { return TRUTH(0x1000, IN_RANGE(c, '0', '9') || IN_RANGE(c | SMALL, 'a', 'f')); }

int toascii(int c) { return c & 0x7f; }
int tolower(int c) { return IN_RANGE(c, 'A', 'Z') ? c + SMALL : UNCHANGED(c); }
int toupper(int c) { return IN_RANGE(c, 'a', 'z') ? c - SMALL : UNCHANGED(c); }
int _tolower(int c) { return c + SMALL; }
int _toupper(int c) { return c - SMALL; }

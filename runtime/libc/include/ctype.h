/* Character classes: those of ASCII. */
#ifndef __CTYPE_H
#define __CTYPE_H
#include <internal/features.h>

int isalnum(int);
int isalpha(int);
int iscntrl(int);
int isdigit(int);
int isgraph(int);
int islower(int);
int isprint(int);
int ispunct(int);
int isspace(int);
int isupper(int);
int isxdigit(int);
int tolower(int);
int toupper(int);

#ifdef __WITH_EXTRAS
int isascii(int);
int toascii(int);
int _tolower(int);
int _toupper(int);
#endif

#ifdef __WITH_MODERN
int isblank(int);
#endif

#endif

/* What <wchar.h> and <wctype.h> share. */
#ifndef __INTERNAL_WIDE_INTEGER_H
#define __INTERNAL_WIDE_INTEGER_H

typedef int wint_t;
#define WEOF (-1)

#endif

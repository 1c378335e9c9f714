/* A wide character is one byte (manual 4.2.1). */
#ifndef __INTERNAL_WIDE_H
#define __INTERNAL_WIDE_H

typedef unsigned char wchar_t;

#endif

/* A wide character is one byte on IRIX (manual 4.2.1). */
#ifndef __INTERNAL_WIDE_H
#define __INTERNAL_WIDE_H

#ifdef __linux__
typedef int wchar_t;
#define __WCHAR_LEAST (-2147483647 - 1)
#define __WCHAR_MOST 2147483647
#else
typedef unsigned char wchar_t;
#define __WCHAR_LEAST 0
#define __WCHAR_MOST 255
#endif

#endif

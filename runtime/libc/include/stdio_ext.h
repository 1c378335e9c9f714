/* The inside of a stream, as Solaris and Linux show it. */
#ifndef __STDIO_EXT_H
#define __STDIO_EXT_H
#include <stdio.h>

void __fpurge(FILE *);
size_t __fpending(FILE *);

#endif

/* The engine behind scanf and its relatives. */
#ifndef SCAN_H
#define SCAN_H

#include <stdarg.h>
#include <stdio.h>

/* What is not wanted must be zero. */
struct scan_input {
    /* The input is the stream, whose guard the caller holds, or else the string. */
    FILE *stream;
    const char *string;
    /* As for scanf_s: an unsigned count of elements follows the pointer of each %c, %s and %[. */
    int is_bounded;
#ifdef __linux__
    /* For wide input: gives the next character or EOF, and may take it. The format is then in UTF-8. */
    int (*read_wide)(struct scan_input *input, int takes);
#endif
};

/* Gives the number of assignments, or EOF. */
int __scan(const struct scan_input *input, const char *format, va_list arguments);

#endif

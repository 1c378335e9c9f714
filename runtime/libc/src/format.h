/* The engine behind printf and its relatives. */
#ifndef FORMAT_H
#define FORMAT_H

#include <stdarg.h>
#include <stddef.h>

/* Where formatted text goes: a buffer, and what to do when it is full. */
struct sink {
    char *at;
    size_t room;
    /* Makes room, and says whether it could. Without it, the rest of the text is only counted. */
    int (*empty)(struct sink *);
    size_t count;
    int failed;
#ifdef __linux__
    /* The format and the text are wide characters in UTF-8, so widths and counts are not of bytes. */
    int is_wide;
#endif
};

#ifdef __linux__
#define MAKE_NARROW(sink) ((sink)->is_wide = 0)
#else
#define MAKE_NARROW(sink) ((void)0)
#endif

/* Gives the length of the whole text, or -1. */
int __format(struct sink *sink, const char *format, va_list arguments);

#endif

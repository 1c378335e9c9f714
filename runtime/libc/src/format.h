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
};

/* Gives the length of the whole text, or -1. */
int __format(struct sink *sink, const char *format, va_list arguments);

#endif

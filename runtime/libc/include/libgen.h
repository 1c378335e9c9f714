/* The parts of a path. Both functions may change it. */
#ifndef __LIBGEN_H
#define __LIBGEN_H

char *basename(char *);
char *dirname(char *);

#endif

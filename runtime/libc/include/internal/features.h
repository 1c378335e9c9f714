/* Which names beyond those of C89 the headers declare (manual 2.6). */
#ifndef __INTERNAL_FEATURES_H
#define __INTERNAL_FEATURES_H

/* Asking for a later standard opens the headers even under -ansi, as it does elsewhere. */
#if defined(_GNU_SOURCE) || defined(_DEFAULT_SOURCE) || defined(_XOPEN_SOURCE) || _POSIX_C_SOURCE > 2
#define __WITH_REQUESTED 1
#endif

/* The usual UNIX names, and the additions of C99 that no older program would have used for itself. */
#if !defined(__STRICT_ANSI__) || defined(__WITH_REQUESTED)
#define __WITH_EXTRAS 1
#endif

#if defined(__WITH_EXTRAS) || defined(_POSIX_SOURCE) || defined(_POSIX_C_SOURCE)
#define __WITH_POSIX 1
#endif

/* Names such as round and getline, which traditional programs often define in their own way. */
#if defined(__WITH_REQUESTED) || (defined(__WITH_EXTRAS) && defined(__STDC__))
#define __WITH_MODERN 1
#endif

/* Later POSIX names that programs for IRIX may have taken, but those for Linux cannot. */
#if defined(__WITH_REQUESTED) || (defined(__WITH_MODERN) && defined(__linux__))
#define __WITH_LINUX 1
#endif

#endif

/* Localization. */
#ifndef __LOCALE_H
#define __LOCALE_H
#include <internal/features.h>

#ifndef NULL
#ifdef __linux__
#define NULL ((void *)0)
#else
#define NULL 0L
#endif
#endif

#define LC_CTYPE 0
#define LC_NUMERIC 1
#define LC_TIME 2
#define LC_COLLATE 3
#define LC_MONETARY 4
#define LC_MESSAGES 5
#define LC_ALL 6

struct lconv {
    char *decimal_point, *thousands_sep, *grouping;
    char *int_curr_symbol, *currency_symbol;
    char *mon_decimal_point, *mon_thousands_sep, *mon_grouping;
    char *positive_sign, *negative_sign;
    char int_frac_digits, frac_digits;
    char p_cs_precedes, p_sep_by_space, n_cs_precedes, n_sep_by_space;
    char p_sign_posn, n_sign_posn;
#ifdef __WITH_MODERN
    char int_p_cs_precedes, int_p_sep_by_space, int_n_cs_precedes, int_n_sep_by_space, int_p_sign_posn, int_n_sign_posn;
#else
    char __international[6];
#endif
};

#if '\377' < 0
#define localeconv __signed_localeconv
#endif

char *setlocale(int, const char *);
struct lconv *localeconv(void);

#endif

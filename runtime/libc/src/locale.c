/* Locales. IRIX has only "C". A PC also has those of UTF-8, which differ in their characters and little else. */
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include "multibyte.h"

static int is_plain(const char *name) { return strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0; }

#ifdef __linux__
enum { NAME_SIZE = 24 };

static const char *const categories[] = {"LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES"};
static char chosen[LC_ALL][NAME_SIZE] = {"C", "C", "C", "C", "C", "C"};

int __is_utf8, __groups_digits;

size_t __longest_character(void) { return __is_utf8 ? LONGEST_UTF8 : 1; }

/* "C.UTF-8", or a language and a country as in "pt_BR.utf8". */
static int is_utf8(const char *name)
{
    const char *at = name + 1;
    size_t letters = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    if (*name != 'C') {
        if (letters < 2 || letters > 3 || name[letters] != '_') return 0;
        if (strspn(name + letters + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != 2) return 0;
        at = name + letters + 3;
    }
    return strcasecmp(at, ".UTF-8") == 0 || strcasecmp(at, ".utf8") == 0;
}

static const char *setting(const char *variable, const char *otherwise)
{
    const char *value = getenv(variable);
    return value && *value ? value : otherwise;
}

/* What a name asks for one category: the environment's choice for "", and its own entry in a list. */
static int resolve(char *to, const char *name, int category)
{
    const char *entry = strstr(name, categories[category]);
    size_t length;
    if (!*name) name = setting("LC_ALL", setting(categories[category], setting("LANG", "C.UTF-8")));
    if (entry && strchr(entry, '=')) name = strchr(entry, '=') + 1;
    length = strcspn(name, ";");
    if (length >= NAME_SIZE) return 0;
    memcpy(to, name, length);
    to[length] = '\0';
    if (is_plain(to)) strcpy(to, "C");
    return is_plain(to) || is_utf8(to);
}

static char *name_of_all(void)
{
    static char list[LC_ALL * (NAME_SIZE + sizeof "LC_MONETARY=")];
    char *at = list;
    int category, differs = 0;
    for (category = 0; category < LC_ALL; category++) {
        differs |= strcmp(chosen[category], chosen[0]);
        at = stpcpy(stpcpy(stpcpy(stpcpy(at, category > 0 ? ";" : ""), categories[category]), "="), chosen[category]);
    }
    return differs ? list : chosen[0];
}

char *setlocale(int category, const char *name)
{
    char wanted[LC_ALL][NAME_SIZE];
    int each;
    if (category < LC_CTYPE || category > LC_ALL) return NULL;
    if (name) {
        memcpy(wanted, chosen, sizeof chosen);
        for (each = 0; each < LC_ALL; each++)
            if ((category == each || category == LC_ALL) && !resolve(wanted[each], name, each)) return NULL;
        memcpy(chosen, wanted, sizeof chosen);
        __is_utf8 = !is_plain(chosen[LC_CTYPE]);
        __groups_digits = strncmp(chosen[LC_NUMERIC], "en_", 3) == 0;
    }
    return category == LC_ALL ? name_of_all() : chosen[category];
}
#else
char *setlocale(int category, const char *name)
{
    if (category < LC_CTYPE || category > LC_ALL) return NULL;
    return !name || !*name || is_plain(name) ? "C" : NULL;
}
#endif

/* A member that does not apply holds the caller's CHAR_MAX, which -signed changes. */
static struct lconv *conventions(int most)
{
    static struct lconv result = {".", "", "", "", "", "", "", "", "", ""};
#ifdef __linux__
    result.thousands_sep = __groups_digits ? "," : "";
    result.grouping = __groups_digits ? "\3\3" : "";
#endif
    memset(&result.int_frac_digits, most, (size_t)(&result.int_n_sign_posn + 1 - &result.int_frac_digits));
    return &result;
}

struct lconv *localeconv(void) { return conventions(UCHAR_MAX); }

struct lconv *__signed_localeconv(void) { return conventions(SCHAR_MAX); }

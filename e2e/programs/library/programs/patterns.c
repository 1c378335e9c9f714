#include <regex.h>
#include "check.h"

/* The bounds of the match and of its groups, or the error. */
static const char *find(const char *pattern, int flags, const char *text)
{
    regex_t regex;
    regmatch_t found[4];
    int error = regcomp(&regex, pattern, flags), length = 0;
    size_t i;
    if (!error) {
        error = regexec(&regex, text, 4, found, 0);
        for (i = 0; !error && i <= regex.re_nsub; i++) length += sprintf(printed + length, "(%d,%d)", found[i].rm_so, found[i].rm_eo);
        regfree(&regex);
    }
    if (error) regerror(error, &regex, printed, sizeof printed);
    return printed;
}

int main(void)
{
    SAME(find("^([[:alnum:]._-]+)@([a-z]+)(\\.[a-z]{2,3})+$", REG_EXTENDED, "a.b@uni.ac.uk"), "(0,13)(0,3)(4,7)(10,13)");
    SAME(find("a|ab|abc", REG_EXTENDED, "xabcd"), "(1,4)");
    SAME(find("(a)|(b)", REG_EXTENDED, "b"), "(0,1)(-1,-1)(0,1)");
    SAME(find("\\(.\\)\\(.\\)\\2\\1", 0, "a noon"), "(2,6)(2,3)(3,4)");
    SAME(find("*a+(b)\\{2\\}", 0, "*a+(b))"), "(0,7)");
    SAME(find("^B[^]x]$", REG_ICASE | REG_NEWLINE, "a\nby\n"), "(2,4)");
    SAME(find("\\bcat\\W\\s*\\w", REG_EXTENDED, "bobcat, cat,  x"), "(8,15)");
    SAME(find("(a*)*b", REG_EXTENDED, "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"), "No match");
    SAME(find("(a*)*(b*)*", REG_EXTENDED, "aa"), "(0,2)(0,2)(2,2)");
    SAME(find("(a", REG_EXTENDED, ""), "Unmatched ( or \\(");
    SAME(find("[z-a]", 0, ""), "Invalid range end");
    SAME(find("a{2,1}", REG_EXTENDED, ""), "Invalid content of \\{\\}");
    SAME(find("\\1", 0, ""), "Invalid back reference");
    return done();
}

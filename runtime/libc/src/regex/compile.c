/* POSIX's basic and extended regular expressions, with GNU's escapes such as \w and \b. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>
#include "../conversion.h"
#include "steps.h"

enum { UNBOUNDED = -1, MOST_REPEATS = 0x7fff, MOST_STEPS = 1 << 16, DEEPEST = 500 };

/* An operator is its character plus this, however the syntax spells it. */
enum { OPERATOR = 0x100 };

struct parser {
    regex_t *regex;
    const char *at;
    int capacity, error, depth, groups, closed_groups;
    /* Where steps are written after an error. */
    struct __step spare;
};

static void refuse(struct parser *parser, int error)
{
    if (!parser->error) parser->error = error;
}

/* Jumps are relative, so steps can be moved and copied. */
static struct __step *insert(struct parser *parser, int place, int action, int operand)
{
    regex_t *regex = parser->regex;
    struct __step *steps = regex->__steps;
    if (regex->__length == parser->capacity && !parser->error) {
        parser->capacity = 2 * parser->capacity + 16;
        steps = parser->capacity > MOST_STEPS ? NULL : realloc(steps, parser->capacity * sizeof *steps);
        if (steps) regex->__steps = steps;
        else refuse(parser, REG_ESPACE);
    }
    if (parser->error) return &parser->spare;
    memmove(steps + place + 1, steps + place, (regex->__length++ - place) * sizeof *steps);
    steps[place] = (struct __step){action, operand};
    return steps + place;
}

static struct __step *emit(struct parser *parser, int action, int operand) { return insert(parser, parser->regex->__length, action, operand); }

static void include(struct parser *parser, struct __step *step, int first, int last)
{
    for (; first <= last; first++) {
        int other = parser->regex->__flags & REG_ICASE && isalpha(first) ? first ^ ('a' - 'A') : first;
        step->set[first >> 3] |= 1 << (first & 7);
        step->set[other >> 3] |= 1 << (other & 7);
    }
}

static void include_class(struct parser *parser, struct __step *step, const char *name)
{
    wctype_t class = wctype(name);
    int byte;
    if (!class) refuse(parser, REG_ECTYPE);
    for (byte = 0; byte < 0x80; byte++)
        if (iswctype(byte, class)) include(parser, step, byte, byte);
}

static void negate(struct __step *step, int spares_newline)
{
    size_t i;
    if (spares_newline) step->set['\n' >> 3] |= 1 << ('\n' & 7);
    for (i = 0; i < sizeof step->set; i++) step->set[i] ^= 0xff;
}

/* One character in brackets, or -1 after a whole class. */
static int parse_member(struct parser *parser, struct __step *step)
{
    const char *at = parser->at++, *end;
    char closing[] = "?]", name[8];
    if (*at != '[' || !at[1] || !strchr(":=.", at[1])) return *at;
    closing[0] = at[1];
    if (!(end = strstr(at + 2, closing))) {
        refuse(parser, REG_EBRACK);
        return -1;
    }
    parser->at = end + 2;
    snprintf(name, sizeof name, "%.*s", (int)(end - at - 2), at + 2);
    if (at[1] == ':') include_class(parser, step, name);
    else if (strlen(name) != 1) refuse(parser, REG_ECOLLATE);
    return at[1] == ':' ? -1 : *name;
}

static void parse_brackets(struct parser *parser)
{
    struct __step *step = emit(parser, TAKE, 0);
    int is_negated = *parser->at == '^';
    const char *start = parser->at += is_negated;
    while (*parser->at && (*parser->at != ']' || parser->at == start)) {
        int first = parse_member(parser, step), last = first;
        if (parser->at[0] == '-' && parser->at[1] && parser->at[1] != ']') {
            parser->at++;
            last = parse_member(parser, step);
            if (first < 0 || last < first) refuse(parser, REG_ERANGE);
        }
        if (first >= 0) include(parser, step, first, last);
    }
    if (*parser->at) parser->at++;
    else refuse(parser, REG_EBRACK);
    if (is_negated) negate(step, parser->regex->__flags & REG_NEWLINE);
}

static int is_extended(const struct parser *parser) { return parser->regex->__flags & REG_EXTENDED; }

/* The next token, which is 0 at the end. The basic syntax escapes the operators that the extended one leaves bare. */
static int peek(const struct parser *parser)
{
    int is_escaped = *parser->at == '\\', character = parser->at[is_escaped];
    if (!character) return is_escaped ? OPERATOR + '\\' : 0;
    if (strchr("(){}|+?", character)) return is_escaped != is_extended(parser) ? OPERATOR + character : character;
    return strchr(is_escaped ? "wWsSbB<>123456789" : ".[*^$", character) ? OPERATOR + character : character;
}

static int take(struct parser *parser)
{
    int token = peek(parser);
    parser->at += *parser->at == '\\' && parser->at[1] ? 2 : 1;
    return token;
}

static int ends_branch(const struct parser *parser)
{
    int token = peek(parser);
    return token == 0 || token == OPERATOR + '|' || (token == OPERATOR + ')' && parser->depth > 0);
}

static void parse_choice(struct parser *parser);

/* The slots of group n are 2n and 2n + 1. */
static void parse_group(struct parser *parser)
{
    int number = ++parser->groups;
    if (++parser->depth > DEEPEST) refuse(parser, REG_ESPACE);
    emit(parser, SAVE, 2 * number);
    parse_choice(parser);
    emit(parser, SAVE, 2 * number + 1);
    parser->depth--;
    if (number < 10) parser->closed_groups |= 1 << number;
    if (peek(parser)) take(parser);
    else refuse(parser, REG_EPAREN);
}

/* Says whether it can be repeated. In the basic syntax, an operator that is out of place stands for itself. */
static int parse_atom(struct parser *parser, int is_first)
{
    int token = take(parser), character = token & ~OPERATOR;
    struct __step *step;
    switch (token & OPERATOR ? character : 0) {
    case '(': parse_group(parser); return 1;
    case '[': parse_brackets(parser); return 1;
    case '.': negate(emit(parser, TAKE, 0), parser->regex->__flags & REG_NEWLINE); return 1;
    case '\\': refuse(parser, REG_EESCAPE); break;
    case ')': if (!is_extended(parser)) refuse(parser, REG_EPAREN); break;
    case '*': case '+': case '?': case '{': if (is_extended(parser) || character == '{') refuse(parser, REG_BADRPT); break;
    case '^': case '$': case '<': case '>': case 'b': case 'B':
        if (!is_extended(parser) && (character == '^' ? !is_first : character == '$' && !ends_branch(parser))) break;
        emit(parser, ANCHOR, character);
        return 0;
    case 'w': case 'W': case 's': case 'S':
        step = emit(parser, TAKE, 0);
        include_class(parser, step, tolower(character) == 's' ? "space" : "alnum");
        if (tolower(character) == 'w') include(parser, step, '_', '_');
        if (isupper(character)) negate(step, 0);
        return 1;
    default:
        if (!(token & OPERATOR) || !isdigit(character)) break;
        if (!(parser->closed_groups >> (character - '0') & 1)) refuse(parser, REG_ESUBREG);
        parser->regex->__refers = 1;
        emit(parser, REFER, character - '0');
        return 1;
    }
    include(parser, emit(parser, TAKE, 0), character, character);
    return 1;
}

/* Replaces the steps from `start` on by as many copies as are needed. Loops take their slots from -1 downward. */
static void repeat(struct parser *parser, int start, int least, int most)
{
    regex_t *regex = parser->regex;
    int size = regex->__length - start, copies = most == UNBOUNDED ? least + 1 : most, copy, i;
    /* Only the first round of a loop may take nothing, and a group that does so counts as matched. */
    if (least == 0 && most == UNBOUNDED && size > 1) {
        repeat(parser, start, 1, UNBOUNDED);
        repeat(parser, start, 0, 1);
        return;
    }
    for (copy = 0; copy < copies && !parser->error; copy++) {
        int slot = copy == least && most == UNBOUNDED ? -++regex->__slots : 0;
        if (copy >= least) emit(parser, FORK, slot ? size + 4 : (copies - copy) * (size + 1));
        if (slot) emit(parser, SAVE, slot);
        for (i = 0; i < size; i++) {
            struct __step *step = emit(parser, TAKE, 0);
            *step = regex->__steps[start + i];
        }
        if (slot) emit(parser, PROGRESS, slot);
        if (slot) emit(parser, JUMP, -(size + 3));
    }
    if (parser->error) return;
    regex->__length -= size;
    memmove(regex->__steps + start, regex->__steps + start + size, (regex->__length - start) * sizeof *regex->__steps);
}

static void parse_interval(struct parser *parser, int start)
{
    int is_empty = !isdigit(*parser->at) && *parser->at != ',', least = __parse_count(&parser->at), most = least;
    if (*parser->at == ',') most = isdigit(*++parser->at) ? __parse_count(&parser->at) : UNBOUNDED;
    if (!strchr(parser->at, '}')) refuse(parser, REG_EBRACE);
    else if (take(parser) != OPERATOR + '}' || is_empty || (most != UNBOUNDED && most < least)) refuse(parser, REG_BADBR);
    if (least > MOST_REPEATS || most > MOST_REPEATS) refuse(parser, REG_BADBR);
    else repeat(parser, start, least, most);
}

static void parse_branch(struct parser *parser)
{
    int is_first;
    for (is_first = 1; !parser->error && !ends_branch(parser); is_first = 0) {
        int start = parser->regex->__length, token;
        if (!parse_atom(parser, is_first)) continue;
        while (!parser->error && (token = peek(parser) - OPERATOR) > 0 && strchr("*+?{", token)) {
            take(parser);
            if (token == '{') parse_interval(parser, start);
            else repeat(parser, start, token == '+', token == '?' ? 1 : UNBOUNDED);
        }
    }
}

static void parse_choice(struct parser *parser)
{
    regex_t *regex = parser->regex;
    int start = regex->__length, middle;
    parse_branch(parser);
    while (!parser->error && peek(parser) == OPERATOR + '|') {
        take(parser);
        insert(parser, start, FORK, regex->__length - start + 2);
        middle = regex->__length;
        parse_branch(parser);
        insert(parser, middle, JUMP, regex->__length - middle + 1);
    }
}

int regcomp(regex_t *regex, const char *pattern, int flags)
{
    struct parser parser = {regex, pattern};
    *regex = (regex_t){.__flags = flags};
    emit(&parser, SAVE, 0);
    parse_choice(&parser);
    emit(&parser, ACCEPT, 0);
    regex->re_nsub = parser.groups;
    if (parser.error) regfree(regex);
    return parser.error;
}

void regfree(regex_t *regex)
{
    free(regex->__steps);
    regex->__steps = NULL;
}

size_t regerror(int error, const regex_t *regex, char *to, size_t size)
{
    const char *text = "Success\0No match\0Invalid regular expression\0Invalid collation character\0Invalid character class name\0"
                       "Trailing backslash\0Invalid back reference\0Unmatched [, [^, [:, [., or [=\0Unmatched ( or \\(\0Unmatched \\{\0"
                       "Invalid content of \\{\\}\0Invalid range end\0Memory exhausted\0Invalid preceding regular expression";
    if (error < 0 || error > REG_BADRPT) error = REG_BADPAT;
    for (; error > 0; error--) text += strlen(text) + 1;
    return (size_t)snprintf(to, size, "%s", text) + 1;
}

/* SPDX-License-Identifier: MIT */
#include "catalog/scan.h"

#include <string.h>

_Static_assert(sizeof "\u00D7\u2013" == 6, "the compiler must encode string literals as UTF-8");

enum {
    MOST_DIGITS = 9 /* the standard form prints ten digits, so it keeps them all */
};

/* Text from a word processor has no-break and thin spaces, typographic dashes and a real cross. */
static const char *const spaces[] = {" ", "\t", "\r", "\n", "\u00A0", "\u2009", "\u202F", NULL};
static const char *const dashes[] = {"-", "\u2010", "\u2011", "\u2013", "\u2014", "\u2212", NULL};
static const char *const crosses[] = {"x", "*", "\u00D7", NULL};

static size_t sign_length(const char *at, const char *const *signs)
{
    for (; *signs; signs++)
        if (*at == **signs && strncmp(at, *signs, strlen(*signs)) == 0)
            return strlen(*signs);
    return 0;
}

/* A visible character of ASCII, which most are, is no space and needs no search. */
static bool is_visible(char c)
{
    return c > ' ' && c <= '~';
}

const char *jsti_past_spaces(const char *at)
{
    for (size_t length; !is_visible(*at) && (length = sign_length(at, spaces)) > 0;)
        at += length;
    return at;
}

static int folded(char c)
{
    if (c == ',')
        return '.';
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool jsti_scan_word(const char **at, const char *word)
{
    const char *next = *at;

    for (; *word; word++) {
        if (*word == ' ')
            continue;
        next = jsti_past_spaces(next);
        if (folded(*next++) != folded(*word))
            return false;
    }
    *at = next;
    return true;
}

bool jsti_scan_any(const char **at, const char *const *words)
{
    for (; *words; words++)
        if (jsti_scan_word(at, *words))
            return true;
    return false;
}

bool jsti_scan_dash(const char **at)
{
    return jsti_scan_any(at, dashes);
}

bool jsti_scan_times(const char **at)
{
    return jsti_scan_any(at, crosses);
}

/* Appends the digits at *at to a whole number, and counts them. */
static int append_digits(const char **at, double *number)
{
    int count = 0;

    for (; jsti_is_digit(**at); ++*at, count++)
        *number = 10 * *number + (**at - '0');
    return count;
}

/* The comma of "M8x20,8.8" only separates. */
static bool is_decimal_mark(const char *at)
{
    if (folded(at[0]) != '.' || !jsti_is_digit(at[1]))
        return false;

    const char *end = at + 1 + strspn(at + 1, "0123456789");

    return at[0] == '.' || end[0] != '.' || !jsti_is_digit(end[1]);
}

static bool scan_digits(const char **at, bool with_decimals, double *value)
{
    const char *next = jsti_past_spaces(*at);
    double number = 0, scale = 1;
    int digits = append_digits(&next, &number);

    if (with_decimals && is_decimal_mark(next)) {
        next++;
        for (int decimals = append_digits(&next, &number); decimals > 0; decimals--, digits++)
            scale *= 10;
    }
    if (digits == 0 || digits > MOST_DIGITS)
        return false;
    *value = number / scale; /* both are exact, so this is the nearest double */
    *at = next;
    return true;
}

bool jsti_scan_number(const char **at, double *value)
{
    return scan_digits(at, true, value);
}

bool jsti_scan_whole(const char **at, double *value)
{
    return scan_digits(at, false, value);
}

bool jsti_at_end(const char *at)
{
    return *jsti_past_spaces(at) == '\0';
}

static const char *past_separators(const char *at)
{
    if (is_visible(*at) && *at != '-' && *at != '_')
        return at;
    while (jsti_scan_dash(&at) || jsti_scan_word(&at, "_")) {
    }
    return jsti_past_spaces(at);
}

bool jsti_scan_name(const char **at, const char *name, size_t length)
{
    const char *next = *at;

    for (size_t i = 0; i < length; i++) {
        if (name[i] == ' ' || name[i] == '-')
            continue;
        next = past_separators(next);
        if (folded(*next++) != folded(name[i]))
            return false;
    }
    *at = next;
    return true;
}

bool jsti_same_name(const char *text, const char *name)
{
    return jsti_scan_name(&text, name, strlen(name)) && *past_separators(text) == '\0';
}

bool jsti_may_begin(const char *at, const char *name)
{
    return folded(*past_separators(at)) == folded(*name);
}

/* The next character in lower case and without its accent. */
static int take_character(const char **at)
{
    static const char accented[] =
        "\u00E1\u00E4\u010D\u010F\u00E9\u011B\u00ED\u0148\u00F3\u00F6\u0159\u0161\u0165\u00FA"
        "\u016F\u00FC\u00FD\u017E\u00C1\u00C4\u010C\u010E\u00C9\u011A\u00CD\u0147\u00D3\u00D6"
        "\u0158\u0160\u0164\u00DA\u016E\u00DC\u00DD\u017D\u00DF";
    static const char bare[] = "aacdeeinoorstuuuyzaacdeeinoorstuuuyzs";

    for (size_t i = 0; (**at & 0x80) && bare[i]; i++) {
        if (strncmp(*at, accented + 2 * i, 2) == 0) {
            *at += 2;
            return bare[i];
        }
    }
    return folded(*(*at)++);
}

bool jsti_at_letter(const char *at)
{
    const int character = take_character(&at);

    return character >= 'a' && character <= 'z';
}

bool jsti_splits_word(const char *at)
{
    if (!jsti_is_digit(at[-1]))
        return jsti_at_letter(at);
    return jsti_is_digit(at[0]) || ((at[0] == '.' || at[0] == '/') && jsti_is_digit(at[1]));
}

bool jsti_scan_phrase(const char **at, const char *phrase)
{
    const char *next = jsti_past_spaces(*at);

    for (; !strchr("-*|", *phrase); phrase++) {
        if (*phrase == ' ')
            next = past_separators(next);
        else if (take_character(&next) != *phrase)
            return false;
    }
    for (int ending = 0; *phrase == '*' && ending < 3 && jsti_at_letter(next); ending++)
        take_character(&next);
    if (*phrase != '-' && jsti_splits_word(next))
        return false;
    *at = next;
    return true;
}

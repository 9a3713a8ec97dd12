/* SPDX-License-Identifier: MIT */
/* Checking the caller's text, and finding what a misspelt name meant. */
#ifndef JSTI_BASE_NAMES_H
#define JSTI_BASE_NAMES_H

#include "base/error.h"

/* Bytes of a designation or a name, without the terminator. */
enum {
    JSTI_TEXT_LIMIT = 128
};

/* Refuses null and overlong text, reading no further than the limit. */
jst_status jsti_check_text(const char *name, const char *text);

/* The search for the nearest name. Start with {.wanted = text}, which has been checked. */
struct jsti_suggestion {
    const char *wanted;
    const char *nearest;
    size_t distance;
};

void jsti_suggest(struct jsti_suggestion *suggestion, const char *candidate);

/* Fails with JST_ERR_UNKNOWN: `unknown material "stel"; did you mean "steel"?`. */
#define jsti_fail_unknown(what, suggestion)                                                        \
    (jsti_explain_unknown(what, suggestion), JST_ERR_UNKNOWN)

void jsti_explain_unknown(const char *what, const struct jsti_suggestion *suggestion);

#endif

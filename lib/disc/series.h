/* SPDX-License-Identifier: MIT */
/* The standard disc springs of EN 16983, formerly DIN 2093. */
#ifndef JSTI_DISC_SERIES_H
#define JSTI_DISC_SERIES_H

#include "disc/formulas.h"

enum {
    JSTI_STANDARD_DISCS = 87
};

struct jsti_standard_disc {
    const char *name; /* such as "A45", which jsti_standard_disc_parse() reads back */
    double De, Di, t, t_reduced, l0; /* mm */
};

/* Series A, B and C in turn, each from its smallest size; null past the last. */
const struct jsti_standard_disc *jsti_standard_disc_at(size_t index);

/* Reads "A45", "EN 16983 A45", "DIN 2093 - B 40" and the like. The disc is in constant storage. */
jst_status jsti_standard_disc_parse(const char *text, const struct jsti_standard_disc **disc);

/* Its dimensions, in spring steel. */
struct jsti_disc jsti_standard_disc_make(const struct jsti_standard_disc *disc);

/* Whether a disc has its dimensions, give or take what manufacture may leave. */
bool jsti_standard_disc_matches(const struct jsti_standard_disc *size,
                                const struct jsti_disc *disc);

#endif

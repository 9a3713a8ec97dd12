/* SPDX-License-Identifier: MIT */
/* How far the probability of an event can be from the share of trials that showed it. */
#ifndef JSTI_SWEEP_BINOMIAL_H
#define JSTI_SWEEP_BINOMIAL_H

#include <stddef.h>

/* The bounds of Clopper and Pearson (1934). Each is wrong with a probability of at most `risk`. */
double jsti_binomial_lower(size_t events, size_t trials, double risk);
double jsti_binomial_upper(size_t events, size_t trials, double risk);

#endif

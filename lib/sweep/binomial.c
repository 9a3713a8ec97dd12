/* SPDX-License-Identifier: MIT */
#include "sweep/binomial.h"

#define NEGLIGIBLE 1e-30 /* beside the likeliest count */

enum {
    BISECTIONS = 110 /* all digits of the least bound, which is about 5e-18 */
};

struct tails {
    double at_most, at_least;
};

static void add_term(struct tails *tails, double *total, size_t count, size_t events, double term)
{
    *total += term;
    if (count <= events)
        tails->at_most += term;
    if (count >= events)
        tails->at_least += term;
}

/* Sums outwards from the likeliest count, each term from the last, so no factorial is needed. */
static struct tails binomial_tails(size_t events, size_t trials, double probability)
{
    const double odds = probability / (1 - probability);
    const size_t likeliest = (size_t)((double)trials * probability);
    struct tails tails = {0, 0};
    double total = 0, term = 1;

    add_term(&tails, &total, likeliest, events, term);
    for (size_t count = likeliest + 1; count <= trials && term > NEGLIGIBLE; count++) {
        term *= odds * (double)(trials - count + 1) / (double)count;
        add_term(&tails, &total, count, events, term);
    }
    term = 1;
    for (size_t count = likeliest; count > 0 && term > NEGLIGIBLE; count--) {
        term *= (double)count / (odds * (double)(trials - count + 1));
        add_term(&tails, &total, count - 1, events, term);
    }
    return (struct tails){tails.at_most / total, tails.at_least / total};
}

/* Narrows down the probability, between one that fits the events and one that does not. */
static double find_bound(size_t events, size_t trials, double risk, double refuted)
{
    double plausible = (double)events / (double)trials;

    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (plausible + refuted) / 2;

        if (middle == plausible || middle == refuted)
            break;

        const struct tails tails = binomial_tails(events, trials, middle);

        if (tails.at_most < risk || tails.at_least < risk)
            refuted = middle;
        else
            plausible = middle;
    }
    return refuted;
}

double jsti_binomial_lower(size_t events, size_t trials, double risk)
{
    return find_bound(events, trials, risk, 0);
}

double jsti_binomial_upper(size_t events, size_t trials, double risk)
{
    return find_bound(events, trials, risk, 1);
}

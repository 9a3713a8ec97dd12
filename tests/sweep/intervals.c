/* SPDX-License-Identifier: MIT */
/* Sorted samples, and the confidence interval of their count beyond a limit. */
#include "handles.h"
#include "sweep/binomial.h"
#include "sweep/order.h"

TEST(sorting_puts_every_kind_of_number_in_its_place)
{
    const double values[] = {3, NAN, -INFINITY, 1e-310, -2, INFINITY, -NAN, 0, -1e300, 3};
    const double expected[] = {-INFINITY, -1e300, -2, 0, 1e-310, 3, 3, INFINITY, NAN, NAN};
    double sorted[COUNT(values)], spare[COUNT(values)];

    jsti_sort(values, COUNT(values), sorted, spare);
    for (size_t i = 0; i < COUNT(values); i++)
        assert_true(same(sorted[i], expected[i]));
    assert_true(jsti_count_below(sorted, 8, 3) == 5 && jsti_count_above(sorted, 8, 3) == 1);
    assert_true(jsti_count_below(sorted, 0, 3) == 0 && jsti_count_above(sorted, 8, INFINITY) == 0);
}

/* With no event, or one, the defining sums have a single term. */
TEST(the_interval_has_its_closed_forms)
{
    for (size_t trials = 1; trials <= 100000000; trials *= 10) {
        const double n = (double)trials;

        assert_true(jsti_binomial_lower(0, trials, 0.025) == 0);
        assert_true(jsti_binomial_upper(trials, trials, 0.025) == 1);
        assert_close(jsti_binomial_upper(0, trials, 0.025), -expm1(log(0.025) / n), 1e-11);
        assert_close(jsti_binomial_lower(1, trials, 5e-10), -expm1(log1p(-5e-10) / n), 1e-11);
        assert_close(jsti_binomial_lower(trials, trials, 0.025), pow(0.025, 1 / n), 1e-11);
    }
}

/* Newcombe (1998), Statistics in Medicine 17, 857: the exact intervals at 95 % confidence. */
static const struct {
    size_t events, trials;
    double lower, upper;
} newcombe[] = {{81, 263, 0.2527, 0.3676},
                {15, 148, 0.0578, 0.1617},
                {0, 20, 0, 0.1684},
                {1, 29, 0.0009, 0.1776}};

TEST_EACH(the_interval_matches_published_examples, newcombe)
{
    const size_t events = newcombe[row].events, trials = newcombe[row].trials;

    assert_within(jsti_binomial_lower(events, trials, 0.025), newcombe[row].lower, 5e-5);
    assert_within(jsti_binomial_upper(events, trials, 0.025), newcombe[row].upper, 5e-5);
}

TEST(the_interval_leaves_its_risk_in_each_tail)
{
    const double lower = jsti_binomial_lower(7, 40, 0.025),
                 upper = jsti_binomial_upper(7, 40, 0.025);
    double at_least = 0, at_most = 0, ways = 1;

    for (int k = 0; k <= 40; k++) {
        at_least += k >= 7 ? ways * pow(lower, k) * pow(1 - lower, 40 - k) : 0;
        at_most += k <= 7 ? ways * pow(upper, k) * pow(1 - upper, 40 - k) : 0;
        ways *= (40.0 - k) / (k + 1);
    }
    assert_close(at_least, 0.025, 1e-11);
    assert_close(at_most, 0.025, 1e-11);
}

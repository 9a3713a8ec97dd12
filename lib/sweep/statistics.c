/* SPDX-License-Identifier: MIT */
/* What a study's samples say of one result. */
#include "base/export.h"
#include "base/result.h"
#include "sweep/binomial.h"
#include "sweep/order.h"
#include "sweep/study.h"

static JSTI_CHOICES(sides, "below", "above");

static const struct jsti_range confidences = {"", 0.5, 0.999999999, false,
                                              "it is a fraction, not per cent"};

/* Sums are taken about the median, so that a small scatter on a large value keeps its digits. */
static void add_moments(const struct jsti_result_samples *samples, jst_summary *summary)
{
    const size_t count = samples->finite_count;
    const double *values = samples->finite, unit = samples->unit;
    const double median = values[count / 2] / unit;
    double sum = 0, squares = 0;

    for (size_t i = 0; i < count; i++)
        sum += values[i] / unit - median;

    const double mean = median + sum / (double)count;

    for (size_t i = 0; i < count; i++)
        squares += jsti_square(values[i] / unit - mean);
    summary->mean = unit * mean;
    summary->deviation = count > 1 ? unit * sqrt(squares / (double)(count - 1)) : 0;
}

JSTI_EXPORT jst_status jst_study_summary(const jst_study *study, const char *result,
                                         jst_summary *summary, size_t summary_size)
{
    struct jsti_result_samples samples;

    JSTI_TRY(jsti_study_values(study, result, &samples));

    const size_t failed = study->samples.outcome.failed;
    jst_summary found = {
        .mean = samples.sorted[samples.valued / 2],
        .least = samples.sorted[0],
        .greatest = samples.sorted[samples.valued - 1],
        .samples = samples.count,
        .failed = failed,
        .unchecked = samples.count - samples.valued - failed,
        .infinite = samples.valued - samples.finite_count,
    };

    if (samples.finite_count > 0)
        add_moments(&samples, &found);
    return jsti_deliver("summary", summary, summary_size, &found, sizeof found);
}

static double quantile_of(const double *sorted, size_t count, double fraction)
{
    const double place = fraction * (double)(count - 1);
    const size_t below = (size_t)place;
    const double share = place - (double)below;

    if (share == 0 || isinf(sorted[below]))
        return sorted[below];
    return sorted[below] + share * (sorted[below + 1] - sorted[below]);
}

JSTI_EXPORT jst_status jst_study_quantile(const jst_study *study, const char *result,
                                          double fraction, double *quantile)
{
    struct jsti_result_samples samples;

    JSTI_TRY(jsti_study_values(study, result, &samples));
    JSTI_TRY(jsti_check("fraction", fraction, &jsti_fraction));
    return jsti_deliver_number("quantile", quantile,
                               quantile_of(samples.sorted, samples.valued, fraction));
}

JSTI_EXPORT jst_status jst_study_probability(const jst_study *study, const char *result,
                                             jst_limit_side side, double limit, double confidence,
                                             jst_probability *probability, size_t probability_size)
{
    struct jsti_result_samples samples;

    JSTI_TRY(jsti_study_result(study, result, &samples));
    JSTI_TRY(jsti_check_choice("side", (int)side, sides));
    JSTI_TRY(jsti_check("confidence", confidence, &confidences));
    if (!isfinite(limit))
        return jsti_fail(JST_ERR_ARGUMENT, "limit is %g, but must be finite", limit);

    const size_t beyond = side == JST_LIMIT_BELOW
                              ? jsti_count_below(samples.sorted, samples.valued, limit)
                              : jsti_count_above(samples.sorted, samples.valued, limit);
    const size_t undecided = samples.count - samples.valued;
    const double risk = (1 - confidence) / 2;
    const jst_probability found = {
        .probability = (double)(beyond + undecided) / (double)samples.count,
        .lower = jsti_binomial_lower(beyond, samples.count, risk),
        .upper = jsti_binomial_upper(beyond + undecided, samples.count, risk),
        .samples = samples.count,
        .beyond = beyond,
        .undecided = undecided,
    };

    return jsti_deliver("probability", probability, probability_size, &found, sizeof found);
}

/* SPDX-License-Identifier: MIT */
/* How much an input matters to a result. A draw's chance stands for its rank among the draws. */
#include "base/export.h"
#include "base/result.h"
#include "sweep/order.h"
#include "sweep/study.h"

enum {
    MOST_CLASSES = 256
};

/*
 * The samples fall into equally likely classes of the input. The share is one less the variance
 * within classes over the whole variance. Each has its own degrees of freedom, which takes out what
 * chance alone would seem to explain (Kelley, 1935).
 */
static double variance_share(const struct jsti_result_samples *result, uint64_t stream)
{
    const double classes = jsti_min(floor(sqrt((double)result->valued)), MOST_CLASSES);
    double counts[MOST_CLASSES] = {0}, means[MOST_CLASSES] = {0};
    double count = 0, mean = 0, squares = 0, squares_within = 0, occupied = 0;

    for (size_t i = 0; i < result->count; i++) {
        const double value = result->values[i] / result->unit;
        const size_t k = (size_t)(jsti_chance(stream, i) * classes);
        const double from_mean = value - mean, from_class = value - means[k];

        if (!isfinite(value))
            continue;
        occupied += counts[k] == 0;
        mean += from_mean / ++count; /* Welford's update */
        squares += from_mean * (value - mean);
        means[k] += from_class / ++counts[k];
        squares_within += from_class * (value - means[k]);
    }
    if (squares == 0 || count == occupied)
        return 0;
    return jsti_max(0, 1 - squares_within / (count - occupied) / (squares / (count - 1)));
}

/* From the middle rank. Equal values share the mean of their ranks. */
static double centred_rank(const struct jsti_result_samples *result, double value)
{
    const size_t below = jsti_count_below(result->sorted, result->valued, value);
    size_t above = result->valued - below - 1;

    if (above > 0 && result->sorted[below + 1] == value)
        above = jsti_count_above(result->sorted, result->valued, value);
    return ((double)below - (double)above) / 2;
}

static double rank_correlation(const struct jsti_result_samples *result, uint64_t stream)
{
    double sum = 0, squares = 0, rank_squares = 0, products = 0;

    for (size_t i = 0; i < result->count; i++) {
        if (isnan(result->values[i]))
            continue;

        const double chance = jsti_chance(stream, i) - 0.5;
        const double rank = centred_rank(result, result->values[i]);

        sum += chance;
        squares += chance * chance;
        rank_squares += rank * rank;
        products += chance * rank;
    }
    squares -= sum * sum / (double)result->valued;
    return squares * rank_squares > 0 ? jsti_clamp(products / sqrt(squares * rank_squares), -1, 1)
                                      : 0;
}

static bool varies(const struct jsti_scatter *scatter)
{
    return scatter->least < scatter->greatest && (!scatter->normal || scatter->deviation > 0);
}

JSTI_EXPORT jst_status jst_study_importance(const jst_study *study, const char *result,
                                            const char *input, jst_importance *importance,
                                            size_t importance_size)
{
    struct jsti_result_samples samples;
    jst_importance found = {0, 0};
    size_t column;

    JSTI_TRY(jsti_study_values(study, result, &samples));
    JSTI_TRY(jsti_study_input(study, input, &column));
    if (varies(&study->scatters[column])) {
        const uint64_t stream = jsti_stream(study->samples.seed, study->inputs[column]);

        found.variance_share = variance_share(&samples, stream);
        found.rank_correlation = rank_correlation(&samples, stream);
    }
    return jsti_deliver("importance", importance, importance_size, &found, sizeof found);
}

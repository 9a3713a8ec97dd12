/* SPDX-License-Identifier: MIT */
/* Results by name, sweeps and studies of a stack of disc springs. */
#include "disc/disc.h"

#include "base/export.h"
#include "sweep/study.h"

static const struct jsti_code *code_at(size_t index)
{
    return index == 0 ? &jsti_disc_code : NULL;
}

const struct jsti_subject jsti_disc_subject = {
    .type = &jsti_disc_type, .table = jsti_disc_results, .code = code_at};

JSTI_EXPORT const jst_quantity *jst_disc_result(size_t index)
{
    return jsti_result_at(&jsti_disc_subject, index);
}

JSTI_EXPORT jst_status jst_disc_evaluate(const jst_disc *disc, size_t count,
                                         const char *const *names, double *values)
{
    return jsti_evaluate(&jsti_disc_subject, disc, count, names, values);
}

JSTI_EXPORT jst_status jst_disc_sweep(const jst_disc *base, size_t rows, size_t n_inputs,
                                      const char *const *input_names, const double *const *inputs,
                                      size_t n_outputs, const char *const *output_names,
                                      double *const *outputs, int32_t *statuses, unsigned threads)
{
    const struct jsti_columns columns = {rows, n_inputs, n_outputs, inputs, outputs, statuses};

    return jsti_sweep_by_name(&jsti_disc_subject, base, &columns, input_names, output_names,
                              threads);
}

JSTI_EXPORT jst_study *jst_study_of_disc(const jst_disc *disc)
{
    return jsti_study_new(&jsti_disc_subject, disc);
}

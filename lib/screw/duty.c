/* SPDX-License-Identifier: MIT */
#include "screw/duty.h"

#include "base/quantity.h"
#include "base/result.h"
#include "catalog/catalog.h"

const struct jsti_range jsti_plane_count = {"", 1, 256, true, NULL};

jst_status jsti_check_thread_duty(const struct jsti_duty *duty, const char *thread,
                                  jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_thread screw;

    JSTI_TRY(jsti_thread_parse(thread, &screw));

    const jst_sizing result = duty->judge_thread(duty, &screw.size);

    return jsti_deliver("sizing", sizing, sizing_size, &result, sizeof result);
}

jst_status jsti_check_shank_duty(const struct jsti_duty *duty, double diameter, jst_sizing *sizing,
                                 size_t sizing_size)
{
    JSTI_TRY(jsti_check("shank_diameter", diameter, &jsti_length));

    const jst_sizing result = duty->judge_shank(duty, diameter);

    return jsti_deliver("sizing", sizing, sizing_size, &result, sizeof result);
}

/* False if the duty is for fitted bolts, and none is made in this size. */
static bool judge(const struct jsti_duty *duty, const jst_thread *size, jst_sizing *result)
{
    double shank;

    if (duty->judge_thread)
        *result = duty->judge_thread(duty, size);
    else if (jsti_has_fitted_shank(size) && jsti_fitted_shank_size(size, &shank) == JST_OK)
        *result = duty->judge_shank(duty, shank);
    else
        return false;
    return true;
}

jst_status jsti_select_for_duty(const struct jsti_duty *duty, jst_thread_series series,
                                const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    const char *name, *largest = NULL;
    jst_thread size;
    jst_sizing result;

    JSTI_TRY(jsti_check_choice("series", (int)series, jst_thread_series_name));
    JSTI_TRY(jsti_check_pointer("thread", thread));
    JSTI_TRY(jsti_check_result("sizing", sizing, sizing_size));
    for (size_t i = 0; (name = jsti_series_thread(series, i, &size)) != NULL; i++) {
        if (!judge(duty, &size, &result))
            continue;
        if (result.utilisation <= 1) {
            *thread = name;
            jsti_copy_result(sizing, sizing_size, &result, sizeof result);
            return JST_OK;
        }
        largest = name;
    }
    if (!largest)
        return jsti_fail(JST_ERR_MODEL, "the series is %s, but fitted bolts are metric",
                         jst_thread_series_name(series));
    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "no size is large enough in the series %s: the largest, %s, has a %s of %.5g "
                     "%s and needs %.5g",
                     jst_thread_series_name(series), largest, duty->dimension, result.provided,
                     duty->unit, result.required);
}

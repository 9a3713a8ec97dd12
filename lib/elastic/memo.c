/* SPDX-License-Identifier: MIT */
#include "elastic/memo.h"

#include <string.h>

#include "base/error.h"

static _Thread_local struct jsti_elastic_memo *thread_memo;

void jsti_elastic_use_memo(struct jsti_elastic_memo *memo)
{
    thread_memo = memo;
}

static bool answers(const struct jsti_memo_entry *entry, const struct jsti_elastic_problem *problem,
                    double tolerance)
{
    const struct jsti_elastic_problem *kept = &entry->problem;

    return entry->tolerance == tolerance && kept->count == problem->count &&
           kept->rigid == problem->rigid && kept->on_plane == problem->on_plane &&
           kept->top_bearing == problem->top_bearing &&
           (kept->on_plane || kept->bottom_bearing == problem->bottom_bearing) &&
           memcmp(entry->cylinders, problem->cylinders, kept->count * sizeof *kept->cylinders) == 0;
}

jst_status jsti_elastic_recall(const struct jsti_elastic_problem *problem, double tolerance,
                               struct jsti_elastic_stiffness *result)
{
    struct jsti_elastic_memo *memo = thread_memo;

    if (!memo || problem->count > JSTI_MEMO_CYLINDERS)
        return jsti_elastic_stiffness(problem, tolerance, result);
    for (size_t i = 0; i < memo->count && i < JSTI_MEMO_SIZE; i++) {
        if (answers(&memo->entries[i], problem, tolerance)) {
            *result = memo->entries[i].solution;
            return JST_OK;
        }
    }
    JSTI_TRY(jsti_elastic_stiffness(problem, tolerance, result));

    struct jsti_memo_entry *entry = &memo->entries[memo->count++ % JSTI_MEMO_SIZE];

    entry->problem = *problem;
    entry->problem.cylinders = entry->cylinders;
    memcpy(entry->cylinders, problem->cylinders, problem->count * sizeof *entry->cylinders);
    entry->tolerance = tolerance;
    entry->solution = *result;
    return JST_OK;
}

/* SPDX-License-Identifier: MIT */
/* Ranking the joint's models against a measurement, through its public interface. */
#include <jointstiff/fit.h>
#include <jointstiff/stiffness.h>

#include "base/export.h"
#include "base/numerics.h"
#include "base/range.h"
#include "base/result.h"

enum {
    MOST_MODELS = 64
};

struct family {
    bool (*has)(int model);
    jst_status (*compute)(const jst_joint *joint, jst_model_rank *rank);
};

struct ranking {
    jst_model_rank ranks[MOST_MODELS];
    size_t count;
};

static bool has_bolt_model(int model)
{
    return jst_bolt_model_name((jst_bolt_model)model);
}

static bool has_member_model(int model)
{
    return jst_member_model_name((jst_member_model)model);
}

static jst_status compute_bolt(const jst_joint *joint, jst_model_rank *rank)
{
    jst_bolt_compliance bolt;

    JSTI_TRY(jst_joint_bolt_compliance(joint, (jst_bolt_model)rank->model, &bolt, sizeof bolt));
    rank->stiffness = bolt.stiffness;
    rank->notes = bolt.notes;
    return JST_OK;
}

static jst_status compute_member(const jst_joint *joint, jst_model_rank *rank)
{
    jst_member_compliance member;

    JSTI_TRY(
        jst_joint_member_compliance(joint, (jst_member_model)rank->model, &member, sizeof member));
    rank->stiffness = member.stiffness;
    rank->notes = member.notes;
    return JST_OK;
}

static void insert(struct ranking *ranking, jst_model_rank rank)
{
    size_t place = ranking->count++;

    for (; place > 0 && fabs(ranking->ranks[place - 1].deviation) > fabs(rank.deviation); place--)
        ranking->ranks[place] = ranking->ranks[place - 1];
    ranking->ranks[place] = rank;
}

/* Fails if no model applies, or if memory runs out, which says nothing about a model. */
static jst_status collect(struct family family, const jst_joint *joint, double measured,
                          struct ranking *ranking, char *reason)
{
    jst_status failure = JST_OK;
    char message[JSTI_MESSAGE_SIZE];
    char *const destination = jsti_divert_messages(message);

    for (int model = 0; model < MOST_MODELS && family.has(model); model++) {
        jst_model_rank rank = {.model = model};
        const jst_status status = family.compute(joint, &rank);

        rank.deviation = rank.stiffness / measured - 1;
        if (status == JST_OK) {
            insert(ranking, rank);
        } else if (failure == JST_OK || status == JST_ERR_MEMORY) {
            failure = status;
            jsti_format(reason, JSTI_MESSAGE_SIZE, "%s", message);
        }
    }
    jsti_divert_messages(destination);
    return ranking->count == 0 || failure == JST_ERR_MEMORY ? failure : JST_OK;
}

static jst_status rank_family(struct family family, const jst_joint *joint, double measured,
                              size_t capacity, jst_model_rank *ranks, size_t stride, size_t *count)
{
    struct ranking ranking = {.count = 0};
    char reason[JSTI_MESSAGE_SIZE];

    JSTI_TRY(jsti_check("measured", measured, &jsti_stiffness));
    JSTI_TRY(jsti_check_result("ranks", ranks, stride));
    JSTI_TRY(jsti_check_pointer("count", count));
    if (capacity == 0)
        return jsti_fail(JST_ERR_ARGUMENT, "capacity is 0, but must be at least 1");

    const jst_status status = collect(family, joint, measured, &ranking, reason);

    if (status != JST_OK)
        return jsti_fail(status, "%s", reason);
    *count = ranking.count < capacity ? ranking.count : capacity;
    for (size_t i = 0; i < *count; i++)
        jsti_copy_result((char *)ranks + i * stride, stride, &ranking.ranks[i], sizeof *ranks);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_fit_rank_bolt_models(const jst_joint *joint, double measured,
                                                size_t capacity, jst_model_rank *ranks,
                                                size_t stride, size_t *count)
{
    const struct family bolts = {has_bolt_model, compute_bolt};

    return rank_family(bolts, joint, measured, capacity, ranks, stride, count);
}

JSTI_EXPORT jst_status jst_fit_rank_member_models(const jst_joint *joint, double measured,
                                                  size_t capacity, jst_model_rank *ranks,
                                                  size_t stride, size_t *count)
{
    const struct family members = {has_member_model, compute_member};

    return rank_family(members, joint, measured, capacity, ranks, stride, count);
}

/* SPDX-License-Identifier: MIT */
/* Fatigue safety by EN 13906-1 and by Shigley. */
#include "spring/endurance.h"
#include "spring/places.h"

static jst_status check_place(const struct jsti_spring_body *body, jst_spring_place place,
                              jst_spring_fatigue *fatigue)
{
    struct jsti_fatigue_limit limit;
    struct jsti_stress_raiser stress;
    jst_spring_strength strength = {.notes = body->notes};
    double lower, upper;

    JSTI_TRY(jsti_spring_fatigue_limit(body->spring, place, &limit));
    JSTI_TRY(jsti_spring_stress_at(body, place, true, &stress));
    JSTI_TRY(jsti_spring_loads(body->spring, &lower, &upper));
    if (jsti_known(body->spring->in.wire.tensile_strength)) /* a diagram needs no Rm */
        JSTI_TRY(jsti_spring_static(body, place, &strength));

    uint64_t notes = strength.notes | jsti_note_if(limit.charted, JST_SPRING_NOTE_CHART);

    lower = jsti_spring_carried(body, place, lower, &notes);
    upper = jsti_spring_carried(body, place, upper, &notes);

    const jst_spring_cycle cycle =
        jsti_cycle_between(stress.unit_stress * lower, stress.unit_stress * upper);
    const double allowed = jsti_allowed_upper_stress(&limit, cycle);

    *fatigue = (jst_spring_fatigue){
        .method = (int64_t)body->spring->in.method,
        .place = place,
        .lower_stress = cycle.lower_stress,
        .upper_stress = cycle.upper_stress,
        .mean_stress = cycle.mean_stress,
        .amplitude = cycle.amplitude,
        .allowed_upper_stress = allowed,
        .endurance_amplitude = jsti_limit_cycle(&limit, 0, 3).amplitude,
        .safety = jsti_safety_factor(allowed, cycle.upper_stress),
        .cycles = limit.cycles,
        .notes = notes,
    };
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_check_fatigue(const jst_spring *spring, jst_spring_place place,
                                                jst_spring_fatigue *fatigue, size_t fatigue_size)
{
    struct jsti_spring_body body;
    struct jsti_places places;
    jst_spring_fatigue weakest = {0}, cycle;

    JSTI_TRY(jsti_spring_places(spring, place, true, &body, &places));
    for (size_t i = 0; i < places.count; i++) {
        JSTI_TRY(check_place(&body, places.list[i], &cycle));
        places.notes |= cycle.notes;
        if (i == 0 || cycle.safety < weakest.safety)
            weakest = cycle;
    }
    weakest.notes = places.notes;
    return jsti_deliver("fatigue", fatigue, fatigue_size, &weakest, sizeof weakest);
}

JSTI_EXPORT jst_status jst_spring_fatigue_line(const jst_spring *spring, jst_spring_place place,
                                               size_t count, jst_spring_cycle *cycles,
                                               size_t stride)
{
    struct jsti_fatigue_limit limit;
    jst_spring_fatigue fatigue;

    JSTI_TRY(jst_spring_check_fatigue(spring, place, &fatigue, sizeof fatigue));
    JSTI_TRY(jsti_spring_check_samples("cycles", cycles, stride, count, 3));
    JSTI_TRY(jsti_spring_fatigue_limit(spring, (jst_spring_place)fatigue.place, &limit));
    for (size_t i = 0; i < count; i++) {
        const jst_spring_cycle cycle = jsti_limit_cycle(&limit, i, count);

        jsti_copy_result((char *)cycles + i * stride, stride, &cycle, sizeof cycle);
    }
    return JST_OK;
}

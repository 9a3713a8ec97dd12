/* SPDX-License-Identifier: MIT */
/* Static safety by EN 13906 and by Shigley. */
#include "spring/places.h"

/* Shigley's allowed stresses over Rm; where he gives a range, its lower end. */
static const struct shares {
    double body, preset, loop, bend, bending;
} shigley_shares[] = {
    [JST_WIRE_COLD_DRAWN] = {0.45, 0.60, 0.75, 0.40, 0.78},
    [JST_WIRE_TEMPERED] = {0.50, 0.65, 0.75, 0.40, 0.87},
    [JST_WIRE_STAINLESS] = {0.35, 0.55, 0.55, 0.30, 0.61},
    [JST_WIRE_NON_FERROUS] = {0.35, 0.55, 0.55, 0.30, 0.61},
};

static double shigley_share(const jst_spring *spring, jst_spring_place place)
{
    const struct shares *shares = &shigley_shares[(size_t)spring->in.wire.family];

    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return shares->bending;
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return spring->in.coils.preset != 0 ? shares->preset : shares->body;
    if (place == JST_SPRING_BODY)
        return shares->body;
    return place == JST_SPRING_LOOP ? shares->loop : shares->bend;
}

/* The same by EN 13906, for cold-coiled springs. */
static double en_share(const jst_spring *spring, jst_spring_place place)
{
    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return 0.7;
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION))
        return 0.45;
    return place == JST_SPRING_SOLID ? 0.56 : 0.5;
}

static jst_status shigley_limit(const jst_spring *spring, jst_spring_strength *check)
{
    JSTI_TRY(jsti_spring_require_strength(spring));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.family));
    check->allowed_stress =
        shigley_share(spring, (jst_spring_place)check->place) * spring->in.wire.tensile_strength;
    return JST_OK;
}

static jst_status en_limit(const jst_spring *spring, jst_spring_strength *check)
{
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION) && check->place != JST_SPRING_BODY)
        return jsti_fail(JST_ERR_MODEL, "method is en13906, but only shigley has limits for hooks");

    const double share_of_strength =
        en_share(spring, (jst_spring_place)check->place) * spring->in.wire.tensile_strength;

    if (spring->in.coils.hot_coiled == 0) {
        check->allowed_stress = share_of_strength;
        return jsti_spring_require_strength(spring);
    }
    JSTI_TRY(jsti_spring_check_hot_coiling(spring));
    JSTI_TRY(jsti_wire_hot_coiled_limit(spring->diameter, &check->allowed_stress));
    /* The chart is for spring steel at its usual strength, and would flatter a weaker one. */
    if (share_of_strength < check->allowed_stress)
        check->allowed_stress = share_of_strength;
    else
        check->notes |= JST_SPRING_NOTE_CHART;
    return JST_OK;
}

jst_status jsti_spring_static(const struct jsti_spring_body *body, jst_spring_place place,
                              jst_spring_strength *strength)
{
    const jst_spring *spring = body->spring;
    jst_spring_strength check = {
        .method = (int64_t)spring->in.method, .place = place, .notes = body->notes};
    struct jsti_stress_raiser stress;
    double load = 0;

    if (place == JST_SPRING_BODY && jsti_spring_has_only_allowed_stress(spring)) {
        check.allowed_stress = spring->in.duty.allowed_stress;
        stress.factor =
            jsti_spring_stress_factor(body, (jst_spring_correction)spring->in.duty.correction);
        stress.unit_stress = stress.factor * body->unit_stress;
    } else {
        JSTI_TRY(jsti_spring_by_shigley(spring) ? shigley_limit(spring, &check)
                                                : en_limit(spring, &check));
        JSTI_TRY(jsti_spring_stress_at(body, place, false, &stress));
    }
    if (place != JST_SPRING_SOLID)
        JSTI_TRY(jsti_spring_loads(spring, NULL, &load));
    check.stress_factor = stress.factor;
    check.stress = stress.unit_stress * jsti_spring_carried(body, place, load, &check.notes);
    check.safety = jsti_safety_factor(check.allowed_stress, check.stress);
    check.allowed_load = check.allowed_stress / stress.unit_stress;
    check.notes |= jsti_note_if(check.safety < 1, JST_SPRING_NOTE_OVERSTRESSED);
    *strength = check;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_check_static(const jst_spring *spring, jst_spring_place place,
                                               jst_spring_strength *strength, size_t strength_size)
{
    struct jsti_spring_body body;
    struct jsti_places places;
    jst_spring_strength weakest = {0}, check;

    JSTI_TRY(jsti_spring_places(spring, place, false, &body, &places));
    for (size_t i = 0; i < places.count; i++) {
        JSTI_TRY(jsti_spring_static(&body, places.list[i], &check));
        places.notes |= check.notes;
        if (i == 0 || check.safety < weakest.safety)
            weakest = check;
    }
    weakest.notes = places.notes;
    return jsti_deliver("strength", strength, strength_size, &weakest, sizeof weakest);
}

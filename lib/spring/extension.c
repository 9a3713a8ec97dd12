/* SPDX-License-Identifier: MIT */
/* Extension springs: initial tension and hooks. */
#include "spring/body.h"
#include "spring/formulas.h"

JSTI_EXPORT jst_status jst_spring_analyse_extension(const jst_spring *spring,
                                                    jst_spring_extension *extension,
                                                    size_t extension_size)
{
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_EXTENSION));
    JSTI_TRY(jsti_spring_whole(spring, &body));

    const struct jsti_spring_inputs *in = &spring->in;
    const jst_spring_extension result = {
        .rate = body.rate,
        .body_length = jsti_closed_length(in->coils.total, spring->height + in->wire.tolerance),
        .free_length = body.length,
        .initial_stress = body.unit_stress * in->coils.initial_tension,
        .notes = body.notes,
    };

    return jsti_deliver("extension", extension, extension_size, &result, sizeof result);
}

/* Shigley's preferred band of uncorrected initial stress, at its lower (-1) or upper (1) edge. */
static double preferred_initial_stress(double index, double edge)
{
    return 231.0 * exp(-0.105 * index) + edge * 6.895 * jsti_max(0, 4 - (index - 3) / 6.5);
}

/* EN 13906-2. */
static double attainable_initial_stress(double index, double tensile_strength, bool on_bench)
{
    return tensile_strength * (on_bench ? 0.135 - 0.00625 * index : 0.075 - 0.00375 * index);
}

JSTI_EXPORT jst_status jst_spring_check_initial_tension(const jst_spring *spring,
                                                        jst_spring_tension *tension,
                                                        size_t tension_size)
{
    struct jsti_spring_body body;
    jst_spring_tension result;
    double least = 0, greatest;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_EXTENSION));
    JSTI_TRY(jsti_spring_shape(spring, &body));

    const struct jsti_spring_inputs *in = &spring->in;

    if (jsti_spring_by_shigley(spring)) {
        least = preferred_initial_stress(body.section.index, -1);
        greatest = preferred_initial_stress(body.section.index, 1);
    } else {
        JSTI_TRY(jsti_spring_require_strength(spring));
        greatest = attainable_initial_stress(body.section.index, in->wire.tensile_strength,
                                             in->coils.bench_coiled != 0);
    }
    result.least = least / body.unit_stress;
    result.greatest = jsti_max(0, greatest) / body.unit_stress;
    result.notes = body.notes;
    if (in->coils.initial_tension < result.least || in->coils.initial_tension > result.greatest)
        result.notes |= JST_SPRING_NOTE_INITIAL_TENSION;
    return jsti_deliver("tension", tension, tension_size, &result, sizeof result);
}

jst_status jsti_spring_loop(const struct jsti_spring_body *body, struct jsti_stress_raiser *loop)
{
    const jst_spring *spring = body->spring;
    const double arm = spring->in.hooks.loop_diameter / 2;
    double index;

    JSTI_TRY(
        jsti_spring_bend_index(spring, "hooks.loop_radius", spring->in.hooks.loop_radius, &index));
    if (2 * arm <= spring->width)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "hooks.loop_diameter is %g mm, but must be above the wire's %g mm",
                         2 * arm, spring->width);
    loop->factor = jsti_shigley_bending_factor(index);
    loop->unit_stress =
        loop->factor * jsti_bending_stress(arm, spring->width) + 1 / body->section.area;
    return JST_OK;
}

jst_status jsti_spring_hook_bend(const struct jsti_spring_body *body,
                                 struct jsti_stress_raiser *bend)
{
    const jst_spring *spring = body->spring;
    double index;

    JSTI_TRY(
        jsti_spring_bend_index(spring, "hooks.bend_radius", spring->in.hooks.bend_radius, &index));
    bend->factor = jsti_curved_torsion_factor(index);
    bend->unit_stress = bend->factor * body->unit_stress;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_analyse_hooks(const jst_spring *spring, jst_spring_hooks *hooks,
                                                size_t hooks_size)
{
    struct jsti_spring_body body;
    struct jsti_stress_raiser loop, bend;
    double force;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_EXTENSION));
    JSTI_TRY(jsti_spring_shape(spring, &body));
    JSTI_TRY(jsti_spring_loads(spring, NULL, &force));
    JSTI_TRY(jsti_spring_loop(&body, &loop));
    JSTI_TRY(jsti_spring_hook_bend(&body, &bend));

    const jst_spring_hooks result = {
        .loop_factor = loop.factor,
        .loop_stress = loop.unit_stress * force,
        .bend_factor = bend.factor,
        .bend_stress = bend.unit_stress * force,
        .notes = body.notes,
    };

    return jsti_deliver("hooks", hooks, hooks_size, &result, sizeof result);
}

/* SPDX-License-Identifier: MIT */
#include "spring/ends.h"

/* Shigley's table 10-1, and EN 13906-1. */
static const struct jsti_ends ends[] = {
    [JST_SPRING_ENDS_OPEN] = {.dead_coils = 0, .solid_coils = 1},
    [JST_SPRING_ENDS_OPEN_GROUND] = {.dead_coils = 1, .pitched_coils = 1, .ground = true},
    [JST_SPRING_ENDS_CLOSED] = {.dead_coils = 2, .solid_coils = 1},
    [JST_SPRING_ENDS_CLOSED_GROUND] = {.dead_coils = 2, .ground = true},
    [JST_SPRING_ENDS_COLD_GROUND] = {.dead_coils = 2, .ground = true, .toleranced = true},
    [JST_SPRING_ENDS_COLD_UNGROUND] = {.dead_coils = 2, .solid_coils = 1.5, .toleranced = true},
    [JST_SPRING_ENDS_HOT_GROUND] =
        {.dead_coils = 1.5, .solid_coils = -0.3, .ground = true, .toleranced = true, .hot = true},
    [JST_SPRING_ENDS_HOT_UNGROUND] = {.dead_coils = 1.5,
                                      .solid_coils = 1.1,
                                      .toleranced = true,
                                      .hot = true},
    [JST_SPRING_ENDS_CLASSICAL] = {.dead_coils = 1.5, .ground = true},
    [JST_SPRING_ENDS_NONE] = {.dead_coils = 0, .ground = true},
};

/* Shigley: the solid force exceeds the greatest working force by this share. */
static const double overrun = 0.15;

const struct jsti_ends *jsti_spring_ends(const jst_spring *spring)
{
    return &ends[(size_t)spring->in.coils.ends];
}

static double stacked_wires(const jst_spring *spring)
{
    return spring->in.coils.total + jsti_spring_ends(spring)->solid_coils;
}

static double pitched_coils(const jst_spring *spring)
{
    return spring->in.coils.active + jsti_spring_ends(spring)->pitched_coils;
}

double jsti_spring_solid_length(const jst_spring *spring)
{
    return stacked_wires(spring) * (spring->height + spring->in.wire.tolerance);
}

double jsti_spring_pitch(const jst_spring *spring, double free_length)
{
    return spring->height +
           (free_length - stacked_wires(spring) * spring->height) / pitched_coils(spring);
}

double jsti_spring_length_at_pitch(const jst_spring *spring, double pitch)
{
    return stacked_wires(spring) * spring->height +
           (pitch - spring->height) * pitched_coils(spring);
}

/* EN 13906-1. */
static double cold_coiled_gap(double mean_diameter, double height, bool dynamic)
{
    return (dynamic ? 1.5 : 1) * (0.0015 * jsti_square(mean_diameter) / height + 0.1 * height);
}

static double hot_coiled_gap(double outer_diameter, bool dynamic)
{
    return (dynamic ? 2 : 1) * 0.02 * outer_diameter;
}

double jsti_spring_gap_count(const jst_spring *spring)
{
    const double coils = spring->in.coils.active;

    return spring->in.gaps.rule == JST_SPRING_GAPS_CLASSICAL ? jsti_max(1, coils - 1) : coils;
}

double jsti_spring_gap_sum(const jst_spring *spring, double usable_travel)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double count = jsti_spring_gap_count(spring);
    const bool dynamic = in->load.dynamic != 0;

    if (in->gaps.rule == JST_SPRING_GAPS_SHIGLEY)
        return overrun * usable_travel;
    if (in->gaps.rule == JST_SPRING_GAPS_CLASSICAL)
        return count * in->gaps.size;
    if (in->coils.hot_coiled != 0)
        return count * hot_coiled_gap(in->coils.outer_diameter, dynamic);
    return count * cold_coiled_gap(in->coils.mean_diameter, spring->height, dynamic);
}

double jsti_spring_usable_travel(const jst_spring *spring, double solid_travel)
{
    if (spring->in.gaps.rule == JST_SPRING_GAPS_SHIGLEY)
        return solid_travel / (1 + overrun);
    return jsti_max(0, solid_travel - jsti_spring_gap_sum(spring, 0));
}

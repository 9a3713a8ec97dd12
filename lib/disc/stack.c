/* SPDX-License-Identifier: MIT */
/* A stack's lengths and forces, and the points of its curve. */
#include "disc/disc.h"

static const double steel_density = 7.85e-6; /* kg/mm3 */

/* Schnorr's table ends at 250 mm; beyond it the clearance grows with the diameter. */
double jsti_disc_clearance(double diameter)
{
    static const struct {
        double up_to, clearance;
    } rows[] = {{16, 0.2}, {20, 0.3}, {26, 0.4},  {31.5, 0.5},
                {50, 0.6}, {80, 0.8}, {140, 1.0}, {250, 1.6}};

    for (size_t i = 0; i < JSTI_COUNT(rows); i++)
        if (diameter <= rows[i].up_to)
            return rows[i].clearance;
    return 1.6 * diameter / 250;
}

jst_disc_stack jsti_disc_analyse(const jst_disc *disc)
{
    const struct jsti_disc *one = &disc->one;
    const double n = disc->in.stack.parallel, i = disc->in.stack.series;

    return (jst_disc_stack){
        .free_length = jsti_disc_stack_length(one, n, i),
        .flat_travel = jsti_disc_stack_travel(one, i),
        .test_force = n * jsti_disc_force(one, JSTI_DISC_TEST_TRAVEL * one->h0),
        .flat_force = n * jsti_disc_force(one, one->h0),
        .greatest_force = n * jsti_disc_force(one, jsti_disc_peak(one)),
        .flat_stress = jsti_disc_stresses(one, one->h0).om,
        .friction_share = jsti_disc_friction_share(disc->in.friction, n),
        .guide_rod = jsti_max(one->Di - jsti_disc_clearance(one->Di), 0),
        .guide_bore = one->De + jsti_disc_clearance(one->De),
        .mass = n * i * steel_density * jsti_ring_area(one->De, one->Di) * one->t_reduced,
        .k1 = one->K1,
        .k2 = one->K2,
        .k3 = one->K3,
        .k4 = one->K4,
        .notes = jsti_disc_stack_notes(disc),
    };
}

jst_disc_point jsti_disc_point(const jst_disc *disc, double s)
{
    const struct jsti_disc *one = &disc->one;
    const double n = disc->in.stack.parallel, i = disc->in.stack.series;
    const double f = jsti_disc_friction_share(disc->in.friction, n);
    const uint64_t notes = jsti_disc_stack_notes(disc) | jsti_disc_travel_notes(disc, s);

    s = jsti_min(s, one->h0);

    const double force = n * jsti_disc_force(one, s);
    const struct jsti_disc_stresses stress = jsti_disc_stresses(one, s);

    return (jst_disc_point){
        .deflection = i * s,
        .travel_share = s / one->h0,
        .length = jsti_disc_stack_length(one, n, i) - i * s,
        .force = force,
        .loading_force = force / (1 - f),
        .unloading_force = force / (1 + f),
        .rate = n * jsti_disc_rate(one, s) / i,
        .work = i * n * jsti_disc_work(one, s),
        .stress_om = stress.om,
        .stress_i = stress.i,
        .stress_ii = stress.ii,
        .stress_iii = stress.iii,
        .stress_iv = stress.iv,
        .notes = notes,
    };
}

JSTI_EXPORT jst_status jst_disc_analyse(const jst_disc *disc, jst_disc_stack *stack,
                                        size_t stack_size)
{
    JSTI_TRY(jsti_disc_check_stack(disc));

    const jst_disc_stack result = jsti_disc_analyse(disc);

    return jsti_deliver("stack", stack, stack_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_disc_at_deflection(const jst_disc *disc, double deflection,
                                              jst_disc_point *point, size_t point_size)
{
    JSTI_TRY(jsti_disc_check_stack(disc));
    JSTI_TRY(jsti_check("deflection", deflection, &jsti_distance));

    const jst_disc_point result = jsti_disc_point(disc, deflection / disc->in.stack.series);

    if (result.notes & JST_DISC_NOTE_PRESSED_FLAT)
        return jsti_fail(JST_ERR_GEOMETRY, "deflection is %g mm, but the stack lies flat at %g mm",
                         deflection, result.deflection);
    return jsti_deliver("point", point, point_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_disc_at_force(const jst_disc *disc, double force, jst_disc_point *point,
                                         size_t point_size)
{
    JSTI_TRY(jsti_disc_check_stack(disc));
    JSTI_TRY(jsti_check("force", force, &jsti_force));

    const struct jsti_disc *one = &disc->one;
    const double n = disc->in.stack.parallel, greatest = jsti_disc_force(one, jsti_disc_peak(one));

    if (force > n * greatest)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "force is %g N, but more than %.6g N presses the stack flat", force,
                         n * greatest);

    const jst_disc_point result =
        jsti_disc_point(disc, jsti_disc_deflection(one, jsti_min(force / n, greatest)));

    return jsti_deliver("point", point, point_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_disc_characteristic(const jst_disc *disc, size_t count,
                                               jst_disc_point *points, size_t stride)
{
    static const struct jsti_range counts = {"", 2, 1e6, true, NULL};

    JSTI_TRY(jsti_disc_check_stack(disc));
    JSTI_TRY(jsti_check("count", (double)count, &counts));
    JSTI_TRY(jsti_check_result("points", points, stride));
    for (size_t k = 0; k < count; k++) {
        const jst_disc_point point =
            jsti_disc_point(disc, (double)k / (double)(count - 1) * disc->one.h0);

        jsti_copy_result((char *)points + k * stride, stride, &point, sizeof point);
    }
    return JST_OK;
}

/* SPDX-License-Identifier: MIT */
/* How far the two loads deflect a stack. */
#include "disc/disc.h"

/* Of one disc, under a load that is given in one of two ways; 0 without either. */
static double working_deflection(const jst_disc *disc, double force, double deflection)
{
    if (!jsti_known(force))
        return jsti_or(deflection, 0) / disc->in.stack.series;

    const struct jsti_disc *one = &disc->one;
    const double F = force / disc->in.stack.parallel;
    const double greatest = jsti_disc_force(one, jsti_disc_peak(one));

    return F > greatest ? one->h0 * F / greatest : jsti_disc_deflection(one, F);
}

jst_status jsti_disc_serve(const jst_disc *disc, struct jsti_disc_service *service)
{
    JSTI_TRY(jsti_disc_check_stack(disc));
    JSTI_TRY(jsti_disc_check_loads(disc));

    const struct jsti_disc_inputs *in = &disc->in;
    const double s1 = working_deflection(disc, in->load.lower_force, in->load.lower_deflection);
    const double s2 = working_deflection(disc, in->load.upper_force, in->load.upper_deflection);

    if (!jsti_known(jsti_or(in->load.upper_force, in->load.upper_deflection)))
        return jsti_fail(JST_ERR_MISSING,
                         "neither load.upper_force nor load.upper_deflection is set");
    if (s1 > s2 * (1 + 1e-9))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "load.lower_%s compresses the stack further than load.upper_%s does",
                         jsti_known(in->load.lower_force) ? "force" : "deflection",
                         jsti_known(in->load.upper_force) ? "force" : "deflection");
    *service = (struct jsti_disc_service){disc, jsti_min(s1, s2), s2};
    return JST_OK;
}

/* Of the stack, when friction leaves its discs this share of a force: 1 - f while they are pressed,
 * and 1 + f while they are released. */
static double travel(const jst_disc *disc, double share, double force, double deflection)
{
    const double s = working_deflection(disc, share * force, deflection);

    return disc->in.stack.series * jsti_min(s, disc->one.h0);
}

double jsti_disc_stroke(const jst_disc *disc)
{
    const struct jsti_disc_inputs *in = &disc->in;
    const double f = jsti_disc_friction_share(in->friction, in->stack.parallel);
    const double pressed = travel(disc, 1 - f, in->load.upper_force, in->load.upper_deflection);
    const double released = travel(disc, 1 + f, in->load.lower_force, in->load.lower_deflection);

    return jsti_max(pressed - released, 0);
}

double jsti_disc_installed_length(const jst_disc *disc)
{
    const struct jsti_disc_inputs *in = &disc->in;
    const double f = jsti_disc_friction_share(in->friction, in->stack.parallel);
    const double L0 = jsti_disc_stack_length(&disc->one, in->stack.parallel, in->stack.series);

    return L0 - travel(disc, 1 - f, in->load.lower_force, in->load.lower_deflection);
}

/* SPDX-License-Identifier: MIT */
/* Filling in what the caller has not set, and how the inputs must fit together. */
#include "base/missing.h"
#include "disc/disc.h"

static const double steel_allowed_stress = 1600; /* MPa at OM, about its tensile strength */
static const double fewest_fatigue_cycles = 1e4;

/* Any other modulus tells of another material, whose strength is not known. */
static bool is_spring_steel(double modulus)
{
    return modulus >= 203000 && modulus <= 211000;
}

static void fill_from_standard(struct jsti_disc_inputs *in, const struct jsti_standard_disc *size)
{
    jsti_fill(&in->outer_diameter, size->De);
    jsti_fill(&in->inner_diameter, size->Di);
    jsti_fill(&in->thickness, size->t);
    if (size->t_reduced < size->t)
        jsti_fill(&in->reduced_thickness, size->t_reduced * (in->thickness / size->t));
    jsti_fill(&in->free_height, size->l0);
}

void jsti_disc_update(void *handle)
{
    jst_disc *disc = handle;
    struct jsti_disc_inputs *in = &disc->in;

    *in = disc->given;
    jsti_fill_required_safeties(&jsti_disc_code, in->required_safety);
    if (disc->standard)
        fill_from_standard(in, disc->standard);
    jsti_fill(&in->reduced_thickness, in->thickness);
    jsti_fill(&in->modulus, JSTI_DISC_STEEL_MODULUS);
    if (is_spring_steel(in->modulus))
        jsti_fill(&in->allowed_stress, steel_allowed_stress);
    jsti_fill(&in->stack.parallel, 1);
    jsti_fill(&in->stack.series, 1);
    disc->one = jsti_disc_make(in->outer_diameter, in->inner_diameter, in->thickness,
                               in->reduced_thickness, in->free_height, in->modulus);
    if (jsti_known(disc->one.h0)) {
        const struct jsti_disc_friction usual = jsti_disc_usual_friction(&disc->one);

        jsti_fill(&in->friction.faces, usual.faces);
        jsti_fill(&in->friction.edges, usual.edges);
    }
}

bool jsti_disc_is_described(const jst_disc *disc)
{
    const struct jsti_disc *one = &disc->one;

    return jsti_known(one->De) || jsti_known(one->Di) || jsti_known(one->t_reduced) ||
           jsti_known(one->l0);
}

bool jsti_disc_is_standard(const jst_disc *disc)
{
    const struct jsti_standard_disc *size;

    if (!is_spring_steel(disc->one.E))
        return false;
    if (disc->standard)
        return jsti_standard_disc_matches(disc->standard, &disc->one);
    for (size_t i = 0; (size = jsti_standard_disc_at(i)); i++)
        if (jsti_standard_disc_matches(size, &disc->one))
            return true;
    return false;
}

static bool states_its_duty(const struct jsti_disc_inputs *in)
{
    return jsti_known(in->load.dynamic) || jsti_known(in->load.cycles);
}

bool jsti_disc_is_cycled(const jst_disc *disc)
{
    const struct jsti_disc_inputs *in = &disc->in;

    if (states_its_duty(in))
        return in->load.dynamic == 1 || in->load.cycles >= fewest_fatigue_cycles;
    return jsti_known(in->fatigue.allowed_stress) || jsti_known(in->fatigue.allowed_range);
}

bool jsti_disc_may_be_cycled(const jst_disc *disc)
{
    return !states_its_duty(&disc->in) && !jsti_disc_is_cycled(disc);
}

static jst_status name_missing_dimensions(const struct jsti_disc *one)
{
    struct jsti_missing missing;

    jsti_missing_start(&missing);
    jsti_missing_need(&missing, "inner_diameter", one->Di);
    jsti_missing_need(&missing, "thickness", one->t);
    jsti_missing_need(&missing, "free_height", one->l0);
    jsti_missing_report(&missing, "A designation such as A45 gives all the dimensions");
    return JST_ERR_MISSING;
}

jst_status jsti_disc_check_stack(const jst_disc *disc)
{
    JSTI_TRY(jsti_check_pointer("disc", disc));

    const struct jsti_disc_inputs *in = &disc->in;
    const jst_status status = jsti_disc_check(&disc->one, "");
    const double f = jsti_disc_friction_share(in->friction, in->stack.parallel);

    if (status != JST_OK)
        return status == JST_ERR_MISSING ? name_missing_dimensions(&disc->one) : status;
    if (f >= 1)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "stack.parallel is %g, and so many nested discs lock with friction.faces "
                         "of %g",
                         in->stack.parallel, in->friction.faces);
    return JST_OK;
}

static jst_status check_one_way(const char *end, double force, double deflection)
{
    if (!jsti_known(force + deflection))
        return JST_OK;
    return jsti_fail(JST_ERR_GEOMETRY,
                     "load.%s_force and load.%s_deflection are both set, but one gives the other; "
                     "a travel that is wanted is duty.stroke",
                     end, end);
}

jst_status jsti_disc_check_loads(const jst_disc *disc)
{
    const struct jsti_disc_inputs *in = &disc->in;

    JSTI_TRY(check_one_way("lower", in->load.lower_force, in->load.lower_deflection));
    JSTI_TRY(check_one_way("upper", in->load.upper_force, in->load.upper_deflection));
    if (in->load.lower_force > in->load.upper_force)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "load.lower_force is %g N, but must be at most load.upper_force, %g N",
                         in->load.lower_force, in->load.upper_force);
    if (in->load.dynamic == 0 && in->load.cycles >= fewest_fatigue_cycles)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "load.dynamic is no, but load.cycles is %g; a static load has under %g",
                         in->load.cycles, fewest_fatigue_cycles);
    return JST_OK;
}

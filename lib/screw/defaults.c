/* SPDX-License-Identifier: MIT */
/* Filling in what the caller has not set, and how the inputs must fit together. */
#include "screw/cases.h"

static const double usual_safety = 1.5; /* against yielding */

static void fill(double *input, double fallback)
{
    *input = jsti_or(*input, fallback);
}

/* What the catalogue lacks stays NaN, and is reported by whichever calculation needs it. */
static void fill_from_catalogue(jst_screw *screw)
{
    const jst_thread *size = &screw->thread.size;
    struct jsti_properties properties;
    char message[JSTI_MESSAGE_SIZE];

    screw->fitted_shank = NAN;
    if (!jsti_screw_has_thread(screw))
        return;

    char *const previous = jsti_divert_messages(message);

    if (jsti_has_fitted_shank(size))
        (void)jsti_fitted_shank_size(size, &screw->fitted_shank);
    if (screw->strength_class) {
        (void)jsti_class_properties(screw->strength_class, size->diameter, &properties);
        fill(&screw->in.bolt.yield_strength, properties.yield_strength);
        fill(&screw->in.bolt.modulus, properties.modulus);
    }
    jsti_divert_messages(previous);
}

static void fill_cases(jst_screw *screw)
{
    struct jsti_screw_inputs *in = &screw->in;
    const double allowed_stress = in->bolt.yield_strength / jsti_or(in->bolt.safety, usual_safety);

    if (jsti_screw_asks_for(screw, JSTI_SCREW_AXIAL)) {
        fill(&in->axial.allowed_stress, allowed_stress);
        fill(&in->axial.tightened, JST_TIGHTENED_LOADED);
    }
    if (jsti_screw_asks_for(screw, JSTI_SCREW_SLIP)) {
        fill(&in->slip.allowed_stress, allowed_stress);
        fill(&in->slip.interfaces, 1);
    }
    if (jsti_screw_asks_for(screw, JSTI_SCREW_SHEAR)) {
        fill(&in->shear.allowed_stress, allowed_stress / sqrt(3));
        fill(&in->shear.planes, 1);
    }
    if (jsti_screw_asks_for(screw, JSTI_SCREW_BUCKLING))
        fill(&in->spindle.ends, JST_SPINDLE_FIXED_FREE);
}

/* The least friction turns a torque into the greatest force. */
static double force_from_torque(const jst_screw *screw)
{
    if (!jsti_screw_has_thread(screw) ||
        !jsti_known(screw->in.load.torque + screw->in.friction.thread))
        return NAN;
    return screw->in.load.torque /
           jsti_screw_forces(screw, 1, screw->in.friction.thread_min).tightening_torque;
}

void jsti_screw_update(void *handle)
{
    jst_screw *screw = handle;
    struct jsti_screw_inputs *in = &screw->in;

    *in = screw->given;
    jsti_fill_required_safeties(&jsti_screw_code, in->required_safety);
    fill_from_catalogue(screw);
    fill_cases(screw);
    fill(&in->friction.thread_min, in->friction.thread);
    if (jsti_known(in->friction.thread))
        fill(&in->friction.section, JST_FLANK_AXIAL);
    fill(&in->load.force, force_from_torque(screw));
}

jst_status jsti_screw_check_inputs(const jst_screw *screw)
{
    JSTI_TRY(jsti_check_pointer("screw", screw));

    const struct jsti_screw_inputs *in = &screw->in;

    if (!jsti_screw_has_thread(screw))
        return jsti_require("thread", NAN);
    if (in->friction.thread_min > in->friction.thread)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "friction.thread_min is %g, but must be at most friction.thread, %g",
                         in->friction.thread_min, in->friction.thread);
    if (jsti_known(screw->given.load.force) && jsti_known(in->load.torque) &&
        !(fabs(force_from_torque(screw) - in->load.force) <= 1e-4 * in->load.force))
        return jsti_fail(
            JST_ERR_GEOMETRY,
            "load.force is %g N, which load.torque does not give; set only one of them",
            in->load.force);
    return JST_OK;
}

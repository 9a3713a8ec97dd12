/* SPDX-License-Identifier: MIT */
/* Sizing by stress area: an axial load, and the clamp force that holds a transverse load. */
#include "base/export.h"
#include "base/quantity.h"
#include "screw/duty.h"

/* What torsion leaves of the allowed stress in a screw that is turned under load. */
#define TORSION_ALLOWANCE 0.7

#define USUAL_SLIP_SAFETY 2

static const struct jsti_range slip_safety_range = {"", 1, 1e3, false, NULL};
static const struct jsti_range holding_friction = {"", 1e-3, 2, false, NULL};

static jst_sizing judge_tension(const struct jsti_duty *duty, const jst_thread *thread)
{
    const double area = thread->stress_area;
    jst_sizing sizing = jsti_sizing(duty, area, duty->force / duty->allowed_stress, area);

    if (thread->family == JST_THREAD_PIPE_PARALLEL || thread->family == JST_THREAD_PIPE_TAPER)
        sizing.notes |= JST_SCREW_NOTE_SOLID_PIPE;
    return sizing;
}

static jst_status tension_duty(double force, double allowed_stress, struct jsti_duty *duty)
{
    *duty = (struct jsti_duty){.judge_thread = judge_tension,
                               .dimension = "stress area",
                               .unit = "mm2",
                               .force = force,
                               .allowed_stress = allowed_stress};
    JSTI_TRY(jsti_check("force", force, &jsti_force));
    return jsti_check("allowed_stress", allowed_stress, &jsti_strength);
}

static const char *axial_case_name(size_t tightened)
{
    static const char *const names[] = {"unloaded", "loaded"};

    return tightened < JSTI_COUNT(names) ? names[tightened] : NULL;
}

static jst_status axial_duty(double force, double allowed_stress, jst_axial_case tightened,
                             struct jsti_duty *duty)
{
    JSTI_TRY(tension_duty(force, allowed_stress, duty));
    JSTI_TRY(jsti_check_choice("tightened", (int)tightened, axial_case_name));
    if (tightened == JST_TIGHTENED_LOADED)
        duty->allowed_stress *= TORSION_ALLOWANCE;
    return JST_OK;
}

static jst_status friction_duty(double force, double allowed_stress, double slip_safety,
                                double friction, unsigned interfaces, struct jsti_duty *duty)
{
    JSTI_TRY(tension_duty(force, allowed_stress, duty));
    JSTI_TRY(jsti_check("slip_safety", slip_safety, &slip_safety_range));
    JSTI_TRY(jsti_check("friction", friction, &holding_friction));
    JSTI_TRY(jsti_check("interfaces", interfaces, &jsti_plane_count));
    duty->force = slip_safety * force / (friction * interfaces);
    duty->notes = slip_safety > USUAL_SLIP_SAFETY ? 0 : JST_SCREW_NOTE_LOW_SLIP_SAFETY;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_screw_check_axial(const char *thread, double force,
                                             double allowed_stress, jst_axial_case tightened,
                                             jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_duty duty;

    JSTI_TRY(axial_duty(force, allowed_stress, tightened, &duty));
    return jsti_check_thread_duty(&duty, thread, sizing, sizing_size);
}

JSTI_EXPORT jst_status jst_screw_select_axial(jst_thread_series series, double force,
                                              double allowed_stress, jst_axial_case tightened,
                                              const char **thread, jst_sizing *sizing,
                                              size_t sizing_size)
{
    struct jsti_duty duty;

    JSTI_TRY(axial_duty(force, allowed_stress, tightened, &duty));
    return jsti_select_for_duty(&duty, series, thread, sizing, sizing_size);
}

JSTI_EXPORT jst_status jst_screw_check_friction(const char *thread, double force,
                                                double allowed_stress, double slip_safety,
                                                double friction, unsigned interfaces,
                                                jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_duty duty;

    JSTI_TRY(friction_duty(force, allowed_stress, slip_safety, friction, interfaces, &duty));
    return jsti_check_thread_duty(&duty, thread, sizing, sizing_size);
}

JSTI_EXPORT jst_status jst_screw_select_friction(jst_thread_series series, double force,
                                                 double allowed_stress, double slip_safety,
                                                 double friction, unsigned interfaces,
                                                 const char **thread, jst_sizing *sizing,
                                                 size_t sizing_size)
{
    struct jsti_duty duty;

    JSTI_TRY(friction_duty(force, allowed_stress, slip_safety, friction, interfaces, &duty));
    return jsti_select_for_duty(&duty, series, thread, sizing, sizing_size);
}

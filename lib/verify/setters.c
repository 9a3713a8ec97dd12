/* SPDX-License-Identifier: MIT */
/* The typed setters for loads, tightening and temperature. */
#include "base/export.h"
#include "verify/verify.h"

#define AT JSTI_JOINT_AT

static const struct jsti_handle_type *const type = &jsti_joint_type;

JSTI_EXPORT jst_status jst_joint_add_case(jst_joint *joint, double axial_min, double axial_max,
                                          double transverse_x, double transverse_y)
{
    const struct jsti_setting load[] = {{AT(cases[0].axial_min), axial_min},
                                        {AT(cases[0].axial_max), axial_max},
                                        {AT(cases[0].transverse_x), transverse_x},
                                        {AT(cases[0].transverse_y), transverse_y}};

    JSTI_TRY(jsti_check_inputs(type, joint, load, JSTI_COUNT(load)));
    JSTI_TRY(jsti_check_load_range((size_t)joint->in.case_count, axial_min, axial_max));
    return jsti_append(type, joint, load, JSTI_COUNT(load));
}

JSTI_EXPORT jst_status jst_joint_add_transverse_load(jst_joint *joint, size_t load_case,
                                                     double transverse_x, double transverse_y)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check_case_index(joint, load_case));

    const double x = joint->in.cases[load_case].transverse_x + transverse_x;
    const double y = joint->in.cases[load_case].transverse_y + transverse_y;

    JSTI_TRY(jsti_check("the sum of transverse_x", x, &jsti_signed_force));
    JSTI_TRY(jsti_check("the sum of transverse_y", y, &jsti_signed_force));
    joint->given.cases[load_case].transverse_x = x;
    joint->given.cases[load_case].transverse_y = y;
    jsti_joint_update(joint);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_clear_cases(jst_joint *joint)
{
    return jst_joint_unset(joint, "cases.count");
}

JSTI_EXPORT jst_status jst_joint_set_tightening(jst_joint *joint, jst_tightening_method method)
{
    return jsti_set_inputs(type, joint, JSTI_SETTINGS({AT(tightening.method), method}));
}

JSTI_EXPORT jst_status jst_joint_set_torque(jst_joint *joint, double torque, double tolerance)
{
    const struct jsti_setting limits[] = {{AT(tightening.torque), torque},
                                          {AT(tightening.torque_tolerance), tolerance}};

    JSTI_TRY(jsti_check_inputs(type, joint, limits, JSTI_COUNT(limits)));
    JSTI_TRY(jsti_check_torque_tolerance(torque, tolerance));
    return jsti_set_inputs(type, joint, limits, JSTI_COUNT(limits));
}

JSTI_EXPORT jst_status jst_joint_set_temperatures(jst_joint *joint, double cold, double hot)
{
    return jsti_set_inputs(type, joint,
                           JSTI_SETTINGS({AT(temperature.cold), cold}, {AT(temperature.hot), hot}));
}

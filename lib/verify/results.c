/* SPDX-License-Identifier: MIT */
/* The results of verification by name, each the worst over the joint's load cases. */
#include "verify/verify.h"

#define VERIFY(field, unit, about) JSTI_REAL_FIELD("verify.", jst_verification, field, unit, about)
#define VERDICT(field, unit, about) JSTI_REAL_FIELD("verdict.", jst_verdict, field, unit, about)
#define ASSEMBLY(field, unit, about) JSTI_REAL_FIELD("assembly.", jst_assembly, field, unit, about)
#define BENDING(field, unit, about) JSTI_REAL_FIELD("bending.", jst_bending, field, unit, about)
#define STRIPPING(field, unit, about)                                                              \
    JSTI_REAL_FIELD("stripping.", jst_stripping, field, unit, about)
#define SHIGLEY(field, unit, about) JSTI_REAL_FIELD("shigley.", jst_shigley, field, unit, about)

static const struct jst_quantity verification_fields[] = {
    VERIFY(tightening_factor, "", "Tightening factor"),
    VERIFY(transverse_load, "N", "Resultant transverse load"),
    VERIFY(slip_clamp_load, "N", "Clamp load for friction grip"),
    VERIFY(sealing_clamp_load, "N", "Clamp load for sealing, or as specified"),
    VERIFY(opening_clamp_load, "N", "Clamp load that keeps both edges shut"),
    VERIFY(required_clamp_load, "N", "Required clamp load"),
    VERIFY(load_factor, "", "The bolt's share of an axial load"),
    VERIFY(added_bolt_load, "N", "Load added to the bolt"),
    VERIFY(relief, "N", "Relief of the clamped parts"),
    VERIFY(embedding, "mm", "Amount of embedding"),
    VERIFY(embedding_loss, "N", "Preload lost by embedding"),
    VERIFY(hot_change, "N", "Change of the least preload when hot"),
    VERIFY(cold_change, "N", "Change of the least preload when cold"),
    VERIFY(thermal_loss, "N", "Worst thermal loss of preload"),
    VERIFY(thermal_gain, "N", "Worst thermal gain of preload"),
    VERIFY(required_min_preload, "N", "Least assembly preload required"),
    VERIFY(required_max_preload, "N", "That times the tightening factor"),
    VERIFY(permissible_preload, "N", "Permissible assembly preload"),
    VERIFY(max_preload, "N", "Greatest assembly preload"),
    VERIFY(min_preload, "N", "Least assembly preload"),
    VERIFY(bolt_force, "N", "Greatest force in the bolt"),
    VERIFY(tensile_stress, "MPa", "Greatest tensile stress"),
    VERIFY(torsional_stress, "MPa", "Torsional stress of tightening"),
    VERIFY(equivalent_stress, "MPa", "Working stress"),
    VERIFY(preload_limit, "N", "Most preload that further yielding leaves"),
    VERIFY(mean_bolt_force, "N", "Mean force in the bolt"),
    VERIFY(upper_stress, "MPa", "Stress added by the greatest load"),
    VERIFY(lower_stress, "MPa", "Stress added by the least load"),
    VERIFY(stress_amplitude, "MPa", "Stress amplitude"),
    VERIFY(service_preload, "N", "Least preload after all losses"),
    VERIFY(residual_clamp_load, "N", "Least residual clamp load"),
    VERIFY(opening_load, "N", "Axial load at which opening starts"),
    VERIFY(shear_area, "mm2", "Least section of the bolt in an interface"),
    VERIFY(torque, "N mm", "Tightening torque"),
    JSTI_INTEGER_FIELD("verify.", jst_verification, notes, "Notes on validity"),
};

static const struct jst_quantity verdict_fields[] = {
    JSTI_INTEGER_FIELD("verdict.", jst_verdict, passed,
                       "1 if every check that applies was made and passed"),
    JSTI_CHOICE_FIELD("verdict.", jst_verdict, state, jst_check_state_name,
                      "State of the worst check"),
    JSTI_CHOICE_FIELD("verdict.", jst_verdict, governing_check, jst_check_name,
                      "The check with the least margin"),
    JSTI_INTEGER_FIELD("verdict.", jst_verdict, load_case, "Index of the worst load case"),
    VERDICT(safety, "", "Safety in the governing check"),
    VERDICT(required_safety, "", "Safety required in it"),
    JSTI_INTEGER_FIELD("verdict.", jst_verdict, failed_checks,
                       "One bit for each check that failed"),
    JSTI_INTEGER_FIELD("verdict.", jst_verdict, unmade_checks,
                       "One bit for each check that was not made"),
    JSTI_INTEGER_FIELD("verdict.", jst_verdict, notes, "Notes on validity"),
};

static const struct jst_quantity assembly_fields[] = {
    ASSEMBLY(tightening_factor, "", "Tightening factor"),
    ASSEMBLY(permissible_preload, "N", "Permissible assembly preload"),
    ASSEMBLY(max_preload, "N", "Greatest assembly preload"),
    ASSEMBLY(min_preload, "N", "Least assembly preload"),
    ASSEMBLY(torque, "N mm", "Tightening torque"),
    ASSEMBLY(thread_torque, "N mm", "Torque in the thread"),
    ASSEMBLY(section_diameter, "mm", "Diameter of the weakest section"),
    ASSEMBLY(section_area, "mm2", "Area of the weakest section"),
    JSTI_INTEGER_FIELD("assembly.", jst_assembly, notes, "Notes on validity"),
};

static const struct jst_quantity bending_fields[] = {
    BENDING(limiting_size, "mm", "Largest interface that the method covers"),
    BENDING(interface_area, "mm2", "Area of the interface"),
    BENDING(interface_moment, "mm4", "Second moment of the interface"),
    BENDING(cone_moment, "mm4", "Second moment of the cones"),
    BENDING(eccentric_cone_moment, "mm4", "The same under eccentric clamping"),
    BENDING(sleeve_moment, "mm4", "Second moment of the sleeve"),
    BENDING(body_moment, "mm4", "Second moment of the substitute body"),
    BENDING(net_moment, "mm4", "The same less the hole"),
    BENDING(member_compliance, "1/(N mm)", "Bending compliance of the clamped parts"),
    BENDING(bolt_compliance, "1/(N mm)", "Bending compliance of the bolt"),
    BENDING(bolt_length, "mm", "Substitute bending length of the bolt"),
    JSTI_INTEGER_FIELD("bending.", jst_bending, notes, "Notes on validity"),
};

static const struct jst_quantity stripping_fields[] = {
    STRIPPING(strength_ratio, "", "Strength of the internal thread over the bolt's"),
    STRIPPING(dilation_factor, "", "Alexander's C1"),
    STRIPPING(bolt_thread_factor, "", "Alexander's C2"),
    STRIPPING(nut_thread_factor, "", "Alexander's C3"),
    STRIPPING(breaking_load, "N", "Breaking load of the strongest bolt"),
    STRIPPING(stripping_load, "N", "Load that strips the weaker thread"),
    STRIPPING(effective_length, "mm", "Engaged length that carries load"),
    STRIPPING(required_engagement, "mm", "Engaged length at which the bolt breaks first"),
    JSTI_INTEGER_FIELD("stripping.", jst_stripping, notes, "Notes on validity"),
};

static const struct jst_quantity shigley_fields[] = {
    SHIGLEY(joint_constant, "", "The bolt's share of the load"),
    SHIGLEY(proof_load, "N", "Proof load"),
    SHIGLEY(preload, "N", "Preload"),
    SHIGLEY(torque, "N mm", "Tightening torque"),
    SHIGLEY(preload_stress, "MPa", "Stress under the preload"),
    SHIGLEY(bolt_stress, "MPa", "Stress under the greatest load"),
    SHIGLEY(stress_amplitude, "MPa", "Stress amplitude"),
    SHIGLEY(proof_safety, "", "Proof load over the bolt's force"),
    SHIGLEY(overload_safety, "", "Factor on the load up to the proof load"),
    SHIGLEY(separation_safety, "", "Factor on the load up to separation"),
    SHIGLEY(goodman_safety, "", "Safety against fatigue by Goodman"),
    JSTI_INTEGER_FIELD("shigley.", jst_shigley, goodman_made, "1 if the fatigue check was made"),
    JSTI_INTEGER_FIELD("shigley.", jst_shigley, notes, "Notes on validity"),
};

#define OUTCOME_FIELDS(prefix, unit)                                                               \
    (const struct jst_quantity[])                                                                  \
    {                                                                                              \
        JSTI_CHOICE_FIELD(prefix, jst_outcome, state, jst_check_state_name, "How it ended"),       \
            JSTI_REAL_FIELD(prefix, jst_outcome, safety, "", "Capacity over demand"),              \
            JSTI_REAL_FIELD(prefix, jst_outcome, required_safety, "", "Safety required"),          \
            JSTI_REAL_FIELD(prefix, jst_outcome, demand, unit, "What is asked of the joint"),      \
            JSTI_REAL_FIELD(prefix, jst_outcome, capacity, unit, "What the joint can bear"),       \
            JSTI_INTEGER_FIELD(prefix, jst_outcome, load_case, "Index of the worst load case"),    \
            JSTI_INTEGER_FIELD(prefix, jst_outcome, notes, "Notes on validity")                    \
    }

/* The computing function of a table, from the public one. */
#define COMPUTE(name, function)                                                                    \
    static jst_status name(const void *joint, int unused, void *result)                            \
    {                                                                                              \
        (void)unused;                                                                              \
        return function(joint, result, sizeof(jst_##name));                                        \
    }                                                                                              \
    _Static_assert(true, "takes the semicolon")

COMPUTE(verification, jst_joint_verify);
COMPUTE(verdict, jst_joint_verdict);
COMPUTE(assembly, jst_joint_assembly);
COMPUTE(bending, jst_joint_bending);
COMPUTE(stripping, jst_joint_stripping);
COMPUTE(shigley, jst_joint_shigley);

static jst_status outcome(const void *joint, int check, void *result)
{
    return jst_joint_check(joint, (jst_check)check, result, sizeof(jst_outcome));
}

#define TABLE(name) name, 0, sizeof(jst_##name), name##_fields, JSTI_COUNT(name##_fields)
#define CHECK(check, name, unit)                                                                   \
    outcome, check, sizeof(jst_outcome), OUTCOME_FIELDS("check." name ".", unit),                  \
        JSTI_COUNT(OUTCOME_FIELDS("", unit))

static const struct jsti_result_table tables[] = {
    {TABLE(verification)},
    {TABLE(verdict)},
    {TABLE(assembly)},
    {TABLE(bending)},
    {TABLE(stripping)},
    {TABLE(shigley)},
    {CHECK(JST_CHECK_PRELOAD, "preload", "N")},
    {CHECK(JST_CHECK_ASSEMBLY, "assembly", "N")},
    {CHECK(JST_CHECK_YIELD, "yield", "MPa")},
    {CHECK(JST_CHECK_FATIGUE, "fatigue", "MPa")},
    {CHECK(JST_CHECK_HEAD_PRESSURE, "head_pressure", "MPa")},
    {CHECK(JST_CHECK_NUT_PRESSURE, "nut_pressure", "MPa")},
    {CHECK(JST_CHECK_STRIPPING, "stripping", "N")},
    {CHECK(JST_CHECK_SLIP, "slip", "N")},
    {CHECK(JST_CHECK_SHEAR, "shear", "MPa")},
    {CHECK(JST_CHECK_OPENING, "opening", "N")},
    {CHECK(JST_CHECK_SEALING, "sealing", "N")},
    {CHECK(JST_CHECK_SLACKENING, "slackening", "N")},
};

const struct jsti_result_table *jsti_verify_results(size_t index)
{
    return index < JSTI_COUNT(tables) ? &tables[index] : NULL;
}

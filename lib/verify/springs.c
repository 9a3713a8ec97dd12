/* SPDX-License-Identifier: MIT */
/* The checks of the springs under head and nut, and their results by name. */
#include "verify/springs.h"

#include "verify/vdi2230/vdi2230.h"

static const struct {
    const char *no_solid_length, *no_allowed_stress, *no_stress;
} reasons[] = {
    [JST_END_HEAD] = {"head_spring.solid_length is not set",
                      "head_spring.allowed_stress is not set; only discs of spring steel up to 100 "
                      "degC have a default",
                      "give head_spring by its discs or its coils to have it checked"},
    [JST_END_NUT] = {"nut_spring.solid_length is not set",
                     "nut_spring.allowed_stress is not set; only discs of spring steel up to 100 "
                     "degC have a default",
                     "give nut_spring by its discs or its coils to have it checked"},
};

bool jsti_has_springs(const void *joint)
{
    return ((const jst_joint *)joint)->geometry.has_springs;
}

/* Friction would keep the spring from going as far, but is not counted on. */
static struct jsti_comparison compare_travel(const jst_joint *joint, size_t end, double F,
                                             double modulus_ratio)
{
    const bool has_end = joint->geometry.springs[end].kind == JSTI_DISC_STACK ||
                         jsti_known(jsti_spring_at(joint, end)->solid_length);

    return (struct jsti_comparison){
        F, modulus_ratio * jsti_press_spring(joint, end, 0, JSTI_FRICTIONLESS).usable_force,
        has_end ? NULL : reasons[end].no_solid_length, .place = jsti_spring_label(end)};
}

static struct jsti_comparison compare_stress(const jst_joint *joint, size_t end, double F,
                                             double modulus_ratio)
{
    const double allowed = jsti_spring_at(joint, end)->allowed_stress;

    if (joint->geometry.springs[end].kind == JSTI_GIVEN_RATE)
        return JSTI_NOT_APPLICABLE;
    return (struct jsti_comparison){
        modulus_ratio * jsti_press_spring(joint, end, F / modulus_ratio, JSTI_FRICTIONLESS).stress,
        allowed, jsti_reason_unless_known(allowed, reasons[end].no_allowed_stress),
        .place = jsti_spring_label(end)};
}

static struct jsti_comparison
worst_of_springs(const jst_joint *joint, double cool, double hot,
                 struct jsti_comparison (*compare)(const jst_joint *, size_t, double, double))
{
    struct jsti_comparison worst = JSTI_NOT_APPLICABLE;

    for (size_t end = 0; end < 2; end++) {
        if (!joint->geometry.springs[end].kind)
            continue;
        worst = jsti_worse_comparison(worst, compare(joint, end, cool, 1));
        worst = jsti_worse_comparison(
            worst, compare(joint, end, hot, jsti_spring_at(joint, end)->hot_modulus_ratio));
    }
    return worst;
}

struct jsti_comparison jsti_compare_spring_travel(const jst_joint *joint, double cool, double hot)
{
    return worst_of_springs(joint, cool, hot, compare_travel);
}

/* The stress of a spring that is known by its rate alone is not covered. */
struct jsti_comparison jsti_compare_spring_stress(const jst_joint *joint, double cool, double hot)
{
    const struct jsti_comparison worst = worst_of_springs(joint, cool, hot, compare_stress);

    for (size_t end = 0; worst.demand <= 0 && end < 2; end++)
        if (joint->geometry.springs[end].kind == JSTI_GIVEN_RATE)
            return jsti_not_covered(reasons[end].no_stress);
    return worst;
}

/* At the preload or the torque that is given, and otherwise at that of VDI 2230. */
static jst_status press_in_assembly(const void *handle, int end, void *result)
{
    const jst_joint *joint = handle;
    jst_assembly assembly;

    JSTI_TRY(jsti_joint_check(joint));
    if (jsti_has_working_preload(&joint->in))
        JSTI_TRY(jsti_working_preload(joint, &assembly.max_preload));
    else
        JSTI_TRY(jsti_r7_assembly(joint, &assembly));
    return jst_joint_press_spring(joint, (jst_end)end, assembly.max_preload, result,
                                  sizeof(jst_joint_spring));
}

static const struct jst_quantity head_fields[] = {JSTI_JOINT_SPRING_FIELDS("head_spring.")};
static const struct jst_quantity nut_fields[] = {JSTI_JOINT_SPRING_FIELDS("nut_spring.")};

const struct jsti_result_table jsti_joint_spring_results[] = {
    {press_in_assembly, JST_END_HEAD, sizeof(jst_joint_spring), head_fields,
     JSTI_COUNT(head_fields)},
    {press_in_assembly, JST_END_NUT, sizeof(jst_joint_spring), nut_fields, JSTI_COUNT(nut_fields)},
};

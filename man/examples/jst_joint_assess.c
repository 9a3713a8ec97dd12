/* SPDX-License-Identifier: MIT */
/* List how each check of a joint ended, and the ways of failing that
 * no check covers. This joint slips under its transverse load of 3
 * kN. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

static void print_outcomes(const jst_assessment *assessment)
{
    for (size_t i = 0; jst_assessment_name(assessment, i); i++) {
        jst_outcome outcome;

        if (jst_assessment_outcome(assessment, i, &outcome,
                                   sizeof outcome))
            puts(jst_last_error());
        else if (outcome.state != JST_STATE_NOT_APPLICABLE)
            printf("%-20s %s\n", jst_assessment_name(assessment, i),
                   jst_check_state_name((size_t)outcome.state));
    }
}

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_assessment *assessment = NULL;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_set_friction(joint, 0.12, 0.12) ||
        jst_joint_set(joint, "tightening.factor", 1.6) ||
        jst_joint_set(joint, "embedding.roughness", 0.016) ||
        jst_joint_set(joint, "load_introduction.factor", 0.5) ||
        jst_joint_set(joint, "friction.interface", 0.15) ||
        jst_joint_add_case(joint, 0, 6000, 3000, 0) ||
        jst_joint_assess(joint, JST_CODE_VDI2230, &assessment);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        print_outcomes(assessment);
    }
    jst_assessment_free(assessment);
    jst_joint_free(joint);
    return failed;
}

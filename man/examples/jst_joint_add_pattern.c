/* SPDX-License-Identifier: MIT */
/* Check all eight bolts of a flange, on a circle of 200 mm, under a
 * pull of 40 kN and a bending moment of 2 kN m that vary between zero
 * and these values. Each bolt becomes a load case, counted from 0. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    const jst_part_load load = {.force_z = 40000, .moment_x = 2e6};
    double x[8], y[8];
    jst_verdict verdict;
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
        jst_pattern_circle(8, 200, 0, x, y) ||
        jst_joint_add_pattern(joint, 8, x, y, &load, 0) ||
        jst_joint_verdict(joint, &verdict, sizeof verdict);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        puts(jst_check_state_name((size_t)verdict.state));
        printf("%s governs, at bolt %d\n",
               jst_check_name((size_t)verdict.governing_check),
               (int)verdict.load_case);
    }
    jst_joint_free(joint);
    return failed;
}

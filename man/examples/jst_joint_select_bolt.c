/* SPDX-License-Identifier: MIT */
/* Find the smallest hexagon bolt of class 8.8 that passes every
 * check. The joint is described without a bolt, and its nut and hole
 * follow the size that is tried. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    char bolt[129], smaller[129];
    jst_selection found;
    const int failed =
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
        jst_joint_select_bolt(joint, "ISO 4014",
                              JST_SERIES_METRIC_PREFERRED, "8.8",
                              bolt, sizeof bolt, smaller,
                              sizeof smaller, &found, sizeof found);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("%s at %.0f N m\n", bolt, found.torque / 1000);
        if (found.rejection == JST_REJECTION_CHECK)
            printf("%s fails in %s\n", smaller,
                   jst_check_name((size_t)found.smaller_check));
    }
    jst_joint_free(joint);
    return failed;
}

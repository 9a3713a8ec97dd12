/* SPDX-License-Identifier: MIT */
/* Solve two clamped plates by finite elements to 0.1 %, and compare
 * the cones of VDI 2230 with the result. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_elastic_stiffness solved;
    double cones;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_elastic_stiffness(joint, JST_MEMBER_ELASTIC_UNIFORM,
                                    0.001, &solved, sizeof solved) ||
        jst_member_stiffness_vdi2230_2015(joint, &cones);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("elasticity: %.2f MN/mm\n", solved.stiffness / 1e6);
        printf("cones: %.2f MN/mm\n", cones / 1e6);
    }
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* Find the torque that tightens an M12 bolt to 30 kN, with a
 * coefficient of friction of 0.12 in the thread and under the nut.
 * The library gives torques in N mm. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    double torque;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_set_friction(joint, 0.12, 0.12) ||
        jst_joint_torque(joint, 30000, &torque);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("%.1f N m\n", torque / 1000);
    }
    jst_joint_free(joint);
    return failed;
}

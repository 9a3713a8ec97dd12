/* SPDX-License-Identifier: MIT */
/* Find the tightening torques with which a joint passes, and a torque
 * for the drawing in whole N m. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_window window;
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
        jst_joint_add_case(joint, 0, 6000, 1500, 0) ||
        jst_joint_window(joint, JST_CODE_VDI2230, 1000, &window,
                         sizeof window);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else if (window.state != JST_STATE_PASSED) {
        puts("no torque passes");
    } else {
        printf("passes from %.1f to %.1f N m\n",
               window.least_torque / 1000,
               window.greatest_torque / 1000);
        printf("drawing: %g +- %g N m\n",
               window.drawing_torque / 1000,
               window.drawing_tolerance / 1000);
    }
    jst_joint_free(joint);
    return failed;
}

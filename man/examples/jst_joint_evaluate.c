/* SPDX-License-Identifier: MIT */
/* Compute results by name. Only the calculations behind these names
 * are made, so this joint needs neither friction nor loads. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    const char *const names[] = {"member.shigley.stiffness",
                                 "member.vdi2230_2015.stiffness"};
    double values[2];
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_evaluate(joint, 2, names, values);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        for (int i = 0; i < 2; i++)
            printf("%s: %.0f kN/mm\n", names[i], values[i] / 1000);
    }
    jst_joint_free(joint);
    return failed;
}

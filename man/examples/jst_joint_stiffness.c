/* SPDX-License-Identifier: MIT */
/* Find the stiffnesses of an M12 bolt and of the steel and aluminium
 * plates that it clamps, by the default models, which are those of
 * VDI 2230. The load factor is the share of an axial load that
 * reaches the bolt. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_stiffness result;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "aluminium") ||
        jst_joint_stiffness(joint, &result, sizeof result);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("bolt: %.0f kN/mm\n", result.bolt_stiffness / 1000);
        printf("plates: %.0f kN/mm\n",
               result.member_stiffness / 1000);
        printf("load factor: %.3f\n", result.load_factor);
    }
    jst_joint_free(joint);
    return failed;
}

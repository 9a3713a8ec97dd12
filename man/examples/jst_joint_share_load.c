/* SPDX-License-Identifier: MIT */
/* Pull with 12 kN on a joint that is preloaded to 30 kN. The bolt
 * force rises a little, and the clamp force falls by the rest of the
 * load. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_load_share share;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_share_load(joint, 30000, 12000, &share,
                             sizeof share);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("bolt force: %.0f N\n", share.bolt_force);
        printf("clamp force: %.0f N\n", share.clamp_force);
        printf("opens at: %.0f N\n", share.opening_load);
    }
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* Describe a joint with parts from the catalogue: an M12 bolt and its
 * nut clamp two steel plates of 16 mm, which are 55 mm across. Then
 * ask how much of the clamped length is plain shank. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_dimensions lengths;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_dimensions(joint, &lengths, sizeof lengths);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("grip: %g mm\n", lengths.grip);
        printf("plain shank: %g mm\n", lengths.shank_length);
        printf("free thread: %g mm\n", lengths.free_thread_length);
    }
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* Set inputs by name, and read back one that the catalogue supplied.
 * Then misspell a name, to see the message. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    double hole;
    const int failed =
        jst_joint_set_text(joint, "bolt.thread", "M10") ||
        jst_joint_set_text(joint, "flange.hole_series", "medium") ||
        jst_joint_set(joint, "flange.outer_diameter", 40) ||
        jst_joint_get(joint, "flange.hole_diameter", &hole);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("hole: %g mm\n", hole);
        if (jst_joint_set(joint, "flange.outer_diamter", 45))
            puts(jst_last_error());
    }
    jst_joint_free(joint);
    return failed;
}

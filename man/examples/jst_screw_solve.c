/* SPDX-License-Identifier: MIT */
/* Find the smallest trapezoidal spindle for a jack of 20 kN with a
 * free length of 300 mm, and the height of a nut whose flanks carry
 * at most 10 MPa. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_screw *screw = jst_screw_new();
    char thread[129];
    double height;
    const int failed =
        jst_screw_set_text(screw, "series", "trapezoidal") ||
        jst_screw_set_text(screw, "bolt.class", "5.8") ||
        jst_screw_set(screw, "load.force", 20000) ||
        jst_screw_set(screw, "friction.thread", 0.1) ||
        jst_screw_set(screw, "spindle.length", 300) ||
        jst_screw_set(screw, "flank.allowed_pressure", 10) ||
        jst_screw_solve(screw) ||
        jst_screw_get_text(screw, "thread", thread, sizeof thread) ||
        jst_screw_get(screw, "nut.height", &height);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("%s, with a nut of %.1f mm\n", thread, height);
    }
    jst_screw_free(screw);
    return failed;
}

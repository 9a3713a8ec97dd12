/* SPDX-License-Identifier: MIT */
/* Four bolts, 100 mm by 60 mm apart, hold a bracket. A force of 4 kN
 * acts along x, 150 mm above the interface, and tips it. Find the
 * load on each bolt. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    const jst_part_load load = {.force_x = 4000, .z = 150};
    double x[4], y[4];
    jst_bolt_load bolts[4];
    const int failed =
        jst_pattern_grid(2, 2, 100, 60, x, y) ||
        jst_pattern_loads(4, x, y, &load, bolts, sizeof bolts[0]);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        for (int i = 0; i < 4; i++)
            printf(
                "at %3.0f, %3.0f: axial %5.0f N, transverse %.0f N\n",
                x[i], y[i], bolts[i].axial, bolts[i].transverse);
    }
    return failed;
}

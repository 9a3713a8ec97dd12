/* SPDX-License-Identifier: MIT */
/* Find the torque and the efficiency of a jack with a thread Tr24x5
 * that raises 20 kN. The thread's coefficient of friction is 0.1, and
 * the collar has none. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_screw_forces jack;
    const jst_status status =
        jst_screw_turn("Tr24x5", 20000, 0.1, JST_FLANK_AXIAL, 0, 0,
                       &jack, sizeof jack);

    if (status != JST_OK) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("torque: %.1f N m\n", jack.tightening_torque / 1000);
        printf("efficiency: %.2f\n", jack.tightening_efficiency);
        printf("self-locking: %s\n",
               jack.self_locking ? "yes" : "no");
    }
    return status != JST_OK;
}

/* SPDX-License-Identifier: MIT */
/* Compute the load factor for four outer diameters of the plates in
 * one call, on all cores. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    const char *const input = "flange.outer_diameter";
    const char *const result = "load_factor";
    const double diameters[4] = {20, 30, 40, 60};
    double factors[4];
    const double *const inputs[] = {diameters};
    double *const outputs[] = {factors};
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_sweep(joint, 4, 1, &input, inputs, 1, &result,
                        outputs, NULL, 0);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        for (int i = 0; i < 4; i++)
            printf("%g mm: %.3f\n", diameters[i], factors[i]);
    }
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* Find the greatest stresses in a closed eye with an opening of 15
 * mm, made of 8.9 mm wire, that is pulled by 500 N at 45 degrees from
 * its axis. The library takes angles in radians. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_eye *eye = jst_eye_new();
    jst_eye_analysis result;
    const int failed =
        jst_eye_set_ring(eye, JST_EYE_CLOSED, 15, 8.9) ||
        jst_eye_set_shank(eye, 10, 8.9) ||
        jst_eye_set_material(eye, 200000, 77000, 190) ||
        jst_eye_set_load(eye, 500, 0.7854) ||
        jst_eye_analyse(eye, &result, sizeof result);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("ring: %.1f MPa\n", result.ring_stress);
        printf("shank: %.1f MPa\n", result.shank_stress);
        printf("safety against yield: %.2f\n", result.safety);
    }
    jst_eye_free(eye);
    return failed;
}

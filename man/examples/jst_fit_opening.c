/* SPDX-License-Identifier: MIT */
/* Recover the stiffnesses from the curve of a tensile test. This
 * curve is made up: the joint has 2500 kN/mm until it opens at 20 kN,
 * and the bolt alone has 500 kN/mm. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

#define POINTS 41

static void make_curve(double *elongation, double *force)
{
    for (int i = 0; i < POINTS; i++) {
        force[i] = 1000.0 * i;
        if (force[i] < 20000)
            elongation[i] = force[i] / 2.5e6;
        else
            elongation[i] = 20000 / 2.5e6 + (force[i] - 20000) / 5e5;
    }
}

int main(void)
{
    double elongation[POINTS], force[POINTS];
    jst_opening_fit fit;

    make_curve(elongation, force);

    const jst_status status = jst_fit_opening(
        elongation, force, POINTS, 1, &fit, sizeof fit);

    if (status != JST_OK) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("bolt: %.0f kN/mm\n", fit.bolt_stiffness / 1000);
        printf("plates: %.0f kN/mm\n", fit.member_stiffness / 1000);
        printf("preload: %.0f N\n", fit.preload);
    }
    return status != JST_OK;
}

/* SPDX-License-Identifier: MIT */
/* Find the lightest compression spring that goes from 250 to 600 N
 * over 10 mm, lasts ten million cycles and fits a bore of 31 mm. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_spring *spring = jst_spring_new();
    jst_spring_candidate best;
    const int failed =
        jst_spring_set_forces(spring, 250, 600) ||
        jst_spring_set(spring, "duty.stroke", 10) ||
        jst_spring_set(spring, "load.cycles", 1e7) ||
        jst_spring_set(spring, "limits.bore", 31) ||
        jst_spring_design(spring, 0, &best, sizeof best);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("wire: %g mm\n", best.wire_diameter);
        printf("mean diameter: %.1f mm\n", best.mean_diameter);
        printf("active coils: %.1f\n", best.active_coils);
        printf("mass: %.0f g\n", 1000 * best.mass);
    }
    jst_spring_free(spring);
    return failed;
}

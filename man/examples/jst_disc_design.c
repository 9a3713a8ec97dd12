/* SPDX-License-Identifier: MIT */
/* Choose the lightest stack of standard disc springs that takes 12 kN
 * after a travel of at least 4 mm, and fits over a rod of 20 mm. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_disc *disc = jst_disc_new();
    jst_disc_candidate best;
    const int failed =
        jst_disc_set(disc, "load.upper_force", 12000) ||
        jst_disc_set(disc, "duty.stroke", 4) ||
        jst_disc_set(disc, "limits.rod", 20) ||
        jst_disc_design(disc, 0, &best, sizeof best);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("size: %s\n", jst_disc_size_name((size_t)best.size));
        printf("%d sets in series, each of %d nested\n",
               (int)best.series, (int)best.parallel);
        printf("free length: %.1f mm\n", best.free_length);
        printf("passes: %s\n", best.passed ? "yes" : "not known");
    }
    jst_disc_free(disc);
    return failed;
}

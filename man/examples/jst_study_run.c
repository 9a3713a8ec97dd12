/* SPDX-License-Identifier: MIT */
/* Find how often a joint misses its required safety against slip, if
 * the friction between its plates lies anywhere from 0.1 to 0.2. The
 * study draws 10000 samples with the seed 1. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

static int run(jst_study *study, jst_probability *misses)
{
    const char *const result = "check.slip.utilisation";

    return jst_study_set_uniform(study, "friction.interface", 0.1,
                                 0.2) ||
           jst_study_add_result(study, result) ||
           jst_study_run(study, 10000, 1, 0) ||
           jst_study_probability(study, result, JST_LIMIT_ABOVE, 1,
                                 0.95, misses, sizeof *misses);
}

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_study *study = NULL;
    jst_probability misses;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55) ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_add_plate(joint, 16, "S355") ||
        jst_joint_set_friction(joint, 0.12, 0.12) ||
        jst_joint_set(joint, "tightening.factor", 1.6) ||
        jst_joint_set(joint, "embedding.roughness", 0.016) ||
        jst_joint_set(joint, "load_introduction.factor", 0.5) ||
        jst_joint_set(joint, "friction.interface", 0.15) ||
        jst_joint_add_case(joint, 0, 6000, 1500, 0) ||
        !(study = jst_study_of_joint(joint)) || run(study, &misses);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("%.1f %%, between %.1f and %.1f %%\n",
               100 * misses.probability, 100 * misses.lower,
               100 * misses.upper);
    }
    jst_study_free(study);
    jst_joint_free(joint);
    return failed;
}

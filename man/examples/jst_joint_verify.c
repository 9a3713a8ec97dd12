/* SPDX-License-Identifier: MIT */
/* Follow the preload through the steps of VDI 2230, for an axial load
 * that varies between 0 and 12 kN. These are the intermediate values;
 * jst_joint_verdict() says whether the joint passes. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_verification steps;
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
        jst_joint_add_case(joint, 0, 12000, 0, 0) ||
        jst_joint_verify(joint, &steps, sizeof steps);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("greatest preload: %.0f N\n", steps.max_preload);
        printf("least preload: %.0f N\n", steps.min_preload);
        printf("lost by embedding: %.0f N\n", steps.embedding_loss);
        printf("clamp load left: %.0f N\n",
               steps.residual_clamp_load);
    }
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* Check a joint by VDI 2230. Its axial load varies between 0 and 6
 * kN, and friction between the plates must carry 1.5 kN across the
 * bolt. A pass can be relied on only if it has no warnings. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_verdict verdict;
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
        jst_joint_verdict(joint, &verdict, sizeof verdict);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        puts(jst_check_state_name((size_t)verdict.state));
        printf("%s governs, with a safety of %.2f\n",
               jst_check_name((size_t)verdict.governing_check),
               verdict.safety);
        printf("warnings: %s\n", verdict.warnings ? "yes" : "none");
    }
    jst_joint_free(joint);
    return failed;
}

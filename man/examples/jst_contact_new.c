/* SPDX-License-Identifier: MIT */
/* Solve a joint whose plates are pulled apart at their rims, so that
 * the thin one bends. One solution then gives the bolt force at any
 * preload and load; here the preload is 30 kN. The bolt force dips at
 * first, which the joint diagram's straight lines cannot show. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_joint *joint = jst_joint_new();
    jst_contact *contact = NULL;
    double at_10, at_20;
    const int failed =
        jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8") ||
        jst_joint_use_nut(joint, "ISO 4032") ||
        jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 70) ||
        jst_joint_add_plate(joint, 8, "S355") ||
        jst_joint_add_plate(joint, 22, "S355") ||
        jst_joint_set_text(joint, "load_entry.kind", "rim") ||
        jst_contact_new(joint, 0, &contact) ||
        jst_contact_bolt_force(contact, 30000, 10000, &at_10) ||
        jst_contact_bolt_force(contact, 30000, 20000, &at_20);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("bolt force under 10 kN: %.1f kN\n", at_10 / 1000);
        printf("bolt force under 20 kN: %.1f kN\n", at_20 / 1000);
    }
    jst_contact_free(contact);
    jst_joint_free(joint);
    return failed;
}

/* SPDX-License-Identifier: MIT */
/* What a joint takes from the catalogue's tables over temperature, and from its estimates. */
#ifndef JSTI_JOINT_GUIDE_VALUES_H
#define JSTI_JOINT_GUIDE_VALUES_H

#include "joint/joint.h"

/* These fill in what the design does not give, once the temperatures are known. */
void jsti_fill_bolt_in_service(jst_joint *joint);
void jsti_fill_part_in_service(jst_joint *joint, size_t slot, struct jsti_part *part);

uint64_t jsti_guide_value_notes(const jst_joint *joint);
/* On the proof and endurance strengths of the class, which only Shigley's checks use. */
uint64_t jsti_class_estimate_notes(const jst_joint *joint);

#endif

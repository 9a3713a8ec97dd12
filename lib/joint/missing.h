/* SPDX-License-Identifier: MIT */
/* The inputs that describe a joint's parts, for naming all that are missing at once. */
#ifndef JSTI_JOINT_MISSING_H
#define JSTI_JOINT_MISSING_H

#include "base/missing.h"
#include "joint/joint.h"

/* Adds what the shanks, the head, the far end and the clamped parts lack. */
void jsti_list_missing_parts(struct jsti_missing *missing, const jst_joint *joint);

/* Adds all else that the stiffness needs to the message of the last error. */
void jsti_report_missing_parts(const jst_joint *joint);

/* Passes a status on, and completes the message of JST_ERR_MISSING. */
static inline jst_status jsti_name_missing_parts(const jst_joint *joint, jst_status status)
{
    if (status == JST_ERR_MISSING)
        jsti_report_missing_parts(joint);
    return status;
}

#endif

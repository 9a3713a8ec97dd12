/* SPDX-License-Identifier: MIT */
/* What a screw's calculations lack. */
#ifndef JSTI_SCREW_MISSING_H
#define JSTI_SCREW_MISSING_H

#include "screw/cases.h"

/* For a check that is not made: the first input that each lacks, as a sentence; or null. */
const char *jsti_screw_case_lacks(const jst_screw *screw, enum jsti_screw_check which);
const char *jsti_screw_torque_lacks(const jst_screw *screw);   /* but for the load */
const char *jsti_screw_buckling_lacks(const jst_screw *screw); /* but for the load */
const char *jsti_screw_why_no_force(const jst_screw *screw);

/* Each does what jsti_screw_check_inputs() does, and then names all that the calculation lacks. */
jst_status jsti_screw_require_force(const jst_screw *screw);
jst_status jsti_screw_require_turning(const jst_screw *screw);
jst_status jsti_screw_require_check(const jst_screw *screw, enum jsti_screw_check which);

/* JST_ERR_MISSING for this reason, with all else that the checks lack which are asked for. */
jst_status jsti_screw_fail_unchecked(const jst_screw *screw, const char *reason);

#endif

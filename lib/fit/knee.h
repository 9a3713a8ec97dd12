/* SPDX-License-Identifier: MIT */
/* Finding the knee of a curve, or that it has none. */
#ifndef JSTI_FIT_KNEE_H
#define JSTI_FIT_KNEE_H

#include "fit/curve.h"

/* Force over elongation on one side of the knee, in the units of the points. */
struct jsti_branch {
    size_t count;
    double slope, slope_variance;
    double reach;          /* from the mean elongation to the knee */
    double level_variance; /* of the line's force at that mean */
    double spread;         /* standard deviation of the elongations */
    double squares;        /* of the residual forces */
};

struct jsti_knee {
    double elongation, force;
    struct jsti_branch closed, open;
    uint64_t notes;
};

/* JST_ERR_NO_SOLUTION, with the reason, unless the record shows a knee beyond doubt. */
jst_status jsti_find_knee(const struct jsti_record *record, struct jsti_point *buffer,
                          struct jsti_knee *knee);

#endif

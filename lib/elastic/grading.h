/* SPDX-License-Identifier: MIT */
/* Dividing a line into cells that grow geometrically away from given points. */
#ifndef JSTI_ELASTIC_GRADING_H
#define JSTI_ELASTIC_GRADING_H

#include <stddef.h>

/*
 * Cuts are made on a ladder, at position +- rung * growth^n, wherever they can be. So lines that
 * are divided for one focus at different sizes share their cuts.
 */
struct jsti_focus {
    double position;
    double size; /* of the cells that touch it */
    double rung;
};

struct jsti_grading {
    const struct jsti_focus *foci;
    size_t count;
    double growth;
};

/* Adds cuts between the rising ones given. Returns the new count, or 0 if there is no room. */
size_t jsti_grade(const struct jsti_grading *grading, double *cuts, size_t count, size_t room);

#endif

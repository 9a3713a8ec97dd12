/* SPDX-License-Identifier: MIT */
/* The sequence of ever finer solutions. */
#ifndef JSTI_ELASTIC_REFINE_H
#define JSTI_ELASTIC_REFINE_H

#include "elastic/mesh.h"

/* Each degree comes with cells at the corners that are one step of the grading smaller. */
struct jsti_fineness jsti_fineness_of(size_t degree);

jst_status jsti_refine(const struct jsti_body *body, double tolerance,
                       struct jsti_elastic_stiffness *result);

#endif

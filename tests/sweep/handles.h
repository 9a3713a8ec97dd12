/* SPDX-License-Identifier: MIT */
/* Complete handles to sweep, and short ways to do so. */
#ifndef TESTS_SWEEP_HANDLES_H
#define TESTS_SWEEP_HANDLES_H

#include "verify/joints.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__})
#define INPUTS(...) ((const double *const[]){__VA_ARGS__})
#define OUTPUTS(...) ((double *const[]){__VA_ARGS__})

/* An M12 in two steel plates of 16 mm, with a preload of 30 kN and a load of 10 kN. */
jst_joint *loaded_joint(void);
/* A closed ring of 30 by 10 mm under 2 kN. */
jst_eye *loaded_eye(void);
/* Wire of 2 mm in 8 coils of 20 mm, with G = 80000 MPa. */
jst_spring *loaded_spring(void);

/* Equal, or both NaN. */
bool same(double a, double b);

#endif

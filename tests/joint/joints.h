/* SPDX-License-Identifier: MIT */
/* Joints for the tests, and short ways to read their results. */
#ifndef TESTS_JOINT_JOINTS_H
#define TESTS_JOINT_JOINTS_H

#include "support/support.h"

enum {
    MOST_LAYERS = 6
};

struct layer {
    double thickness, modulus, poisson, hole, outer;
};

/* A fully threaded metric bolt in a stack. A scale multiplies every length. */
struct design {
    double scale;
    double head_bearing, nut_bearing, hole, outer;
    bool tapped;
    size_t count;
    struct layer layers[MOST_LAYERS];
};

/* Hotovy's test joint: M12 with a 20 mm shank in two steel plates of 16 mm. */
jst_joint *reference_joint(void);
/* An ISO 4014 M12x50-8.8 with its nut in the same plates. */
jst_joint *catalogue_joint(void);

/* Around an M12. With `stepped`, some layers have their own diameters. */
struct design random_design(uint64_t *seed, bool stepped);
jst_joint *build(const struct design *design);

double area(double diameter, double bore);
double input_of(const jst_joint *joint, const char *name);
jst_origin origin_of(const jst_joint *joint, const char *name);
double load_factor_of(const jst_joint *joint);
jst_bolt_compliance bolt_of(const jst_joint *joint, jst_bolt_model model);
jst_member_compliance member_of(const jst_joint *joint, jst_member_model model);

#endif

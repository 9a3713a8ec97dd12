/* SPDX-License-Identifier: MIT */
/* The sections of the bolt that tension and shear act on. */
#include "verify/verify.h"

struct jsti_bolt_section jsti_weakest_section(const jst_joint *joint)
{
    const double loadability = jsti_or(joint->in.head.loadability, 1);
    struct jsti_bolt_section weakest = {jsti_stress_diameter(&joint->thread), joint->geometry.bore,
                                        loadability * jsti_stress_area(joint), loadability};

    for (size_t i = 0; i < (size_t)joint->in.shank_count; i++) {
        const struct jsti_shank *shank = &joint->in.shanks[i];
        const double area = jsti_ring_area(shank->diameter, shank->bore);

        if (area < weakest.area)
            weakest = (struct jsti_bolt_section){shank->diameter, shank->bore, area, 1};
    }
    return weakest;
}

/* The bolt's section at a depth under the head; at a step, the smaller one. */
static double area_at(const jst_joint *joint, double depth)
{
    const double rounding = JSTI_ROUNDING * joint->geometry.grip;
    double area = INFINITY, top = 0;

    for (size_t i = 0; i < (size_t)joint->in.shank_count && top <= depth + rounding; i++) {
        const struct jsti_shank *shank = &joint->in.shanks[i];

        top += shank->length;
        if (top >= depth - rounding)
            area = jsti_min(area, jsti_ring_area(shank->diameter, shank->bore));
    }
    if (top <= depth + rounding)
        area = jsti_min(area, jsti_ring_area(joint->thread.root_diameter, joint->geometry.bore));
    return area;
}

/* With a single layer and a nut no interface is known, so the least section of all counts. */
double jsti_least_shear_area(const jst_joint *joint, double weakest_area)
{
    const size_t interfaces = jsti_interface_count(joint);
    double depth = jsti_depth_of_layers(joint);
    double area = INFINITY;

    if (interfaces == 0)
        return jsti_min(weakest_area, area_at(joint, joint->geometry.bolt_grip));
    for (size_t i = 0; i < interfaces; i++) {
        depth += jsti_clamped_thickness(&joint->in, &joint->in.layers[i]);
        area = jsti_min(area, area_at(joint, depth));
    }
    return area;
}

/* SPDX-License-Identifier: MIT */
/* A gasket that is described by its data sheet: its area for each bolt, and its compliance. */
#include "joint/joint.h"

#define conflict(...) jsti_fail(JST_ERR_GEOMETRY, __VA_ARGS__)

/* The pressure pulls on all that lies within the ring's mean diameter. */
static double pressure_area(double d_i, double d_o, double bolts)
{
    return jsti_circle_area((d_i + d_o) / 2) / bolts;
}

void jsti_fill_gaskets(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;
    struct jsti_joint_inputs *in = &joint->in;
    double widest_ring = NAN;

    geometry->has_gasket_data = false;
    geometry->settling = 0;
    for (struct jsti_part *layer = in->layers; layer < in->layers + (size_t)in->layer_count;
         layer++) {
        const double d_i = layer->ring_inner_diameter, d_o = layer->ring_outer_diameter;

        geometry->settling += jsti_or(layer->settling, 0);
        if (!jsti_has_gasket_data(layer))
            continue;
        geometry->has_gasket_data = true;
        jsti_fill(&layer->gasket, true);
        if (d_o > d_i && jsti_known(in->flange.bolts)) {
            jsti_fill(&layer->area_per_bolt, jsti_ring_area(d_o, d_i) / in->flange.bolts);
            widest_ring = jsti_max(widest_ring, pressure_area(d_i, d_o, in->flange.bolts));
        }
    }
    geometry->has_gasket_ring = jsti_known(widest_ring);
    jsti_fill(&in->flange.pressure_area, widest_ring);
}

/* The material of the first layer that is no gasket. */
static struct jsti_cylinder flange_material(const struct jsti_joint_inputs *in)
{
    for (const struct jsti_part *layer = in->layers; layer < in->layers + (size_t)in->layer_count;
         layer++)
        if (layer->gasket == 0)
            return (struct jsti_cylinder){.modulus = layer->modulus, .poisson = layer->poisson};
    return (struct jsti_cylinder){.modulus = jsti_plain_steel.modulus,
                                  .poisson = jsti_plain_steel.poisson};
}

/*
 * A gasket is pressed on its own area, wherever the cones may reach. So it has the compliance
 * t/(E A), and the models of the clamped parts see a piece of the flange in its place.
 */
void jsti_measure_gaskets(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;

    geometry->gasket_compliance = 0;
    for (size_t i = 0; geometry->has_gasket_data && i < geometry->count; i++) {
        const double delta_G = jsti_gasket_compliance(jsti_stack_part(joint, i));
        struct jsti_cylinder *gasket = &geometry->stack[i];
        const struct jsti_cylinder flange = flange_material(&joint->in);

        if (!jsti_known(delta_G + flange.modulus))
            continue;
        geometry->gasket_compliance += delta_G;
        geometry->modulus_sum += gasket->thickness * (1 / flange.modulus - 1 / gasket->modulus);
        gasket->modulus = flange.modulus;
        gasket->poisson = jsti_or(flange.poisson, gasket->poisson);
    }
    if (geometry->gasket_compliance == 0)
        return;

    /* A gasket may well be of rubber. Its check of crushing tells if its modulus is too low. */
    geometry->least_modulus = INFINITY;
    for (size_t i = 0; i < geometry->count; i++)
        geometry->least_modulus = jsti_min(geometry->least_modulus, geometry->stack[i].modulus);
}

jst_status jsti_check_gaskets(const jst_joint *joint)
{
    for (size_t i = 0; i < (size_t)joint->in.layer_count; i++) {
        const struct jsti_part *layer = &joint->in.layers[i];

        if (layer->settling >= layer->thickness)
            return conflict("layers[%zu].settling is %g mm, but must be below its thickness of %g "
                            "mm; 50 micrometres are 0.05 mm",
                            i, layer->settling, layer->thickness);
        if (!joint->geometry.has_gasket_data || !jsti_has_gasket_data(layer))
            continue;
        if (layer->gasket == 0)
            return conflict("layers[%zu].gasket is no, but the layer has a gasket's data", i);
        if (layer->ring_inner_diameter >= layer->ring_outer_diameter)
            return conflict("layers[%zu].ring_outer_diameter is %g mm, but must be above its "
                            "ring_inner_diameter of %g mm",
                            i, layer->ring_outer_diameter, layer->ring_inner_diameter);

        const double ring = jsti_ring_area(layer->ring_outer_diameter, layer->ring_inner_diameter) /
                            jsti_or(joint->in.flange.bolts, 1);

        if (layer->area_per_bolt > 1.01 * ring)
            return conflict("layers[%zu].area_per_bolt is %g mm2, but its ring has only %g mm2 for "
                            "each bolt",
                            i, layer->area_per_bolt, ring);
        if (layer->seating_stress > layer->limiting_pressure)
            return conflict("layers[%zu].seating_stress is %g MPa, but must not exceed its "
                            "limiting_pressure of %g MPa",
                            i, layer->seating_stress, layer->limiting_pressure);
    }
    return JST_OK;
}

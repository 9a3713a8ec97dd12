/* SPDX-License-Identifier: MIT */
/* Do the inputs fit together? A comparison with a missing value is false, so it passes here. */
#include "joint/joint.h"

#define conflict(...) jsti_fail(JST_ERR_GEOMETRY, __VA_ARGS__)

static bool exceeds(double length, double limit)
{
    return length > limit * (1 + JSTI_ROUNDING);
}

jst_status jsti_check_bolt_strength(const char *name, double strength, double tensile_strength)
{
    if (strength > tensile_strength)
        return conflict("bolt.%s is %g MPa, but must not exceed bolt.tensile_strength of %g MPa",
                        name, strength, tensile_strength);
    return JST_OK;
}

static jst_status check_bolt(const jst_joint *joint)
{
    const struct jsti_bolt_order *order = &joint->choices.bolt;
    const struct jsti_joint_inputs *in = &joint->in;

    if (order->standard && joint->thread.diameter != order->thread.size.diameter)
        return conflict("bolt.thread is %s, but must have the diameter of the bolt %s",
                        joint->choices.thread.designation, order->designation);
    if (joint->geometry.bore >= joint->thread.root_diameter)
        return conflict("the bolt's bore is %g mm, but must be below its root diameter of %g mm",
                        joint->geometry.bore, joint->thread.root_diameter);
    JSTI_TRY(jsti_check_bolt_strength("yield_strength", in->bolt.yield_strength,
                                      in->bolt.tensile_strength));
    JSTI_TRY(jsti_check_bolt_strength("shear_strength", in->bolt.shear_strength,
                                      in->bolt.tensile_strength));
    return jsti_check_bolt_strength("proof_strength", in->bolt.proof_strength,
                                    in->bolt.tensile_strength);
}

static bool is_sound_ring(const jst_joint *joint, double hole_diameter, double outer_diameter)
{
    return !exceeds(joint->thread.diameter, hole_diameter) && !(outer_diameter <= hole_diameter);
}

static jst_status explain_ring(const jst_joint *joint, const char *part, double hole_diameter,
                               double outer_diameter)
{
    if (outer_diameter <= hole_diameter)
        return conflict("%s.outer_diameter is %g mm, but must be above its hole_diameter of %g mm",
                        part, outer_diameter, hole_diameter);
    return conflict(
        "%s.hole_diameter is %g mm, but must be at least the thread's diameter of %g mm", part,
        hole_diameter, joint->thread.diameter);
}

static jst_status check_flange(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (!is_sound_ring(joint, in->flange.hole_diameter, in->flange.outer_diameter))
        return explain_ring(joint, "flange", in->flange.hole_diameter, in->flange.outer_diameter);
    if (in->flange.surrounding_diameter < in->flange.outer_diameter)
        return conflict("flange.surrounding_diameter is %g mm, but must be at least "
                        "flange.outer_diameter of %g mm",
                        in->flange.surrounding_diameter, in->flange.outer_diameter);
    return JST_OK;
}

static jst_status check_contact(const jst_joint *joint, size_t narrow, size_t wide)
{
    const struct jsti_cylinder *stack = joint->geometry.stack;

    if (stack[narrow].outer_diameter <= stack[wide].hole_diameter)
        return conflict("%s.outer_diameter is %g mm, so it falls through %s.hole_diameter of %g mm",
                        jsti_stack_label(joint, narrow).text, stack[narrow].outer_diameter,
                        jsti_stack_label(joint, wide).text, stack[wide].hole_diameter);
    return JST_OK;
}

static jst_status check_stack(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;

    if (geometry->tapped && geometry->has_washer[JST_END_NUT])
        return conflict("nut_washer is set, but a joint with a tapped hole has no nut at that end");
    for (size_t i = 0; i < geometry->count; i++) {
        const struct jsti_cylinder *part = &geometry->stack[i];

        if (!is_sound_ring(joint, part->hole_diameter, part->outer_diameter))
            return explain_ring(joint, jsti_stack_label(joint, i).text, part->hole_diameter,
                                part->outer_diameter);
        if (i > 0) {
            JSTI_TRY(check_contact(joint, i - 1, i));
            JSTI_TRY(check_contact(joint, i, i - 1));
        }
    }
    return JST_OK;
}

static jst_status check_head(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (in->head.loadability < 1 && jsti_is_past_yield(in))
        return conflict("tightening.method goes to the yield point, but a head with a "
                        "head.loadability of %g may break before that",
                        in->head.loadability);
    if (!jsti_is_countersunk(in))
        return JST_OK;
    if (in->head.countersink_angle < 0.5)
        return conflict("head.countersink_angle is %g rad, but must be 0 or at least 0.5",
                        in->head.countersink_angle);
    if (in->head.kind == JST_HEAD_NUT || joint->geometry.has_washer[JST_END_HEAD])
        return conflict("head.countersink_angle makes the head countersunk, so it can neither be a "
                        "nut nor lie on head_washer");
    if (!jsti_known(in->head.height))
        return jsti_fail(JST_ERR_MISSING, "head.height is not set, but the head is countersunk");
    if (in->layer_count > 0 && exceeds(in->head.height, in->layers[0].thickness))
        return conflict("layers[0].thickness is %g mm, but must take the countersunk head of %g mm",
                        in->layers[0].thickness, in->head.height);
    return JST_OK;
}

static jst_status check_bearing(const char *name, double diameter, double hole_diameter)
{
    if (diameter <= hole_diameter)
        return conflict("%s is %g mm, but must be above the hole of %g mm that it bears around",
                        name, diameter, hole_diameter);
    return JST_OK;
}

static jst_status check_bearings(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;

    JSTI_TRY(
        check_bearing("head.bearing_diameter", in->head.bearing_diameter, geometry->head_hole));
    if (!geometry->tapped)
        return check_bearing("nut.bearing_diameter", in->nut.bearing_diameter, geometry->far_hole);
    if (!geometry->single_cone)
        return check_bearing("tapped.seat_diameter", in->tapped.seat_diameter, geometry->far_hole);
    return JST_OK;
}

/* The narrowest hole between two depths; the flange's while there are no layers. */
static double narrowest_hole(const jst_joint *joint, double from, double to)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    double narrowest = INFINITY, top = geometry->springs[JST_END_HEAD].height;

    if (!jsti_known(geometry->grip))
        return joint->in.flange.hole_diameter;
    for (size_t i = 0; i < geometry->count && exceeds(to, top); i++) {
        top += geometry->stack[i].thickness;
        if (exceeds(top, from))
            narrowest = jsti_min(geometry->stack[i].hole_diameter, narrowest);
    }
    return narrowest;
}

static jst_status check_shanks(const jst_joint *joint)
{
    double depth = 0;

    for (size_t i = 0; i < (size_t)joint->in.shank_count; i++) {
        const struct jsti_shank *shank = &joint->in.shanks[i];
        const double hole = narrowest_hole(joint, depth, depth + shank->length);

        if (shank->bore >= shank->diameter)
            return conflict("shanks[%zu].bore is %g mm, but must be below its diameter of %g mm", i,
                            shank->bore, shank->diameter);
        if (exceeds(shank->diameter, hole))
            return conflict("shanks[%zu].diameter is %g mm, but must fit the hole of %g mm", i,
                            shank->diameter, hole);
        depth += shank->length;
    }
    return JST_OK;
}

/* The nut must go on while any springs are free, and must not meet the shank when they are flat. */
static jst_status check_lengths(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const double length = joint->in.bolt.length;
    const double reach = jsti_sunk_depth(&joint->in) + geometry->bolt_grip;
    const double least_grip = geometry->bolt_grip - geometry->springs[JST_END_HEAD].travel -
                              geometry->springs[JST_END_NUT].travel;
    const double engaged =
        jsti_or(geometry->engaged_length, 0) + (geometry->tapped ? 0 : geometry->nut_insert);

    if (geometry->tapped && exceeds(engaged, joint->in.tapped.thickness))
        return conflict(
            "tapped.engaged_length is %g mm, but must not exceed tapped.thickness of %g mm",
            engaged, joint->in.tapped.thickness);
    if (exceeds(geometry->shank_length, least_grip))
        return conflict("the thread does not reach the grip: the shank is %g mm long, but must not "
                        "exceed the grip of %g mm",
                        geometry->shank_length, least_grip);
    if (exceeds(reach + engaged, length))
        return conflict("the bolt is too short: bolt.length is %g mm, but must cover the grip of "
                        "%g mm and %g mm in the %s",
                        length, reach, engaged, geometry->tapped ? "tapped hole" : "nut");
    return JST_OK;
}

static jst_status check_chamfer(const char *end, double chamfer, double bearing, bool has_washer)
{
    if (chamfer >= bearing && !has_washer)
        return conflict("%s.chamfer_diameter is %g mm, but must be below the bearing face of %g mm",
                        end, chamfer, bearing);
    return JST_OK;
}

static jst_status check_chamfers(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;

    JSTI_TRY(check_chamfer("head", joint->in.head.chamfer_diameter, geometry->head_bearing,
                           geometry->has_washer[JST_END_HEAD]));
    if (geometry->tapped)
        return JST_OK;
    return check_chamfer("nut", joint->in.nut.chamfer_diameter, geometry->far_bearing,
                         geometry->has_washer[JST_END_NUT]);
}

jst_status jsti_joint_check_fit(const jst_joint *joint)
{
    JSTI_TRY(check_bolt(joint));
    JSTI_TRY(check_head(joint));
    JSTI_TRY(check_flange(joint));
    JSTI_TRY(check_stack(joint));
    JSTI_TRY(check_bearings(joint));
    JSTI_TRY(jsti_check_gaskets(joint));
    JSTI_TRY(jsti_check_joint_springs(joint));
    JSTI_TRY(check_shanks(joint));
    JSTI_TRY(check_lengths(joint));
    JSTI_TRY(check_chamfers(joint));
    return jsti_joint_check_service(joint);
}

/* SPDX-License-Identifier: MIT */
/* Step R10: the faces that head and nut press. */
#include "base/export.h"
#include "base/result.h"
#include "verify/verify.h"

static JSTI_CHOICES(end_name, "head", "nut");

/* One end of the joint. */
struct end {
    const struct jsti_part *layer, *washer; /* the washer may be null */
    double bearing_diameter, face_bore;     /* of the head or the nut */
    double chamfer_diameter;                /* of the layer's hole, or NaN */
};

static struct end end_of(const jst_joint *joint, jst_end end)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;

    if (end == JST_END_HEAD)
        return (struct end){
            .layer = &in->layers[0],
            .washer = geometry->has_washer[end] ? &in->head_washer : NULL,
            .bearing_diameter = geometry->head_bearing,
            .face_bore = in->head.kind == JST_HEAD_NUT ? geometry->nut_face_bore : 0,
            .chamfer_diameter = in->head.chamfer_diameter,
        };
    return (struct end){
        .layer = &in->layers[(size_t)in->layer_count - 1],
        .washer = geometry->has_washer[end] ? &in->nut_washer : NULL,
        .bearing_diameter = geometry->far_bearing,
        .face_bore = geometry->nut_face_bore,
        .chamfer_diameter = in->nut.chamfer_diameter,
    };
}

static double spread_through(double diameter, const struct jsti_part *part,
                             const struct jsti_part *below)
{
    return jsti_min(jsti_min(below->outer_diameter, part->outer_diameter),
                    jsti_spread_diameter(diameter, part->thickness));
}

static double pressed_diameter(const struct end *end)
{
    return end->washer ? spread_through(end->bearing_diameter, end->washer, end->layer)
                       : end->bearing_diameter;
}

/* These areas are NaN if a diameter is missing, and not above 0 if the hole takes the face. */
static double layer_area(const struct end *end)
{
    const double hole = jsti_max(end->chamfer_diameter, end->layer->hole_diameter);
    const double bore = end->washer ? end->washer->hole_diameter : end->face_bore;

    return jsti_ring_area(pressed_diameter(end), jsti_max(bore, hole));
}

static double washer_area(const struct end *end)
{
    return jsti_ring_area(end->bearing_diameter,
                          jsti_max(end->face_bore, end->washer->hole_diameter));
}

static struct jsti_face face_of(const struct jsti_part *part, double area, const char *unknown,
                                uint64_t *notes)
{
    const double cool = part->limiting_pressure;
    struct jsti_face face = {area, {cool, jsti_or(part->hot_limiting_pressure, cool)}, NULL};

    if (!jsti_known(area)) {
        face.gap = "a bearing diameter or a hole diameter is not set";
    } else if (area <= 0) {
        face.area = NAN;
        face.gap = "the hole is wider than the face that should bear around it";
    } else if (!jsti_known(cool)) {
        face.gap = unknown;
    } else {
        *notes |= jsti_hot_strength_note(part->hot_temperature, part->hot_limiting_pressure);
    }
    return face;
}

/* A standard washer of no stated strength is taken to match the bolt's class, as is a nut. */
static bool is_matching_washer(const jst_joint *joint, jst_end end, const struct jsti_part *washer)
{
    return joint->choices.washers[end] && !joint->choices.materials[end] &&
           !jsti_known(washer->limiting_pressure) && !jsti_known(washer->hot_limiting_pressure);
}

static double capacity_of(const struct jsti_face *face, size_t heat)
{
    return face->area * face->limiting_pressure[heat];
}

/* The tapped part, as one more layer. When hot, its limit falls with its shear strength. */
static struct jsti_part tapped_layer(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    return (struct jsti_part){
        .hole_diameter = joint->thread.diameter,
        .outer_diameter = in->tapped.outer_diameter,
        .limiting_pressure = in->tapped.limiting_pressure,
        .hot_limiting_pressure = in->tapped.limiting_pressure * in->tapped.hot_shear_strength /
                                 in->tapped.shear_strength,
    };
}

/* A thin layer spreads the pressure no further than a washer, so a weak one below it counts too. */
static void add_deeper_faces(struct jsti_basis *basis, const struct end *end, ptrdiff_t inwards,
                             struct jsti_seat *seat)
{
    const size_t layers = (size_t)basis->joint->in.layer_count;
    const struct jsti_part tapped = tapped_layer(basis->joint), *above = end->layer;
    struct jsti_face weakest[JSTI_HEATS] = {seat->faces[0], seat->faces[0]};
    double diameter = pressed_diameter(end);

    for (size_t i = 1; i < layers + basis->joint->geometry.tapped; i++) {
        const struct jsti_part *layer = i < layers ? above + inwards : &tapped;

        diameter = spread_through(diameter, above, layer);

        const double hole = jsti_max(above->hole_diameter, layer->hole_diameter);
        const struct jsti_face face =
            face_of(layer, jsti_ring_area(diameter, hole), "not known", &basis->notes);

        for (size_t heat = 0; heat < JSTI_HEATS && !face.gap; heat++)
            if (!(capacity_of(&weakest[heat], heat) <= capacity_of(&face, heat)))
                weakest[heat] = face;
        above = layer;
    }
    for (size_t heat = 0; heat < JSTI_HEATS; heat++)
        if (capacity_of(&weakest[heat], heat) != capacity_of(&seat->faces[0], heat))
            seat->faces[seat->count++] = weakest[heat];
}

static void find_seat(struct jsti_basis *basis, jst_end which)
{
    static const char *const unknown_layer[] = {"layers[0].limiting_pressure is not set",
                                                "the last layer's limiting_pressure is not set"};
    static const char *const unknown_washer[] = {"head_washer.limiting_pressure is not set",
                                                 "nut_washer.limiting_pressure is not set"};
    const struct end end = end_of(basis->joint, which);
    struct jsti_seat *seat = &basis->seats[which];

    seat->count = 1;
    seat->faces[0] = face_of(end.layer, layer_area(&end), unknown_layer[which], &basis->notes);
    if (end.washer && !is_matching_washer(basis->joint, which, end.washer))
        seat->faces[seat->count++] =
            face_of(end.washer, washer_area(&end), unknown_washer[which], &basis->notes);
    add_deeper_faces(basis, &end, which == JST_END_HEAD ? 1 : -1, seat);
}

void jsti_find_seats(struct jsti_basis *basis)
{
    find_seat(basis, JST_END_HEAD);
    basis->seats[JST_END_NUT].count = 0;
    if (!basis->joint->geometry.tapped)
        find_seat(basis, JST_END_NUT);
}

JSTI_EXPORT jst_status jst_joint_bearing_area(const jst_joint *joint, jst_end end, double *area)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_check_choice("end", end, end_name));
    JSTI_TRY(jsti_require_members(joint));
    if (end == JST_END_NUT && joint->geometry.tapped)
        return jsti_fail(JST_ERR_MODEL, "a joint with a tapped hole has no nut at that end");

    const struct end parts = end_of(joint, end);
    const double found = layer_area(&parts);

    JSTI_TRY(jsti_require("nut.bearing_diameter", found));
    if (found <= 0)
        return jsti_fail(JST_ERR_MODEL, "the hole at the %s is wider than the face around it",
                         end_name(end));
    return jsti_deliver_number("area", area, found);
}

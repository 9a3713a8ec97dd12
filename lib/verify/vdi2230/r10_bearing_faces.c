/* SPDX-License-Identifier: MIT */
/* Step R10: the faces that head, nut and loads press, with their areas and limiting pressures. */
#include "base/export.h"
#include "base/result.h"
#include "verify/vdi2230/vdi2230.h"

/* Ap; DK is the largest of the hole, its chamfer and the bore of the bearing face. */
static double bearing_area(double d_W, double D_K)
{
    return jsti_ring_area(d_W, D_K);
}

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

/* No wider than the part itself, or than the one below it, if its outer diameter is known. */
static double spread_through(double d_W, const struct jsti_part *part, double h,
                             double diameter_below)
{
    return jsti_min(jsti_min(diameter_below, part->outer_diameter), jsti_spread_diameter(d_W, h));
}

static double pressed_diameter(const struct end *end)
{
    return end->washer ? spread_through(end->bearing_diameter, end->washer, end->washer->thickness,
                                        end->layer->outer_diameter)
                       : end->bearing_diameter;
}

/* These areas are NaN if a diameter is missing, and not above 0 if the hole takes the face. */
static double layer_area(const struct end *end)
{
    const double hole = jsti_max(end->chamfer_diameter, end->layer->hole_diameter);
    const double bore = end->washer ? end->washer->hole_diameter : end->face_bore;

    return bearing_area(pressed_diameter(end), jsti_max(bore, hole));
}

static double washer_area(const struct end *end)
{
    return bearing_area(end->bearing_diameter,
                        jsti_max(end->face_bore, end->washer->hole_diameter));
}

/* What the messages call a part. */
struct part_names {
    const char *place, *no_limit, *no_hot_limit;
};

#define NAMES_OF(part, hot_strength)                                                               \
    {                                                                                              \
        part, part ".limiting_pressure is not set",                                                \
            "no strength is known at that heat; set " part "." hot_strength                        \
    }

static const struct part_names layer_names = NAMES_OF("layers[]", "hot_limiting_pressure");
static const struct part_names tapped_names = NAMES_OF("tapped", "hot_shear_strength");
static const struct part_names washer_names[] = {
    [JST_END_HEAD] = NAMES_OF("head_washer", "hot_limiting_pressure"),
    [JST_END_NUT] = NAMES_OF("nut_washer", "hot_limiting_pressure"),
};

static inline struct jsti_bearing_face face_of(struct jsti_vdi_joint *vdi,
                                               const struct jsti_part *part, double area,
                                               const struct part_names *names, size_t layer)
{
    const double cool = part->limiting_pressure;
    struct jsti_bearing_face face = {area,
                                     {cool, jsti_or(part->hot_limiting_pressure, cool)},
                                     NULL,
                                     names->place,
                                     (uint16_t)layer,
                                     false};

    if (!jsti_known(area)) {
        face.reason = "a bearing diameter or a hole diameter is not set";
    } else if (area <= 0) {
        face.area = NAN;
        face.reason = "the hole is wider than the face that should bear around it";
    } else if (!jsti_known(cool)) {
        face.reason = names->no_limit;
    } else {
        const struct jsti_hot_strength hot =
            jsti_hot_strength_of(&vdi->joint->in, part->hot_temperature, part->modulus,
                                 part->hot_limiting_pressure, &vdi->notes);

        vdi->hot_face_share = jsti_min(vdi->hot_face_share, hot.least_share);
        face.reason = hot.is_beyond_data ? names->no_hot_limit : NULL;
    }
    return face;
}

/*
 * The tapped part, as one more layer. When hot, its limit falls with its shear strength. Every
 * metal's limiting pressure is above its shear strength, and above E/4000, so either can prove a
 * pass.
 */
static struct jsti_bearing_face tapped_face(struct jsti_vdi_joint *vdi, double area)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    const double p_G = jsti_or(in->tapped.limiting_pressure,
                               jsti_or(in->tapped.shear_strength, in->tapped.modulus / 4000));
    const struct jsti_part part = {
        .modulus = in->tapped.modulus,
        .limiting_pressure = p_G,
        .hot_temperature = jsti_thread_warming(in),
        .hot_limiting_pressure = p_G * in->tapped.hot_shear_strength / in->tapped.shear_strength,
    };
    struct jsti_bearing_face face = face_of(vdi, &part, area, &tapped_names, 0);

    if (!face.reason && !jsti_known(in->tapped.limiting_pressure)) {
        face.reason = tapped_names.no_limit;
        face.is_lower_bound = true;
    }
    return face;
}

/* A standard washer is taken to match the bolt's class, as is a nut, unless its own is too low. */
static bool is_matching_washer(const jst_joint *joint, jst_end end, const struct jsti_part *washer)
{
    return joint->choices.washers[end].standard &&
           jsti_suits_bolt(joint, &joint->choices.washers[end]) &&
           !jsti_joint_material(joint, end) && !jsti_known(washer->limiting_pressure) &&
           !jsti_known(washer->hot_limiting_pressure) && washer->modulus >= JSTI_STEEL_MODULUS;
}

static double capacity_of(const struct jsti_bearing_face *face, size_t t)
{
    return face->area * face->limiting_pressure[t];
}

/* A face that is known, and has at least the capacity of another, cool and hot, cannot govern. */
static bool outlasts(const struct jsti_bearing_face *face, const struct jsti_bearing_face *other)
{
    return !face->reason && !other->is_lower_bound &&
           capacity_of(face, JSTI_COOL) >= capacity_of(other, JSTI_COOL) &&
           capacity_of(face, JSTI_HOT) >= capacity_of(other, JSTI_HOT);
}

/* Leaves the weakest face when cool, the weakest when hot, and the first that is not known. */
static void keep_governing(struct jsti_bearing_faces *all)
{
    const struct jsti_bearing_faces listed = *all;
    size_t weakest[JSTI_TEMPERATURES] = {0, 0}, unknown = 0;

    for (size_t i = 1; i < listed.count; i++) {
        for (size_t t = 0; t < JSTI_TEMPERATURES; t++)
            if (capacity_of(&listed.faces[i], t) < capacity_of(&listed.faces[weakest[t]], t) ||
                !jsti_known(capacity_of(&listed.faces[weakest[t]], t)))
                weakest[t] = i;
        if (!listed.faces[unknown].reason)
            unknown = i;
    }
    all->count = 0;
    for (size_t i = 0; i < listed.count; i++)
        if (i == weakest[JSTI_COOL] || i == weakest[JSTI_HOT] || i == unknown)
            all->faces[all->count++] = listed.faces[i];
}

/* The tapped part's face, which alone may be a lower bound, is added last. */
static inline void add_face(struct jsti_bearing_faces *all, struct jsti_bearing_face face)
{
    if (all->count > 0 && outlasts(&face, &all->faces[0]))
        return;
    if (all->count == JSTI_COUNT(all->faces))
        keep_governing(all);
    all->faces[all->count++] = face;
}

/* A gasket with data is pressed on its own area. One without a limit is named as not covered. */
static bool is_left_to_gasket_checks(const struct jsti_part *layer)
{
    return layer->gasket != 0 &&
           (jsti_has_gasket_data(layer) || !jsti_known(layer->limiting_pressure));
}

/* Extension: a thin layer spreads the pressure no further than a washer, so all below it count. */
static void add_deeper_faces(struct jsti_vdi_joint *vdi, const struct end *end, ptrdiff_t inwards,
                             struct jsti_bearing_faces *all)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    const struct jsti_part *above = end->layer;
    double d_W = pressed_diameter(end);

    for (size_t i = 1; i < (size_t)in->layer_count; i++, above += inwards) {
        const struct jsti_part *layer = above + inwards;
        const double D_K = jsti_max(above->hole_diameter, layer->hole_diameter);

        d_W = spread_through(d_W, above, jsti_clamped_thickness(in, above), layer->outer_diameter);
        if (!is_left_to_gasket_checks(layer))
            add_face(all, face_of(vdi, layer, bearing_area(d_W, D_K), &layer_names,
                                  (size_t)(layer - in->layers)));
    }
    if (vdi->joint->geometry.tapped) {
        d_W = spread_through(d_W, above, jsti_clamped_thickness(in, above),
                             in->tapped.outer_diameter);
        add_face(all, tapped_face(vdi, bearing_area(d_W, above->hole_diameter)));
    }
}

static void list_faces(struct jsti_vdi_joint *vdi, jst_end which)
{
    const struct end end = end_of(vdi->joint, which);
    struct jsti_bearing_faces *all = &vdi->bearing_faces[which];

    add_face(all, face_of(vdi, end.layer, layer_area(&end), &layer_names,
                          (size_t)(end.layer - vdi->joint->in.layers)));
    if (end.washer && !is_matching_washer(vdi->joint, which, end.washer))
        add_face(all, face_of(vdi, end.washer, washer_area(&end), &washer_names[which], 0));
    add_deeper_faces(vdi, &end, which == JST_END_HEAD ? 1 : -1, all);
}

/* The area over which two parts touch, and at most that of the interface, if it is described. */
static double contact_area(const jst_joint *joint, const struct jsti_part *layer,
                           double outer_diameter, double hole_diameter)
{
    const bool is_described =
        jsti_known(joint->given.interface.area) || jsti_known(joint->in.interface.length);
    const double area = bearing_area(jsti_min(outer_diameter, layer->outer_diameter),
                                     jsti_max(hole_diameter, layer->hole_diameter));

    return is_described ? jsti_min(joint->in.interface.area, area) : area;
}

/* Extension: compression and moments pass through the layers, each on its least contact. */
void jsti_r10_inner_faces(struct jsti_vdi_joint *vdi)
{
    const jst_joint *joint = vdi->joint;
    const struct jsti_part *first = joint->in.layers,
                           *last = first + (size_t)joint->in.layer_count - 1;
    const double tapped_diameter = joint->geometry.tapped ? joint->in.tapped.outer_diameter : NAN;
    const double last_area = contact_area(joint, last, tapped_diameter, 0);

    for (const struct jsti_part *layer = first; layer <= last; layer++) {
        const struct jsti_part *above = layer - (layer > first), *below = layer + 1;
        const double area = jsti_min(
            contact_area(joint, layer, above->outer_diameter, above->hole_diameter),
            layer < last ? contact_area(joint, layer, below->outer_diameter, below->hole_diameter)
                         : last_area);

        if (!is_left_to_gasket_checks(layer))
            add_face(&vdi->inner_faces,
                     face_of(vdi, layer, area, &layer_names, (size_t)(layer - first)));
    }
    if (joint->geometry.tapped)
        add_face(&vdi->inner_faces, tapped_face(vdi, last_area));
}

static void list_gasket_faces(struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;

    for (size_t i = 0; i < (size_t)in->layer_count; i++) {
        const struct jsti_part *gasket = &in->layers[i];

        if (!jsti_has_gasket_data(gasket))
            continue;

        struct jsti_bearing_face face =
            face_of(vdi, gasket, gasket->area_per_bolt, &layer_names, i);

        if (!jsti_known(gasket->area_per_bolt))
            face.reason = JSTI_NO_GASKET_AREA;
        add_face(&vdi->gasket_faces, face);
    }
}

void jsti_r10_bearing_faces(struct jsti_vdi_joint *vdi)
{
    vdi->hot_face_share = 1;
    vdi->bearing_faces[JST_END_HEAD].count = vdi->bearing_faces[JST_END_NUT].count = 0;
    vdi->inner_faces.count = vdi->gasket_faces.count = 0;
    list_faces(vdi, JST_END_HEAD);
    if (!vdi->joint->geometry.tapped)
        list_faces(vdi, JST_END_NUT);
    if (vdi->load_kinds & (JSTI_PUSHED | JSTI_BENT))
        jsti_r10_inner_faces(vdi);
    if (vdi->joint->geometry.has_gasket_data)
        list_gasket_faces(vdi);
}

JSTI_EXPORT jst_status jst_joint_bearing_area(const jst_joint *joint, jst_end end, double *area)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_check_choice("end", end, jsti_end_name));
    JSTI_TRY(jsti_require_members(joint));
    if (end == JST_END_NUT && joint->geometry.tapped)
        return jsti_fail(JST_ERR_MODEL, "a joint with a tapped hole has no nut at that end");

    const struct end parts = end_of(joint, end);
    const double A_p = layer_area(&parts);

    JSTI_TRY(jsti_require("nut.bearing_diameter", A_p));
    if (A_p <= 0)
        return jsti_fail(JST_ERR_MODEL, "the hole at the %s is wider than the face around it",
                         jsti_end_name(end));
    return jsti_deliver_number("area", area, A_p);
}

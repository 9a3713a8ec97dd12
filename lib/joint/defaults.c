/* SPDX-License-Identifier: MIT */
/* Filling in the inputs that the caller left to the catalogue or to other inputs. */
#include "joint/joint.h"

const struct jsti_properties jsti_plain_steel = {
    .modulus = 210000, .poisson = 0.3, .expansion = 11.5e-6, .limiting_pressure = NAN};

static void copy_given(jst_joint *joint)
{
    const struct jsti_joint_inputs *given = &joint->given;
    struct jsti_joint_inputs *in = &joint->in;

    memcpy(in, given, offsetof(struct jsti_joint_inputs, shanks));
    jsti_fill(&in->shank_count, 0);
    jsti_fill(&in->layer_count, 0);
    jsti_fill(&in->case_count, 0);
    jsti_fill(&in->material_count, 0);
    memcpy(in->shanks, given->shanks, (size_t)in->shank_count * sizeof *in->shanks);
    memcpy(in->layers, given->layers, (size_t)in->layer_count * sizeof *in->layers);
    memcpy(in->materials, given->materials, (size_t)in->material_count * sizeof *in->materials);
}

static bool has_thread(const jst_joint *joint)
{
    return jsti_known(joint->thread.diameter);
}

static void fill_thread(jst_joint *joint)
{
    const struct jsti_thread *thread = jsti_joint_thread(joint);

    joint->thread = thread ? thread->size : (jst_thread){.diameter = NAN, .root_diameter = NAN};
}

/* These take a cosine and several powers, so they are kept until the thread changes. */
static void cache_thread(jst_joint *joint)
{
    jst_thread thread = joint->thread;

    if (thread.family == JST_THREAD_UNIFIED) /* the same profile, and much the same tolerances */
        thread.family = JST_THREAD_METRIC;
    if (!has_thread(joint) || (thread.diameter == joint->cached_thread.diameter &&
                               thread.family == joint->cached_thread.family &&
                               thread.pitch == joint->cached_thread.pitch))
        return;
    joint->cached_thread = thread;
    joint->flank_cosine = cos(thread.flank_angle);
    if (jsti_thread_limits(&thread, &joint->limits) != JST_OK)
        joint->limits.min_diameter = NAN;
}

/* A class that is not made in this size still gives the modulus. */
static void fill_class(jst_joint *joint)
{
    const struct jsti_class *strength_class = jsti_joint_class(joint);
    struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_properties *named = &joint->class_properties;

    joint->endurance_strength = NAN;
    if (!strength_class)
        return;
    if (jsti_class_properties(strength_class, joint->thread.diameter, &joint->class_properties) ==
        JST_OK) {
        jsti_fill(&in->bolt.tensile_strength, named->tensile_strength);
        jsti_fill(&in->bolt.yield_strength, named->yield_strength);
        jsti_fill(
            &in->bolt.proof_strength,
            jsti_weakened(named->proof_strength, in->bolt.yield_strength, named->yield_strength));
        jsti_fill(&in->bolt.shear_strength,
                  named->shear_strength * (in->bolt.tensile_strength / named->tensile_strength));
        joint->endurance_strength = jsti_weakened(
            named->endurance_strength, in->bolt.tensile_strength, named->tensile_strength);
    }
    jsti_fill(&in->bolt.modulus, named->modulus);
    jsti_fill(&in->bolt.expansion, named->expansion);
}

static jst_status fill_catalogue_bolt(jst_joint *joint)
{
    const struct jsti_bolt_order *order = &joint->choices.bolt;
    struct jsti_joint_inputs *in = &joint->in;
    jst_bolt bolt;

    if (!order->standard)
        return JST_OK;
    jsti_fill(&in->bolt.length, order->length);
    jsti_fill(&in->bolt.modulus, jsti_plain_steel.modulus);
    jsti_fill(&in->bolt.expansion, jsti_plain_steel.expansion);
    JSTI_TRY(jsti_ordered_bolt_size(order, in->bolt.length, &bolt));
    jsti_fill(&in->head.kind, (double)bolt.head);
    if (in->head.kind != JST_HEAD_NUT) {
        jsti_fill(&in->head.height, bolt.head_height);
        jsti_fill(&in->head.bearing_diameter, bolt.bearing_diameter);
        if (bolt.loadability < 1)
            jsti_fill(&in->head.loadability, bolt.loadability);
        if (bolt.countersink_angle > 0)
            jsti_fill(&in->head.countersink_angle, bolt.countersink_angle);
    }

    const double shank = bolt.length - bolt.thread_length - jsti_sunk_depth(in);

    if (!jsti_known(joint->given.shank_count) && shank >= jsti_length.least) {
        in->shank_count = 1;
        in->shanks[0] = (struct jsti_shank){shank, bolt.diameter, NAN};
    }
    return JST_OK;
}

static void fill_bores(struct jsti_joint_inputs *in)
{
    jsti_fill(&in->bolt.bore, 0);
    for (size_t i = 0; i < (size_t)in->shank_count; i++)
        jsti_fill(&in->shanks[i].bore, in->bolt.bore);
}

bool jsti_suits_bolt(const jst_joint *joint, const struct jsti_part_order *order)
{
    const double strength = jsti_or(joint->in.bolt.tensile_strength, joint->in.bolt.yield_strength);

    return jsti_or(strength, 0) <= jsti_strongest_bolt(order, joint->thread.diameter);
}

/* A nut of too low a class has about the proof load at which the bolts of its own class break. */
static void fill_proof_load(jst_joint *joint)
{
    const struct jsti_part_order *order = &joint->choices.nut;

    if (!jsti_suits_bolt(joint, order))
        jsti_fill(&joint->in.nut.proof_load,
                  jsti_strongest_bolt(order, joint->thread.diameter) * joint->thread.stress_area);
}

/* A standard is consulted only for what is not given, so it need not have a size that is. */
static jst_status fill_nut(jst_joint *joint, double *height, double *bearing_diameter)
{
    const struct jsti_part_order *order = &joint->choices.nut;
    jst_nut nut;

    if (!order->standard || !has_thread(joint))
        return JST_OK;
    JSTI_TRY(jsti_check_part_fits(order, &joint->thread));
    if (jsti_known(*height + *bearing_diameter))
        return JST_OK;
    JSTI_TRY(jsti_nut_size(order->standard, &joint->thread, &nut));
    if (!jsti_known(*height))
        fill_proof_load(joint);
    jsti_fill(height, nut.thread_height);
    jsti_fill(bearing_diameter, nut.bearing_diameter);
    jsti_fill(&joint->in.nut.width, nut.width);
    joint->geometry.nut_face_bore = nut.chamfer_diameter;
    joint->geometry.nut_insert = nut.height - nut.thread_height;
    return JST_OK;
}

static void fill_tapped_strengths(struct jsti_joint_inputs *in,
                                  const struct jsti_properties *material)
{
    jsti_fill(&in->tapped.tensile_strength, material->tensile_strength);
    jsti_fill(&in->tapped.shear_strength,
              jsti_weakened(material->shear_strength, in->tapped.tensile_strength,
                            material->tensile_strength));
    jsti_fill(&in->tapped.limiting_pressure,
              jsti_weakened(material->limiting_pressure, in->tapped.tensile_strength,
                            material->tensile_strength));
}

static jst_status fill_ends(jst_joint *joint)
{
    const struct jsti_properties *tapped = jsti_joint_material(joint, JSTI_TAPPED_SLOT);
    const struct jsti_own_material *own = jsti_own_material(joint, JSTI_TAPPED_SLOT);
    struct jsti_joint_inputs *in = &joint->in;

    if (joint->history.end_count > 0)
        in->far_end = joint->history.ends[joint->history.end_count - 1].far_end;
    jsti_fill(&in->model.cones,
              in->far_end == JST_FAR_END_TAPPED ? JST_CONES_SINGLE : JST_CONES_DOUBLE);
    jsti_fill(&in->nut.modulus, in->bolt.modulus);
    jsti_fill(&in->tapped.modulus, tapped ? tapped->modulus : in->bolt.modulus);
    jsti_fill(&in->tapped.poisson,
              jsti_or(tapped ? tapped->poisson : NAN, jsti_plain_steel.poisson));
    if (tapped)
        fill_tapped_strengths(in, tapped);
    if (own)
        jsti_fill(&in->tapped.hot_shear_strength, own->hot_shear_strength);
    joint->geometry.nut_face_bore = joint->geometry.nut_insert = 0;
    if (in->head.kind == JST_HEAD_NUT)
        JSTI_TRY(fill_nut(joint, &in->head.height, &in->head.bearing_diameter));
    if (in->far_end == JST_FAR_END_NUT)
        JSTI_TRY(fill_nut(joint, &in->nut.height, &in->nut.bearing_diameter));
    jsti_fill(&in->tapped.seat_diameter, in->head.bearing_diameter);
    return JST_OK;
}

static jst_status fill_flange(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    jsti_fill(&in->flange.surrounding_diameter, in->flange.outer_diameter);
    if (jsti_known(in->flange.hole_diameter) || !jsti_known(in->flange.hole_series) ||
        !has_thread(joint))
        return JST_OK;
    return jsti_hole_size((jst_hole_series)in->flange.hole_series, &joint->thread,
                          &in->flange.hole_diameter);
}

static void fill_material(const jst_joint *joint, size_t slot,
                          const struct jsti_properties *fallback, struct jsti_part *part)
{
    const struct jsti_properties *named = jsti_joint_material(joint, slot),
                                 *properties = named ? named : fallback;
    const struct jsti_own_material *own = jsti_own_material(joint, slot);

    if (!properties)
        return;
    if (own) {
        jsti_fill(&part->hot_modulus, own->hot_modulus);
        jsti_fill(&part->hot_limiting_pressure, own->hot_limiting_pressure);
    }
    jsti_fill(&part->modulus, properties->modulus);
    jsti_fill(&part->poisson, properties->poisson);
    jsti_fill(&part->expansion, properties->expansion);
    jsti_fill(&part->limiting_pressure, properties->limiting_pressure);
}

static void fill_layers(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    for (size_t i = 0; i < (size_t)in->layer_count; i++) {
        jsti_fill(&in->layers[i].hole_diameter, in->flange.hole_diameter);
        jsti_fill(&in->layers[i].outer_diameter, in->flange.outer_diameter);
        fill_material(joint, JSTI_FIRST_LAYER_SLOT + i, NULL, &in->layers[i]);
    }
}

static void unset_inputs_of_layers(struct jsti_part *washer)
{
    washer->settling = washer->ring_inner_diameter = washer->ring_outer_diameter = NAN;
    washer->area_per_bolt = washer->seating_stress = washer->service_stress = NAN;
    washer->gasket_factor = NAN;
}

/* Any input of a washer puts it there, so that none is silently without effect. */
static jst_status fill_washer(jst_joint *joint, jst_end end, struct jsti_part *part)
{
    const struct jsti_standard *standard = joint->choices.washers[end].standard;
    jst_washer washer;

    unset_inputs_of_layers(part);
    joint->geometry.has_washer[end] =
        standard || jsti_joint_material(joint, end) || jsti_has_any_input(part, sizeof *part);
    if (!joint->geometry.has_washer[end])
        return JST_OK;
    fill_material(joint, end, &jsti_plain_steel, part);
    if (!standard || !has_thread(joint))
        return JST_OK;
    JSTI_TRY(jsti_check_part_fits(&joint->choices.washers[end], &joint->thread));
    if (jsti_known(part->thickness + part->hole_diameter + part->outer_diameter))
        return JST_OK;
    JSTI_TRY(jsti_washer_size(standard, &joint->thread, &washer));
    jsti_fill(&part->thickness, washer.thickness);
    jsti_fill(&part->hole_diameter, washer.hole_diameter);
    jsti_fill(&part->outer_diameter, washer.outer_diameter);
    return JST_OK;
}

static void fill_models(struct jsti_joint_inputs *in)
{
    jsti_fill(&in->model.bolt, JST_BOLT_VDI2230_2015);
    jsti_fill(&in->model.member, JST_MEMBER_VDI2230_2015);
    jsti_fill(&in->model.thread_factor, 1);
    jsti_fill(&in->model.tapped_term, true);
    jsti_fill(&in->model.sharing, JST_SHARING_LINEAR);
    jsti_fill(&in->bolt.poisson, jsti_plain_steel.poisson);
    jsti_fill(&in->eccentricity.clamping, 0);
    jsti_fill(&in->eccentricity.loading, 0);
}

/* The load pulls the outermost parts apart. */
static void fill_load_entry(struct jsti_joint_inputs *in)
{
    const bool has_ring =
        jsti_known(in->load_entry.inner_diameter) || jsti_known(in->load_entry.outer_diameter);

    jsti_fill(&in->load_entry.kind, has_ring ? JST_LOAD_ENTRY_RING : JST_LOAD_ENTRY_BEARING);
    if (in->layer_count == 0)
        return;
    jsti_fill(&in->load_entry.head_layer, 0);
    jsti_fill(&in->load_entry.far_layer, in->layer_count - (in->far_end != JST_FAR_END_TAPPED));
}

/* Every step runs, so that inputs can be read back. The last failure leaves its message. */
static void keep_failure(jst_status *kept, jst_status status)
{
    if (status != JST_OK)
        *kept = status;
}

jst_status jsti_joint_fill_defaults(jst_joint *joint)
{
    jst_status status = JST_OK;

    copy_given(joint);
    fill_thread(joint);
    cache_thread(joint);
    fill_class(joint);
    keep_failure(&status, jsti_fill_own_materials(joint));
    keep_failure(&status, fill_catalogue_bolt(joint));
    fill_bores(&joint->in);
    keep_failure(&status, fill_ends(joint));
    keep_failure(&status, fill_flange(joint));
    fill_layers(joint);
    jsti_fill_gaskets(joint);
    keep_failure(&status, fill_washer(joint, JST_END_HEAD, &joint->in.head_washer));
    keep_failure(&status, fill_washer(joint, JST_END_NUT, &joint->in.nut_washer));
    fill_models(&joint->in);
    fill_load_entry(&joint->in);
    jsti_joint_fill_service(joint);
    keep_failure(&status, jsti_fill_joint_springs(joint));
    return status;
}

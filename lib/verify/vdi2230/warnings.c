/* SPDX-License-Identifier: MIT */
/* Extension: when the guideline's scope, or a margin that rests on an assumption, is in question.
 */
#include "stiffness/contact.h"
#include "verify/vdi2230/vdi2230.h"

#define LIGHT_METAL_MODULUS 100000 /* MPa; above aluminium, below grey iron and titanium */
#define LEAST_INTRODUCTION 0.03    /* the least n of the guideline's table */
#define CONE_ERROR 0.3             /* by which the load factor of a wide flange may be too low */

/*
 * Up to 40 degrees C no strength is lost. Its strength at room temperature serves for a steel up to
 * 300, for a light metal up to 150 and for a plastic up to 80; by then, half of it may be gone.
 */
struct jsti_hot_strength jsti_unknown_hot_strength(double temperature, double modulus)
{
    const double limit = modulus < JSTI_SOFT_MODULUS     ? 80
                         : modulus < LIGHT_METAL_MODULUS ? 150
                                                         : 300;
    const double progress = jsti_clamp((temperature - 40) / (limit - 40), 0, 1);

    return (struct jsti_hot_strength){1 - progress / 2, temperature > limit};
}

static bool assumes_load_introduction(const jst_joint *joint)
{
    const struct jsti_load_introduction *entry = &joint->given.load_introduction;

    return !jsti_known(entry->factor) && !jsti_known(entry->type);
}

uint64_t jsti_vdi_scope_notes(const jst_joint *joint, unsigned load_kinds)
{
    const struct jsti_class *strength_class = jsti_joint_class(joint);
    const jst_thread *thread = &joint->thread;
    uint64_t notes = joint->input_notes;

    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);

        if ((part->gasket != 0 || part->modulus < JSTI_SOFT_MODULUS) && !jsti_has_gasket_data(part))
            notes |= JST_JOINT_NOTE_SOFT_LAYER;
    }
    if (thread->diameter < 4 || thread->diameter > 39 || joint->in.bolt.yield_strength < 630 ||
        joint->in.bolt.modulus < JSTI_STEEL_MODULUS ||
        (strength_class && jsti_class_is_stainless(strength_class)))
        notes |= JST_JOINT_NOTE_OUTSIDE_SCOPE;
    if (thread->family != JST_THREAD_METRIC && thread->family != JST_THREAD_UNIFIED)
        notes |= JST_JOINT_NOTE_THREAD_PROFILE;
    if (load_kinds & JSTI_PULLED && !jsti_shares_by_contact(joint)) {
        if (assumes_load_introduction(joint) && !joint->geometry.has_gasket_data)
            notes |= JST_JOINT_NOTE_LOAD_AT_FACES;
        if (jsti_plates_may_lever(joint))
            notes |= JST_JOINT_NOTE_THIN_PLATES;
    }
    if (jsti_has_unused_input(joint, load_kinds))
        notes |= JST_JOINT_NOTE_UNUSED_INPUT;
    if (jsti_requires_less_than_one(&jsti_vdi2230, joint->in.required_safety))
        notes |= JST_JOINT_NOTE_LOW_SAFETY;
    return notes;
}

/* A layer counts as a sleeve if it is longer than its wall is thick. */
static double squash_load(const jst_joint *joint)
{
    double least = INFINITY;

    for (size_t i = 0; i < (size_t)joint->in.layer_count; i++) {
        const struct jsti_part *layer = &joint->in.layers[i];

        if (2 * layer->thickness <= layer->outer_diameter - layer->hole_diameter)
            continue;

        const struct jsti_properties *material =
            jsti_joint_material(joint, JSTI_FIRST_LAYER_SLOT + i);

        if (material)
            least = jsti_min(material->yield_strength *
                                 jsti_ring_area(layer->outer_diameter, layer->hole_diameter),
                             least);
    }
    return least;
}

/* Some older models make the parts twice as stiff as the guideline's cones do. */
static double share_of_vdi_compliance(const struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    char unseen[JSTI_MESSAGE_SIZE];
    jst_member_compliance cones;

    if (vdi->curve || jsti_known(in->model.member_stiffness) ||
        in->model.member == JST_MEMBER_VDI2230_2015 ||
        in->model.member == JST_MEMBER_ELASTIC_RIGID ||
        in->model.member == JST_MEMBER_ELASTIC_UNIFORM)
        return 1;

    char *const destination = jsti_divert_messages(unseen);
    const jst_status status = jsti_member_compliance(vdi->joint, JST_MEMBER_VDI2230_2015, &cones);

    jsti_divert_messages(destination);
    return status == JST_OK ? jsti_min(vdi->stiffness.member_compliance / cones.compliance, 1) : 1;
}

void jsti_vdi_prepare_warnings(struct jsti_vdi_joint *vdi)
{
    vdi->squash_load = squash_load(vdi->joint);
    vdi->sure_share =
        vdi->notes & JST_JOINT_NOTE_WIDE_FLANGE ? 1 - CONE_ERROR : share_of_vdi_compliance(vdi);
}

/* With n = 0 the parts would lose the bolt's share of the load as well. Would the clamp load do? */
static uint64_t introduction_warning(const struct jsti_vdi_case *c)
{
    const jst_verification *values = &c->values;

    if (!(values->notes & JST_JOINT_NOTE_LOAD_AT_FACES) || c->cycle.upper.axial_load <= 0)
        return 0;

    const double spare = values->service_preload - values->relief - values->required_clamp_load;

    return spare >= 0 && spare < values->least_load_factor * c->cycle.upper.axial_load
               ? JST_JOINT_NOTE_ASSUMED_INTRODUCTION
               : 0;
}

uint64_t jsti_vdi_case_warnings(const struct jsti_vdi_case *c)
{
    const double F_V = c->values.max_preload + c->values.thermal_gain;
    const double pressed = jsti_max(F_V - c->cycle.lower.axial_load + c->cycle.lower.added_load,
                                    -c->cycle.lower.axial_load);
    const bool squashes = jsti_max(pressed, c->values.bolt_force) > c->vdi->squash_load;

    return introduction_warning(c) | (squashes ? JST_JOINT_NOTE_SLEEVE_YIELDS : 0);
}

static bool passes_only_above(const jst_outcome *check, double share_of_capacity)
{
    return check->utilisation > share_of_capacity && check->utilisation <= 1;
}

static bool has_little_hot_margin(const struct jsti_vdi_joint *vdi, const jst_outcome *checks)
{
    const double bolt = vdi->hot_bolt.least_share, faces = vdi->hot_face_share;

    /* Past yield, a weaker bolt keeps less preload. */
    return passes_only_above(&checks[JST_CHECK_YIELD], bolt) ||
           (jsti_is_past_yield(&vdi->joint->in) &&
            passes_only_above(&checks[JST_CHECK_PRELOAD], bolt)) ||
           passes_only_above(&checks[JST_CHECK_FATIGUE], bolt) ||
           passes_only_above(&checks[JST_CHECK_SHEAR], bolt) ||
           passes_only_above(&checks[JST_CHECK_HEAD_PRESSURE], faces) ||
           passes_only_above(&checks[JST_CHECK_NUT_PRESSURE], faces) ||
           passes_only_above(&checks[JST_CHECK_COMPRESSION], faces) ||
           passes_only_above(&checks[JST_CHECK_GASKET_CRUSHING], faces) ||
           passes_only_above(&checks[JST_CHECK_STRIPPING], vdi->hot_thread_share);
}

uint64_t jsti_vdi_margin_warnings(const struct jsti_vdi_joint *vdi, const jst_outcome *checks)
{
    uint64_t notes = 0;

    if (vdi->notes & JST_JOINT_NOTE_ROOM_STRENGTH && has_little_hot_margin(vdi, checks))
        notes |= JST_JOINT_NOTE_HOT_MARGIN;
    if (passes_only_above(&checks[JST_CHECK_FATIGUE], vdi->sure_share) ||
        (vdi->load_kinds & JSTI_VARYING && !vdi->curve &&
         vdi->joint->in.load_introduction.factor < LEAST_INTRODUCTION))
        notes |= JST_JOINT_NOTE_CONE_MARGIN;
    return notes;
}

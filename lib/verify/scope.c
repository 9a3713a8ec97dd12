/* SPDX-License-Identifier: MIT */
#include "verify/scope.h"

#include "verify/vdi2230/vdi2230.h"

static bool has_load(const jst_joint *joint, unsigned kinds)
{
    return jsti_load_kinds(&joint->in) & kinds;
}

struct jsti_load_case jsti_span_of_cases(const struct jsti_joint_inputs *in)
{
    struct jsti_load_case span = {.axial_max = -INFINITY, .axial_min = INFINITY};

    for (size_t i = 0; i < (size_t)in->case_count; i++) {
        span.axial_max = jsti_max(span.axial_max, jsti_greatest_axial_load(&in->cases[i]));
        span.axial_min = jsti_min(span.axial_min, jsti_least_axial_load(&in->cases[i]));
    }
    return span;
}

double jsti_nut_factor_by_friction(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    struct jsti_torque_arms arms;
    char unseen[JSTI_MESSAGE_SIZE];

    if (!jsti_known(in->tightening.torque + in->friction.thread + in->friction.bearing))
        return NAN;

    char *const destination = jsti_divert_messages(unseen);
    const jst_status status =
        jsti_torque_arms(joint, in->friction.thread, in->friction.bearing, &arms);

    jsti_divert_messages(destination);
    return status == JST_OK ? (arms.thread + arms.bearing) / joint->thread.diameter : NAN;
}

const char *jsti_prying_reason(const struct jsti_joint_inputs *in,
                               const struct jsti_load_case *load)
{
    if (load->moment != 0 || load->moment_at_min != 0 || jsti_is_eccentric(in))
        return "this code leaves out a moment or an eccentricity; put the prying into the axial "
               "load";
    if (in->model.sharing != JST_SHARING_LINEAR)
        return "this code shares the load by straight lines, but model.sharing is contact";
    return NULL;
}

/* Static cases that differ vary the load too, as the joint goes from one to the next. */
bool jsti_has_varying_load(const void *joint)
{
    return ((const jst_joint *)joint)->in.case_count > 1 || has_load(joint, JSTI_VARYING);
}

bool jsti_has_transverse_load(const void *handle)
{
    const jst_joint *joint = handle;

    for (size_t i = 0; i < (size_t)joint->in.case_count; i++)
        if (jsti_transverse_load(&joint->in.cases[i]) > 0)
            return true;
    return false;
}

bool jsti_has_torque_load(const void *joint)
{
    return has_load(joint, JSTI_TWISTED);
}

bool jsti_has_prying(const void *joint)
{
    return jsti_is_eccentric(&((const jst_joint *)joint)->in) ||
           has_load(joint, JSTI_PULLED | JSTI_BENT);
}

bool jsti_has_seal(const void *handle)
{
    const jst_joint *joint = handle;

    for (size_t i = 0; i < (size_t)joint->in.case_count; i++)
        if (jsti_must_seal(joint, &joint->in.cases[i]))
            return true;
    return false;
}

bool jsti_has_soft_layer(const void *handle)
{
    const jst_joint *joint = handle;

    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);

        if (part->gasket != 0 || part->modulus < JSTI_SOFT_MODULUS)
            return true;
    }
    return false;
}

static bool differs(double modulus, double in_service)
{
    return jsti_known(in_service) && in_service != modulus;
}

bool jsti_has_temperature_change(const void *handle)
{
    const jst_joint *joint = handle;
    const struct jsti_joint_inputs *in = &joint->in;

    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);

        if (part->hot_temperature != 0 || part->cold_temperature != 0 ||
            differs(part->modulus, part->hot_modulus) || differs(part->modulus, part->cold_modulus))
            return true;
    }
    return in->head_spring.hot_modulus_ratio < 1 || in->nut_spring.hot_modulus_ratio < 1 ||
           in->temperature.hot != 0 || in->temperature.cold != 0 || in->bolt.hot_temperature != 0 ||
           in->bolt.cold_temperature != 0 || differs(in->bolt.modulus, in->bolt.hot_modulus) ||
           differs(in->bolt.modulus, in->bolt.cold_modulus) ||
           differs(in->bolt.yield_strength, in->bolt.hot_yield_strength);
}

struct jsti_comparison jsti_check_compression(const jst_joint *joint, double preload,
                                              double load_factor, double compression)
{
    const double force = jsti_max(preload - load_factor * compression, 0) + compression;
    double hot_share;
    uint64_t notes = 0;

    if (compression <= 0)
        return JSTI_NOT_APPLICABLE;
    if (joint->in.layer_count == 0)
        return jsti_not_made("the joint has no layers");

    struct jsti_comparison layers = jsti_r10_layers_under(joint, force, &hot_share, &notes);

    if (!layers.reason && layers.demand > hot_share * layers.capacity)
        layers.reason = "heat may take more strength than the margin; set hot_limiting_pressure";
    return layers;
}

jst_status jsti_note_vdi_failures(const jst_joint *joint, uint64_t covered, uint64_t *notes)
{
    struct jsti_vdi_results results;
    char unseen[JSTI_MESSAGE_SIZE];
    char *const destination = jsti_divert_messages(unseen);
    const jst_status status = jsti_vdi_verify(joint, &results);

    jsti_divert_messages(destination);
    if (status == JST_ERR_MEMORY)
        return jsti_fail(status, "%s", unseen);
    if (status == JST_OK && (results.outcomes.verdict.failed_checks & ~covered))
        *notes |= JST_JOINT_NOTE_BEYOND_CODE;
    return JST_OK;
}

uint64_t jsti_scope_notes(const jst_joint *joint, const struct jsti_code *code,
                          const double *required)
{
    const jst_thread_family family = (jst_thread_family)joint->thread.family;
    uint64_t notes =
        joint->input_notes & ~(JST_JOINT_NOTE_LOW_EMBEDDING | JST_JOINT_NOTE_LOW_SCATTER);

    if (jsti_has_soft_layer(joint))
        notes |= JST_JOINT_NOTE_SOFT_LAYER;
    if (family != JST_THREAD_METRIC && family != JST_THREAD_UNIFIED)
        notes |= JST_JOINT_NOTE_THREAD_PROFILE;
    if (jsti_requires_less_than_one(code, required))
        notes |= JST_JOINT_NOTE_LOW_SAFETY;
    return notes;
}

static bool is_pushed(const void *joint)
{
    return has_load(joint, JSTI_PUSHED);
}

static const char for_vdi[] = "it is for VDI 2230";

static const struct jsti_idle_inputs vdi_inputs[] = {
    {"required_safety.", for_vdi, NULL},
    {"embedding.", for_vdi, NULL},
    {"bolt.fatigue_strength", for_vdi, NULL},
    {"bolt.rolled", for_vdi, NULL},
    {"cases[].cycles", for_vdi, NULL},
    {"tightening.utilisation", for_vdi, NULL},
    {"tightening.hardening", for_vdi, NULL},
    {"friction.thread_max", for_vdi, NULL},
    {"friction.bearing_max", for_vdi, NULL},
    {"interface.length", for_vdi, is_pushed},
    {"interface.width", for_vdi, is_pushed},
    {"interface.area", for_vdi, is_pushed},
    {"layers[].limiting_pressure", for_vdi, is_pushed},
    {"layers[].hot_limiting_pressure", for_vdi, is_pushed},
    {"layers[].seating_stress", for_vdi, NULL},
    {"layers[].service_stress", for_vdi, NULL},
    {"layers[].gasket_factor", for_vdi, NULL},
    {"tapped.limiting_pressure", for_vdi, is_pushed},
    {"head_washer.limiting_pressure", for_vdi, NULL},
    {"head_washer.hot_limiting_pressure", for_vdi, NULL},
    {"nut_washer.limiting_pressure", for_vdi, NULL},
    {"nut_washer.hot_limiting_pressure", for_vdi, NULL},
    {"interface.second_moment", for_vdi, NULL},
    {"interface.edge", for_vdi, NULL},
    {"interface.far_edge", for_vdi, NULL},
    {"interface.torque_planes", for_vdi, NULL},
    {"interface.friction_radius", for_vdi, NULL},
    {NULL, NULL, NULL},
};

static const char *idle_reason(const jst_joint *joint, const struct jsti_idle_inputs *table,
                               const char *name)
{
    for (; table->name; table++)
        if (strncmp(name, table->name, strlen(table->name)) == 0 &&
            !(table->unless && table->unless(joint)))
            return table->reason;
    return NULL;
}

static bool is_listed(const struct jsti_unused_inputs *unused, const char *name)
{
    for (size_t i = 0; i < unused->count; i++)
        if (unused->inputs[i].name == name)
            return true;
    return false;
}

void jsti_list_idle_inputs(const jst_joint *joint, const struct jsti_idle_inputs *table,
                           struct jsti_unused_inputs *unused)
{
    const jst_quantity *input;
    size_t member;

    jsti_list_unused_inputs(joint, unused);
    for (size_t i = 0; (input = jsti_input_at(&jsti_joint_type, i)); i++) {
        if (!jsti_is_given(&jsti_joint_type, joint, input, &member) ||
            is_listed(unused, input->name))
            continue;

        const char *own = idle_reason(joint, table, input->name);
        const char *reason = own ? own : idle_reason(joint, vdi_inputs, input->name);

        if (reason)
            jsti_add_unused(unused, input->name, reason);
    }
}

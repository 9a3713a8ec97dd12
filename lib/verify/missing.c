/* SPDX-License-Identifier: MIT */
/* The inputs that a verification of a joint needs, for naming all that are missing at once. */
#include "verify/missing.h"

#include "base/missing.h"

static void need_of(struct jsti_missing *missing, const char *part, const char *field, double value)
{
    char name[JSTI_TEXT_LIMIT + 1];

    jsti_format(name, sizeof name, "%s.%s", part, field);
    jsti_missing_need(missing, name, value);
}

static bool changes_temperature(double hot, double cold)
{
    return hot != 0 || cold != 0;
}

/* A class gives the strength, the modulus and the expansion, once there is a thread. */
static void list_bolt(struct jsti_missing *missing, const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    jsti_missing_need(missing, "bolt.thread", joint->thread.diameter);
    if (!jsti_joint_class(joint))
        jsti_missing_need(missing, "bolt.class or bolt.yield_strength", in->bolt.yield_strength);
    if (jsti_known(in->bolt.yield_strength)) {
        if (!jsti_known(in->model.bolt_stiffness))
            jsti_missing_need(missing, "bolt.modulus", in->bolt.modulus);
        if (changes_temperature(in->bolt.hot_temperature, in->bolt.cold_temperature))
            jsti_missing_need(missing, "bolt.expansion", in->bolt.expansion);
    }
    for (size_t i = 0; i < (size_t)in->shank_count; i++) {
        char shank[JSTI_TEXT_LIMIT + 1];

        jsti_name_member(shank, "shanks[]", i);
        need_of(missing, shank, "length", in->shanks[i].length);
        need_of(missing, shank, "diameter", in->shanks[i].diameter);
    }
}

static void list_ends(struct jsti_missing *missing, const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const bool by_model = !jsti_known(in->model.bolt_stiffness);
    const bool with_head = by_model && in->model.bolt == JST_BOLT_VDI2230_2015;

    if (!(in->head.kind == JST_HEAD_NUT && joint->choices.nut.standard)) {
        if (with_head) {
            jsti_missing_need(missing, "head.kind", in->head.kind);
            jsti_missing_need(missing, "head.height", in->head.height);
        }
        jsti_missing_need(missing, "head.bearing_diameter", in->head.bearing_diameter);
    }
    if (!jsti_known(in->far_end)) {
        if (!strstr(missing->message, "neither a nut"))
            jsti_missing_add(missing, "nut.standard or tapped.material");
    } else if (joint->geometry.tapped) {
        if (by_model && !jsti_known(in->bolt.length))
            jsti_missing_need(missing, "tapped.engaged_length", in->tapped.engaged_length);
    } else if (!joint->choices.nut.standard) {
        if (by_model)
            jsti_missing_need(missing, "nut.height", in->nut.height);
        jsti_missing_need(missing, "nut.bearing_diameter", in->nut.bearing_diameter);
    }
}

static void list_part(struct jsti_missing *missing, const jst_joint *joint, size_t position)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_part *part = jsti_stack_part(joint, position);
    const struct jsti_label label = jsti_stack_label(joint, position);
    const bool is_washer = part == &in->head_washer || part == &in->nut_washer;

    if (is_washer &&
        joint->choices.washers[part == &in->nut_washer ? JST_END_NUT : JST_END_HEAD].standard)
        return;
    need_of(missing, label.text, "thickness", part->thickness);
    if (is_washer) {
        need_of(missing, label.text, "hole_diameter", part->hole_diameter);
        need_of(missing, label.text, "outer_diameter", part->outer_diameter);
    }
    if (!jsti_known(part->modulus))
        need_of(missing, label.text, "material", NAN);
    else if (changes_temperature(part->hot_temperature, part->cold_temperature))
        need_of(missing, label.text, "expansion", part->expansion);
}

static void list_clamped_parts(struct jsti_missing *missing, const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (!jsti_known(in->flange.hole_series) && !strstr(missing->message, "flange.hole_diameter"))
        jsti_missing_need(missing, "flange.hole_series or flange.hole_diameter",
                          in->flange.hole_diameter);
    if (!jsti_known(in->model.member_stiffness))
        jsti_missing_need(missing, "flange.outer_diameter", in->flange.outer_diameter);
    if (in->layer_count == 0)
        jsti_missing_add(missing, "layers");
    for (size_t i = 0; in->layer_count > 0 && i < joint->geometry.count; i++)
        list_part(missing, joint, i);
}

static void list_vdi_tightening(struct jsti_missing *missing, const struct jsti_joint_inputs *in)
{
    jsti_missing_need(missing, "friction.thread", in->friction.thread);
    jsti_missing_need(missing, "friction.bearing", in->friction.bearing);
    if (jsti_load_kinds(in) & JSTI_SHEARED)
        jsti_missing_need(missing, "friction.interface", in->friction.interface);
    if (jsti_is_past_yield(in))
        jsti_missing_need(missing, "friction.thread_max", in->friction.thread_max);
    else if (!jsti_known(in->friction.thread_max))
        jsti_missing_need(missing, "tightening.method", in->tightening.factor);
    else if (!jsti_known(in->tightening.factor))
        jsti_missing_need(missing, "friction.bearing_max", in->friction.bearing_max);
    if (!jsti_known(in->embedding.amount))
        jsti_missing_need(missing, "embedding.roughness", in->embedding.roughness);
}

static void list_nasa_tightening(struct jsti_missing *missing, const struct jsti_joint_inputs *in)
{
    jsti_missing_need(missing, "tightening.torque or tightening.preload",
                      jsti_or(in->tightening.torque, in->tightening.preload));
    if (jsti_known(in->tightening.torque))
        jsti_missing_need(missing, "nasa.nut_factor", in->nasa.nut_factor);
    jsti_missing_need(missing, "nasa.preload_variation", in->nasa.preload_variation);
}

void jsti_report_all_missing(const jst_joint *joint, jst_code code)
{
    struct jsti_missing missing;

    jsti_missing_start(&missing);
    list_bolt(&missing, joint);
    list_ends(&missing, joint);
    list_clamped_parts(&missing, joint);
    if (code == JST_CODE_VDI2230)
        list_vdi_tightening(&missing, &joint->in);
    if (code == JST_CODE_NASA5020)
        list_nasa_tightening(&missing, &joint->in);
    if (joint->in.case_count == 0)
        jsti_missing_add(&missing, "load cases");
    jsti_missing_report(&missing, jsti_known(joint->thread.diameter)
                                      ? ""
                                      : "bolt.designation gives thread, class and head at once");
}

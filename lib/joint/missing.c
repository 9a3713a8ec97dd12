/* SPDX-License-Identifier: MIT */
#include "joint/missing.h"

static void list_shanks(struct jsti_missing *missing, const struct jsti_joint_inputs *in)
{
    for (size_t i = 0; i < (size_t)in->shank_count; i++) {
        char shank[JSTI_TEXT_LIMIT + 1];

        jsti_name_member(shank, "shanks[]", i);
        jsti_missing_need_of(missing, shank, "length", in->shanks[i].length);
        jsti_missing_need_of(missing, shank, "diameter", in->shanks[i].diameter);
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
    jsti_missing_need_of(missing, label.text, "thickness", part->thickness);
    if (is_washer) {
        jsti_missing_need_of(missing, label.text, "hole_diameter", part->hole_diameter);
        jsti_missing_need_of(missing, label.text, "outer_diameter", part->outer_diameter);
    }
    if (!jsti_known(part->modulus))
        jsti_missing_need_of(missing, label.text, "material", NAN);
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

void jsti_list_missing_parts(struct jsti_missing *missing, const jst_joint *joint)
{
    list_shanks(missing, &joint->in);
    list_ends(missing, joint);
    list_clamped_parts(missing, joint);
}

void jsti_report_missing_parts(const jst_joint *joint)
{
    struct jsti_missing missing;

    jsti_missing_start(&missing);
    jsti_missing_need(&missing, "bolt.thread", joint->thread.diameter);
    if (!jsti_joint_class(joint) && !jsti_known(joint->in.model.bolt_stiffness))
        jsti_missing_need(&missing, "bolt.modulus", joint->in.bolt.modulus);
    jsti_list_missing_parts(&missing, joint);
    jsti_missing_report(&missing, "");
}

/* SPDX-License-Identifier: MIT */
/* The inputs that a verification of a joint needs, for naming all that are missing at once. */
#include "verify/missing.h"

#include "joint/missing.h"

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
}

/* A part without a material has been named for that already. */
static void list_expansions(struct jsti_missing *missing, const jst_joint *joint)
{
    for (size_t i = 0; joint->in.layer_count > 0 && i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);
        const struct jsti_label label = jsti_stack_label(joint, i);

        if (jsti_known(part->modulus) &&
            changes_temperature(part->hot_temperature, part->cold_temperature))
            jsti_missing_need_of(missing, label.text, "expansion", part->expansion);
    }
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
    jsti_list_missing_parts(&missing, joint);
    list_expansions(&missing, joint);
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

/* SPDX-License-Identifier: MIT */
/* Which of the inputs that are set have no bearing on a verdict, and why. */
#include "joint/joint.h"

static const char *const reasons[] = {
    [JSTI_IF_NUT] = "the joint has no nut",
    [JSTI_IF_FAR_NUT] = "the bolt ends in a tapped hole",
    [JSTI_IF_NUT_BY_PROOF_LOAD] = "the joint has no nut, or nut.shear_strength is set",
    [JSTI_IF_MATERIALS_NAMED] = "the design defines a material that no part is made of",
    [JSTI_IF_TAPPED] = "the bolt ends in a nut",
    [JSTI_IF_TAPPED_SEAT] = "no cone starts from a tapped part",
    [JSTI_IF_NO_HOLE_DIAMETER] = "flange.hole_diameter is set",
    [JSTI_IF_BOLT_MODEL] = "the bolt's stiffness is given, or solved with contact",
    [JSTI_IF_MEMBER_MODEL] = "the parts' stiffness is given, or solved with contact",
    [JSTI_IF_FREE_SLOPE] = "model.member is neither free_cone nor free_sleeve",
    [JSTI_IF_BIRGER_BOLT] = "model.bolt is not birger",
    [JSTI_IF_CONTACT] = "model.sharing is not contact",
    [JSTI_IF_TAPPED_CONTACT] = "the bolt ends in a nut, or model.sharing is not contact",
    [JSTI_IF_JOINT_TYPE] = "the load introduction factor does not come from load_introduction.type",
    [JSTI_IF_NO_PRELOAD] = "a preload or a torque is set",
    [JSTI_IF_LINEAR] = "model.sharing is contact",
    [JSTI_IF_NO_INTRODUCTION_FACTOR] =
        "load_introduction.factor is set, or model.sharing is contact",
    [JSTI_IF_SHEARED] = "no case has a transverse load or a torque",
    [JSTI_IF_TWISTED] = "no case has a torque",
    [JSTI_IF_VARYING] = "no load varies",
    [JSTI_IF_VDI_FATIGUE_STRENGTH] = "no load varies, or bolt.fatigue_strength is set",
    [JSTI_IF_SEVERAL_CASES] = "there is only one load case",
    [JSTI_IF_FRICTION_MISSING] = "all four coefficients of friction are set",
    [JSTI_IF_BY_TORQUE] = "the bolt is not tightened by torque",
    [JSTI_IF_FRICTION_SCATTERS] = "the tightening method measures the bolt's tension",
    [JSTI_IF_PAST_YIELD] = "the bolt is not tightened past yield",
    [JSTI_IF_NO_EMBEDDING_AMOUNT] = "embedding.amount is set",
    [JSTI_IF_THERMAL] = "no temperature changes",
    [JSTI_IF_SEALED] = "no case has a sealing pressure",
    [JSTI_IF_GASKET_RING] = "no gasket has the two diameters of its ring",
};

static bool changes_temperature(const jst_joint *joint)
{
    for (size_t i = 0; i < joint->geometry.count; i++)
        if (jsti_stack_part(joint, i)->hot_temperature !=
            jsti_stack_part(joint, i)->cold_temperature)
            return true;
    return joint->in.bolt.hot_temperature != joint->in.bolt.cold_temperature;
}

static inline bool holds(enum jsti_condition condition, const jst_joint *joint, unsigned load_kinds)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;
    const bool linear = in->model.sharing == JST_SHARING_LINEAR;
    const bool varying = load_kinds & JSTI_VARYING || in->case_count > 1;

    switch (condition) {
    case JSTI_ALWAYS:
        break;
    case JSTI_IF_NUT:
        return jsti_has_nut(joint);
    case JSTI_IF_NUT_BY_PROOF_LOAD:
        return jsti_has_nut(joint) && !jsti_known(in->nut.shear_strength);
    case JSTI_IF_MATERIALS_NAMED:
        return jsti_uses_every_own_material(joint);
    case JSTI_IF_FAR_NUT:
        return !joint->geometry.tapped;
    case JSTI_IF_TAPPED:
        return joint->geometry.tapped;
    case JSTI_IF_TAPPED_SEAT:
        return joint->geometry.tapped && !joint->geometry.single_cone;
    case JSTI_IF_NO_HOLE_DIAMETER:
        return !jsti_known(given->flange.hole_diameter);
    case JSTI_IF_BOLT_MODEL:
        return linear && !jsti_known(in->model.bolt_stiffness);
    case JSTI_IF_MEMBER_MODEL:
        return linear && !jsti_known(in->model.member_stiffness);
    case JSTI_IF_FREE_SLOPE:
        return in->model.member == JST_MEMBER_FREE_CONE ||
               in->model.member == JST_MEMBER_FREE_SLEEVE;
    case JSTI_IF_BIRGER_BOLT:
        return in->model.bolt == JST_BOLT_BIRGER;
    case JSTI_IF_CONTACT:
        return !linear;
    case JSTI_IF_TAPPED_CONTACT:
        return !linear && joint->geometry.tapped;
    case JSTI_IF_JOINT_TYPE:
        return linear && !jsti_known(given->load_introduction.factor) &&
               jsti_known(in->load_introduction.type);
    case JSTI_IF_NO_PRELOAD:
        return !jsti_has_working_preload(in);
    case JSTI_IF_LINEAR:
        return linear;
    case JSTI_IF_NO_INTRODUCTION_FACTOR:
        return linear && !jsti_known(given->load_introduction.factor);
    case JSTI_IF_SHEARED:
        return load_kinds & JSTI_SHEARED;
    case JSTI_IF_TWISTED:
        return load_kinds & JSTI_TWISTED;
    case JSTI_IF_VARYING:
        return varying;
    case JSTI_IF_VDI_FATIGUE_STRENGTH:
        return varying && !jsti_known(in->bolt.fatigue_strength);
    case JSTI_IF_SEVERAL_CASES:
        return in->case_count > 1;
    case JSTI_IF_FRICTION_MISSING:
        return !jsti_known(given->friction.thread + given->friction.bearing +
                           given->friction.thread_max + given->friction.bearing_max);
    case JSTI_IF_BY_TORQUE:
        return jsti_is_by_torque(in);
    case JSTI_IF_FRICTION_SCATTERS:
        return jsti_is_by_torque(in) || jsti_is_past_yield(in);
    case JSTI_IF_PAST_YIELD:
        return jsti_is_past_yield(in);
    case JSTI_IF_NO_EMBEDDING_AMOUNT:
        return !jsti_known(in->embedding.amount);
    case JSTI_IF_THERMAL:
        return changes_temperature(joint);
    case JSTI_IF_SEALED:
        return load_kinds & JSTI_SEALED;
    case JSTI_IF_GASKET_RING:
        return joint->geometry.has_gasket_ring;
    }
    return true;
}

static bool any_fails(uint64_t conditions, const jst_joint *joint, unsigned load_kinds)
{
    for (uint64_t rest = joint->history.conditions & conditions; rest; rest &= rest - 1)
        if (!holds((enum jsti_condition)__builtin_ctzll(rest), joint, load_kinds))
            return true;
    return false;
}

bool jsti_has_unused_input(const jst_joint *joint, unsigned load_kinds)
{
    return any_fails(UINT64_MAX, joint, load_kinds);
}

bool jsti_has_unused_tightening_input(const jst_joint *joint)
{
    return any_fails(1 << JSTI_IF_BY_TORQUE | 1 << JSTI_IF_FRICTION_SCATTERS |
                         1 << JSTI_IF_PAST_YIELD,
                     joint, 0);
}

void jsti_list_unused_inputs(const void *handle, struct jsti_unused_inputs *unused)
{
    const jst_joint *joint = handle;
    const unsigned load_kinds = jsti_load_kinds(&joint->in);
    const jst_quantity *input;
    size_t member;

    for (size_t i = 0; (input = jsti_input_at(&jsti_joint_type, i)); i++)
        if (!holds((enum jsti_condition)input->needs, joint, load_kinds) &&
            jsti_is_given(&jsti_joint_type, joint, input, &member))
            jsti_add_unused(unused, input->name, reasons[input->needs]);
}

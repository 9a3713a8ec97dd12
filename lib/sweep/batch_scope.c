/* SPDX-License-Identifier: MIT */
/* Which sweeps the vector path takes. It leaves alone whatever is not listed here. */
#include "sweep/batch.h"

#define AT JSTI_JOINT_AT

/* clang-format off */

/* Inputs that may be swept: the vector path repeats every default and check that involves them. */
static const size_t variable[] = {
    AT(bolt.modulus), AT(head.height), AT(head.bearing_diameter), AT(shanks[0].length),
    AT(nut.height), AT(nut.bearing_diameter), AT(nut.modulus),
    AT(tapped.engaged_length), AT(tapped.modulus), AT(tapped.seat_diameter),
    AT(flange.hole_diameter), AT(flange.outer_diameter), AT(flange.surrounding_diameter),
    AT(layers[0].thickness), AT(layers[0].hole_diameter), AT(layers[0].outer_diameter),
    AT(layers[0].modulus), AT(layers[0].poisson),
    AT(head_washer.thickness), AT(head_washer.hole_diameter), AT(head_washer.outer_diameter),
    AT(head_washer.modulus), AT(head_washer.poisson),
    AT(nut_washer.thickness), AT(nut_washer.hole_diameter), AT(nut_washer.outer_diameter),
    AT(nut_washer.modulus), AT(nut_washer.poisson),
    AT(model.cone_slope), AT(load_introduction.factor),
};

/* Inputs that may be set on the base: it repeats every check of them against the variable ones. */
static const size_t constant[] = {
    AT(bolt.length), AT(bolt.bore), AT(head.kind), AT(far_end), AT(flange.hole_series),
    AT(shank_count), AT(shanks[0].diameter), AT(shanks[0].bore), AT(layer_count),
    AT(model.bolt), AT(model.member), AT(model.cones), AT(model.thread_factor),
    AT(model.tapped_term),
    AT(load_introduction.type), AT(load_introduction.offset), AT(load_introduction.arm),
    AT(load_introduction.height),
    AT(eccentricity.clamping), AT(eccentricity.loading),
};

/* Inputs that may be set, as no check and no stiffness involves them with a variable one. */
static const size_t unrelated[] = {
    AT(bolt.tensile_strength), AT(bolt.yield_strength), AT(bolt.proof_strength),
    AT(bolt.shear_strength), AT(bolt.fatigue_strength), AT(bolt.rolled), AT(bolt.expansion),
    AT(nut.shear_strength), AT(tapped.tensile_strength), AT(tapped.shear_strength),
    AT(layers[0].expansion), AT(layers[0].limiting_pressure),
    AT(head_washer.limiting_pressure), AT(nut_washer.limiting_pressure),
    AT(interface.length), AT(interface.width), AT(interface.shear_planes),
    AT(interface.torque_planes), AT(interface.friction_radius),
    AT(friction.class), AT(friction.thread), AT(friction.bearing), AT(friction.thread_max),
    AT(friction.bearing_max), AT(friction.interface),
    AT(tightening.method), AT(tightening.factor), AT(tightening.utilisation),
    AT(tightening.preload), AT(tightening.torque), AT(tightening.torque_tolerance),
    AT(embedding.roughness), AT(embedding.amount), AT(temperature.hot), AT(temperature.cold),
    AT(case_count), AT(cases[0].axial_max), AT(cases[0].axial_min), AT(cases[0].moment),
    AT(cases[0].moment_at_min), AT(cases[0].transverse_x), AT(cases[0].transverse_y),
    AT(cases[0].torque), AT(cases[0].sealing_pressure), AT(cases[0].clamp_load),
    AT(cases[0].cycles),
};

/* The stores of text inputs that may be set on the base. */
static const struct jsti_text *const texts[] = {
    &jsti_thread_text, &jsti_bolt_text, &jsti_class_text, &jsti_nut_text, &jsti_washer_text,
    &jsti_material_text,
};

static const size_t results[] = {
    offsetof(jst_stiffness, load_factor), offsetof(jst_stiffness, notes),
    offsetof(jst_stiffness, bolt_stiffness), offsetof(jst_stiffness, member_stiffness),
    offsetof(jst_stiffness, bolt_compliance), offsetof(jst_stiffness, member_compliance),
};

static const size_t bolt_models[] = {
    JST_BOLT_PLAIN, JST_BOLT_STEPPED, JST_BOLT_JUNKER_KLOSE, JST_BOLT_BOSCH_FINDEISEN,
    JST_BOLT_VDI2230_1986, JST_BOLT_VDI2230_2015, JST_BOLT_BIRGER, JST_BOLT_SHIGLEY,
};

static const size_t member_models[] = {
    JST_MEMBER_BACH, JST_MEMBER_BIRGER, JST_MEMBER_VDI2230_2015, JST_MEMBER_SHIGLEY,
    JST_MEMBER_FREE_CONE,
};

/* clang-format on */

#define LISTED(list, value) listed(list, JSTI_COUNT(list), value)

static bool listed(const size_t *list, size_t count, size_t value)
{
    for (size_t i = 0; i < count; i++)
        if (list[i] == value)
            return true;
    return false;
}

static bool may_be_set(const struct jst_quantity *input)
{
    if (input->kind != JST_QUANTITY_TEXT)
        return LISTED(variable, input->offset) || LISTED(constant, input->offset) ||
               LISTED(unrelated, input->offset);
    for (size_t i = 0; i < JSTI_COUNT(texts); i++)
        if (input->text == texts[i])
            return true;
    return false;
}

static bool is_set(const jst_joint *joint, const struct jst_quantity *quantity)
{
    const struct jsti_list *list = quantity->kind == JST_QUANTITY_COUNT ? NULL : quantity->list;
    const double members = list ? jsti_or(jsti_value_at(&joint->given, list->count_offset), 0) : 1;
    const char *text;

    for (struct jsti_input input = {quantity, 0}; input.index < (size_t)members; input.index++)
        if (quantity->text ? quantity->text->get(joint, quantity->slot + input.index, &text) ==
                                 JST_ORIGIN_EXPLICIT
                           : jsti_known(jsti_value_at(&joint->given, jsti_input_offset(input))))
            return true;
    return false;
}

/* Not a stud, eccentric clamping, or a load introduction factor that follows the grip. */
static bool understands_joint(const jst_joint *joint)
{
    const struct jsti_load_introduction *entry = &joint->given.load_introduction;

    for (size_t i = 0; i < jsti_joint_type.input_count; i++)
        if (is_set(joint, &jsti_joint_type.inputs[i]) && !may_be_set(&jsti_joint_type.inputs[i]))
            return false;
    return LISTED(bolt_models, (size_t)joint->in.model.bolt) &&
           LISTED(member_models, (size_t)joint->in.model.member) &&
           joint->in.head.kind != JST_HEAD_NUT && joint->in.eccentricity.clamping == 0 &&
           (jsti_known(entry->factor) || !jsti_known(entry->type) || jsti_known(entry->height));
}

bool jsti_batch_understands(const struct jsti_sweep *sweep)
{
    const struct jsti_result_table *stiffness = jsti_joint_results(0);

    for (size_t i = 0; i < sweep->columns.input_count; i++)
        if (!LISTED(variable, sweep->inputs[i].quantity->offset))
            return false;
    for (size_t i = 0; i < sweep->columns.output_count; i++)
        if (sweep->outputs[i].table != stiffness ||
            !LISTED(results, sweep->outputs[i].field->offset))
            return false;
    return understands_joint(sweep->base);
}

/* SPDX-License-Identifier: MIT */
/* The whole procedure: the joint once, then each load case, keeping the worst of everything. */
#include "stiffness/member.h"
#include "verify/missing.h"
#include "verify/vdi2230/vdi2230.h"

static jst_status linear_stiffness(struct jsti_vdi_joint *vdi, struct jsti_cones *cones)
{
    vdi->curve = NULL;
    JSTI_TRY(jsti_stiffness_and_bending(vdi->joint, cones, &vdi->stiffness, &vdi->member_bending));
    JSTI_TRY(jsti_r3_soft_washers(vdi, cones));

    /* Extension: flanges turn on a gasket, so that it may lose all of the load. */
    if (vdi->joint->geometry.has_gasket_data)
        vdi->least_load_factor = jsti_min(vdi->least_load_factor, 0);
    return JST_OK;
}

/* The stiffness comes after the cheap requirements, since elasticity takes long. */
static jst_status prepare(const jst_joint *joint, unsigned load_kinds, struct jsti_vdi_joint *vdi)
{
    struct jsti_cones cones;

    cones.are_of_vdi = false;
    vdi->joint = joint;
    vdi->load_kinds = load_kinds;
    JSTI_TRY(jsti_r7_assembly(joint, &vdi->assembly));
    JSTI_TRY(jsti_require_grip(joint));
    JSTI_TRY(jsti_require_cases(joint));
    vdi->notes = vdi->assembly.notes | jsti_vdi_scope_notes(joint, load_kinds);
    JSTI_TRY(jsti_shares_by_contact(joint) ? jsti_vdi_contact_stiffness(vdi)
                                           : linear_stiffness(vdi, &cones));
    vdi->section = jsti_weakest_section(joint);
    vdi->shear_area = jsti_least_shear_area(joint, vdi->section.area);
    JSTI_TRY(jsti_r4_preload_changes(vdi, &cones));
    if (joint->geometry.has_springs)
        jsti_vdi_add_springs(vdi);
    vdi->notes |= vdi->stiffness.notes;
    JSTI_TRY(jsti_r3_bending(vdi, &cones));
    JSTI_TRY(jsti_r2_interface(vdi));
    jsti_vdi_gasket_edges(vdi);
    jsti_r10_bearing_faces(vdi);
    jsti_vdi_prepare_warnings(vdi);
    vdi->stripping = jsti_r11_stripping(joint, &vdi->hot_thread_share, &vdi->notes);
    return JST_OK;
}

/* Points to the prepared joint: in `room`, or among those that a sweep of loads keeps. */
static jst_status recall(const jst_joint *joint, struct jsti_vdi_joint *room,
                         struct jsti_vdi_joint **vdi)
{
    const unsigned load_kinds = jsti_load_kinds(&joint->in);
    struct jsti_kept_vdi *kept = joint->kept && joint->conflict == JST_OK ? joint->kept->vdi : NULL;

    *vdi = kept ? &kept->joints[load_kinds] : room;
    if (!kept || !kept->is_prepared[load_kinds])
        JSTI_TRY(prepare(joint, load_kinds, *vdi));
    if (kept)
        kept->is_prepared[load_kinds] = true;

    /* These two depend on the loads of all cases. */
    (*vdi)->preload_limit = jsti_r8_preload_limit(*vdi);
    if (joint->in.case_count > 1)
        jsti_r9_span_all_cases(*vdi);
    return JST_OK;
}

static void copy_common_values(const struct jsti_vdi_joint *vdi, jst_verification *values)
{
    values->tightening_factor = vdi->assembly.tightening_factor;
    values->load_factor = vdi->stiffness.load_factor;
    values->least_load_factor = vdi->least_load_factor;
    values->embedding = vdi->embedding;
    values->embedding_loss = vdi->embedding_loss;
    values->saved_preload = vdi->saved_preload;
    values->hot_change = vdi->hot_change;
    values->cold_change = vdi->cold_change;
    values->thermal_loss = vdi->thermal_loss;
    values->thermal_gain = jsti_max(vdi->thermal_gain[JSTI_COOL], vdi->thermal_gain[JSTI_HOT]);
    values->permissible_preload = vdi->assembly.permissible_preload;
    values->max_preload = vdi->assembly.max_preload;
    values->min_preload = vdi->assembly.min_preload;
    values->preload_limit = vdi->preload_limit;
    values->shear_area = vdi->shear_area;
    values->torque = vdi->assembly.torque;
    values->notes = vdi->notes;
}

static void apply_load(const struct jsti_vdi_joint *vdi, const struct jsti_load_case *load,
                       struct jsti_vdi_case *c)
{
    c->vdi = vdi;
    c->load = load;
    copy_common_values(vdi, &c->values);
    jsti_r3_load_shares(c);
    if (vdi->curve)
        jsti_vdi_contact_load_shares(c);
    jsti_r2_clamp_loads(c);
    jsti_r5_r6_required_preloads(c);
    if (vdi->curve)
        jsti_vdi_contact_required_preloads(c);
    jsti_r12_residual_clamp_load(c);
    jsti_r8_working_stress(c);
    jsti_r9_alternating_stress(c);
    c->values.notes |= jsti_vdi_case_warnings(c);
}

/* Each quantity's row says how. A NaN stays, since the worst of all is then not known. */
static void keep_worst_values(jst_verification *worst, const jst_verification *values)
{
    const bool greater_amplitude = values->stress_amplitude > worst->stress_amplitude;

    for (size_t i = 0; i < jsti_vdi2230.quantity_count; i++) {
        const struct jst_quantity *quantity = &jsti_vdi2230.quantities[i];
        const enum jsti_over_cases rule = quantity->over_cases;

        if (rule == JSTI_SAME_IN_ALL || rule == JSTI_UNION)
            continue;

        double *kept = (double *)((char *)worst + quantity->offset);
        const double value = jsti_value_at(values, quantity->offset);

        if (rule == JSTI_AT_GREATEST_AMPLITUDE
                ? greater_amplitude
                : !jsti_known(value) || (rule == JSTI_GREATEST ? value > *kept : value < *kept))
            *kept = value;
    }
    worst->notes |= values->notes;
}

static jst_status verify_cases(const jst_joint *joint, size_t first, size_t end,
                               struct jsti_vdi_results *results)
{
    const double *required = joint->in.required_safety;
    struct jsti_vdi_joint room, *vdi;
    struct jsti_vdi_case c;

    JSTI_TRY(jsti_name_all_missing(joint, JST_CODE_VDI2230, recall(joint, &room, &vdi)));
    apply_load(vdi, &joint->in.cases[first], &c);
    results->values = c.values;
    jsti_make_checks(&jsti_vdi2230, required, &c, first, &results->outcomes);
    for (size_t index = first + 1; index < end; index++) {
        apply_load(vdi, &joint->in.cases[index], &c);
        keep_worst_values(&results->values, &c.values);
        jsti_add_load_case(&jsti_vdi2230, required, &c, index, &results->outcomes);
    }
    results->values.notes |= jsti_vdi_margin_warnings(vdi, results->outcomes.checks);
    if (end - first > 1)
        results->values.notes |= jsti_r9_notes_on_all_cases(&c, results->values.stress_amplitude);
    jsti_conclude(&jsti_vdi2230, results->values.notes, &results->outcomes);
    return JST_OK;
}

jst_status jsti_vdi_verify(const jst_joint *joint, struct jsti_vdi_results *results)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    return verify_cases(joint, 0, (size_t)joint->in.case_count, results);
}

jst_status jsti_vdi_verify_case(const jst_joint *joint, size_t load_case,
                                struct jsti_vdi_results *results)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check_case_index(joint, load_case));
    return verify_cases(joint, load_case, load_case + 1, results);
}

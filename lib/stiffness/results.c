/* SPDX-License-Identifier: MIT */
/* The joint's results by name. Those that need a preload or a load take it from the inputs. */
#include <jointstiff/tightening.h>

#include "generated/fields.h"
#include "stiffness/elastic.h"
#include "stiffness/stiffness.h"

static const struct jst_quantity stiffness_fields[] = {JSTI_STIFFNESS_FIELDS("")};
static const struct jst_quantity dimension_fields[] = {JSTI_DIMENSIONS_FIELDS("dimensions.")};
static const struct jst_quantity thread_fields[] = {JSTI_THREAD_FIELDS("thread.")};
static const struct jst_quantity share_fields[] = {JSTI_LOAD_SHARE_FIELDS("share.")};
static const struct jst_quantity diagram_fields[] = {JSTI_DIAGRAM_FIELDS("diagram.")};
static const struct jst_quantity tightening_fields[] = {JSTI_TIGHTENING_FIELDS("tightening.")};

static jst_status working_point(const jst_joint *joint, double *preload, double *load)
{
    *load = joint->in.case_count > 0 ? jsti_axial_load(&joint->in.cases[0]) : NAN;
    JSTI_TRY(jsti_working_preload(joint, preload));
    return jsti_require("cases[0].axial_max", *load);
}

static uint64_t case_notes(const jst_joint *joint)
{
    return joint->in.case_count > 1 ? JST_JOINT_NOTE_FIRST_CASE : 0;
}

static jst_status thread(const void *joint, int unused, void *result)
{
    (void)unused;
    JSTI_TRY(jsti_require_thread(joint));
    *(jst_thread *)result = ((const jst_joint *)joint)->thread;
    return JST_OK;
}

static jst_status stiffness(const void *joint, int unused, void *result)
{
    (void)unused;
    return jsti_joint_stiffness(joint, result);
}

static jst_status dimensions(const void *joint, int unused, void *result)
{
    (void)unused;
    return jst_joint_dimensions(joint, result, sizeof(jst_dimensions));
}

static jst_status share(const void *joint, int unused, void *result)
{
    double preload, load;

    (void)unused;
    JSTI_TRY(working_point(joint, &preload, &load));
    JSTI_TRY(jst_joint_share_load(joint, preload, load, result, sizeof(jst_load_share)));
    ((jst_load_share *)result)->notes |= case_notes(joint);
    return JST_OK;
}

static jst_status diagram(const void *joint, int unused, void *result)
{
    double preload, load;

    (void)unused;
    JSTI_TRY(working_point(joint, &preload, &load));
    JSTI_TRY(jst_joint_diagram(joint, preload, load, result, sizeof(jst_diagram)));
    ((jst_diagram *)result)->notes |= case_notes(joint);
    return JST_OK;
}

static jst_status tightening(const void *joint, int unused, void *result)
{
    double preload;

    (void)unused;
    JSTI_TRY(jsti_working_preload(joint, &preload));
    return jst_joint_tighten(joint, preload, result, sizeof(jst_tightening));
}

static const struct jsti_result_table tables[] = {
    {stiffness, 0, sizeof(jst_stiffness), stiffness_fields, JSTI_COUNT(stiffness_fields)},
    {dimensions, 0, sizeof(jst_dimensions), dimension_fields, JSTI_COUNT(dimension_fields)},
    {thread, 0, sizeof(jst_thread), thread_fields, JSTI_COUNT(thread_fields)},
    {share, 0, sizeof(jst_load_share), share_fields, JSTI_COUNT(share_fields)},
    {diagram, 0, sizeof(jst_diagram), diagram_fields, JSTI_COUNT(diagram_fields)},
    {tightening, 0, sizeof(jst_tightening), tightening_fields, JSTI_COUNT(tightening_fields)},
};

const struct jsti_result_table *jsti_joint_results(size_t index)
{
    if (index < JSTI_COUNT(tables))
        return &tables[index];
    index -= JSTI_COUNT(tables);
    for (size_t model = 0; jsti_bolt_model_results(model); model++, index--)
        if (index == 0)
            return jsti_bolt_model_results(model);
    for (size_t model = 0; jsti_member_model_results(model); model++, index--)
        if (index == 0)
            return jsti_member_model_results(model);
    return jsti_elastic_results(index);
}

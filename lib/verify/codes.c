/* SPDX-License-Identifier: MIT */
/* The codes that a joint can be verified by, and what each adds to its inputs and results. */
#include "base/export.h"
#include "verify/insert.h"
#include "verify/nasa5020/nasa5020.h"
#include "verify/shigley/shigley.h"
#include "verify/springs.h"
#include "verify/vdi2230/vdi2230.h"
#include "verify/window/window.h"

static const struct {
    const char *name;
    const struct jsti_code *code;
} codes[] = {
    [JST_CODE_VDI2230] = {"vdi2230", &jsti_vdi2230},
    [JST_CODE_NASA5020] = {"nasa5020", &jsti_nasa5020},
    [JST_CODE_SHIGLEY] = {"shigley", &jsti_shigley},
};

static const struct jsti_input_table *const input_tables[] = {
    &jsti_insert_inputs, &jsti_shigley_inputs, &jsti_nasa_inputs};

static const struct jsti_result_table *const result_tables[] = {
    &jsti_shigley_results,
    &jsti_nasa_preload_results,
    &jsti_nasa_introduction_results,
    &jsti_window_results,
    &jsti_joint_spring_results[JST_END_HEAD],
    &jsti_joint_spring_results[JST_END_NUT]};

const struct jsti_code *jsti_joint_code(size_t index)
{
    return index < JSTI_COUNT(codes) ? codes[index].code : NULL;
}

const jst_quantity *jsti_joint_code_input(size_t index)
{
    for (size_t i = 0; i < JSTI_COUNT(input_tables); index -= input_tables[i++]->count)
        if (index < input_tables[i]->count)
            return &input_tables[i]->rows[index];
    for (size_t i = 0; i < JSTI_COUNT(codes); index -= codes[i++].code->check_count)
        if (index < codes[i].code->check_count)
            return jsti_required_safety_at(codes[i].code, index);
    return NULL;
}

void jsti_joint_fill_code_defaults(jst_joint *joint)
{
    jsti_fill_load_introduction(joint);
    jsti_insert_fill_defaults(joint);
    jsti_vdi_fill_defaults(joint);
    jsti_shigley_fill_defaults(joint);
    jsti_nasa_fill_defaults(joint);
}

const struct jsti_result_table *jsti_verify_results(size_t index)
{
    const size_t count = JSTI_COUNT(result_tables);

    return index < count ? result_tables[index] : jsti_vdi_results(index - count);
}

JSTI_EXPORT const char *jst_code_name(size_t index)
{
    return index < JSTI_COUNT(codes) ? codes[index].name : NULL;
}

JSTI_EXPORT jst_status jst_joint_assess(const jst_joint *joint, jst_code code,
                                        jst_assessment **assessment)
{
    JSTI_TRY(jsti_check_choice("the code", (int)code, jst_code_name));
    return jsti_assess(codes[code].code, joint, assessment);
}

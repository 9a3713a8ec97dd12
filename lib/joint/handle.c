/* SPDX-License-Identifier: MIT */
/* A joint's life cycle, and its inputs by name. */
#include <stdlib.h>

#include "base/export.h"
#include "joint/joint.h"

void jsti_joint_update(void *handle)
{
    jst_joint *joint = handle;

    if (joint->kept && joint->kept->is_described && jsti_joint_fill_loads(joint))
        return;

    char *const destination = jsti_divert_messages(joint->conflict_message);

    joint->conflict = jsti_joint_fill_defaults(joint);
    jsti_joint_measure(joint);
    jsti_joint_fill_code_defaults(joint);
    if (joint->conflict == JST_OK)
        joint->conflict = jsti_joint_check_fit(joint);
    joint->input_notes =
        joint->conflict == JST_OK && joint->in.case_count > 0 ? jsti_plausibility_notes(joint) : 0;
    jsti_divert_messages(destination);
    if (joint->kept)
        joint->kept->is_described = joint->conflict == JST_OK;
}

JSTI_EXPORT jst_joint *jst_joint_new(void)
{
    return jsti_handle_new(&jsti_joint_type);
}

JSTI_EXPORT jst_joint *jst_joint_copy(const jst_joint *joint)
{
    jst_joint *copy = jsti_handle_copy(&jsti_joint_type, joint);

    if (copy)
        copy->kept = NULL; /* it may change in more than its loads */
    return copy;
}

JSTI_EXPORT void jst_joint_free(jst_joint *joint)
{
    free(joint);
}

JSTI_EXPORT const jst_quantity *jst_joint_input(size_t index)
{
    return jsti_input_at(&jsti_joint_type, index);
}

JSTI_EXPORT jst_status jst_joint_set(jst_joint *joint, const char *name, double value)
{
    return jsti_set(&jsti_joint_type, joint, name, value);
}

JSTI_EXPORT jst_status jst_joint_get(const jst_joint *joint, const char *name, double *value)
{
    return jsti_get(&jsti_joint_type, joint, name, value);
}

JSTI_EXPORT jst_status jst_joint_set_text(jst_joint *joint, const char *name, const char *text)
{
    return jsti_set_text(&jsti_joint_type, joint, name, text);
}

JSTI_EXPORT jst_status jst_joint_get_text(const jst_joint *joint, const char *name, char *buffer,
                                          size_t buffer_size)
{
    return jsti_get_text(&jsti_joint_type, joint, name, buffer, buffer_size);
}

JSTI_EXPORT jst_status jst_joint_unset(jst_joint *joint, const char *name)
{
    return jsti_unset(&jsti_joint_type, joint, name);
}

JSTI_EXPORT jst_status jst_joint_origin(const jst_joint *joint, const char *name,
                                        jst_origin *origin)
{
    return jsti_origin(&jsti_joint_type, joint, name, origin);
}

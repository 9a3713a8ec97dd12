/* SPDX-License-Identifier: MIT */
/* A joint's curve, solved once for each geometry. */
#include "stiffness/contact.h"

#include <stdlib.h>

#include "elastic/assembly_curve.h"
#include "elastic/memo.h"

enum {
    FIXED_KEY = 33,
    SHANK_KEY = sizeof(struct jsti_shank) / sizeof(double),
    PART_KEY = sizeof(struct jsti_cylinder) / sizeof(double),
    LONGEST_KEY = FIXED_KEY + SHANK_KEY * JSTI_LIST_LIMIT + PART_KEY * JSTI_STACK_LIMIT,
    LATEST_KEY = 256 /* a joint of more parts than fit is only kept in a memo */
};

/* So that several calls on one joint, or on the joints of a loop over loads, solve it once. */
static _Thread_local struct latest {
    size_t key_count;
    double key[LATEST_KEY];
    struct jsti_load_curve curve;
} latest;

/* All that jsti_pose_assembly() reads. Returns the count. */
static size_t write_key(const jst_joint *joint, double *key)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const size_t shanks = (size_t)in->shank_count;
    const double fixed[FIXED_KEY] = {joint->thread.diameter,
                                     joint->thread.pitch,
                                     joint->thread.pitch_diameter,
                                     joint->thread.root_diameter,
                                     in->bolt.modulus,
                                     in->bolt.poisson,
                                     in->bolt.bore,
                                     in->shank_count,
                                     in->head.kind,
                                     in->head.height,
                                     in->head.bearing_diameter,
                                     in->head.chamfer_diameter,
                                     in->head.countersink_angle,
                                     in->far_end,
                                     geometry->engaged_length,
                                     geometry->engaged_modulus,
                                     geometry->count > 0 ? jsti_engaged_diameter(joint) : 0,
                                     in->nut.modulus,
                                     in->nut.chamfer_diameter,
                                     in->tapped.poisson,
                                     in->tapped.thickness,
                                     geometry->has_washer[JST_END_HEAD],
                                     geometry->has_washer[JST_END_NUT],
                                     geometry->has_springs,
                                     geometry->has_gasket_data,
                                     in->load_entry.kind,
                                     in->load_entry.head_layer,
                                     in->load_entry.far_layer,
                                     in->load_entry.inner_diameter,
                                     in->load_entry.outer_diameter,
                                     in->model.thread_compliance,
                                     in->eccentricity.clamping,
                                     in->eccentricity.loading};

    memcpy(key, fixed, sizeof fixed);
    memcpy(&key[FIXED_KEY], in->shanks, shanks * sizeof *in->shanks);
    memcpy(&key[FIXED_KEY + SHANK_KEY * shanks], geometry->stack,
           geometry->count * sizeof *geometry->stack);
    return FIXED_KEY + SHANK_KEY * shanks + PART_KEY * geometry->count;
}

static jst_status solve(const void *joint, void *answer, size_t *size)
{
    struct jsti_load_curve *curve = answer;
    struct jsti_assembly_mesh mesh;
    struct jsti_assembly assembly;

    latest.key_count = 0;
    JSTI_TRY(jsti_pose_assembly(joint, &assembly));
    const jst_status status = jsti_assembly_solve(&assembly, JSTI_CONTACT_TOLERANCE, curve, &mesh);

    if (status == JST_OK) {
        jsti_assembly_mesh_free(&mesh);
        *size = offsetof(struct jsti_load_curve, pieces) + curve->count * sizeof *curve->pieces;
    }
    free(assembly.fastener);
    return status;
}

jst_status jsti_contact_curve(const jst_joint *joint, const struct jsti_load_curve **curve)
{
    struct latest *own = &latest;
    double key[LONGEST_KEY];
    const void *answer;

    JSTI_TRY(jsti_joint_check(joint));
    const struct jsti_question question = {key, write_key(joint, key), solve, joint};
    const size_t key_size = question.key_count * sizeof *key;

    if (own->key_count == question.key_count && memcmp(own->key, key, key_size) == 0) {
        *curve = &own->curve;
        return JST_OK;
    }
    JSTI_TRY(jsti_recall(&question, &own->curve, &answer));
    if (answer == &own->curve && question.key_count <= LATEST_KEY) {
        memcpy(own->key, key, key_size);
        own->key_count = question.key_count;
    }
    *curve = answer;
    return JST_OK;
}

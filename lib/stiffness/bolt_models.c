/* SPDX-License-Identifier: MIT */
/* The table of bolt models, and the calls that go through it. */
#include "base/export.h"
#include "base/result.h"
#include "generated/fields.h"
#include "stiffness/bolt.h"

enum traits {
    NO_ENDS = 0x1,       /* leaves out head and nut altogether */
    HAS_HEAD = 0x2,      /* has a term for the head */
    SIXTY_DEGREES = 0x4, /* its engaged thread was fitted to that profile */
    VECTOR = 0x8,        /* the vector path of sweeps has it */
};

struct bolt_model {
    const char *name;
    struct jsti_bolt_pieces (*pieces)(const struct jsti_bolt_shape *bolt);
    struct jsti_result_table results;
    unsigned traits;
    const char *source;
};

static jst_status compute_by_name(const void *joint, int model, void *bolt)
{
    return jsti_bolt_compliance(joint, (jst_bolt_model)model, bolt);
}

#define FIELDS(name) ((const struct jst_quantity[]){JSTI_BOLT_COMPLIANCE_FIELDS("bolt." #name ".")})

/* A row: the name gives the formula, jsti_bolt_NAME, and the results by name, bolt.NAME.*. */
#define MODEL(model, name, traits, source)                                                         \
    [model] = {#name,                                                                              \
               jsti_bolt_##name,                                                                   \
               {compute_by_name, model, sizeof(jst_bolt_compliance), FIELDS(name),                 \
                JSTI_COUNT(FIELDS(name))},                                                         \
               traits,                                                                             \
               source}

static const struct bolt_model models[] = {
    MODEL(JST_BOLT_PLAIN, plain, NO_ENDS | VECTOR, "Hooke's law for a uniform bar"),
    MODEL(JST_BOLT_STEPPED, stepped, NO_ENDS | VECTOR, "Hooke's law for a stepped bar"),
    MODEL(JST_BOLT_JUNKER_KLOSE, junker_klose, SIXTY_DEGREES | VECTOR,
          "Junker and Klose, as given by Hotovy (2013)"),
    MODEL(JST_BOLT_BOSCH_FINDEISEN, bosch_findeisen, HAS_HEAD | VECTOR,
          "ten Bosch (1951) and Findeisen (1951), as given by Hotovy (2013)"),
    MODEL(JST_BOLT_VDI2230_1986, vdi2230_1986, HAS_HEAD | SIXTY_DEGREES | VECTOR,
          "VDI 2230 (1986), as given by Hotovy (2013)"),
    MODEL(JST_BOLT_VDI2230_2015, vdi2230_2015, HAS_HEAD | SIXTY_DEGREES | VECTOR,
          "VDI 2230 Part 1 (2015)"),
    MODEL(JST_BOLT_BIRGER, birger, HAS_HEAD | SIXTY_DEGREES | VECTOR,
          "Birger and Iosilevich (1990), as given by Hotovy (2013)"),
    MODEL(JST_BOLT_SHIGLEY, shigley, VECTOR,
          "Shigley's Mechanical Engineering Design, 9th edition"),
};

JSTI_EXPORT const char *jst_bolt_model_name(size_t index)
{
    return index < JSTI_COUNT(models) ? models[index].name : NULL;
}

const struct jsti_result_table *jsti_bolt_model_results(size_t model)
{
    return model < JSTI_COUNT(models) ? &models[model].results : NULL;
}

bool jsti_is_vector_bolt_model(size_t model)
{
    return models[model].traits & VECTOR;
}

JSTI_EXPORT const char *jst_bolt_model_source(size_t index)
{
    return index < JSTI_COUNT(models) ? models[index].source : NULL;
}

struct jsti_bolt_shape jsti_bolt_shape_of(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;
    const jst_thread *thread = &joint->thread;
    const double stress_area = thread->stress_area - jsti_circle_area(geometry->bore);

    return (struct jsti_bolt_shape){
        .diameter = thread->diameter,
        .pitch = thread->pitch,
        .pitch_diameter = thread->pitch_diameter,
        .nominal_area = jsti_ring_area(thread->diameter, geometry->bore),
        .root_area = jsti_ring_area(thread->root_diameter, geometry->bore),
        .stress_area = stress_area,
        .first_area = in->shank_count > 0
                          ? jsti_ring_area(in->shanks[0].diameter, in->shanks[0].bore)
                          : stress_area,
        .grip = geometry->bolt_grip,
        .free_thread = geometry->free_thread,
        .shank_sum = geometry->shank_sum,
        .head_height = in->head.height,
        .engaged_length = geometry->engaged_length,
        .modulus = in->bolt.modulus,
        .nut_modulus = geometry->engaged_modulus,
        .thread_factor = in->model.thread_factor,
        .socket = jsti_has_socket(joint),
        .tapped = geometry->tapped,
    };
}

static jst_status require_inputs(const jst_joint *joint, const struct bolt_model *model)
{
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require("bolt.modulus", joint->in.bolt.modulus));
    JSTI_TRY(jsti_require_grip(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    if (model->traits & HAS_HEAD) {
        JSTI_TRY(jsti_require("head.kind", joint->in.head.kind));
        JSTI_TRY(jsti_require("head.height", joint->in.head.height));
    }
    return model->traits & NO_ENDS ? JST_OK : jsti_require_engagement(joint);
}

/* A stud has a nut's terms in place of the head's. */
static double stud_end(const jst_joint *joint, const struct bolt_model *model)
{
    struct jsti_bolt_shape end = jsti_bolt_shape_of(joint);

    end.engaged_length = end.head_height;
    end.nut_modulus = joint->in.nut.modulus;
    end.tapped = false;

    const struct jsti_bolt_pieces pieces = model->pieces(&end);

    return pieces.engaged_thread + pieces.nut;
}

static uint64_t notes_on(const jst_joint *joint, const struct bolt_model *model)
{
    const int64_t family = joint->thread.family;
    uint64_t notes = 0;

    if (joint->in.bolt.modulus < JSTI_LOW_MODULUS ||
        joint->geometry.engaged_modulus < JSTI_LOW_MODULUS)
        notes |= JST_JOINT_NOTE_LOW_MODULUS;
    if (model->traits & NO_ENDS &&
        joint->geometry.bolt_grip < JSTI_SHORT_GRIP * joint->thread.diameter)
        notes |= JST_JOINT_NOTE_SHORT_GRIP;
    if (model->traits & SIXTY_DEGREES && family != JST_THREAD_METRIC &&
        family != JST_THREAD_UNIFIED)
        notes |= JST_JOINT_NOTE_THREAD_PROFILE;
    return notes;
}

jst_status jsti_bolt_compliance(const jst_joint *joint, jst_bolt_model model,
                                jst_bolt_compliance *bolt)
{
    JSTI_TRY(jsti_joint_check(joint));
    if ((size_t)model >= JSTI_COUNT(models))
        return jsti_refuse_choice("the bolt model", (int)model, jst_bolt_model_name);
    JSTI_TRY(require_inputs(joint, &models[model]));

    const struct jsti_bolt_shape shape = jsti_bolt_shape_of(joint);
    struct jsti_bolt_pieces pieces = models[model].pieces(&shape);

    if (joint->in.head.kind == JST_HEAD_NUT)
        pieces.head = stud_end(joint, &models[model]);
    *bolt = (jst_bolt_compliance){
        .stiffness = 1 / jsti_bolt_sum(pieces),
        .compliance = jsti_bolt_sum(pieces),
        .head = pieces.head,
        .shank = pieces.shank,
        .free_thread = pieces.free_thread,
        .engaged_thread = pieces.engaged_thread,
        .nut = pieces.nut,
        .notes = notes_on(joint, &models[model]),
    };
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_bolt_compliance(const jst_joint *joint, jst_bolt_model model,
                                                 jst_bolt_compliance *bolt, size_t bolt_size)
{
    jst_bolt_compliance result;

    JSTI_TRY(jsti_bolt_compliance(joint, model, &result));
    return jsti_deliver("bolt", bolt, bolt_size, &result, sizeof result);
}

static jst_status stiffness_by(const jst_joint *joint, jst_bolt_model model, double *stiffness)
{
    jst_bolt_compliance bolt;

    JSTI_TRY(jsti_check_pointer("stiffness", stiffness));
    JSTI_TRY(jsti_bolt_compliance(joint, model, &bolt));
    *stiffness = bolt.stiffness;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_bolt_stiffness_plain(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_PLAIN, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_stepped(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_STEPPED, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_junker_klose(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_JUNKER_KLOSE, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_bosch_findeisen(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_BOSCH_FINDEISEN, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_VDI2230_1986, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_VDI2230_2015, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_birger(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_BIRGER, stiffness);
}

JSTI_EXPORT jst_status jst_bolt_stiffness_shigley(const jst_joint *joint, double *stiffness)
{
    return stiffness_by(joint, JST_BOLT_SHIGLEY, stiffness);
}

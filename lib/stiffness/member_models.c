/* SPDX-License-Identifier: MIT */
/* The table of member models, and the calls that go through it. */
#include "base/export.h"
#include "base/result.h"
#include "generated/fields.h"
#include "stiffness/member.h"

enum sweep_path {
    SCALAR,
    VECTOR
};

struct member_model {
    const char *name;
    struct jsti_result_table results;
    const char *source;
    jsti_cone_model *cones; /* one of these two */
    jsti_sleeve_model *sleeve;
    bool vector; /* the vector path of sweeps has it */
};

static jst_status compute_by_name(const void *joint, int model, void *member)
{
    return jsti_member_compliance(joint, (jst_member_model)model, member);
}

#define FIELDS(name)                                                                               \
    ((const struct jst_quantity[]){JSTI_MEMBER_COMPLIANCE_FIELDS("member." #name ".")})

/* A row: the name gives the function, jsti_member_NAME, and the results by name, member.NAME.*. */
#define MODEL(model, name, body, path, source)                                                     \
    [model] = {#name,                                                                              \
               {compute_by_name, model, sizeof(jst_member_compliance), FIELDS(name),               \
                JSTI_COUNT(FIELDS(name))},                                                         \
               source,                                                                             \
               .body = jsti_member_##name,                                                         \
               .vector = (path) == VECTOR}

static const struct member_model models[] = {
    MODEL(JST_MEMBER_ROETSCHER, roetscher, sleeve, SCALAR, "Roetscher, as given by Hotovy (2013)"),
    MODEL(JST_MEMBER_BACH, bach, cones, VECTOR, "Bach, as given by Hotovy (2013)"),
    MODEL(JST_MEMBER_BIRGER, birger, cones, VECTOR,
          "Birger and Iosilevich (1990), as given by Hotovy (2013)"),
    MODEL(JST_MEMBER_BIRGER_SLEEVE, birger_sleeve, sleeve, SCALAR,
          "Birger and Iosilevich (1990), as given by Hotovy (2013)"),
    MODEL(JST_MEMBER_PARABOLOID, paraboloid, sleeve, SCALAR,
          "Fritsche, repaired from a misprint in Hotovy (2013)"),
    MODEL(JST_MEMBER_VDI2230_1986, vdi2230_1986, sleeve, SCALAR,
          "VDI 2230 (1986), as given by Hotovy (2013)"),
    MODEL(JST_MEMBER_VDI2230_2015, vdi2230_2015, cones, VECTOR, "VDI 2230 Part 1 (2015)"),
    MODEL(JST_MEMBER_SHIGLEY, shigley, cones, VECTOR,
          "Shigley's Mechanical Engineering Design, 9th edition"),
    MODEL(JST_MEMBER_WILEMAN, wileman, sleeve, SCALAR,
          "Wileman, Choudury and Green (1991), as given by Shigley"),
    MODEL(JST_MEMBER_FREE_CONE, free_cone, cones, VECTOR, "Cones with the caller's slope"),
    MODEL(JST_MEMBER_FREE_SLEEVE, free_sleeve, sleeve, SCALAR,
          "Roetscher's sleeve with the caller's slope"),
    MODEL(JST_MEMBER_ELASTIC_RIGID, elastic_rigid, sleeve, SCALAR,
          "Linear elasticity, by the p-version finite elements of Szabo and Babuska"),
    MODEL(JST_MEMBER_ELASTIC_UNIFORM, elastic_uniform, sleeve, SCALAR,
          "Linear elasticity, by the p-version finite elements of Szabo and Babuska"),
};

JSTI_EXPORT const char *jst_member_model_name(size_t index)
{
    return index < JSTI_COUNT(models) ? models[index].name : NULL;
}

const struct jsti_result_table *jsti_member_model_results(size_t model)
{
    return model < JSTI_COUNT(models) ? &models[model].results : NULL;
}

bool jsti_is_vector_member_model(size_t model)
{
    return models[model].vector;
}

JSTI_EXPORT const char *jst_member_model_source(size_t index)
{
    return index < JSTI_COUNT(models) ? models[index].source : NULL;
}

static jst_status check_ready(const jst_joint *joint, jst_member_model model)
{
    JSTI_TRY(jsti_joint_check(joint));
    if ((size_t)model >= JSTI_COUNT(models))
        return jsti_refuse_choice("the member model", (int)model, jst_member_model_name);
    return jsti_require_members(joint);
}

static jst_status describe_cones(const jst_joint *joint, jsti_cone_model *model,
                                 struct jsti_cones *cones, jst_member_compliance *member)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_cone_body *body = &cones->body;

    cones->are_of_vdi = false;
    JSTI_TRY(model(joint, &cones->body));
    JSTI_TRY(jsti_integrate_cones(joint, cones, member));
    cones->are_of_vdi = model == jsti_member_vdi2230_2015;
    member->compliance = member->cone + member->sleeve;
    member->stiffness = 1 / member->compliance;
    member->substitute_area = member->stiffness * geometry->modulus_sum;
    if (body->count > geometry->count)
        member->substitute_area +=
            member->stiffness * body->tapped_slice.thickness / body->tapped_slice.modulus;
    return JST_OK;
}

static jst_status describe_sleeve(const jst_joint *joint, jsti_sleeve_model *model,
                                  jst_member_compliance *member)
{
    struct jsti_sleeve_body body = {0};

    JSTI_TRY(model(joint, &body));

    const double area = joint->geometry.modulus_sum / body.compliance;

    *member = (jst_member_compliance){
        .stiffness = 1 / body.compliance,
        .compliance = body.compliance,
        .sleeve = body.compliance,
        .substitute_area = area,
        .body_diameter = sqrt(jsti_square(joint->in.flange.hole_diameter) + 4 / JSTI_PI * area),
        .notes = body.notes,
    };
    return JST_OK;
}

jst_status jsti_member_compliance_in(const jst_joint *joint, jst_member_model model,
                                     struct jsti_cones *cones, jst_member_compliance *member)
{
    JSTI_TRY(check_ready(joint, model));
    if (models[model].cones)
        JSTI_TRY(describe_cones(joint, models[model].cones, cones, member));
    else
        JSTI_TRY(describe_sleeve(joint, models[model].sleeve, member));
    if (joint->geometry.gasket_compliance > 0) {
        member->sleeve += joint->geometry.gasket_compliance;
        member->compliance += joint->geometry.gasket_compliance;
        member->stiffness = 1 / member->compliance;
    }
    if (joint->geometry.least_modulus < JSTI_LOW_MODULUS)
        member->notes |= JST_JOINT_NOTE_LOW_MODULUS;
    return JST_OK;
}

jst_status jsti_member_compliance(const jst_joint *joint, jst_member_model model,
                                  jst_member_compliance *member)
{
    struct jsti_cones cones;

    return jsti_member_compliance_in(joint, model, &cones, member);
}

JSTI_EXPORT jst_status jst_joint_member_compliance(const jst_joint *joint, jst_member_model model,
                                                   jst_member_compliance *member,
                                                   size_t member_size)
{
    jst_member_compliance result;

    JSTI_TRY(jsti_check_result("member", member, member_size));
    JSTI_TRY(jsti_member_compliance(joint, model, &result));
    jsti_copy_result(member, member_size, &result, sizeof result);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_cone_outline(const jst_joint *joint, jst_member_model model,
                                              size_t count, const double *depths, double *diameters)
{
    struct jsti_cones cones;
    jst_member_compliance member;

    JSTI_TRY(jsti_check_pointer("depths", depths));
    JSTI_TRY(jsti_check_pointer("diameters", diameters));
    JSTI_TRY(check_ready(joint, model));
    if (!models[model].cones)
        return jsti_fail(JST_ERR_MODEL, "the model %s has no cones", models[model].name);
    JSTI_TRY(models[model].cones(joint, &cones.body));
    JSTI_TRY(jsti_integrate_cones(joint, &cones, &member));

    const struct jsti_range in_grip = {"mm", 0, joint->geometry.grip * (1 + JSTI_ROUNDING), false,
                                       NULL};

    for (size_t i = 0; i < count; i++)
        JSTI_TRY(jsti_check("a depth", depths[i], &in_grip));
    for (size_t i = 0; i < count; i++)
        diameters[i] = jsti_cone_diameter_at(joint, &cones.body, depths[i]);
    return JST_OK;
}

jst_status jsti_member_stiffness_by(const jst_joint *joint, jst_member_model model,
                                    double *stiffness)
{
    jst_member_compliance member;

    JSTI_TRY(jsti_check_pointer("stiffness", stiffness));
    JSTI_TRY(jsti_member_compliance(joint, model, &member));
    *stiffness = member.stiffness;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_member_stiffness_roetscher(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_ROETSCHER, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_bach(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_BACH, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_birger(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_BIRGER, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_birger_sleeve(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_BIRGER_SLEEVE, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_paraboloid(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_PARABOLOID, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_VDI2230_1986, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_VDI2230_2015, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_shigley(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_SHIGLEY, stiffness);
}

JSTI_EXPORT jst_status jst_member_stiffness_wileman(const jst_joint *joint, double *stiffness)
{
    return jsti_member_stiffness_by(joint, JST_MEMBER_WILEMAN, stiffness);
}

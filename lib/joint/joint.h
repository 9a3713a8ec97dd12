/* SPDX-License-Identifier: MIT */
/* The joint handle, and the calculations that other files build on. */
#ifndef JSTI_JOINT_JOINT_H
#define JSTI_JOINT_JOINT_H

#include <jointstiff/loading.h>
#include <jointstiff/stiffness.h>

#include "catalog/catalog.h"
#include "elastic/cylinder.h"
#include "joint/inputs.h"

/* Lengths that differ by less than this fraction differ only by rounding. */
#define JSTI_ROUNDING 1e-9

/* Below this, in MPa, a modulus is more likely that of a metal in GPa. */
#define JSTI_LOW_MODULUS 500

/* The layers, two washers, and Shigley's slice of a tapped part. */
enum {
    JSTI_STACK_LIMIT = JSTI_LIST_LIMIT + 3
};

/* The places of materials: the washers by jst_end, then these. */
enum {
    JSTI_TAPPED_SLOT = 2,
    JSTI_FIRST_LAYER_SLOT
};

/* The text inputs, as read by the catalogue. Null or empty is unset. */
struct jsti_joint_choices {
    struct jsti_thread thread;
    struct jsti_bolt_order bolt;
    const struct jsti_class *strength_class;
    const struct jsti_standard *nut, *washers[2]; /* by jst_end */
    const struct jsti_material *materials[JSTI_FIRST_LAYER_SLOT + JSTI_LIST_LIMIT];
};

/* What follows from the inputs, in mm and MPa. A value is NaN while one behind it is missing. */
struct jsti_joint_geometry {
    bool tapped, single_cone, has_washer[2];
    double grip, shank_length, free_thread;
    double shank_sum;                       /* of length over area, 1/mm */
    double bore;                            /* the largest */
    double engaged_length, engaged_modulus; /* of the nut or the tapped part */
    double head_bearing, far_bearing;       /* cut to the edge of what they bear on */
    double head_hole, far_hole;             /* of what they bear on */
    double nut_face_bore;                   /* of a standard nut's bearing face, otherwise 0 */
    double mean_bearing;                    /* dW; with a single cone the head's */
    double modulus_sum;                     /* of thickness over modulus, mm/MPa */
    double least_modulus;

    /* From the head, washers included. After them, uncounted, comes Shigley's tapped slice. */
    size_t count;
    struct jsti_cylinder stack[JSTI_STACK_LIMIT];
};

struct jst_joint {
    /* How the inputs contradict each other, or JST_OK. Every calculation reports it. */
    jst_status conflict;
    jst_thread thread;        /* in force; its diameter is NaN if there is none */
    jst_thread cached_thread; /* the one that the next two belong to */
    double flank_cosine;
    jst_thread_limits limits; /* min_diameter is NaN if they are not known */
    struct jsti_joint_geometry geometry;
    struct jsti_joint_inputs in, given;
    struct jsti_joint_choices choices;
    char conflict_message[JSTI_MESSAGE_SIZE];
};

/* The steps of an update, in order. A failure becomes the joint's conflict. */
void jsti_joint_update(void *handle);
jst_status jsti_joint_fill_defaults(jst_joint *joint);
void jsti_joint_measure(jst_joint *joint);
void jsti_joint_fill_load_introduction(jst_joint *joint);
jst_status jsti_joint_check_fit(const jst_joint *joint);
jst_status jsti_joint_check_service(const jst_joint *joint); /* the last step of that */

/* JST_ERR_GEOMETRY if one of the bolt's other strengths is above its tensile strength. */
jst_status jsti_check_bolt_strength(const char *name, double strength, double tensile_strength);

/* JST_ERR_GEOMETRY if a load case's least axial load is above its greatest. */
jst_status jsti_check_load_range(size_t index, double axial_min, double axial_max);

/* JST_ERR_GEOMETRY unless the torque's tolerance is below it. */
jst_status jsti_check_torque_tolerance(double torque, double tolerance);

static inline bool jsti_is_past_yield(const struct jsti_joint_inputs *in)
{
    return in->tightening.method == JST_TIGHTEN_YIELD || in->tightening.method == JST_TIGHTEN_ANGLE;
}

/* The outer diameter of the narrowest layer, and at most the flange's. */
static inline double jsti_interface_diameter(const struct jsti_joint_inputs *in)
{
    double diameter = in->flange.outer_diameter;

    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        diameter = jsti_min(in->layers[i].outer_diameter, diameter);
    return diameter;
}

/* The thread and the class in force, or null. */
const struct jsti_thread *jsti_joint_thread(const jst_joint *joint);
const struct jsti_class *jsti_joint_class(const jst_joint *joint);

/* The inputs of a cylinder of the stack, and their name: "head_washer" or "layers[2]". */
const struct jsti_part *jsti_stack_part(const jst_joint *joint, size_t position);

struct jsti_label {
    char text[24];
};

struct jsti_label jsti_stack_label(const jst_joint *joint, size_t position);

/* The first step of every calculation. */
static inline jst_status jsti_joint_check(const jst_joint *joint)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    if (joint->conflict != JST_OK)
        jsti_set_message("%s", joint->conflict_message);
    return joint->conflict;
}

/* Each names the first missing input of its group, with JST_ERR_MISSING. */
jst_status jsti_require_thread(const jst_joint *joint);
jst_status jsti_require_far_end(const jst_joint *joint);
jst_status jsti_require_engagement(const jst_joint *joint); /* its length and modulus */
jst_status jsti_require_grip(const jst_joint *joint);
jst_status jsti_require_shanks(const jst_joint *joint);
jst_status jsti_require_bearings(const jst_joint *joint);
jst_status jsti_require_members(const jst_joint *joint); /* all but Poisson's ratios */
jst_status jsti_require_poisson(const jst_joint *joint);

/* The public calculations of the same names, with whole results. They check the joint. */
jst_status jsti_bolt_compliance(const jst_joint *joint, jst_bolt_model model,
                                jst_bolt_compliance *bolt);
jst_status jsti_member_compliance(const jst_joint *joint, jst_member_model model,
                                  jst_member_compliance *member);
jst_status jsti_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness);

/* Whether the bolt's term for a tapped part also counts as delta Pzu. */
static inline bool jsti_has_tapped_term(const jst_joint *joint)
{
    return joint->geometry.tapped && joint->in.model.tapped_term != 0 &&
           joint->in.model.bolt == JST_BOLT_VDI2230_2015;
}

/* The clamped parts in bending, as the cones of VDI 2230 (2015). Moments of area are in mm4. */
struct jsti_member_bending {
    double compliance;            /* 1/(N mm) */
    double moment;                /* IBers, of the substitute body */
    double cone_moment;           /* IV */
    double eccentric_cone_moment; /* IVe */
    double sleeve_moment;         /* IH */
};

jst_status jsti_member_bending(const jst_joint *joint, struct jsti_member_bending *bending);

/* The stiffness, and the bending if eccentric clamping needed it; otherwise its compliance is 0. */
jst_status jsti_stiffness_and_bending(const jst_joint *joint, jst_stiffness *stiffness,
                                      struct jsti_member_bending *bending);

/* Torque for each N of preload, in mm. */
struct jsti_torque_arms {
    double thread, bearing;
    double friction_diameter;
};

jst_status jsti_torque_arms(const jst_joint *joint, double thread_friction, double bearing_friction,
                            struct jsti_torque_arms *arms);

/* The tables of results by name: all of them, and those of one model. Null past the last. */
const struct jsti_result_table *jsti_joint_results(size_t index);
const struct jsti_result_table *jsti_bolt_model_results(size_t model);
const struct jsti_result_table *jsti_member_model_results(size_t model);

#endif

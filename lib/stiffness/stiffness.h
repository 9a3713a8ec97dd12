/* SPDX-License-Identifier: MIT */
/* The calculations on a joint that the codes and the sweeps build on. */
#ifndef JSTI_STIFFNESS_STIFFNESS_H
#define JSTI_STIFFNESS_STIFFNESS_H

#include "joint/joint.h"

/* Gives load_introduction.factor its default, from the joint's type and proportions. */
void jsti_fill_load_introduction(jst_joint *joint);

/* The public calculations of the same names, with whole results. They check the joint. */
jst_status jsti_bolt_compliance(const jst_joint *joint, jst_bolt_model model,
                                jst_bolt_compliance *bolt);
jst_status jsti_member_compliance(const jst_joint *joint, jst_member_model model,
                                  jst_member_compliance *member);
jst_status jsti_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness);

/* Calls that take these leave in them the cones that they have placed, for the next one to use. */
struct jsti_cones;

jst_status jsti_member_compliance_in(const jst_joint *joint, jst_member_model model,
                                     struct jsti_cones *cones, jst_member_compliance *member);

/* delta S ES/EST + delta P EP/EPT, for each set of moduli. */
jst_status jsti_compliances_in_service(const jst_joint *joint, const jst_stiffness *stiffness,
                                       struct jsti_cones *cones, double delta_T[JSTI_MODULI]);

/* The stiffness, as if any springs under head and nut were rigid. */
jst_status jsti_unsprung_stiffness(const jst_joint *joint, jst_stiffness *stiffness);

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

jst_status jsti_member_bending(const jst_joint *joint, struct jsti_cones *cones,
                               struct jsti_member_bending *bending);

/* The unsprung stiffness, and the bending if eccentric clamping needed it; otherwise its compliance
 * is 0. */
jst_status jsti_stiffness_and_bending(const jst_joint *joint, struct jsti_cones *cones,
                                      jst_stiffness *stiffness,
                                      struct jsti_member_bending *bending);

struct jsti_load_curve;

/* The compliances of the whole joint with contact, its first load factor, and its curve. */
jst_status jsti_stiffness_by_contact(const jst_joint *joint, const struct jsti_load_curve **curve,
                                     jst_stiffness *stiffness);

/* For rows that differ only in load. */
struct jsti_kept_stiffness {
    bool is_known;
    jst_stiffness by_models, by_contact;
    struct jsti_member_bending bending;
    const struct jsti_load_curve *curve; /* null until it is known */
};

/* Torque for each N of preload, in mm. */
struct jsti_torque_arms {
    double thread, bearing;
    double friction_diameter;
};

jst_status jsti_torque_arms(const jst_joint *joint, double thread_friction, double bearing_friction,
                            struct jsti_torque_arms *arms);

/* The preload of a torque against a prevailing torque, and the inverse. The arm is their sum. */
static inline double jsti_preload_of_torque(double torque, double prevailing_torque, double arm)
{
    return (torque - prevailing_torque) / arm;
}

static inline double jsti_torque_of_preload(double preload, double prevailing_torque, double arm)
{
    return preload * arm + prevailing_torque;
}

/*
 * The greatest assembly preload, which every calculation starts from: tightening.preload, or that
 * of tightening.torque at its upper limit, the least friction and the least prevailing torque.
 */
jst_status jsti_working_preload(const jst_joint *joint, double *preload);

/* Whether the vector path of sweeps has a model. */
bool jsti_is_vector_bolt_model(size_t model);
bool jsti_is_vector_member_model(size_t model);

/* The tables of results by name: all of them, and those of one model. Null past the last. */
const struct jsti_result_table *jsti_joint_results(size_t index);
const struct jsti_result_table *jsti_bolt_model_results(size_t model);
const struct jsti_result_table *jsti_member_model_results(size_t model);

#endif

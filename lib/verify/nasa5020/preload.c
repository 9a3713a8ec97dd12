/* SPDX-License-Identifier: MIT */
/* The greatest and the least preload. */
#include "base/export.h"
#include "base/result.h"
#include "verify/nasa5020/nasa5020.h"
#include "verify/vdi2230/vdi2230.h"

/* (24) */
static double nominal_initial_preload(double T, double K, double D)
{
    return T / (K * D);
}

/* (3) */
static double max_initial_preload(double c_max, double Gamma, double P_pi_nom)
{
    return c_max * (1 + Gamma) * P_pi_nom;
}

/* (5), for the mean of nf bolts. With nf = 1 it is (4), for any one bolt. */
static double min_initial_preload(double c_min, double Gamma, double n_f, double P_pi_nom)
{
    return c_min * (1 - Gamma / sqrt(n_f)) * P_pi_nom;
}

/* (1) */
static double max_preload(double P_pi_max, double P_dt_max)
{
    return P_pi_max + P_dt_max;
}

/* (2) */
static double min_preload(double P_pi_min, double P_pr, double P_pc, double P_dt_min)
{
    return jsti_max(P_pi_min - P_pr - P_pc - P_dt_min, 0);
}

/* The nominal preload, and the limits of the tool's setting as fractions of the nominal. */
struct tightening {
    double P_pi_nom, c_min, c_max;
};

/* (27) to (30): the prevailing torque gives no preload. */
static jst_status tighten_by_torque(const jst_joint *joint, struct tightening *tightening)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double tolerance = in->tightening.torque_tolerance;
    const double T_max = in->tightening.torque + tolerance - in->tightening.prevailing_torque;
    const double T_min = in->tightening.torque - tolerance - in->tightening.prevailing_torque_max;
    const double T = (T_min + T_max) / 2;

    if (!jsti_known(in->nasa.nut_factor))
        return jsti_fail(JST_ERR_MISSING, "nasa.nut_factor is not set; NASA-STD-5020 takes it from "
                                          "torque tests, and gives no default");
    if (T_min <= 0)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "tightening gives no preload: the torque is %g N mm, but must be above "
                         "its tolerance of %g N mm plus the prevailing torque of %g N mm",
                         in->tightening.torque, tolerance, in->tightening.prevailing_torque_max);
    *tightening =
        (struct tightening){nominal_initial_preload(T, in->nasa.nut_factor, joint->thread.diameter),
                            T_min / T, T_max / T};
    return JST_OK;
}

static jst_status tighten(const jst_joint *joint, struct tightening *tightening)
{
    const struct jsti_joint_inputs *in = &joint->in;

    *tightening =
        (struct tightening){in->tightening.preload / (1 + in->nasa.preload_variation), 1, 1};
    if (jsti_known(in->tightening.torque))
        JSTI_TRY(tighten_by_torque(joint, tightening));
    else
        JSTI_TRY(jsti_require("tightening.torque or tightening.preload", in->tightening.preload));
    if (!jsti_known(in->nasa.preload_variation))
        return jsti_fail(JST_ERR_MISSING,
                         "nasa.preload_variation is not set; it has a default only if "
                         "nasa.separation_critical is no, and otherwise comes from torque tests");
    return JST_OK;
}

/* Pdt-max and Pdt-min. The standard has no formula, so that of VDI 2230's step R4 serves. */
static jst_status thermal_changes(const jst_joint *joint, const jst_stiffness *stiffness,
                                  struct jsti_preload_range preload, double *gain, double *loss)
{
    *gain = *loss = 0;
    return stiffness ? jsti_r4_thermal_changes(joint, stiffness, preload, gain, loss) : JST_OK;
}

/* Ppr. Extension: the layers' own settling and the springs' friction add to the standard's share.
 */
static double relaxation_loss(const jst_joint *joint, const jst_stiffness *stiffness, double P_pi)
{
    return joint->in.nasa.relaxation * P_pi +
           (stiffness ? jsti_r4_embedding_loss(joint, stiffness, P_pi, joint->geometry.settling)
                      : 0);
}

static jst_status find_preloads(const jst_joint *joint, const jst_stiffness *stiffness,
                                struct tightening tool, jst_nasa_preloads *preloads)
{
    const struct jsti_nasa_inputs *nasa = &joint->in.nasa;
    const double Gamma = nasa->preload_variation, P_pc = nasa->creep_loss;
    const double n_f = nasa->separation_critical != 0 ? 1 : nasa->bolts;
    const double P_pi_max = max_initial_preload(tool.c_max, Gamma, tool.P_pi_nom);
    const double P_pi_min = min_initial_preload(tool.c_min, Gamma, n_f, tool.P_pi_nom);
    const double P_pi_slip = min_initial_preload(tool.c_min, Gamma, nasa->bolts, tool.P_pi_nom);
    const double P_pr = relaxation_loss(joint, stiffness, P_pi_min);
    const double P_pr_slip = relaxation_loss(joint, stiffness, P_pi_slip);
    const struct jsti_preload_range separation = {min_preload(P_pi_min, P_pr, P_pc, 0), P_pi_max};
    const struct jsti_preload_range slip = {min_preload(P_pi_slip, P_pr_slip, P_pc, 0), P_pi_max};
    double P_dt_max, P_dt_min, P_dt_slip;

    JSTI_TRY(thermal_changes(joint, stiffness, slip, &P_dt_max, &P_dt_slip));
    JSTI_TRY(thermal_changes(joint, stiffness, separation, &P_dt_max, &P_dt_min));
    *preloads = (jst_nasa_preloads){
        .nominal_preload = tool.P_pi_nom,
        .max_initial_preload = P_pi_max,
        .min_initial_preload = P_pi_min,
        .relaxation_loss = P_pr,
        .thermal_gain = P_dt_max,
        .thermal_loss = P_dt_min,
        .max_preload = max_preload(P_pi_max, P_dt_max),
        .min_preload = min_preload(P_pi_min, P_pr, P_pc, P_dt_min),
        .min_slip_preload = min_preload(P_pi_slip, P_pr_slip, P_pc, P_dt_slip),
        .notes = jsti_nasa_note_untested_preload(joint) |
                 (jsti_has_soft_layer(joint) ? JST_JOINT_NOTE_SOFT_LAYER : 0),
    };
    return JST_OK;
}

jst_status jsti_nasa_preloads(const jst_joint *joint, const jst_stiffness *stiffness,
                              jst_nasa_preloads *preloads)
{
    struct tightening tool;
    jst_stiffness found;

    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(tighten(joint, &tool));
    if (!jsti_has_temperature_change(joint) && !joint->geometry.has_springs &&
        joint->geometry.settling == 0)
        return find_preloads(joint, NULL, tool, preloads);
    JSTI_TRY(jsti_require_grip(joint));
    if (!stiffness)
        JSTI_TRY(jsti_unsprung_stiffness(joint, &found));
    return find_preloads(joint, stiffness ? stiffness : &found, tool, preloads);
}

JSTI_EXPORT jst_status jst_joint_nasa_preloads(const jst_joint *joint, jst_nasa_preloads *preloads,
                                               size_t preloads_size)
{
    jst_nasa_preloads result;

    JSTI_TRY(jsti_nasa_preloads(joint, NULL, &result));
    return jsti_deliver("preloads", preloads, preloads_size, &result, sizeof result);
}

static jst_status compute(const void *joint, int unused, void *result)
{
    (void)unused;
    return jsti_nasa_preloads(joint, NULL, result);
}

static const struct jst_quantity fields[] = {JSTI_NASA_PRELOADS_FIELDS("nasa.")};

const struct jsti_result_table jsti_nasa_preload_results = {compute, 0, sizeof(jst_nasa_preloads),
                                                            fields, JSTI_COUNT(fields)};

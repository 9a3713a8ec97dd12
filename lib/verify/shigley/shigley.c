/* SPDX-License-Identifier: MIT */
/* Shigley's preload and factors of safety. */
#include "verify/shigley/shigley.h"

#include "base/export.h"
#include "base/result.h"
#include "joint/guide_values.h"

#define WARM 40 /* degrees C, up to which no part loses strength */

/* T = K Fi d. */
static double nut_factor_torque(double K, double F_i, double d)
{
    return K * F_i * d;
}

/* nL, to be read beside n0. An open joint reaches the proof load when the load does. */
static double overload_safety(double F_p, double F_i, double C, double P)
{
    const double closed = jsti_safety_factor(jsti_max(F_p - F_i, 0), C * P);

    return (1 - C) * P > F_i ? jsti_min(closed, F_p / P) : closed;
}

/* n0. */
static double separation_safety(double F_i, double C, double P)
{
    return jsti_safety_factor(F_i, (1 - C) * P);
}

/* nf: the Goodman line, reached from the preload's stress. A mean below that earns no credit. */
static double goodman_safety(double sigma_a, double sigma_m, double sigma_i, double S_e,
                             double S_ut)
{
    return S_e * jsti_max(0, S_ut - sigma_i) /
           (S_ut * sigma_a + S_e * jsti_max(sigma_m - sigma_i, 0));
}

static const struct jst_quantity inputs[] = {
    {JSTI_CODE_REAL(shigley.proof_fraction, jsti_utilisation,
                    "Preload over proof load; 0.9 if never undone"),
     .needs = JSTI_IF_NO_PRELOAD},
    {JSTI_CODE_REAL(shigley.nut_factor, jsti_nut_factor, "Torque over preload and diameter, K")},
    {JSTI_CODE_REAL(shigley.endurance_strength, jsti_strength,
                    "Endurance strength of the thread, Se")},
};

const struct jsti_input_table jsti_shigley_inputs = {inputs, JSTI_COUNT(inputs)};

/* The book's values for a joint that is undone again, and for a bolt of unstated finish. */
void jsti_shigley_fill_defaults(jst_joint *joint)
{
    struct jsti_shigley_inputs *shigley = &joint->in.shigley;

    jsti_fill(&shigley->proof_fraction, 0.75);
    jsti_fill(&shigley->nut_factor, jsti_or(jsti_nut_factor_by_friction(joint), 0.2));
    jsti_fill(&shigley->endurance_strength, joint->endurance_strength);
    jsti_fill_required_safeties(&jsti_shigley, shigley->required_safety);
}

/* Extension: a torque has limits, and the prevailing torque gives no preload. */
static void find_preloads(struct jsti_shigley_joint *shigley)
{
    const struct jsti_joint_inputs *in = &shigley->joint->in;
    const double T = in->tightening.torque, tolerance = in->tightening.torque_tolerance;
    const double K_d =
        nut_factor_torque(in->shigley.nut_factor, 1, shigley->joint->thread.diameter);

    if (jsti_known(T)) {
        shigley->F_i = jsti_max(
            jsti_preload_of_torque(T + tolerance, in->tightening.prevailing_torque, K_d), 0);
        shigley->F_i_min = jsti_max(
            jsti_preload_of_torque(T - tolerance, in->tightening.prevailing_torque_max, K_d), 0);
    } else {
        shigley->F_i = jsti_or(in->tightening.preload, in->shigley.proof_fraction * shigley->F_p);
        shigley->F_i_min = shigley->F_i;
    }
}

/* Extension: each check takes the springs under head and nut at the rate that is worst for it. */
static void find_joint_constants(struct jsti_shigley_joint *shigley, const jst_stiffness *stiffness)
{
    const jst_joint *joint = shigley->joint;
    const double F_i = shigley->F_i, F_i_min = shigley->F_i_min;

    shigley->C = shigley->C_least = shigley->C_proof = shigley->C_rigid = stiffness->load_factor;
    if (!joint->geometry.has_springs)
        return;
    shigley->C =
        jsti_load_factor_with(*stiffness, jsti_least_spring_compliance(joint, F_i_min, F_i));
    shigley->C_proof = jsti_load_factor_with(
        *stiffness, jsti_least_spring_compliance(joint, F_i_min, jsti_max(shigley->F_p, F_i)));
    shigley->C_least = jsti_min(
        jsti_load_factor_with(*stiffness, jsti_greatest_spring_compliance(joint)), shigley->C);
}

/* Fb = Fi + C P, while the joint is closed and the bolt taut. */
static double bolt_force(const struct jsti_shigley_joint *shigley, double P)
{
    return jsti_bolt_force(shigley->F_i, shigley->C * P, P);
}

static struct jsti_shigley_cycle cycle_of(const struct jsti_shigley_joint *shigley,
                                          const struct jsti_load_case *load)
{
    const struct jsti_joint_inputs *in = &shigley->joint->in;
    const double A_t = shigley->A_t, one = bolt_force(shigley, jsti_axial_load(load));
    const double other = bolt_force(shigley, jsti_other_axial_load(load));
    const double range = jsti_sticking_range(
        fabs(one - other),
        fabs(shigley->C_rigid * (jsti_axial_load(load) - jsti_other_axial_load(load))),
        jsti_friction_band(shigley->joint, jsti_max(one, other)));
    const double sigma_a = range / (2 * A_t), sigma_m = (one + other) / (2 * A_t);

    if (sigma_a == 0)
        return (struct jsti_shigley_cycle){0, INFINITY};
    return (struct jsti_shigley_cycle){sigma_a, goodman_safety(sigma_a, sigma_m, shigley->F_i / A_t,
                                                               in->shigley.endurance_strength,
                                                               in->bolt.tensile_strength)};
}

jst_status jsti_shigley_prepare(const jst_joint *joint, struct jsti_shigley_joint *shigley)
{
    jst_stiffness stiffness;

    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_require("bolt.proof_strength", joint->in.bolt.proof_strength));
    JSTI_TRY(jsti_require_cases(joint));
    JSTI_TRY(jsti_unsprung_stiffness(joint, &stiffness));
    shigley->joint = joint;
    shigley->A_t = jsti_weakest_section(joint).area;
    shigley->F_p = joint->in.bolt.proof_strength * shigley->A_t;
    shigley->notes = stiffness.notes | jsti_class_estimate_notes(joint);
    find_preloads(shigley);
    find_joint_constants(shigley, &stiffness);

    const struct jsti_load_case span = jsti_span_of_cases(&joint->in);

    shigley->all_cases = cycle_of(shigley, &span);
    return JST_OK;
}

const char *jsti_shigley_ignored_load(const jst_joint *joint, const struct jsti_load_case *load)
{
    if (jsti_transverse_load(load) > 0 || load->torque != 0)
        return "Shigley's checks leave out a transverse load or a torque; use another code";
    if (jsti_must_seal(joint, load))
        return "Shigley's checks leave out sealing and a required clamp load; use VDI 2230";
    if (joint->geometry.settling > 0)
        return "Shigley's checks leave out the settling of a layer; use another code";
    if (jsti_has_temperature_change(joint) || joint->in.temperature.assembly > WARM)
        return "Shigley's checks leave out heat and cold; use another code";
    if (jsti_is_past_yield(&joint->in))
        return "Shigley's checks are not for a bolt that is tightened past yield; use VDI 2230";
    return jsti_prying_reason(&joint->in, load);
}

struct jsti_shigley_case jsti_shigley_load(const struct jsti_shigley_joint *shigley, size_t index)
{
    const struct jsti_joint_inputs *in = &shigley->joint->in;
    const struct jsti_load_case *load = &in->cases[index];
    const double C = shigley->C, P = jsti_tension_of(load);
    const double F_b = /* eccentric clamping can make C negative */
        jsti_max(jsti_max(bolt_force(shigley, P), bolt_force(shigley, -jsti_compression_of(load))),
                 shigley->F_i);
    struct jsti_shigley_case c = {
        .shigley = shigley,
        .load = load,
        .P = P,
        .F_b = F_b,
        .n_p = jsti_safety_factor(shigley->F_p, F_b),
        .n_L = overload_safety(shigley->F_p, shigley->F_i, shigley->C_proof, P),
        .n_0 = separation_safety(shigley->F_i_min, shigley->C_least, P),
        .cycle = jsti_cases_form_one_cycle(in) ? shigley->all_cases : cycle_of(shigley, load),
    };

    if (c.n_0 < 1)
        c.notes |= JST_JOINT_NOTE_OPENS;
    if (shigley->F_i_min < C * jsti_compression_of(load))
        c.notes |= JST_JOINT_NOTE_SLACKENS;
    if (jsti_shigley_ignored_load(shigley->joint, load))
        c.notes |= JST_JOINT_NOTE_AXIAL_ONLY;
    return c;
}

static void keep_worst(jst_shigley *worst, const struct jsti_shigley_case *c)
{
    worst->bolt_stress = jsti_max(worst->bolt_stress, c->F_b / c->shigley->A_t);
    worst->stress_amplitude = jsti_max(worst->stress_amplitude, c->cycle.sigma_a);
    worst->proof_safety = jsti_min(worst->proof_safety, c->n_p);
    worst->overload_safety = jsti_min(worst->overload_safety, c->n_L);
    worst->separation_safety = jsti_min(worst->separation_safety, c->n_0);
    if (c->cycle.sigma_a > 0) /* an unknown strength spoils every such case alike */
        worst->goodman_safety = jsti_min(worst->goodman_safety, c->cycle.n_f);
    worst->notes |= c->notes;
}

JSTI_EXPORT jst_status jst_joint_shigley(const jst_joint *joint, jst_shigley *shigley,
                                         size_t shigley_size)
{
    struct jsti_shigley_joint common;

    JSTI_TRY(jsti_shigley_prepare(joint, &common));

    const struct jsti_joint_inputs *in = &joint->in;
    jst_shigley result = {
        .joint_constant = common.C,
        .proof_load = common.F_p,
        .preload = common.F_i,
        .torque =
            jsti_or(in->tightening.torque,
                    nut_factor_torque(in->shigley.nut_factor, common.F_i, joint->thread.diameter)),
        .preload_stress = common.F_i / common.A_t,
        .proof_safety = INFINITY,
        .overload_safety = INFINITY,
        .separation_safety = INFINITY,
        .goodman_safety = INFINITY,
        .notes = common.notes,
    };

    for (size_t i = 0; i < (size_t)in->case_count; i++) {
        const struct jsti_shigley_case c = jsti_shigley_load(&common, i);

        keep_worst(&result, &c);
    }
    result.goodman_made = jsti_known(result.goodman_safety);
    return jsti_deliver("shigley", shigley, shigley_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_nut_factor_torque(double nut_factor, double preload, double diameter,
                                             double *torque)
{
    JSTI_TRY(jsti_check("nut_factor", nut_factor, &jsti_nut_factor));
    JSTI_TRY(jsti_check("preload", preload, &jsti_force));
    JSTI_TRY(jsti_check("diameter", diameter, &jsti_length));
    return jsti_deliver_number("torque", torque, nut_factor_torque(nut_factor, preload, diameter));
}

static jst_status compute(const void *joint, int unused, void *result)
{
    (void)unused;
    return jst_joint_shigley(joint, result, sizeof(jst_shigley));
}

static const struct jst_quantity fields[] = {JSTI_SHIGLEY_FIELDS("shigley.")};

const struct jsti_result_table jsti_shigley_results = {compute, 0, sizeof(jst_shigley), fields,
                                                       JSTI_COUNT(fields)};

/* SPDX-License-Identifier: MIT */
/*
 * The margins of safety. Each is capacity/demand - 1, where the demand is a limit load times its
 * fitting factor FF and its factor of safety FS. No factor applies to the preload.
 */
#include "verify/nasa5020/nasa5020.h"

/* (11), P'sep. */
static double separation_load(double P_p_max, double n_phi)
{
    return jsti_safety_factor(P_p_max, 1 - n_phi);
}

/* (10) and (17), P'tu and P'ty: the load at which the bolt of a closed joint reaches P_allow. */
static double load_to_reach(double P_allow, double P_p_max, double n_phi)
{
    if (P_allow <= P_p_max)
        return 0;
    return jsti_known(P_allow) ? jsti_safety_factor(P_allow - P_p_max, n_phi) : NAN;
}

/* (86): the clamp force that friction needs, and that which the tension takes away. */
static double preload_against_slip(double P_sL, double P_tL, double mu)
{
    return P_sL / mu + P_tL;
}

/* The ratios of the design ultimate loads to their allowables. */
struct load_ratios {
    double R_s, R_t, R_b;
};

/* (20) to (23). Elastic bending adds to the tension, and plastic bending is a term of its own. */
static double interaction_sum(struct load_ratios R, bool thread, bool plastic)
{
    const double R_t = plastic ? R.R_t : R.R_t + R.R_b, R_b = plastic ? R.R_b : 0;

    return thread ? pow(R.R_s, 1.2) + pow(R_t, 2) + R_b : pow(R.R_s, 2.5) + pow(R_t, 1.5) + R_b;
}

/* The number u by which all ratios must be divided to bring that sum to 1, by bisection. */
static double interaction_utilisation(struct load_ratios R, bool thread, bool plastic)
{
    double low = jsti_max(R.R_s, jsti_max(R.R_t, R.R_b)), high = R.R_s + R.R_t + R.R_b;

    while (high - low > 1e-13 * high) {
        const double u = (low + high) / 2;
        const struct load_ratios scaled = {R.R_s / u, R.R_t / u, R.R_b / u};

        if (interaction_sum(scaled, thread, plastic) > 1)
            low = u;
        else
            high = u;
    }
    return high;
}

static const char *const equation_names[] = {
    [6] = "equation 6",   [7] = "equation 7",   [14] = "equation 14", [15] = "equation 15",
    [16] = "equation 16", [19] = "equation 19", [20] = "equation 20", [21] = "equation 21",
    [22] = "equation 22", [23] = "equation 23", [86] = "equation 86"};

static struct jsti_comparison by_equation(int equation, double demand, double capacity,
                                          const char *reason)
{
    return (struct jsti_comparison){demand, capacity, reason, .place = equation_names[equation]};
}

static const struct jsti_nasa_inputs *inputs_of(const struct jsti_nasa_joint *nasa)
{
    return &nasa->joint->in.nasa;
}

/* FF FS, for a level of load such as `ultimate`. */
#define FACTORS(c, level)                                                                          \
    (inputs_of((c)->nasa)->fitting_factor.level * inputs_of((c)->nasa)->safety_factor.level)

static double closed_load(const struct jsti_nasa_joint *nasa, struct jsti_allowable allowable)
{
    return load_to_reach(allowable.load, nasa->preloads.max_preload, nasa->n * nasa->phi);
}

/* P'sep < P'tu exactly if Ptu-allow < P'tu, and likewise for yield. */
static bool separates_first(const struct jsti_nasa_joint *nasa, struct jsti_allowable allowable)
{
    return allowable.load < closed_load(nasa, allowable);
}

static int ultimate_equation(const struct jsti_nasa_joint *nasa)
{
    return separates_first(nasa, nasa->ultimate) ? 6 : 7;
}

static int yield_equation(const struct jsti_nasa_joint *nasa)
{
    return inputs_of(nasa)->yield_critical == 0 || separates_first(nasa, nasa->yield) ? 15 : 16;
}

static bool bends_plastically(const struct jsti_nasa_joint *nasa)
{
    return jsti_known(inputs_of(nasa)->bending_strength);
}

static int interaction_equation(const struct jsti_nasa_joint *nasa)
{
    if (nasa->thread_in_shear)
        return bends_plastically(nasa) ? 23 : 22;
    return bends_plastically(nasa) ? 21 : 20;
}

void jsti_nasa_capacities(const struct jsti_nasa_joint *nasa, jst_nasa_margins *margins)
{
    *margins = (jst_nasa_margins){
        .stiffness_factor = nasa->phi,
        .introduction_factor = nasa->n,
        .tensile_allowable = nasa->ultimate.load,
        .yield_allowable = nasa->yield.load,
        .shear_allowable = nasa->shear.load,
        .bending_allowable = nasa->bending_allowable,
        .separation_load = separation_load(nasa->preloads.max_preload, nasa->n * nasa->phi),
        .rupture_load = closed_load(nasa, nasa->ultimate),
        .yield_load = closed_load(nasa, nasa->yield),
        .ultimate_equation = ultimate_equation(nasa),
        .yield_equation = yield_equation(nasa),
        .interaction_equation = interaction_equation(nasa),
    };
}

/* The standard wants prying to be part of the limit load, and gives no way to find it. */
static struct jsti_comparison unless_pried(const struct jsti_nasa_case *c,
                                           struct jsti_comparison comparison)
{
    return jsti_unless_beyond(comparison, jsti_prying_reason(&c->nasa->joint->in, c->load));
}

/* Extension: the standard advises this only where temperature changes the preload much. */
struct jsti_comparison jsti_nasa_check_preload(const void *load_case)
{
    const struct jsti_nasa_joint *nasa = ((const struct jsti_nasa_case *)load_case)->nasa;

    return (struct jsti_comparison){nasa->preloads.max_preload, nasa->yield.load,
                                    .reason = nasa->yield.reason};
}

/* (19), which takes no credit for the bolt's share of the load. */
struct jsti_comparison jsti_nasa_check_separation(const void *load_case)
{
    static const char sealed[] = "equation 19 is not for a joint that must seal or stay clamped";
    const struct jsti_nasa_case *c = load_case;
    const struct jsti_comparison separation =
        by_equation(19, FACTORS(c, separation) * c->P_tL, c->nasa->preloads.min_preload, NULL);

    return unless_pried(
        c, jsti_unless_beyond(separation, jsti_must_seal(c->nasa->joint, c->load) ? sealed : NULL));
}

/* (6) and (7). */
struct jsti_comparison jsti_nasa_check_ultimate(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;
    const struct jsti_allowable allowable = c->nasa->ultimate;
    const int equation = ultimate_equation(c->nasa);
    const double capacity = equation == 6 ? allowable.load : closed_load(c->nasa, allowable);

    return unless_pried(
        c, by_equation(equation, FACTORS(c, ultimate) * c->P_tL, capacity, allowable.reason));
}

/* (15) and (16). */
struct jsti_comparison jsti_nasa_check_yield(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;
    const struct jsti_allowable allowable = c->nasa->yield;
    const int equation = yield_equation(c->nasa);
    const double capacity = equation == 15 ? allowable.load : closed_load(c->nasa, allowable);

    return unless_pried(
        c, by_equation(equation, FACTORS(c, yield) * c->P_tL, capacity, allowable.reason));
}

/* (14). Friction counts for nothing at ultimate load. */
struct jsti_comparison jsti_nasa_check_shear(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;

    return by_equation(14, FACTORS(c, ultimate) * c->P_sL, c->nasa->shear.load,
                       c->nasa->shear.reason);
}

/* With more interfaces than shear planes, the load may cross a spacer and bend the bolt. */
static const char *interaction_reason(const struct jsti_nasa_joint *nasa)
{
    const struct jsti_joint_inputs *in = &nasa->joint->in;

    if (nasa->shear.reason || nasa->ultimate.reason)
        return nasa->shear.reason ? nasa->shear.reason : nasa->ultimate.reason;
    if (in->nasa.bending_arm > 0)
        return jsti_reason_unless_known(nasa->bending_allowable,
                                        "bolt.tensile_strength is not set");
    if (!jsti_known(in->nasa.bending_arm) &&
        (double)jsti_interface_count(nasa->joint) > in->interface.shear_planes)
        return "nasa.bending_arm is not set, but the transverse load may cross a spacer";
    return NULL;
}

/* (20) to (23), which leave out the preload. The safety is the factor on all loads together. */
struct jsti_comparison jsti_nasa_check_interaction(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;
    const struct jsti_nasa_joint *nasa = c->nasa;

    if (c->P_sL == 0)
        return JSTI_NOT_APPLICABLE;

    const double P_su = FACTORS(c, ultimate) * c->P_sL, P_tu = FACTORS(c, ultimate) * c->P_tL;
    const double M_u = P_su * jsti_or(inputs_of(nasa)->bending_arm, 0);
    const struct load_ratios R = {P_su / nasa->shear.load,
                                  P_tu > 0 ? P_tu / nasa->ultimate.load : 0,
                                  M_u > 0 ? M_u / nasa->bending_allowable : 0};
    const double u = interaction_utilisation(R, nasa->thread_in_shear, bends_plastically(nasa));

    return unless_pried(c, by_equation(interaction_equation(nasa), jsti_min(DBL_MAX, u), 1,
                                       interaction_reason(nasa)));
}

/* (86). For the mean loads of a concentrically loaded joint, and with FF = 1, it is (84). */
struct jsti_comparison jsti_nasa_slip(const struct jsti_nasa_case *c)
{
    static const char twisted[] = "NASA-STD-5020 has no check for a torque about one bolt's axis";
    const double mu = c->nasa->joint->in.friction.interface;
    struct jsti_comparison slip = JSTI_NOT_APPLICABLE;

    if (c->P_sL > 0)
        slip = unless_pried(
            c, by_equation(86, FACTORS(c, slip) * preload_against_slip(c->P_sL, c->P_tL, mu),
                           c->nasa->preloads.min_slip_preload,
                           jsti_reason_unless_known(mu, "friction.interface is not set")));
    return jsti_unless_beyond(slip, c->load->torque != 0 ? twisted : NULL);
}

/* Only friction holds a torque about the bolt's axis, so with one slip is always critical. */
struct jsti_comparison jsti_nasa_check_slip(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;

    if (inputs_of(c->nasa)->slip_critical == 0 && c->P_sL > 0 && c->load->torque == 0)
        return jsti_not_covered("set nasa.slip_critical to have it checked");
    return jsti_nasa_slip(c);
}

/* Extension: compression, with the factors for separation, must leave the bolt taut. */
struct jsti_comparison jsti_nasa_check_slackening(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;
    const double compression = FACTORS(c, separation) * jsti_compression_of(c->load);

    return jsti_compare(c->nasa->n * c->nasa->phi * compression, c->nasa->preloads.min_preload);
}

/* Extension: compression, with the factors for yield, must not crush a layer. */
struct jsti_comparison jsti_nasa_check_compression(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;

    return jsti_check_compression(c->nasa->joint, c->nasa->preloads.max_preload,
                                  c->nasa->n * c->nasa->phi,
                                  FACTORS(c, yield) * jsti_compression_of(c->load));
}

/* Extension: the springs must bear the greatest preload, and the tension with the factors for
 * yield. */
static double force_in_springs(const struct jsti_nasa_case *c)
{
    const double P_ty = FACTORS(c, yield) * c->P_tL;

    return jsti_bolt_force(c->nasa->preloads.max_preload, c->nasa->n * c->nasa->working_phi * P_ty,
                           P_ty);
}

struct jsti_comparison jsti_nasa_check_spring_travel(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;

    return jsti_compare_spring_travel(c->nasa->joint, force_in_springs(c), force_in_springs(c));
}

struct jsti_comparison jsti_nasa_check_spring_stress(const void *load_case)
{
    const struct jsti_nasa_case *c = load_case;

    return jsti_compare_spring_stress(c->nasa->joint, force_in_springs(c), force_in_springs(c));
}

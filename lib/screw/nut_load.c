/* SPDX-License-Identifier: MIT */
/* The load along a nut in compression, on a bolt in tension (Sopwith, Birger, Yamamoto). */
#include "base/missing.h"
#include "screw/duty.h"
#include "screw/screw.h"

struct nut {
    double pitch, length;
    double decay; /* lambda, 1/mm */
    int64_t turns;
};

static const double poisson = 0.3;

/*
 * The compliance of a tooth times its modulus, of Yamamoto's type: a tapered cantilever that bends
 * and shears, on a root that tilts and shears. In pitches, the tooth is a wide at its root and b at
 * the pitch diameter, which is c above the root; its flanks have the angle alpha.
 */
static double tooth_compliance(double c, double alpha)
{
    const double slope = tan(alpha), b = 0.5, a = b + 2 * c * slope;
    const double plane_strain = 1 - jsti_square(poisson);
    const double bending = 0.75 * plane_strain *
                           ((1 - jsti_square(2 - b / a) + 2 * log(a / b)) / jsti_cube(slope) -
                            4 * jsti_square(c / a) * slope);
    const double shear = 1.2 * (1 + poisson) * log(a / b) / slope;
    const double root_tilt = 12 * plane_strain * c * (c - b / 2 * slope) / (JSTI_PI * a * a);
    const double root_shear =
        2 * plane_strain / JSTI_PI * (log((2 + a) / (2 - a)) / a + log(4 / (a * a) - 1) / 2);

    return bending + shear + root_tilt + root_shear;
}

/* lambda: the strain of bolt and nut concentrates the load, and the teeth's compliance spreads it.
 */
static double decay(const jst_thread *thread, double outer_diameter, double bolt_modulus,
                    double nut_modulus)
{
    const double d2 = thread->pitch_diameter, pitch = thread->pitch;
    const double outer = jsti_square(outer_diameter), inner = jsti_square(d2);
    /* The constants are that formula's values for 60 degrees. Tr and Acme teeth are alike in both.
     */
    const bool power = jsti_is_power_thread(thread);
    const double bolt_tooth =
        power ? tooth_compliance((d2 - thread->root_diameter) / (2 * pitch), thread->flank_angle)
              : 2.686;
    const double nut_tooth = power ? bolt_tooth : 2.878;
    /* The flanks wedge, so that the bolt contracts and the nut swells. */
    const double wedging = jsti_square(tan(thread->flank_angle)) * d2 / (2 * pitch);
    const double kb = bolt_tooth + (1 - poisson) * wedging;
    const double kn = nut_tooth + ((outer + inner) / (outer - inner) + poisson) * wedging;
    const double bodies = 1 / (bolt_modulus * jsti_circle_area(thread->nut_minor_diameter)) +
                          1 / (nut_modulus * jsti_ring_area(outer_diameter, thread->diameter));

    return sqrt(bodies / ((kb / bolt_modulus + kn / nut_modulus) * pitch / (JSTI_PI * d2)));
}

/* The part of the load that the bolt still has after so many turns: sinh(l (L - x))/sinh(l L). */
static double remaining_load(const struct nut *nut, size_t turns)
{
    const double depth = (double)turns * nut->pitch;

    if (turns >= (uint64_t)nut->turns)
        return 0;
    return exp(-nut->decay * depth) * expm1(-2 * nut->decay * (nut->length - depth)) /
           expm1(-2 * nut->decay * nut->length);
}

static double turn_share(const struct nut *nut, size_t turn)
{
    return remaining_load(nut, turn) - remaining_load(nut, turn + 1);
}

static bool has_60_degrees(const jst_thread *thread)
{
    return thread->family == JST_THREAD_METRIC || thread->family == JST_THREAD_UNIFIED;
}

static jst_status describe(const jst_thread *size, double engaged_length, double outer_diameter,
                           double bolt_modulus, double nut_modulus, struct nut *nut)
{
    if (outer_diameter <= size->diameter)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "outer_diameter is %g, but must be above the thread's %g mm",
                         outer_diameter, size->diameter);
    *nut = (struct nut){
        .pitch = size->pitch,
        .length = engaged_length,
        .decay = decay(size, outer_diameter, bolt_modulus, nut_modulus),
        .turns = (int64_t)ceil(engaged_length / size->pitch * (1 - 1e-12)), /* forgives rounding */
    };
    return JST_OK;
}

static jst_status nut_of_bolt(const char *designation, double engaged_length, double outer_diameter,
                              double bolt_modulus, double nut_modulus, struct nut *nut)
{
    struct jsti_thread thread;

    JSTI_TRY(jsti_thread_parse(designation, &thread));
    JSTI_TRY(jsti_check("engaged_length", engaged_length, &jsti_length));
    JSTI_TRY(jsti_check("outer_diameter", outer_diameter, &jsti_length));
    JSTI_TRY(jsti_check("bolt_modulus", bolt_modulus, &jsti_modulus));
    JSTI_TRY(jsti_check("nut_modulus", nut_modulus, &jsti_modulus));
    if (!has_60_degrees(&thread.size))
        return jsti_fail(JST_ERR_MODEL,
                         "the thread is %s, but this function takes metric and Unified threads "
                         "only; a screw's handle also takes trapezoidal and Acme ones",
                         thread.designation);
    return describe(&thread.size, engaged_length, outer_diameter, bolt_modulus, nut_modulus, nut);
}

static jst_status nut_of_screw(const jst_screw *screw, struct nut *nut)
{
    JSTI_TRY(jsti_screw_check_inputs(screw));

    const struct jsti_screw_inputs *in = &screw->in;
    const jst_thread *size = &screw->thread.size;
    const struct jsti_need needs[] = {JSTI_NEED(in, nut.height), JSTI_NEED(in, nut.outer_diameter),
                                      JSTI_NEED(in, bolt.modulus), JSTI_NEED(in, nut.modulus)};

    JSTI_TRY(jsti_require_all(needs, JSTI_COUNT(needs)));
    if (!has_60_degrees(size) &&
        (!jsti_is_power_thread(size) || size->family == JST_THREAD_BUTTRESS))
        return jsti_fail(JST_ERR_MODEL,
                         "the thread is %s, but the load along a nut is known only for metric, "
                         "Unified, trapezoidal and Acme threads",
                         screw->thread.designation);
    return describe(size, in->nut.height, in->nut.outer_diameter, in->bolt.modulus, in->nut.modulus,
                    nut);
}

static jst_nut_load load_along(const struct nut *nut)
{
    return (jst_nut_load){
        .turns = nut->turns,
        .first_turn_share = turn_share(nut, 0),
        .peak_ratio = jsti_max(nut->decay * nut->length / tanh(nut->decay * nut->length), 1),
        .decay = nut->decay,
        .notes = nut->length < nut->pitch ? JST_SCREW_NOTE_PART_TURN : 0,
    };
}

static jst_status deliver_shares(const struct nut *nut, size_t count, double *shares)
{
    JSTI_TRY(jsti_check_pointer("shares", shares));
    for (size_t turn = 0; turn < count; turn++)
        shares[turn] = turn_share(nut, turn);
    return JST_OK;
}

jst_status jsti_screw_nut_load(const jst_screw *screw, jst_nut_load *load)
{
    struct nut nut;

    JSTI_TRY(nut_of_screw(screw, &nut));
    *load = load_along(&nut);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_screw_nut_shares(const jst_screw *screw, size_t count, double *shares)
{
    struct nut nut;

    JSTI_TRY(nut_of_screw(screw, &nut));
    return deliver_shares(&nut, count, shares);
}

JSTI_EXPORT jst_status jst_screw_nut_load(const char *thread, double engaged_length,
                                          double outer_diameter, double bolt_modulus,
                                          double nut_modulus, jst_nut_load *load, size_t load_size)
{
    struct nut nut;

    JSTI_TRY(nut_of_bolt(thread, engaged_length, outer_diameter, bolt_modulus, nut_modulus, &nut));

    const jst_nut_load result = load_along(&nut);

    return jsti_deliver("load", load, load_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_screw_turn_shares(const char *thread, double engaged_length,
                                             double outer_diameter, double bolt_modulus,
                                             double nut_modulus, size_t count, double *shares)
{
    struct nut nut;

    JSTI_TRY(nut_of_bolt(thread, engaged_length, outer_diameter, bolt_modulus, nut_modulus, &nut));
    return deliver_shares(&nut, count, shares);
}

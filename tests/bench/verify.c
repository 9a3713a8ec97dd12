/* SPDX-License-Identifier: MIT */
/* The cost of a whole verification of one load case, beside the bare formula of the load factor. */
#include "bench/timing.h"

enum {
    CALLS = 2000,
    ROUNDS = 400,
    TARGET = 25
};

/* Volatile, so that the compiler cannot work the formula out beforehand. */
static volatile double grip = 32, shank = 20, bearing = 16.6, hole = 13.5, outer = 55, sink;

/* An M12 through-bolt in its own material, whose modulus cancels; no checks and no layers. */
static double bare_load_factor(double l, double l1, double dw, double dh, double da)
{
    const double bolt = (0.9 * 12 + l1) / (12 * 12) + (0.5 * 12 + l - l1) / (9.853 * 9.853);
    const double t = 0.362 + 0.032 * log(l / (2 * dw)) + 0.153 * log(da / dw);
    const double widest = fmin(dw + l * t, da);
    const double parts =
        log((dw + dh) * (widest - dh) / ((dw - dh) * (widest + dh))) / (2 * dh * t) +
        (l - (widest - dw) / t) / (da * da - dh * dh);

    return parts / (bolt + parts);
}

static void run_bare(void *unused)
{
    (void)unused;
    for (int i = 0; i < CALLS; i++)
        sink = bare_load_factor(grip, shank, bearing, hole, outer);
}

static void run_verdict(void *joint)
{
    jst_verdict result;

    for (int i = 0; i < CALLS; i++)
        must(jst_joint_verdict(joint, &result, sizeof result));
}

static jst_joint *loaded_joint(const char *tapped_material, double eccentricity)
{
    jst_joint *joint = jst_joint_new();

    must(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    must(tapped_material ? jst_joint_set_text(joint, "tapped.material", tapped_material)
                         : jst_joint_use_nut(joint, "ISO 4032"));
    must(jst_joint_set_flange(joint, hole, outer));
    must(jst_joint_add_plate(joint, grip / 2, "S355"));
    must(jst_joint_add_plate(joint, grip / 2, "7075"));
    must(jst_joint_set_friction(joint, 0.12, 0.12));
    must(jst_joint_set_tightening(joint, JST_TIGHTEN_TORQUE));
    must(jst_joint_set_temperatures(joint, -30, 40));
    must(jst_joint_set(joint, "embedding.roughness", 0.016));
    must(jst_joint_set(joint, "friction.interface", 0.15));
    must(jst_joint_set(joint, "eccentricity.clamping", eccentricity));
    must(jst_joint_set(joint, "eccentricity.loading", 5 * eccentricity));
    must(jst_joint_add_case(joint, 1000, 6000, 300, 400));
    return joint;
}

int main(void)
{
    static const char *const names[] = {"bare load factor", "through-bolt", "tapped",
                                        "tapped and eccentric"};
    struct contestant runs[] = {{run_bare, NULL, 0},
                                {run_verdict, loaded_joint(NULL, 0), 0},
                                {run_verdict, loaded_joint("E295", 0), 0},
                                {run_verdict, loaded_joint("E295", 1), 0}};
    const size_t count = sizeof runs / sizeof *runs;

    race(runs, count, ROUNDS);
    printf("Verification of one case, hot and cold (target: %d times the bare formula)\n", TARGET);
    for (size_t i = 0; i < count; i++) {
        const double ratio = runs[i].seconds / runs[0].seconds;

        printf("  %-22s %7.1f ns %6.1f x  %s\n", names[i], 1e9 * runs[i].seconds / CALLS, ratio,
               i ? verdict(ratio <= TARGET) : "");
        jst_joint_free(runs[i].context);
    }
    return EXIT_SUCCESS;
}

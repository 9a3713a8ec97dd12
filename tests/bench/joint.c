/* SPDX-License-Identifier: MIT */
/* The cost of each closed-form model on a two-plate joint, beside the bare VDI formula. */
#include "bench/timing.h"

enum {
    CALLS = 20000,
    ROUNDS = 200,
    TARGET = 4
};

struct model {
    const char *name;
    jst_status (*call)(const jst_joint *, double *);
};

static struct model models[] = {
    {"member vdi2230_2015", jst_member_stiffness_vdi2230_2015},
    {"member roetscher", jst_member_stiffness_roetscher},
    {"member bach", jst_member_stiffness_bach},
    {"member birger", jst_member_stiffness_birger},
    {"member birger_sleeve", jst_member_stiffness_birger_sleeve},
    {"member paraboloid", jst_member_stiffness_paraboloid},
    {"member vdi2230_1986", jst_member_stiffness_vdi2230_1986},
    {"member shigley", jst_member_stiffness_shigley},
    {"member wileman", jst_member_stiffness_wileman},
    {"bolt plain", jst_bolt_stiffness_plain},
    {"bolt stepped", jst_bolt_stiffness_stepped},
    {"bolt junker_klose", jst_bolt_stiffness_junker_klose},
    {"bolt bosch_findeisen", jst_bolt_stiffness_bosch_findeisen},
    {"bolt vdi2230_1986", jst_bolt_stiffness_vdi2230_1986},
    {"bolt vdi2230_2015", jst_bolt_stiffness_vdi2230_2015},
    {"bolt birger", jst_bolt_stiffness_birger},
    {"bolt shigley", jst_bolt_stiffness_shigley},
    {"load factor", jst_joint_load_factor},
};

enum {
    MODELS = sizeof models / sizeof *models
};

static jst_joint *joint;

/* Volatile, so that the compiler cannot work the formula out beforehand. */
static volatile double grip = 32, bearing = 19, hole = 12.2, outer = 55, modulus = 210000, sink;

/* The guideline's closed form for one material, with no checks and no layers. */
static double bare_stiffness(double l, double dw, double dh, double da, double e)
{
    const double t = 0.362 + 0.032 * log(l / (2 * dw)) + 0.153 * log(da / dw);
    const double d = dw + l * t < da ? dw + l * t : da;
    const double cones = 2 * log((dw + dh) * (d - dh) / ((dw - dh) * (d + dh))) / (dh * t);
    const double sleeve = 4 * (l - (d - dw) / t) / (da * da - dh * dh);

    return 3.14159265358979323846 * e / (cones + sleeve);
}

static void run_bare(void *unused)
{
    (void)unused;
    for (int i = 0; i < CALLS; i++)
        sink = bare_stiffness(grip, bearing, hole, outer, modulus);
}

static void run_model(void *context)
{
    const struct model *model = context;
    double value;

    for (int i = 0; i < CALLS; i++) {
        must(model->call(joint, &value));
        sink = value;
    }
}

static void describe_joint(void)
{
    must(jst_joint_set_thread(joint, "M12"));
    must(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, bearing));
    must(jst_joint_add_shank(joint, 20, 12, 0));
    must(jst_joint_set_bolt_modulus(joint, modulus));
    must(jst_joint_set_nut(joint, 10, bearing));
    must(jst_joint_set_flange(joint, hole, outer));
    must(jst_joint_add_layer(joint, grip / 2, modulus, 0.3));
    must(jst_joint_add_layer(joint, grip / 2, modulus, 0.3));
}

int main(void)
{
    struct contestant runs[1 + MODELS] = {{run_bare, NULL, 0}};
    double stiffness;

    joint = jst_joint_new();
    describe_joint();
    must(jst_member_stiffness_vdi2230_2015(joint, &stiffness));
    if (fabs(stiffness / bare_stiffness(grip, bearing, hole, outer, modulus) - 1) > 1e-12) {
        fputs("The library and the bare formula disagree.\n", stderr);
        return EXIT_FAILURE;
    }
    for (size_t i = 0; i < MODELS; i++)
        runs[1 + i] = (struct contestant){run_model, &models[i], 0};
    race(runs, 1 + MODELS, ROUNDS);

    printf("Closed-form models on two plates\n%-24s %8s %8s\n", "", "ns", "ratio");
    for (size_t i = 0; i <= MODELS; i++)
        printf("%-24s %8.1f %8.2f\n", i ? models[i - 1].name : "bare vdi2230_2015",
               1e9 * runs[i].seconds / CALLS, runs[i].seconds / runs[0].seconds);
    printf("member vdi2230_2015 at most %d times the bare formula: %s\n", TARGET,
           verdict(runs[1].seconds <= TARGET * runs[0].seconds));
    jst_joint_free(joint);
    return EXIT_SUCCESS;
}

/* SPDX-License-Identifier: MIT */
/* A whole analysis of an eye against a scan of its ring, which finds the peak normal stress. */
#include "bench/timing.h"

enum {
    POINTS = 3600,
    ANALYSES = 200,
    ROUNDS = 100
};

struct trial {
    jst_eye *eye;
    double analysed, scanned;
};

static void analyse(void *context)
{
    struct trial *trial = context;
    jst_eye_analysis analysis;

    for (int i = 0; i < ANALYSES; i++)
        must(jst_eye_analyse(trial->eye, &analysis, sizeof analysis));
    trial->analysed = analysis.ring_stress;
}

static void scan(void *context)
{
    static jst_eye_section sections[POINTS];
    struct trial *trial = context;
    double peak = 0;

    must(jst_eye_sample(trial->eye, JST_EYE_RING, POINTS, sections, sizeof *sections));
    for (int i = 0; i < POINTS; i++) {
        const double inner = fabs(sections[i].inner_stress), outer = fabs(sections[i].outer_stress);

        if (inner > peak || outer > peak)
            peak = fmax(inner, outer);
    }
    trial->scanned = peak;
}

int main(void)
{
    static const struct {
        const char *name;
        jst_eye_kind kind;
        double angle;
    } cases[] = {
        {"open, transverse", JST_EYE_OPEN, 1.5708},
        {"closed, axial", JST_EYE_CLOSED, 0},
        {"closed, 45 degrees", JST_EYE_CLOSED, 0.7854},
        {"closed, shear governs", JST_EYE_CLOSED, 3.1},
    };
    struct trial trial = {jst_eye_new(), 0, 0};

    must(jst_eye_set_shank(trial.eye, 10, 8.9));
    must(jst_eye_set_material(trial.eye, 200000, 77000, 190));
    printf("Eye analysis against a scan of %d points (target: 50 times as fast)\n", POINTS);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct contestant runs[] = {{analyse, &trial, 0}, {scan, &trial, 0}};

        must(jst_eye_set_ring(trial.eye, cases[i].kind, 15, 8.9));
        must(jst_eye_set_load(trial.eye, 500, cases[i].angle));
        race(runs, 2, ROUNDS);

        const double one = runs[0].seconds / ANALYSES, ratio = runs[1].seconds / one;

        printf("  %-22s %5.0f ns, %7.3f MPa; scan %5.0f us, %7.3f MPa; %4.0f times: %s\n",
               cases[i].name, 1e9 * one, trial.analysed, 1e6 * runs[1].seconds, trial.scanned,
               ratio, verdict(ratio >= 50));
    }
    jst_eye_free(trial.eye);
    return EXIT_SUCCESS;
}

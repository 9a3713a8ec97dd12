/* SPDX-License-Identifier: MIT */
/* One disc against published examples, and its formulas against each other. */
#include "disc/formulas.h"

#include "support/support.h"

/* Examples 1 and 3 of Schnorr's Handbook for Disc Springs. */
static struct jsti_disc plain_disc(void)
{
    return jsti_disc_make(45, 22.4, 1.75, 1.75, 3.05, 206000);
}

static struct jsti_disc disc_with_flats(void)
{
    return jsti_disc_make(200, 82, 12, 11.5, 16.6, 206000);
}

TEST(schnorr_example_1)
{
    const struct jsti_disc disc = plain_disc();
    double force;

    assert_ok(jst_disc_force(45, 22.4, 1.75, 3.05, 206000, 0.65, &force));
    assert_within(force, 2701, 0.5);
    assert_ok(jst_disc_force(45, 22.4, 1.75, 3.05, 206000, 1.3, &force));
    assert_within(force, 4475, 0.5);
    assert_within(jsti_disc_stresses(&disc, 0.65).iii, 814, 1);
    assert_within(jsti_disc_stresses(&disc, 0.64).iii, 804, 1);
    assert_within(jsti_disc_stresses(&disc, 0.34).iii, 450, 5); /* read off a chart */
}

TEST(example_1_as_an_independent_program_gives_it)
{
    const struct jsti_disc disc = plain_disc();
    const struct jsti_disc_stresses stress = jsti_disc_stresses(&disc, 0.65);

    assert_within(disc.K1, 0.69612, 5e-6);
    assert_within(disc.K2, 1.22181, 5e-6);
    assert_within(disc.K3, 1.38110, 5e-6);
    assert_within(jsti_disc_rate(&disc, 0.65), 3205.2, 0.05);
    assert_within(jsti_disc_work(&disc, 0.65), 953.0, 0.05);
    assert_within(stress.om, -697.8, 0.05);
    assert_within(stress.i, -1506.5, 0.05);
    assert_within(stress.ii, 511.8, 0.05);
    assert_within(stress.iii, 814.5, 0.05);
    assert_within(stress.iv, -190.2, 0.05);
}

TEST(schnorr_example_3_with_contact_flats)
{
    const struct jsti_disc disc = disc_with_flats();

    assert_within(disc.K1, 0.755, 5e-4);
    assert_within(disc.K2, 1.315, 5e-4);
    assert_within(disc.K3, 1.541, 5e-4);
    assert_within(disc.K4, 1.0537, 5e-5);
    assert_within(jsti_disc_force(&disc, 3.45), 182737, 0.5);
    assert_within(jsti_disc_stresses(&disc, 3.45).ii, 1421, 0.5);
    assert_within(jsti_disc_stresses(&disc, 3.45).iii, 1072, 0.5);
    assert_within(jsti_disc_force(&disc, 4.6), 235503, 0.5);
    assert_within(jsti_disc_stresses(&disc, 4.6).om, -1595, 0.5);
}

TEST(catalogue_stresses)
{
    const struct jsti_disc a45 = jsti_disc_make(45, 22.4, 2.5, 2.5, 3.5, 206000);
    const struct jsti_disc a10 = jsti_disc_make(10, 5.2, 0.5, 0.5, 0.75, 206000);

    assert_within(jsti_disc_force(&a45, 0.75), 7716, 0.5);
    assert_within(jsti_disc_stresses(&a45, 0.75).ii, 1296, 1);
    assert_within(jsti_disc_stresses(&a45, 1).om, -1534, 1);
    assert_within(jsti_disc_force(&a10, 0.19), 329, 0.5);
    assert_within(jsti_disc_stresses(&a10, 0.19).om, -1210, 5); /* printed in tens */
    assert_within(jsti_disc_stresses(&a10, 0.19).ii, 1240, 5);
}

static struct jsti_disc random_disc(uint64_t *seed)
{
    const double De = random_logarithmic(seed, 5, 500), t = De / random_uniform(seed, 10, 60);
    const double Di = De / random_uniform(seed, 1.2, 4), l0 = t * random_uniform(seed, 1.1, 4);
    const double t_reduced = random_index(seed, 2) ? t : t * random_uniform(seed, 0.9, 1);

    return jsti_disc_make(De, Di, t, t_reduced, l0, 206000);
}

TEST(rate_and_work_are_the_slope_and_the_area_of_the_curve)
{
    uint64_t seed = 1;

    for (int i = 0; i < 500; i++) {
        const struct jsti_disc disc = random_disc(&seed);
        const double s = random_uniform(&seed, 0.01, 1) * disc.h0, ds = 1e-5 * disc.h0;
        const double slope =
            (jsti_disc_force(&disc, s + ds) - jsti_disc_force(&disc, s - ds)) / (2 * ds);
        const double simpson =
            s / 6 * (4 * jsti_disc_force(&disc, s / 2) + jsti_disc_force(&disc, s));

        assert_within(jsti_disc_rate(&disc, s), slope, 1e-8 * jsti_disc_rate(&disc, 0));
        assert_close(jsti_disc_work(&disc, s), simpson, ROUNDING); /* exact for a cubic */
    }
}

TEST(contact_flats_keep_the_force_at_three_quarters_of_the_travel)
{
    uint64_t seed = 2;

    for (int i = 0; i < 500; i++) {
        const struct jsti_disc disc = random_disc(&seed);
        const struct jsti_disc plain =
            jsti_disc_make(disc.De, disc.Di, disc.t, disc.t, disc.l0, disc.E);

        assert_close(jsti_disc_force(&disc, 0.75 * disc.h0),
                     jsti_disc_force(&plain, 0.75 * disc.h0), ROUNDING);
    }
}

TEST(a_force_gives_the_deflection_on_the_rising_branch)
{
    uint64_t seed = 3;

    for (int i = 0; i < 500; i++) {
        const struct jsti_disc disc = random_disc(&seed);
        const double peak = jsti_disc_peak(&disc), most = jsti_disc_force(&disc, peak);
        const double s = random_uniform(&seed, 0, 0.999) * peak;

        assert_true(most >= jsti_disc_force(&disc, random_uniform(&seed, 0, disc.h0)));
        assert_close(jsti_disc_deflection(&disc, jsti_disc_force(&disc, s)), s, 1e-10);
        assert_close(jsti_disc_deflection(&disc, most), peak, 1e-6);
        assert_true(jsti_disc_deflection(&disc, 1.001 * most) == disc.h0);
        assert_true(jsti_disc_deflection(&disc, 0) == 0);
    }
}

TEST(impossible_discs_are_refused_by_name)
{
    const struct jsti_disc thick = jsti_disc_make(200, 82, 12, 12.5, 16.6, 206000);
    const struct jsti_disc open = jsti_disc_make(200, 82, 12, 12, NAN, 206000);
    double force = 7;

    assert_refused(jst_disc_force(22.4, 45, 1.75, 3.05, 206000, 0.5, &force), JST_ERR_GEOMETRY,
                   "inner_diameter is 45 mm");
    assert_refused(jst_disc_force(45, 22.4, 1.75, 1.3, 206000, 0.5, &force), JST_ERR_GEOMETRY,
                   "overall height");
    assert_refused(jst_disc_force(45, 22.4, 1.75, 3.05, 206000, 1.31, &force), JST_ERR_GEOMETRY,
                   "lies flat at 1.3 mm");
    assert_refused(jst_disc_force(45, 22.4, 1.75, 3.05, 206000, -0.1, &force), JST_ERR_ARGUMENT,
                   "deflection");
    assert_refused(jst_disc_force(45, 22.4, 1.75, 3.05, 206e9, 0.5, &force), JST_ERR_ARGUMENT,
                   "modulus");
    assert_true(force == 7);
    assert_refused(jsti_disc_check(&thick, "stack."), JST_ERR_GEOMETRY, "stack.reduced_thickness");
    assert_refused(jsti_disc_check(&open, "stack."), JST_ERR_MISSING, "stack.free_height");
}

/* SPDX-License-Identifier: MIT */
/* The load along a nut. */
#include "support/support.h"

#define STEEL 210000

TEST(six_turns_of_m10_have_their_check_values)
{
    static const double per_cent[] = {31.4, 22.3, 16.1, 12.1, 9.7, 8.5, 0};
    double shares[COUNT(per_cent)];
    jst_nut_load load;

    assert_ok(jst_screw_turn_shares("M10", 9, 16, STEEL, STEEL, COUNT(shares), shares));
    for (size_t i = 0; i < COUNT(shares); i++)
        assert_within(100 * shares[i], per_cent[i], 0.05);
    assert_ok(jst_screw_nut_load("M10", 9, 16, STEEL, STEEL, &load, sizeof load));
    assert_within(load.decay, 0.2418, 0.00005);
    assert_within(load.peak_ratio, 2.23, 0.005);
    assert_true(load.turns == 6 && load.notes == 0);
}

static const struct {
    const char *thread;
    double length, outer_diameter, per_cent;
} first_turns[] = {{"M10", 7.5, 16, 32.4},
                   {"M10", 15, 16, 30.5},
                   {"M24", 21, 36, 28.2},
                   {"M12x1.25", 10, 18, 24.9}};

TEST_EACH(first_turn_has_its_check_value, first_turns)
{
    jst_nut_load load;

    assert_ok(jst_screw_nut_load(first_turns[row].thread, first_turns[row].length,
                                 first_turns[row].outer_diameter, STEEL, STEEL, &load,
                                 sizeof load));
    assert_within(100 * load.first_turn_share, first_turns[row].per_cent, 0.05);
}

static const double nut_moduli[] = {3000, 70000, 600000};

/* Bolt and nut as two chains of springs joined by teeth, with kb 3.388 and kn 5.118 for this size.
 */
TEST_EACH(unlike_moduli_agree_with_a_ladder_of_springs, nut_moduli)
{
    const int rungs = 2000; /* in each turn */
    const double nut = nut_moduli[row], step = 1.5 / rungs;
    const double bodies = step * 4 / PI * (1 / (STEEL * 8.376 * 8.376) + 1 / (nut * (256 - 100)));
    const double tooth = (3.388 / STEEL + 5.118 / nut) * 1.5 / (PI * 9.026 * step);
    double force = 0, give = 1, expected[6] = {0}, shares[6];

    for (int rung = 6 * rungs - 1; rung >= 0; rung--) {
        expected[rung / rungs] += give / tooth;
        force += give / tooth;
        give += force * bodies;
    }
    assert_ok(jst_screw_turn_shares("M10", 9, 16, STEEL, nut, COUNT(shares), shares));
    for (size_t i = 0; i < COUNT(shares); i++)
        assert_close(shares[i], expected[i] / force, FOUR_DIGITS);
}

TEST(shares_fall_and_add_up_to_one_however_extreme_the_nut)
{
    uint64_t seed = 6;

    for (int i = 0; i < 1000; i++) {
        const double length = random_logarithmic(&seed, 1e-4, 60);
        const double outer = 12.7 + random_logarithmic(&seed, 1e-9, 9e5);
        const double bolt = random_logarithmic(&seed, 0.1, 2e6);
        const double nut = random_logarithmic(&seed, 0.1, 2e6);
        double shares[50], sum = 0;
        jst_nut_load load;

        assert_ok(jst_screw_nut_load("1/2-20", length, outer, bolt, nut, &load, sizeof load));
        assert_ok(jst_screw_turn_shares("1/2-20", length, outer, bolt, nut, COUNT(shares), shares));
        for (size_t j = 0; j < COUNT(shares); j++) {
            assert_true(shares[j] >= 0 && (j == 0 || shares[j] <= shares[j - 1]));
            sum += shares[j];
        }
        assert_close(sum, 1, ROUNDING);
        assert_true(isfinite(load.peak_ratio) && load.peak_ratio >= 1);
        assert_true(load.notes == (length < 1.27 ? JST_SCREW_NOTE_PART_TURN : 0));
    }
}

TEST(longer_nut_does_not_relieve_the_first_turn)
{
    jst_nut_load load;

    assert_ok(jst_screw_nut_load("M10", 1e6, 16, STEEL, STEEL, &load, sizeof load));
    assert_close(load.first_turn_share, 1 - exp(-0.2418 * 1.5), FOUR_DIGITS);
}

TEST(rounding_adds_no_turn)
{
    jst_nut_load load;

    assert_ok(jst_screw_nut_load("M4", 4.2, 7, STEEL, STEEL, &load, sizeof load));
    assert_true(load.turns == 6);
}

TEST(bad_nut_is_refused)
{
    double share = 7;

    assert_refused(jst_screw_turn_shares("Tr24x5", 30, 40, STEEL, STEEL, 1, &share), JST_ERR_MODEL,
                   "Tr24x5");
    assert_refused(jst_screw_turn_shares("M10", 9, 10, STEEL, STEEL, 1, &share), JST_ERR_GEOMETRY,
                   "outer_diameter");
    assert_refused(jst_screw_turn_shares("M10", 0, 16, STEEL, STEEL, 1, &share), JST_ERR_ARGUMENT,
                   "engaged_length");
    assert_refused(jst_screw_turn_shares("M10", 9, 16, 2.1e11, STEEL, 1, &share), JST_ERR_ARGUMENT,
                   "bolt_modulus");
    assert_refused(jst_screw_turn_shares("M10", 9, 16, STEEL, NAN, 1, &share), JST_ERR_ARGUMENT,
                   "nut_modulus");
    assert_refused(jst_screw_turn_shares("M10", 9, 16, STEEL, STEEL, 1, NULL), JST_ERR_ARGUMENT,
                   "shares");
    assert_true(share == 7);
}

/* SPDX-License-Identifier: MIT */
#include "spring/section.h"
#include "spring/springs.h"

/* Side ratio, and Saint-Venant's beta and alpha. */
static const double bars[][3] = {{1, 0.140577, 0.208165},
                                 {1.5, 0.195761, 0.230969},
                                 {2, 0.228682, 0.245878},
                                 {3, 0.263317, 0.267208},
                                 {4, 0.280813, 0.281666}};

TEST_EACH(a_wide_coil_is_a_straight_bar_in_torsion, bars)
{
    const double side = bars[row][0], diameter = 1e6;
    jst_spring *spring = SET(plain_spring(), NUMBER("coils.mean_diameter", diameter));
    double stress;

    for (int flat = 0; flat < 2; flat++) {
        assert_ok(jst_spring_set_rectangular_wire(spring, flat ? side : 1, flat ? 1 : side));
        assert_ok(jst_spring_stress(spring, 1, &stress));
        assert_close(stress, diameter / (2 * bars[row][2] * side), SIX_DIGITS);
        assert_result(spring, "rate",
                      4 * 79293 * bars[row][1] * side / (PI * pow(diameter, 3) * 8));
    }
    jst_spring_free(spring);
}

TEST(square_wire_follows_goehners_formulas)
{
    for (int i = 0; i < 100; i++) {
        const double c = 3 + 0.37 * i;
        const struct jsti_curvature curvature = jsti_rectangle_curvature(1, c);

        assert_close(curvature.stress_factor, 1 + 1.2 / c + 0.56 / (c * c) + 0.5 / (c * c * c),
                     3e-3);
        assert_close(curvature.rate_factor, (c * c - 0.69) / (c * c - 1), 3e-3);
    }
}

TEST(the_peak_moves_to_the_flat_faces_of_wide_wire)
{
    assert_close(jsti_rectangle_curvature(1, 4).stress_factor, 1.3433, ROUNDING);
    assert_close(jsti_rectangle_curvature(2, 4).stress_factor, 1.1362, ROUNDING);
    assert_close(jsti_rectangle_curvature(4, 4).stress_factor, 1.1697, ROUNDING);
    assert_close(jsti_rectangle_curvature(sqrt(12), 4).stress_factor, (1.1102 + 1.1697) / 2,
                 ROUNDING);
}

TEST(the_height_stacks_and_the_width_is_radial)
{
    jst_spring *spring = SET(plain_spring(), NUMBER("wire.width", 4), NUMBER("wire.height", 2),
                             TEXT("correction", "direct_shear"));
    double stress;

    assert_result(spring, "compression.solid_length", 20);
    assert_result(spring, "body.inner_diameter", 16);
    assert_result(spring, "body.notes", JST_SPRING_NOTE_RECTANGULAR);
    assert_ok(jst_spring_stress(spring, 100, &stress));
    assert_close(stress, 100 * 10 / (0.245878 * 4 * 4) + 100.0 / 8, SIX_DIGITS);
    jst_spring_free(spring);
}

TEST(a_slender_spring_buckles_at_eulers_load)
{
    const double length = 1e4, bending = 207000 * 4 * 8 / 12.0, twisting = 79293 * 0.228682 * 4 * 8;
    /* A moment bends half of each coil about the radial axis, and twists the other half. */
    const double column = length / (PI * 10 * 1000 * (1 / bending + 1 / twisting));
    jst_spring *spring = SET(plain_spring(), NUMBER("wire.width", 4), NUMBER("wire.height", 2),
                             NUMBER("coils.active", 1000), NUMBER("coils.free_length", length),
                             TEXT("seating", "pivoted"));
    const double straight_rate = 4 * twisting / (PI * 8000 * 1000);

    assert_close(result(spring, "buckling.travel") * straight_rate,
                 PI * PI * column / (length * length), 1e-4);
    jst_spring_free(spring);
}

/* SPDX-License-Identifier: MIT */
/* Check values, each to half a unit of its last digit. */
#include "eye/fixtures.h"

static const struct {
    jst_eye_kind kind;
    double angle, straight, curved, shank;
} peaks[] = {
    {JST_EYE_OPEN, 0, 94.368, 127.839, 8.037},
    {JST_EYE_OPEN, PI / 2, 94.368, 127.839, 158.575},
    {JST_EYE_CLOSED, 0, 27.480, 36.763, 8.037},
    {JST_EYE_CLOSED, PI / 4, 48.479, 65.278, 117.813},
    {JST_EYE_CLOSED, -PI / 4, 48.479, 65.278, 117.813},
    {JST_EYE_CLOSED, PI / 2, 57.036, 77.498, 158.575},
};

TEST_EACH(peak_stresses_of_the_thesis_eye, peaks)
{
    jst_eye *eye = thesis_eye(peaks[row].kind, JST_BEAM_CURVED, peaks[row].angle);
    double ring, shank;

    assert_ok(jst_eye_peak_stress(eye, JST_BEAM_STRAIGHT, &ring, &shank));
    assert_within(ring, peaks[row].straight, 5e-4);
    assert_ok(jst_eye_peak_stress(eye, JST_BEAM_CURVED, &ring, &shank));
    assert_within(ring, peaks[row].curved, 5e-4);
    assert_within(shank, peaks[row].shank, 5e-4);
    jst_eye_free(eye);
}

static const struct {
    jst_eye_kind kind;
    jst_beam_theory theory;
    double angle, safety;
    jst_eye_part part;
    uint64_t notes;
} safeties[] = {
    {JST_EYE_OPEN, JST_BEAM_STRAIGHT, 0, 2.01, JST_EYE_RING, JST_EYE_NOTE_STRAIGHT_THEORY},
    {JST_EYE_OPEN, JST_BEAM_CURVED, 0, 1.49, JST_EYE_RING, JST_EYE_NOTE_THICK_RING},
    {JST_EYE_OPEN, JST_BEAM_CURVED, PI / 2, 1.20, JST_EYE_SHANK, JST_EYE_NOTE_THICK_RING},
    {JST_EYE_CLOSED, JST_BEAM_STRAIGHT, 0, 6.91, JST_EYE_RING,
     JST_EYE_NOTE_STRAIGHT_THEORY | JST_EYE_NOTE_UNDER_LOAD},
    {JST_EYE_CLOSED, JST_BEAM_CURVED, 0, 5.17, JST_EYE_RING,
     JST_EYE_NOTE_THICK_RING | JST_EYE_NOTE_UNDER_LOAD},
};

TEST_EACH(safety_of_the_thesis_eye, safeties)
{
    jst_eye *eye = thesis_eye(safeties[row].kind, safeties[row].theory, safeties[row].angle);
    const jst_eye_analysis analysis = analysis_of(eye);

    assert_within(analysis.safety, safeties[row].safety, 5e-3);
    assert_true(analysis.critical_part == safeties[row].part);
    assert_true(analysis.notes == safeties[row].notes);
    jst_eye_free(eye);
}

TEST(details_of_the_open_thesis_eye)
{
    jst_eye *eye = thesis_eye(JST_EYE_OPEN, JST_BEAM_CURVED, 0);

    assert_within(analysis_of(eye).ring_position, -PI / 2, 1e-9);
    assert_within(analysis_of(eye).ring_fibre, -4.45, 1e-9);
    assert_within(section_of(eye, JST_EYE_RING, -PI / 2).outer_stress, -58.463, 5e-4);
    assert_true(section_of(eye, JST_EYE_RING, PI / 2).moment == 0);
    assert_ok(jst_eye_set_load(eye, 500, PI / 2));
    assert_within(analysis_of(eye).shank_shear, 10.716, 5e-4);
    assert_ok(jst_eye_set_load(eye, 500, -2));
    assert_within(analysis_of(eye).ring_stress, 116.244, 5e-4);
    jst_eye_free(eye);
}

/* By theory. The moments of the straight theory are given to 0.01, and so are all forces. */
static const struct {
    double load_moment, side_stress, growth, opposite_normal, opposite_moment;
} closed[] = {
    {-1901.90, 19.704, 0.00352654, 65.544, 167.70},
    {-1833.51, 27.157, 0.00329854, 64.11, 150.65},
};

TEST_EACH(details_of_the_closed_thesis_eye, closed)
{
    jst_eye *eye = thesis_eye(JST_EYE_CLOSED, (jst_beam_theory)row, 0);
    jst_eye_movement movement;

    assert_within(section_of(eye, JST_EYE_RING, 0).moment, closed[row].load_moment, 5e-3);
    assert_within(section_of(eye, JST_EYE_RING, PI / 2).inner_stress, closed[row].side_stress,
                  5e-4);
    assert_ok(jst_eye_displacement(eye, &movement, sizeof movement));
    assert_within(movement.ring_radial, closed[row].growth, 5e-9);
    assert_ok(jst_eye_set_load(eye, 500, PI / 2));

    const jst_eye_section opposite = section_of(eye, JST_EYE_RING, -PI / 2);

    assert_within(fabs(opposite.normal_force), closed[row].opposite_normal, 5e-3);
    assert_close(fabs(opposite.shear_force), 125, ROUNDING);
    assert_within(fabs(opposite.moment), closed[row].opposite_moment, 5e-3);
    jst_eye_free(eye);
}

static const struct {
    double slenderness, curved, straight, solid;
} open_rings[] = {{1, 111.9, 72.3, 120.2}, {2, 166.1, 136.6, 171.8}, {4, 291.6, 265.2, 296.5}};

TEST_EACH(a_theory_more_than_four_per_cent_below_a_solid_model_has_a_note, open_rings)
{
    const double expected[] = {open_rings[row].straight, open_rings[row].curved};

    for (size_t theory = 0; theory < COUNT(expected); theory++) {
        jst_eye *eye = thesis_eye(JST_EYE_OPEN, (jst_beam_theory)theory, 0);

        assert_ok(
            jst_eye_set(eye, "ring.inner_diameter", 8.9 * (2 * open_rings[row].slenderness - 1)));

        const jst_eye_analysis analysis = analysis_of(eye);
        const uint64_t low = JST_EYE_NOTE_STRAIGHT_THEORY | JST_EYE_NOTE_THICK_RING;

        assert_within(analysis.ring_stress, expected[theory], 0.05);
        assert_true((analysis.ring_stress < 0.96 * open_rings[row].solid) ==
                    ((analysis.notes & low) != 0));
        jst_eye_free(eye);
    }
}

/* Roark's ring case 1 on the DIN 580 sizes, at their axial rating. */
static const struct {
    const char *size;
    double force, load_inner, load_outer, side_inner, side_outer;
} standard[] = {
    {"M8", 1372.9, -151.5, 97.4, 105.2, -45.2},      {"M12", 3334.3, -163.5, 105.1, 113.5, -48.8},
    {"M20", 11768.0, -324.6, 208.7, 225.4, -96.8},   {"M36", 45110.6, -406.2, 261.2, 282.1, -121.2},
    {"M64", 156906.4, -458.9, 286.4, 322.7, -131.0},
};

TEST_EACH(standard_eyes_at_their_rating, standard)
{
    jst_eye *eye = jst_eye_new();
    double force;

    assert_ok(jst_eye_rated_load(standard[row].size, 0, &force));
    assert_within(force, standard[row].force, 0.05);
    assert_ok(jst_eye_use_size(eye, standard[row].size));
    assert_ok(jst_eye_set_material(eye, 210000, 81000, 300));
    assert_ok(jst_eye_set_load(eye, force, 0));

    const jst_eye_section top = section_of(eye, JST_EYE_RING, 0);
    const jst_eye_section side = section_of(eye, JST_EYE_RING, PI / 2);
    const uint64_t notes = analysis_of(eye).notes;

    assert_within(top.inner_stress, standard[row].load_inner, 0.05);
    assert_within(top.outer_stress, standard[row].load_outer, 0.05);
    assert_within(side.inner_stress, standard[row].side_inner, 0.05);
    assert_within(side.outer_stress, standard[row].side_outer, 0.05);
    assert_true((notes & JST_EYE_NOTE_NOT_A_RATING) && (notes & JST_EYE_NOTE_THREAD_UNCHECKED));
    assert_true(((notes & JST_EYE_NOTE_YIELDS) != 0) == (standard[row].load_inner < -300));
    jst_eye_free(eye);
}

/*
 * Roark's pinched ring counts bending alone, so only R^3/(E I) matters. The ring here is 20 times
 * as large and 8000 times as stiff, with a wire so thin that the other strains vanish.
 */
TEST(a_pinched_thin_ring)
{
    const double stiffness = 8000 * 200000 * (10 * 125 / 12.0), modulus = 2e6;
    const double wire = pow(64 * stiffness / (PI * modulus), 0.25);
    jst_eye *eye = make_eye((struct eye_case){JST_EYE_CLOSED, JST_BEAM_CURVED, 4000 - wire, wire,
                                              10, wire, modulus, 0.4 * modulus, 10, 0});
    const double across = movement_of(eye, PI / 2).radial + movement_of(eye, -PI / 2).radial;

    assert_close(movement_of(eye, 0).ring_radial / 2, 0.0357068, 4e-4);
    assert_close(across, -10 * 8e9 / stiffness * (2 / PI - 0.5), 4e-4);
    jst_eye_free(eye);
}

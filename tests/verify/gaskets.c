/* SPDX-License-Identifier: MIT */
/* Gaskets that are described by their data sheet. */
#include "verify/joints.h"

/* A ring from 100 to 140 mm for 8 bolts gives each 300 pi mm2, and 450 pi mm2 of pressure. */
#define AREA (300 * PI)
#define PRESSED (450 * PI)

/* The round joint with a gasket of 2 mm. Its settling costs 4 kN, and the embedding 2 kN. */
static jst_joint *add_gasket(jst_joint *joint)
{
    assert_ok(jst_joint_add_plate(joint, 16, "S355"));
    assert_ok(jst_joint_unset(joint, "layers[1].material"));
    SET(joint, {"layers[1].thickness", 2}, {"layers[1].modulus", 2000}, {"layers[1].poisson", 0.3},
        {"layers[1].ring_inner_diameter", 100}, {"layers[1].ring_outer_diameter", 140},
        {"flange.bolts", 8}, {"layers[1].seating_stress", 20}, {"layers[1].service_stress", 5},
        {"layers[1].limiting_pressure", 60}, {"layers[1].settling", 0.012},
        {"cases[0].sealing_pressure", 2});
    return joint;
}

TEST(gasket_is_seated_tight_and_not_crushed)
{
    jst_joint *joint = add_gasket(round_joint());

    SET(joint, {"cases[0].axial_max", 1000});

    const jst_verification values = verified(joint);
    const double load = 1000 + 2 * PRESSED;

    assert_close(values.embedding_loss, 6000, 1e-10);
    assert_close(values.added_bolt_load, load / 6, 1e-10);
    assert_close(values.required_min_preload, 5 * AREA + load + 6000, 1e-10);
    assert_close(checked(joint, JST_CHECK_GASKET_SEATING).safety, 20000 / AREA / 20, 1e-10);
    assert_close(checked(joint, JST_CHECK_GASKET_TIGHTNESS).safety, (14000 - load) / AREA / 5,
                 1e-10);
    assert_close(checked(joint, JST_CHECK_GASKET_CRUSHING).safety, 60 / (30000 / AREA), 1e-10);
    assert_true(checked(joint, JST_CHECK_SEALING).state == JST_STATE_NOT_APPLICABLE);
    assert_true(judged(joint).passed && !(judged(joint).notes & JST_JOINT_NOTE_SOFT_LAYER));
    jst_joint_free(joint);
}

static const struct {
    struct setting setting;
    jst_check check;
} failures[] = {
    {{"layers[1].seating_stress", 22}, JST_CHECK_GASKET_SEATING},
    {{"flange.bolts", 7}, JST_CHECK_GASKET_SEATING},
    {{"layers[1].service_stress", 12}, JST_CHECK_GASKET_TIGHTNESS},
    {{"layers[1].gasket_factor", 6}, JST_CHECK_GASKET_TIGHTNESS},
    {{"layers[1].settling", 0.04}, JST_CHECK_GASKET_TIGHTNESS},
    {{"cases[0].sealing_pressure", 6}, JST_CHECK_GASKET_TIGHTNESS},
    {{"layers[1].limiting_pressure", 31}, JST_CHECK_GASKET_CRUSHING},
    {{"layers[1].area_per_bolt", 490}, JST_CHECK_GASKET_CRUSHING},
    {{"cases[0].axial_min", -27000}, JST_CHECK_GASKET_CRUSHING},
};

TEST_EACH(gasket_fails_and_is_named, failures)
{
    jst_joint *joint = add_gasket(round_joint());
    jst_assessment *assessment;
    char place[TEXT_SIZE];

    assert_ok(jst_joint_set(joint, failures[row].setting.name, failures[row].setting.value));
    assert_true(checked(joint, failures[row].check).state == JST_STATE_FAILED);
    assert_ok(jst_joint_assess(joint, JST_CODE_VDI2230, &assessment));
    assert_ok(jst_assessment_place(assessment, failures[row].check, place, sizeof place));
    assert_true(strcmp(place, "layers[1]") == 0);
    jst_assessment_free(assessment);
    jst_joint_free(joint);
}

static const struct {
    const char *name;
    jst_check check;
    const char *words;
} gaps[] = {
    {"layers[1].seating_stress", JST_CHECK_GASKET_SEATING, "layers[1].seating_stress"},
    {"layers[1].service_stress", JST_CHECK_GASKET_TIGHTNESS, "layers[1].service_stress"},
    {"layers[1].settling", JST_CHECK_GASKET_TIGHTNESS, "layers[1].settling"},
    {"layers[1].limiting_pressure", JST_CHECK_GASKET_CRUSHING, "layers[1].limiting_pressure"},
    {"layers[1].ring_inner_diameter", JST_CHECK_GASKET_SEATING, "layers[1].area_per_bolt"},
    {"layers[1].ring_outer_diameter", JST_CHECK_GASKET_TIGHTNESS, "layers[1].area_per_bolt"},
    {"cases[0].sealing_pressure", JST_CHECK_GASKET_TIGHTNESS, "sealing_pressure"},
    {"flange.bolts", JST_CHECK_GASKET_CRUSHING, "flange.bolts"},
};

TEST_EACH(gasket_that_lacks_a_figure_does_not_pass, gaps)
{
    jst_joint *joint = add_gasket(round_joint());

    assert_ok(jst_joint_unset(joint, gaps[row].name));
    assert_true(is_unmade(joint, gaps[row].check, gaps[row].words));
    jst_joint_free(joint);
}

TEST(gasket_of_a_given_area_needs_that_of_the_pressure)
{
    jst_joint *joint = add_gasket(round_joint());

    assert_ok(jst_joint_unset(joint, "layers[1].service_stress"));
    assert_ok(jst_joint_unset(joint, "flange.bolts"));
    SET(joint, {"layers[1].gasket_factor", 2.5}, {"layers[1].area_per_bolt", 900});
    assert_true(is_unmade(joint, JST_CHECK_GASKET_TIGHTNESS, "flange.pressure_area"));
    SET(joint, {"flange.pressure_area", 1000});
    assert_close(checked(joint, JST_CHECK_GASKET_TIGHTNESS).safety, 12000.0 / 900 / 5, 1e-10);
    SET(joint, {"layers[1].gasket_factor", 0});
    assert_close(checked(joint, JST_CHECK_GASKET_TIGHTNESS).demand, 2, ROUNDING);
    SET(joint, {"flange.pressure_area", 0});
    assert_true(is_unmade(joint, JST_CHECK_GASKET_TIGHTNESS, "less than the pressure's end force"));
    jst_joint_free(joint);
}

TEST(gasket_without_data_is_named_and_spoils_one_with_data)
{
    jst_joint *bare = round_joint(), *mixed = add_gasket(round_joint());

    SET(bare, {"layers[1].gasket", 1});
    SET(mixed, {"layers[2].gasket", 1});
    for (jst_check check = JST_CHECK_GASKET_SEATING; check <= JST_CHECK_GASKET_CRUSHING; check++) {
        assert_true(checked(bare, check).state == JST_STATE_NOT_COVERED);
        assert_true(is_unmade(mixed, check, "layers[2]"));
    }
    assert_true(judged(bare).warnings & JST_JOINT_NOTE_SOFT_LAYER);
    jst_joint_free(bare);
    jst_joint_free(mixed);
}

TEST(pattern_must_have_the_bolts_that_share_the_ring)
{
    jst_joint *joint = add_gasket(round_joint());
    const jst_part_load load = {.force_z = 1000};
    const double x[] = {-80, 80}, y[] = {0, 0};

    assert_refused(jst_joint_add_pattern(joint, 2, x, y, &load, 0), JST_ERR_GEOMETRY,
                   "flange.bolts");
    SET(joint, {"flange.bolts", 2});
    assert_ok(jst_joint_add_pattern(joint, 2, x, y, &load, 0));
    jst_joint_free(joint);
}

/* The ring's bore of 100 mm gives each bolt 625 pi N at this pressure. */
TEST(axial_load_must_make_up_for_a_pressure_area_below_the_ring)
{
    jst_joint *joint = add_gasket(round_joint());

    SET(joint, {"flange.pressure_area", 0}, {"cases[0].axial_max", 620 * PI});
    assert_true(is_unmade(joint, JST_CHECK_GASKET_TIGHTNESS, "end force"));
    SET(joint, {"cases[0].axial_max", 630 * PI});
    assert_true(judged(joint).passed);
    jst_joint_free(joint);
}

/* Its greatest stress is 31.8 MPa. */
TEST(soft_gasket_passes_without_a_warning_up_to_half_its_thickness)
{
    jst_joint *joint = add_gasket(standard_joint());

    SET(joint, {"tightening.preload", 30000}, {"layers[1].modulus", 64});
    assert_true(checked(joint, JST_CHECK_GASKET_CRUSHING).state == JST_STATE_PASSED);
    assert_true(!(judged(joint).notes & JST_JOINT_NOTE_LOW_MODULUS));
    SET(joint, {"layers[1].modulus", 63});
    assert_true(is_unmade(joint, JST_CHECK_GASKET_CRUSHING, "layers[1].modulus"));
    jst_joint_free(joint);
}

TEST(hot_gasket_needs_its_hot_limit)
{
    jst_joint *joint = add_gasket(round_joint());

    SET(joint, {"temperature.highest", 120}, {"layers[1].expansion", 1e-5});
    assert_true(is_unmade(joint, JST_CHECK_GASKET_CRUSHING, "layers[1].hot_limiting_pressure"));
    assert_true(is_unmade(joint, JST_CHECK_GASKET_TIGHTNESS, "layers[1].hot_modulus"));
    SET(joint, {"layers[1].hot_limiting_pressure", 30}, {"layers[1].hot_modulus", 2000});
    assert_true(checked(joint, JST_CHECK_GASKET_TIGHTNESS).state == JST_STATE_PASSED);
    assert_true(checked(joint, JST_CHECK_GASKET_CRUSHING).state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

/* The pressure comes with the greater load, which is 0 if a compression is given alone. */
TEST(end_force_is_a_load_with_or_without_a_gasket)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].sealing_pressure", 2}, {"flange.pressure_area", 1500});
    assert_close(verified(joint).stress_amplitude, 3000 / 6.0 / (2 * STRESS_AREA), SIX_DIGITS);
    assert_close(result_of(joint, "share.bolt_force"), 30500, 1e-10);
    assert_close(result_of(joint, "shigley.separation_safety"), 30000 / 2500.0, 1e-10);
    assert_ok(jst_joint_unset(joint, "cases[0].axial_min"));
    SET(joint, {"cases[0].axial_max", -6000});
    assert_close(verified(joint).stress_amplitude, 9000 / 6.0 / (2 * STRESS_AREA), SIX_DIGITS);
    assert_close(verified(joint).relief, 2500, 1e-10);
    jst_joint_free(joint);
}

TEST(gasket_yields_on_its_own_area_in_every_model)
{
    jst_joint *joint = add_gasket(standard_joint()), *solid = standard_joint();
    const double delta_G = 2 / (2000 * AREA);
    jst_member_compliance with, without;

    SET(solid, {"layers[1].thickness", 18});
    for (size_t model = 0; jst_member_model_name(model); model++) {
        if (jst_joint_member_compliance(solid, (jst_member_model)model, &without, sizeof without))
            continue;
        assert_ok(jst_joint_member_compliance(joint, (jst_member_model)model, &with, sizeof with));
        assert_close(with.compliance, without.compliance + delta_G, FOUR_DIGITS);
    }

    /* A load that enters next to the gasket relieves it alone. */
    SET(joint, {"load_introduction.factor", 0});
    assert_close(result_of(joint, "load_factor"),
                 delta_G / (result_of(solid, "bolt_compliance") +
                            result_of(solid, "member_compliance") + delta_G),
                 1e-10);
    jst_joint_free(joint);
    jst_joint_free(solid);
}

/* On a rectangle of 30 by 30 mm the stress at an edge is the mean times 1 + s u A/I. */
TEST(eccentric_bolt_seats_one_edge_less_and_crushes_the_other_more)
{
    jst_joint *joint = add_gasket(round_joint());
    const double tilt = 1 * 15 * 800 / 67500.0;

    SET(joint, {"interface.length", 30}, {"interface.width", 30}, {"interface.area", 800},
        {"eccentricity.clamping", 1}, {"cases[0].sealing_pressure", 0});
    assert_close(checked(joint, JST_CHECK_GASKET_SEATING).capacity, 20000 / AREA * (1 - tilt),
                 1e-10);
    assert_close(checked(joint, JST_CHECK_GASKET_CRUSHING).demand, 30000 / AREA * (1 + tilt),
                 1e-10);
    jst_joint_free(joint);
}

/* The moment presses the edge like a force of M A u/I. */
TEST(pressure_does_not_ease_a_gasket_that_a_moment_crushes)
{
    jst_joint *joint = add_gasket(round_joint());

    SET(joint, {"interface.length", 30}, {"interface.width", 30}, {"interface.area", 800},
        {"cases[0].moment", 27000});
    assert_close(checked(joint, JST_CHECK_GASKET_CRUSHING).demand,
                 (30000 + 27000 * 800 * 15 / 67500.0) / AREA, 1e-10);
    jst_joint_free(joint);
}

TEST(other_codes_and_the_contact_model_do_not_pass_a_gasket)
{
    jst_joint *joint = add_gasket(round_joint());

    SET(joint, {"cases[0].sealing_pressure", 0}, {"nasa.preload_variation", 0.25});
    assert_true(result_of(joint, "nasa.verdict.state") == JST_STATE_NOT_MADE);
    assert_true(result_of(joint, "shigley.verdict.state") == JST_STATE_NOT_MADE);
    assert_close(result_of(joint, "nasa.relaxation_loss"), 0.05 * 18000 + 4000, 1e-10);
    SET(joint, {"model.sharing", JST_SHARING_CONTACT});
    assert_refused(try_verdict(joint), JST_ERR_MODEL, "gasket");
    jst_joint_free(joint);
}

static const struct {
    struct setting setting;
    const char *words;
} contradictions[] = {
    {{"layers[1].gasket", 0}, "layers[1].gasket is no"},
    {{"layers[1].area_per_bolt", 8 * AREA}, "layers[1].area_per_bolt"},
    {{"layers[1].settling", 50}, "layers[1].settling"},
    {{"layers[1].ring_inner_diameter", 140}, "layers[1].ring_outer_diameter"},
    {{"layers[1].seating_stress", 2900}, "layers[1].seating_stress"},
};

TEST_EACH(gasket_that_cannot_be_is_refused_by_name, contradictions)
{
    jst_joint *joint = add_gasket(round_joint());

    assert_ok(
        jst_joint_set(joint, contradictions[row].setting.name, contradictions[row].setting.value));
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, contradictions[row].words);
    jst_joint_free(joint);
}

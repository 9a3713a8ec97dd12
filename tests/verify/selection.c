/* SPDX-License-Identifier: MIT */
/* Choosing the bolt. */
#include <stdio.h>

#include "verify/joints.h"

struct choice {
    char bolt[TEXT_SIZE], smaller[TEXT_SIZE];
    jst_selection result;
};

static jst_status choose(const jst_joint *joint, const char *standard, const char *classes,
                         struct choice *choice)
{
    return jst_joint_select_bolt(joint, standard, JST_SERIES_METRIC_PREFERRED, classes,
                                 choice->bolt, sizeof choice->bolt, choice->smaller,
                                 sizeof choice->smaller, &choice->result, sizeof choice->result);
}

static jst_joint *loaded_joint(double load)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"cases[0].axial_max", load}, {"load_introduction.factor", 0.3},
        {"layers[0].limiting_pressure", 1300}, {"layers[1].limiting_pressure", 1300});
    return joint;
}

static const double loads[] = {6000, 12000, 20000, 35000, 60000};

TEST_EACH(the_choice_passes_and_nothing_before_it_does, loads)
{
    static const char *const classes[] = {"8.8", "10.9"};
    jst_joint *joint = loaded_joint(loads[row]);
    struct choice choice;
    char other[TEXT_SIZE];

    assert_ok(jst_joint_use_washer(joint, JST_END_NUT, "ISO 7089"));
    assert_ok(choose(joint, "ISO 4017", "8.8, 10.9", &choice));
    assert_ok(jst_joint_use_bolt(joint, choice.bolt));
    assert_true(judged(joint).passed && judged(joint).safety == choice.result.safety);
    assert_true(verified(joint).torque == choice.result.torque);

    assert_true(choice.result.rejection == JST_REJECTION_CHECK);
    assert_ok(jst_joint_use_bolt(joint, choice.smaller));
    assert_true(judged(joint).governing_check == choice.result.smaller_check);
    assert_true(judged(joint).safety == choice.result.smaller_safety);

    for (int diameter = 4; diameter < choice.result.diameter; diameter += diameter < 6 ? 1 : 2) {
        for (size_t i = 0; i < COUNT(classes) && diameter != 14 && diameter != 18; i++) {
            snprintf(other, sizeof other, "ISO 4017 M%dx80-%s", diameter, classes[i]);
            assert_ok(jst_joint_use_bolt(joint, other));
            assert_true(!judged(joint).passed);
        }
    }
    jst_joint_free(joint);
}

/* By the table, M10 keeps 29.6/1.6 kN in 8.8 and 43.4/1.6 in 10.9; M8 keeps 27.3/1.6 in 10.9. */
TEST(size_class_and_length_are_those_found_by_hand)
{
    jst_joint *joint = loaded_joint(18000);
    struct choice choice;

    assert_ok(choose(joint, "ISO 4014", "8.8,10.9", &choice));
    assert_true(strcmp(choice.bolt, "ISO 4014 M10x45-10.9") == 0); /* 32 + 8.4 + 3 mm */
    assert_true(strcmp(choice.smaller, "ISO 4014 M8x45-10.9") == 0);
    assert_true(choice.result.diameter == 10 && choice.result.length == 45);
    assert_true(choice.result.smaller_check == JST_CHECK_OPENING);
    assert_ok(choose(joint, "ISO 4014", "10.9,8.8", &choice));
    assert_true(strcmp(choice.smaller, "ISO 4014 M8x45-10.9") == 0);
    jst_joint_free(joint);
}

TEST(a_screw_reaches_as_deep_as_the_tapped_part_needs)
{
    jst_joint *joint = loaded_joint(15000);
    struct choice steel, alloy;

    assert_ok(jst_joint_set_text(joint, "tapped.material", "42CrMo4"));
    assert_ok(choose(joint, "ISO 4762", "8.8", &steel));
    assert_ok(jst_joint_set_text(joint, "tapped.material", "6082"));
    assert_ok(choose(joint, "ISO 4762", "8.8", &alloy));
    assert_true(steel.result.diameter == alloy.result.diameter);
    assert_true(steel.result.length < alloy.result.length);
    assert_ok(jst_joint_use_bolt(joint, alloy.bolt));
    assert_within(alloy.result.length - 32 - stripped(joint).required_engagement, 2.5, 2.5);

    SET(joint, {"tapped.engaged_length", 10});
    assert_refused(choose(joint, "ISO 4762", "8.8", &alloy), JST_ERR_NO_SOLUTION, "no bolt passes");
    jst_joint_free(joint);
}

TEST(a_smaller_size_may_not_fit_or_not_exist)
{
    jst_joint *joint = loaded_joint(10);
    struct choice choice;

    assert_ok(choose(joint, "ISO 4017", "8.8", &choice));
    assert_true(choice.result.rejection == JST_REJECTION_NO_FIT);
    assert_true(strcmp(choice.smaller, "M3") == 0 && choice.result.smaller_check == -1);
    SET(joint, {"layers[0].thickness", 2}, {"layers[1].thickness", 2}, {"embedding.amount", 0});
    assert_ok(choose(joint, "ISO 4017", "8.8", &choice));
    assert_true(choice.result.rejection == JST_REJECTION_SMALLEST && !*choice.smaller);
    SET(joint, {"layers[0].thickness", 900});
    assert_refused(choose(joint, "ISO 4017", "8.8", &choice), JST_ERR_NO_SOLUTION, "fits");
    jst_joint_free(joint);
}

static const struct setting fixed[] = {{"flange.hole_diameter", 13},    {"nut.height", 10},
                                       {"layers[1].hole_diameter", 14}, {"bolt.length", 50},
                                       {"tightening.torque", 80000},    {"shanks.count", 0}};

TEST_EACH(an_explicit_dimension_cannot_follow, fixed)
{
    jst_joint *joint = loaded_joint(1000);
    struct choice choice;

    SET(joint, fixed[row]);
    assert_refused(choose(joint, "ISO 4014", "8.8", &choice), JST_ERR_GEOMETRY, fixed[row].name);
    jst_joint_free(joint);
}

TEST(selection_refuses_what_it_cannot_decide)
{
    jst_joint *joint = loaded_joint(9000);
    struct choice choice = {.bolt = "kept"};

    assert_refused(choose(joint, "ISO 4032", "8.8", &choice), JST_ERR_UNKNOWN, "ISO 4032");
    assert_refused(choose(joint, "ISO 4014", "8.8,", &choice), JST_ERR_UNKNOWN, "class");
    assert_refused(choose(joint, "ISO 4014", "SAE 5", &choice), JST_ERR_UNKNOWN, "SAE 5");
    assert_refused(jst_joint_select_bolt(joint, "ISO 4014", JST_SERIES_METRIC_COARSE, "8.8",
                                         choice.bolt, TEXT_SIZE, choice.smaller, 4, &choice.result,
                                         sizeof choice.result),
                   JST_ERR_LIMIT, "smaller has 4 bytes");
    fail_allocation(0);
    assert_refused(choose(joint, "ISO 4014", "8.8", &choice), JST_ERR_MEMORY, "");
    SET(joint, {"eccentricity.clamping", 9});
    assert_refused(choose(joint, "ISO 4014", "8.8", &choice), JST_ERR_NO_SOLUTION, "lifts an edge");
    SET(joint, {"eccentricity.clamping", 0}, {"cases[0].transverse_x", 10});
    assert_refused(choose(joint, "ISO 4014", "8.8", &choice), JST_ERR_MISSING,
                   "friction.interface");
    SET(joint, {"cases[0].axial_min", 1e4});
    assert_refused(choose(joint, "ISO 4014", "8.8", &choice), JST_ERR_GEOMETRY, "axial_min");
    assert_true(strcmp(choice.bolt, "kept") == 0);
    jst_joint_free(joint);
}

TEST(the_first_size_steps_through_the_table)
{
    jst_joint *joint = loaded_joint(8500); /* the column of 10 kN */
    double diameter;

    SET(joint, {"eccentricity.loading", 5});
    assert_ok(jst_joint_estimate_size(joint, "12.9", &diameter));
    assert_true(diameter == 10); /* two steps for the load and one for the wrench: 40 kN */
    SET(joint, {"cases[0].transverse_x", 2000}, {"cases[0].torque", 9000},
        {"interface.friction_radius", 9}, {"tightening.method", JST_TIGHTEN_IMPACT});
    assert_refused(jst_joint_estimate_size(joint, "8.8", &diameter), JST_ERR_MISSING, "friction");
    SET(joint, {"friction.interface", 0.1});
    assert_ok(jst_joint_estimate_size(joint, "8.8", &diameter));
    assert_true(diameter == 16); /* from 4 kN, four steps and two more: 63 kN */
    assert_refused(jst_joint_estimate_size(joint, "4.6", &diameter), JST_ERR_MODEL, "4.6");
    SET(joint, {"cases[0].axial_max", 5e5});
    assert_refused(jst_joint_estimate_size(joint, "8.8", &diameter), JST_ERR_NO_SOLUTION, "table");
    jst_joint_free(joint);
}

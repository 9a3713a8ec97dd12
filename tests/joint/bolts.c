/* SPDX-License-Identifier: MIT */
/* The bolt models. */
#include "joint/joints.h"

#define E 210000.0
#define ROOT 9.85297925 /* d3 of M12: 12 - 1.226869 x 1.75 */

/* Worked out apart from the library, and as printed by Hotovy (2013) where he has the model. */
static const struct {
    const char *name;
    jst_status (*call)(const jst_joint *, double *);
    double stiffness, printed;
} models[] = {
    [JST_BOLT_PLAIN] = {"plain", jst_bolt_stiffness_plain, 742201, 0},
    [JST_BOLT_STEPPED] = {"stepped", jst_bolt_stiffness_stepped, 628326, 6.283e5},
    [JST_BOLT_JUNKER_KLOSE] = {"junker_klose", jst_bolt_stiffness_junker_klose, 582074, 5.821e5},
    [JST_BOLT_BOSCH_FINDEISEN] = {"bosch_findeisen", jst_bolt_stiffness_bosch_findeisen, 496701,
                                  4.967e5},
    [JST_BOLT_VDI2230_1986] = {"vdi2230_1986", jst_bolt_stiffness_vdi2230_1986, 421860, 4.219e5},
    [JST_BOLT_VDI2230_2015] = {"vdi2230_2015", jst_bolt_stiffness_vdi2230_2015, 413056, 0},
    [JST_BOLT_BIRGER] = {"birger", jst_bolt_stiffness_birger, 488818, 4.888e5},
    [JST_BOLT_SHIGLEY] = {"shigley", jst_bolt_stiffness_shigley, 657804, 0},
};

TEST_EACH(reference_joint_by_each_model, models)
{
    jst_joint *joint = reference_joint();
    const size_t allocations = allocation_count();
    const jst_bolt_compliance bolt = bolt_of(joint, (jst_bolt_model)row);
    double stiffness;

    assert_ok(models[row].call(joint, &stiffness));
    assert_true(allocation_count() == allocations);
    assert_close(stiffness, models[row].stiffness, SIX_DIGITS);
    if (models[row].printed > 0)
        assert_within(stiffness, models[row].printed, 50);
    assert_close(bolt.head + bolt.shank + bolt.free_thread + bolt.engaged_thread + bolt.nut,
                 1 / stiffness, ROUNDING);
    ck_assert_str_eq(jst_bolt_model_name((jst_bolt_model)row), models[row].name);
    assert_true(strlen(jst_bolt_model_source((jst_bolt_model)row)) > 0);
    jst_joint_free(joint);
}

TEST(the_list_of_models_ends)
{
    assert_true(jst_bolt_model_name((jst_bolt_model)COUNT(models)) == NULL);
    assert_true(jst_bolt_model_source((jst_bolt_model)-1) == NULL);
}

TEST(parts_of_the_1986_compliance)
{
    jst_joint *joint = reference_joint();
    const jst_bolt_compliance bolt = bolt_of(joint, JST_BOLT_VDI2230_1986);

    assert_within(bolt.head, 2.021e-7, 5e-11);
    assert_within(bolt.shank, 8.421e-7, 5e-11);
    assert_within(bolt.free_thread, 7.494e-7, 5e-11);
    assert_within(bolt.engaged_thread, 3.747e-7, 5e-11);
    assert_within(bolt.nut, 2.021e-7, 5e-11);
    jst_joint_free(joint);
}

TEST(birgers_engaged_thread)
{
    jst_joint *joint = reference_joint();

    assert_within(bolt_of(joint, JST_BOLT_BIRGER).engaged_thread, 3.590e-7, 5e-11);
    assert_ok(jst_joint_set(joint, "model.thread_factor", 2));
    assert_within(bolt_of(joint, JST_BOLT_BIRGER).engaged_thread, 2 * 3.590e-7, 1e-10);
    /* With a third of the modulus in the nut, the mean of the reciprocals doubles. */
    assert_ok(jst_joint_set(joint, "nut.modulus", E / 3));
    assert_within(bolt_of(joint, JST_BOLT_BIRGER).engaged_thread, 4 * 3.590e-7, 2e-10);
    jst_joint_free(joint);
}

TEST(stragostins_thread_lies_in_birgers_bands)
{
    jst_joint *joint = reference_joint();

    assert_within(bolt_of(joint, JST_BOLT_BIRGER).engaged_thread * E * 12, 0.875, 0.075);
    assert_ok(jst_joint_set_thread(joint, "M12x1"));
    assert_within(bolt_of(joint, JST_BOLT_BIRGER).engaged_thread * E * 12, 0.75, 0.05);
    jst_joint_free(joint);
}

TEST(waisted_hollow_socket_screw_in_a_tapped_hole)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_head(joint, JST_HEAD_SOCKET, 12, 17));
    assert_ok(jst_joint_set_tapped(joint, 18, 70000));
    assert_ok(jst_joint_clear_shanks(joint));
    assert_ok(jst_joint_add_shank(joint, 5, 11, 3));
    assert_ok(jst_joint_add_shank(joint, 20, 9, 4));

    const jst_bolt_compliance bolt = bolt_of(joint, JST_BOLT_VDI2230_2015);

    assert_close(bolt.head, 0.4 * 12 / (E * area(12, 4)), ROUNDING);
    assert_close(bolt.shank, (5 / area(11, 3) + 20 / area(9, 4)) / E, ROUNDING);
    assert_close(bolt.free_thread, 7 / (E * area(ROOT, 4)), 1e-6);
    assert_close(bolt.engaged_thread, 6 / (E * area(ROOT, 4)), 1e-6);
    assert_close(bolt.nut, 0.33 * 12 / (70000 * area(12, 0)), ROUNDING);
    assert_close(bolt_of(joint, JST_BOLT_BOSCH_FINDEISEN).head, 8 / (E * area(11, 3)), ROUNDING);
    assert_close(bolt_of(joint, JST_BOLT_SHIGLEY).engaged_thread, 6 / (E * (84.2665 - area(4, 0))),
                 SIX_DIGITS);
    jst_joint_free(joint);
}

TEST(a_bore_goes_through_a_catalogue_bolt)
{
    jst_joint *joint = catalogue_joint();

    assert_ok(jst_joint_set(joint, "bolt.bore", 5));
    assert_close(bolt_of(joint, JST_BOLT_STEPPED).compliance,
                 (20 / area(12, 5) + 12 / area(ROOT, 5)) / E, 1e-6);
    jst_joint_free(joint);
}

TEST(a_fully_threaded_bolt_has_its_head_on_the_stress_area)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_clear_shanks(joint));
    assert_close(bolt_of(joint, JST_BOLT_BOSCH_FINDEISEN).stiffness, E * 84.2665 / (5 + 32 + 5),
                 SIX_DIGITS);
    jst_joint_free(joint);
}

TEST_EACH(a_stud_has_a_nut_in_place_of_the_head, models)
{
    jst_joint *joint = reference_joint();
    const jst_bolt_compliance bolt = bolt_of(joint, (jst_bolt_model)row);

    assert_ok(jst_joint_set_head(joint, JST_HEAD_NUT, 10, 19));
    assert_close(bolt_of(joint, (jst_bolt_model)row).compliance,
                 bolt.shank + bolt.free_thread + 2 * (bolt.engaged_thread + bolt.nut), ROUNDING);
    assert_ok(jst_joint_set_tapped(joint, 20, 70000));
    assert_close(bolt_of(joint, (jst_bolt_model)row).head, bolt.engaged_thread + bolt.nut,
                 ROUNDING);
    jst_joint_free(joint);
}

TEST(notes_on_bolts)
{
    jst_joint *joint = reference_joint();

    assert_true(bolt_of(joint, JST_BOLT_PLAIN).notes == JST_JOINT_NOTE_SHORT_GRIP);
    assert_true(bolt_of(joint, JST_BOLT_STEPPED).notes == JST_JOINT_NOTE_SHORT_GRIP);
    assert_true(bolt_of(joint, JST_BOLT_BIRGER).notes == 0);
    assert_ok(jst_joint_add_layer(joint, 40, E, 0.3));
    assert_true(bolt_of(joint, JST_BOLT_PLAIN).notes == 0);
    assert_ok(jst_joint_set_thread(joint, "Tr12x3"));
    assert_true(bolt_of(joint, JST_BOLT_BIRGER).notes == JST_JOINT_NOTE_THREAD_PROFILE);
    assert_ok(jst_joint_set_bolt_modulus(joint, 210));
    assert_true(bolt_of(joint, JST_BOLT_PLAIN).notes == JST_JOINT_NOTE_LOW_MODULUS);
    ck_assert_str_eq(jst_joint_note_name(JST_JOINT_NOTE_LOW_MODULUS), "low_modulus");
    assert_true(strstr(jst_joint_note_text(JST_JOINT_NOTE_LOW_MODULUS), "GPa"));
    assert_true(jst_joint_note_name(0) == NULL && jst_joint_note_text(3) == NULL);
    jst_joint_free(joint);
}

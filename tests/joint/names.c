/* SPDX-License-Identifier: MIT */
/* Inputs by name. */
#include <stdio.h>

#include "joint/joint.h"
#include "joint/joints.h"

enum {
    NAME_SIZE = 129
};

static jst_quantity_kind kind_of(const jst_quantity *input)
{
    jst_quantity_kind kind = JST_QUANTITY_REAL;

    assert_ok(jst_quantity_type(input, &kind));
    return kind;
}

/* Puts the index into a name such as "layers[].modulus". False past the end of its list. */
static bool name_of(const jst_joint *joint, const jst_quantity *input, int index, char *name)
{
    const char *pattern = jst_quantity_name(input);
    const int stem = (int)strcspn(pattern, "[");

    snprintf(name, NAME_SIZE, "%.*s%s", stem, pattern, pattern[stem] ? ".count" : "");
    if (!pattern[stem])
        return index == 0;
    if (index >= input_of(joint, name))
        return false;
    snprintf(name, NAME_SIZE, "%.*s[%d%s", stem, pattern, index, pattern + stem + 1);
    return true;
}

static jst_joint *joint_with_lists(void)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "cases.count", 1));
    assert_ok(jst_joint_set(joint, "materials.count", 1));
    assert_ok(jst_joint_set_text(joint, "materials[0].name", "bronze"));
    return joint;
}

TEST(every_numeric_input_is_set_read_guarded_and_unset)
{
    jst_joint *joint = joint_with_lists();
    char name[NAME_SIZE];

    for (size_t i = 0; jst_joint_input(i); i++) {
        const jst_quantity *input = jst_joint_input(i);
        const jst_quantity_kind kind = kind_of(input);
        double least, greatest;

        assert_true(*jst_quantity_description(input) && jst_quantity_unit(input));
        if (kind == JST_QUANTITY_TEXT) {
            assert_refused(jst_quantity_range(input, &least, &greatest), JST_ERR_ARGUMENT, "range");
            continue;
        }
        jst_joint *copy = jst_joint_copy(joint);

        assert_true(name_of(copy, input, 0, name));
        assert_ok(jst_quantity_range(input, &least, &greatest));
        assert_ok(jst_joint_set(copy, name, greatest));
        assert_refused(jst_joint_set(copy, name, NAN), JST_ERR_ARGUMENT, name);
        assert_refused(jst_joint_set(copy, name, INFINITY), JST_ERR_ARGUMENT, name);
        assert_refused(jst_joint_set(copy, name, least - 1),
                       kind == JST_QUANTITY_CHOICE ? JST_ERR_UNKNOWN : JST_ERR_ARGUMENT, name);
        assert_true(input_of(copy, name) == greatest &&
                    origin_of(copy, name) == JST_ORIGIN_EXPLICIT);
        assert_ok(jst_joint_unset(copy, name));
        assert_true(origin_of(copy, name) != JST_ORIGIN_EXPLICIT);
        jst_joint_free(copy);
    }
    jst_joint_free(joint);
}

static bool is_of_layers_only(size_t offset, size_t washer)
{
    return offset >= washer + offsetof(struct jsti_part, settling) &&
           offset < washer + sizeof(struct jsti_part);
}

/* The required safeties have room for further checks, and a washer for a gasket's data. */
static bool is_spare_room(size_t offset)
{
    const size_t check = (offset - JSTI_JOINT_AT(required_safety)) / sizeof(double);

    return (check < JSTI_MOST_CHECKS && !jst_check_name(check)) ||
           is_of_layers_only(offset, JSTI_JOINT_AT(head_washer)) ||
           is_of_layers_only(offset, JSTI_JOINT_AT(nut_washer));
}

/* A member of the inputs without a row would start as 0 instead of unset. */
TEST(the_table_names_every_stored_input)
{
    jst_joint *joint = jst_joint_new();

    for (size_t offset = 0; offset < JSTI_JOINT_AT(shanks); offset += sizeof(double))
        assert_true(isnan(jsti_value_at(&joint->given, offset)) || is_spare_room(offset));
    jst_joint_free(joint);
}

static void copy_explicit_inputs(const jst_joint *from, jst_joint *to)
{
    char name[NAME_SIZE], text[NAME_SIZE];

    for (size_t i = 0; jst_joint_input(i); i++) {
        for (int index = 0; name_of(from, jst_joint_input(i), index, name); index++) {
            if (origin_of(from, name) != JST_ORIGIN_EXPLICIT)
                continue;
            if (jst_joint_get_text(from, name, text, sizeof text) == JST_OK)
                assert_ok(jst_joint_set_text(to, name, text));
            else
                assert_ok(jst_joint_set(to, name, input_of(from, name)));
        }
    }
}

TEST(the_explicit_inputs_rebuild_a_joint)
{
    jst_joint *joint = catalogue_joint(), *rebuilt = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "m12 x 1,25"));
    assert_ok(jst_joint_use_class(joint, "A4-80"));
    assert_ok(jst_joint_set_tapped(joint, 9, 70000));
    assert_ok(jst_joint_use_nut(joint, "DIN 934"));
    assert_ok(jst_joint_use_washer(joint, JST_END_NUT, "ISO 7089"));
    assert_ok(jst_joint_set_text(joint, "nut_washer.material", "titanium"));
    assert_ok(jst_joint_add_plate(joint, 3, "aluminium"));
    assert_ok(jst_joint_set_models(joint, JST_BOLT_BIRGER, JST_MEMBER_BACH));
    copy_explicit_inputs(joint, rebuilt);
    assert_true(load_factor_of(rebuilt) == load_factor_of(joint));
    jst_joint_free(joint);
    jst_joint_free(rebuilt);
}

static const char *const texts[][2] = {
    {"bolt.designation", "ISO 4762 M8x30-12.9"},
    {"bolt.thread", "M8x1"},
    {"bolt.class", "8.8"},
    {"nut.standard", "DIN 934"},
    {"head_washer.standard", "ISO 7089"},
    {"tapped.material", "S355J0"},
    {"load_introduction.type", "SV2"},
};

TEST_EACH(text_is_set_read_and_unset, texts)
{
    const char *name = texts[row][0];
    jst_joint *joint = jst_joint_new();
    char text[NAME_SIZE];

    assert_ok(jst_joint_set_text(joint, name, texts[row][1]));
    assert_refused(jst_joint_set_text(joint, name, "nonsense"), JST_ERR_UNKNOWN, "nonsense");
    assert_refused(jst_joint_set_text(joint, name, NULL), JST_ERR_ARGUMENT, name);
    assert_ok(jst_joint_get_text(joint, name, text, sizeof text));
    ck_assert_str_eq(text, texts[row][1]);
    assert_ok(jst_joint_unset(joint, name));
    assert_refused(jst_joint_get_text(joint, name, text, sizeof text), JST_ERR_MISSING, name);
    jst_joint_free(joint);
}

static const char *const misspellings[][2] = {
    {"flange.outer_diamter", "did you mean \"flange.outer_diameter\""},
    {"surrounding_diameter", "did you mean \"flange.surrounding_diameter\""},
    {"layer[0].thickness", "did you mean \"layers[0].thickness\""},
    {"layers[].thickness", "did you mean \"layers[0].thickness\""},
    {"layers[-1].thickness", "did you mean"},
    {"layers[18446744073709551616].thickness", "did you mean"},
    {"layers[2].thickness", "2 layers"},
    {"", "unknown input"},
};

TEST_EACH(an_unknown_name_gets_a_suggestion, misspellings)
{
    jst_joint *joint = reference_joint();

    assert_refused(jst_joint_set(joint, misspellings[row][0], 1), JST_ERR_UNKNOWN,
                   misspellings[row][1]);
    jst_joint_free(joint);
}

TEST(numbers_and_text_are_not_mixed_up)
{
    jst_joint *joint = reference_joint();
    char text[NAME_SIZE];
    double value;

    assert_refused(jst_joint_set(joint, "bolt.thread", 12), JST_ERR_ARGUMENT, "text");
    assert_refused(jst_joint_get(joint, "bolt.thread", &value), JST_ERR_ARGUMENT, "text");
    assert_refused(jst_joint_set_text(joint, "head.height", "8"), JST_ERR_ARGUMENT, "number");
    assert_refused(jst_joint_get_text(joint, "head.height", text, sizeof text), JST_ERR_ARGUMENT,
                   "number");
    assert_refused(jst_joint_set(joint, "head.kind", 0.5), JST_ERR_UNKNOWN, "enumerator");
    assert_refused(jst_joint_set(joint, "layers.count", 1.5), JST_ERR_ARGUMENT, "whole number");
    assert_true(!jst_quantity_name(NULL) && !jst_quantity_unit(NULL) &&
                !jst_quantity_choice(NULL, 0));
    jst_joint_free(joint);
}

TEST(a_default_that_other_inputs_make_impossible_has_no_value)
{
    jst_joint *joint = reference_joint();
    jst_origin origin = JST_ORIGIN_DEFAULT;
    double far_edge = 7;

    assert_ok(jst_joint_set(joint, "interface.length", 40));
    assert_ok(jst_joint_set(joint, "interface.edge", 45));
    assert_refused(jst_joint_get(joint, "interface.far_edge", &far_edge), JST_ERR_MISSING,
                   "would make it -5");
    assert_ok(jst_joint_origin(joint, "interface.far_edge", &origin));
    assert_true(origin == JST_ORIGIN_UNSET && far_edge == 7);
    assert_ok(jst_joint_set(joint, "interface.edge", 25));
    assert_true(input_of(joint, "interface.far_edge") == 15);
    jst_joint_free(joint);
}

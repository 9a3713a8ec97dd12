/* SPDX-License-Identifier: MIT */
/* The load factor, load sharing and the joint diagram. */
#include "joint/joints.h"

static jst_load_share share_of(const jst_joint *joint, double preload, double load)
{
    jst_load_share share = {0};

    assert_ok(jst_joint_share_load(joint, preload, load, &share, sizeof share));
    return share;
}

static jst_stiffness stiffness_of(const jst_joint *joint)
{
    jst_stiffness stiffness = {0};

    assert_ok(jst_joint_stiffness(joint, &stiffness, sizeof stiffness));
    return stiffness;
}

static jst_joint *measured_joint(double bolt, double member)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_stiffnesses(joint, bolt, member));
    return joint;
}

TEST(reference_joint_with_the_1986_models)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_models(joint, JST_BOLT_VDI2230_1986, JST_MEMBER_VDI2230_1986));

    const size_t allocations = allocation_count();
    const jst_load_share share = share_of(joint, 7625, 5000);

    assert_true(allocation_count() == allocations);
    assert_close(share.load_factor, 0.104412, SIX_DIGITS);
    assert_close(share.bolt_force, 8147.06, SIX_DIGITS);
    assert_close(share.clamp_force, 3147.06, SIX_DIGITS);
    assert_close(share.opening_load, 8513.95, SIX_DIGITS);
    assert_close(share.bolt_stretch, 0.0180747, SIX_DIGITS);
    assert_close(share.member_shortening, 0.00210723, SIX_DIGITS);
    assert_true(share.state == JST_JOINT_CLOSED && share.notes == 0);
    jst_joint_free(joint);
}

TEST(the_default_models_are_those_of_2015)
{
    jst_joint *joint = reference_joint();

    assert_close(load_factor_of(joint), 413056.0 / (413056 + 2580898), SIX_DIGITS);
    assert_ok(jst_joint_set(joint, "model.member_stiffness", 3.28e6));
    assert_close(load_factor_of(joint), 413056.0 / (413056 + 3.28e6), SIX_DIGITS);
    jst_joint_free(joint);
}

TEST(measured_stiffnesses_need_no_geometry)
{
    jst_joint *joint = measured_joint(1 / 2.5e-6, 1 / 0.5e-6);

    assert_close(load_factor_of(joint), 1.0 / 6, ROUNDING);
    jst_joint_free(joint);
}

TEST(the_linear_law_ends_at_opening_and_at_slackening)
{
    jst_joint *joint = measured_joint(138e3, 862e3);
    const jst_load_share open = share_of(joint, 30000, 40000);
    const jst_load_share pressed = share_of(joint, 30000, -1000);
    const jst_load_share slack = share_of(joint, 30000, -300000);

    assert_within(open.opening_load, 34803, 0.5);
    assert_true(open.state == JST_JOINT_OPEN && open.bolt_force == 40000 && open.clamp_force == 0);
    assert_true(pressed.state == JST_JOINT_CLOSED);
    assert_close(pressed.clamp_force, 30862, ROUNDING);
    assert_close(slack.slack_load, -30000 / 0.138, ROUNDING);
    assert_true(slack.state == JST_JOINT_SLACK && slack.bolt_force == 0 &&
                slack.clamp_force == 300000);
    assert_true(share_of(joint, 0, 500).bolt_force == 500);
    jst_joint_free(joint);
}

/* Bolt and interface balance the load, and both ends of the load lie on the diagram's lines. */
TEST(forces_balance_and_lie_on_the_diagram)
{
    uint64_t seed = 21;
    jst_joint *joint = measured_joint(4e5, 2e6);

    for (int i = 0; i < 500; i++) {
        const double load = random_uniform(&seed, -2e5, 4e4);
        jst_diagram d;

        assert_ok(jst_joint_set(joint, "load_introduction.factor", random_uniform(&seed, 0.1, 1)));
        assert_ok(jst_joint_diagram(joint, 1e4, load, &d, sizeof d));

        const double on_bolt = d.apex_force * d.load_displacement / d.apex_displacement;
        const double on_members = d.apex_force * (d.foot_displacement - d.load_displacement) /
                                  (d.foot_displacement - d.apex_displacement);

        assert_within(d.bolt_force - d.clamp_force, load, 1e-8);
        assert_within(d.bolt_force, fmax(on_bolt, 0), 1e-6);
        assert_within(d.clamp_force, fmax(on_members, 0), 1e-6);
        assert_close(d.foot_displacement, 1e4 / 4e5 + 1e4 / 2e6, ROUNDING);
    }
    jst_joint_free(joint);
}

TEST(a_tapped_part_adds_to_the_load_factor_of_the_2015_bolt_alone)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_tapped(joint, 18, 70000));

    const jst_stiffness k = stiffness_of(joint);
    const double whole = k.bolt_compliance + k.member_compliance;

    assert_close(k.load_factor, (k.member_compliance + 0.33 * 12 / (70000 * area(12, 0))) / whole,
                 ROUNDING);
    assert_ok(jst_joint_set_text(joint, "model.tapped_term", "no"));
    assert_close(load_factor_of(joint), k.member_compliance / whole, ROUNDING);
    assert_ok(jst_joint_unset(joint, "model.tapped_term"));
    assert_ok(jst_joint_set_text(joint, "model.bolt", "vdi2230_1986"));
    assert_true(stiffness_of(joint).tapped_compliance == 0);
    jst_joint_free(joint);
}

TEST(a_load_factor_of_one_never_opens)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "eccentricity.clamping", 10));
    assert_ok(jst_joint_set(joint, "eccentricity.loading", 500));

    const jst_load_share share = share_of(joint, 1e4, 1e6);

    assert_true(share.load_factor > 1 && share.opening_load == INFINITY);
    assert_true(share.notes == (JST_JOINT_NOTE_NEVER_OPENS | JST_JOINT_NOTE_ECCENTRIC));
    jst_joint_free(joint);
}

/* The cylinder cover of VDI 2230 (2015), example B5, against its printed figures. */
TEST(eccentric_load_factor_of_example_b5)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4762 M20x60-10.9"));
    assert_ok(jst_joint_set_bolt_modulus(joint, 205000));
    assert_ok(jst_joint_add_shank(joint, 7.5, 20, 0));
    assert_ok(jst_joint_set_text(joint, "tapped.material", "E295"));
    assert_ok(jst_joint_add_plate(joint, 35, "E295"));
    assert_ok(jst_joint_set_flange(joint, 22, 39.1));
    assert_ok(jst_joint_set(joint, "flange.surrounding_diameter", 87.1));
    assert_ok(jst_joint_set(joint, "eccentricity.clamping", -1.7));
    assert_ok(jst_joint_set(joint, "eccentricity.loading", 24));
    assert_ok(jst_joint_set(joint, "interface.length", 33));
    assert_ok(jst_joint_set(joint, "interface.width", 51.4));
    assert_ok(jst_joint_set(joint, "load_introduction.factor", 0.28));

    const jst_stiffness k = stiffness_of(joint);

    assert_close(k.bolt_compliance, 1.157e-6, 0.005);
    assert_close(k.member_compliance, 0.2458e-6, 0.005);
    assert_close(k.clamping_compliance, 0.25e-6, 0.005);
    assert_close(k.loading_compliance, 0.184e-6, 0.005);
    assert_close(k.load_factor, 0.057, 0.005);
    assert_true(k.notes == 0);
    jst_joint_free(joint);
}

/* Corners of the guideline's table, and the interpolations of its examples B1, B4 and B5. */
static const struct {
    const char *type;
    double arm, offset, factor;
} introductions[] = {
    {"SV1", 0, 0, 0.70},       {"SV6", 0.3, 0.5, 0.03},      {"SV3", 9, 9, 0.04},
    {"SV4", 0, 0.093, 0.3456}, {"SV1", 2.95 / 45, 0, 0.582}, {"SV1", 0, 0.321, 0.28215},
};

TEST_EACH(load_introduction_from_the_joint_type, introductions)
{
    jst_joint *joint = reference_joint();
    const double at_the_faces = load_factor_of(joint);

    assert_ok(jst_joint_set_text(joint, "load_introduction.type", introductions[row].type));
    assert_ok(jst_joint_set(joint, "load_introduction.arm", 32 * introductions[row].arm));
    assert_ok(jst_joint_set(joint, "load_introduction.offset", 32 * introductions[row].offset));
    assert_close(load_factor_of(joint), introductions[row].factor * at_the_faces, 1e-9);
    jst_joint_free(joint);
}

TEST(an_arm_without_a_joint_type_is_not_ignored)
{
    jst_joint *joint = reference_joint();
    double load_factor;

    assert_ok(jst_joint_set(joint, "load_introduction.arm", 5));
    assert_refused(jst_joint_load_factor(joint, &load_factor), JST_ERR_MISSING,
                   "introduction.type");
    jst_joint_free(joint);
}

/* SPDX-License-Identifier: MIT */
/* The vector path against single calls, on every instruction set that this processor has. */
#include "handles.h"
#include "random_joint.h"
#include "sweep/sweep.h"

enum {
    JOINTS = 900,
    MOST_ROWS = 140,
    MOST_INPUTS = 5
};

static const char *const outputs[] = {"load_factor",     "bolt_stiffness",    "member_stiffness",
                                      "bolt_compliance", "member_compliance", "notes"};

static const char *const sweepable[] = {
    "layers[].thickness",
    "layers[].thickness",
    "layers[].modulus",
    "layers[].hole_diameter",
    "layers[].outer_diameter",
    "layers[].poisson",
    "flange.hole_diameter",
    "flange.outer_diameter",
    "flange.outer_diameter",
    "flange.surrounding_diameter",
    "head.bearing_diameter",
    "head.height",
    "bolt.modulus",
    "shanks[].length",
    "nut.height",
    "nut.bearing_diameter",
    "nut.modulus",
    "tapped.engaged_length",
    "tapped.modulus",
    "tapped.seat_diameter",
    "head_washer.thickness",
    "head_washer.hole_diameter",
    "head_washer.modulus",
    "nut_washer.outer_diameter",
    "nut_washer.hole_diameter",
    "model.cone_slope",
    "load_introduction.factor",
    "friction.thread",
    "bolt.length",
};

struct trial {
    const jst_joint *joint;
    size_t rows, input_count;
    char names[MOST_INPUTS][NAME_SIZE];
    struct jsti_input inputs[MOST_INPUTS];
    double values[MOST_INPUTS][MOST_ROWS];
    double expected[COUNT(outputs)][MOST_ROWS];
    jst_status statuses[MOST_ROWS];
};

/* Mostly near the usual value; else far from it, impossible, or on the edge of a check. */
static double random_value(uint64_t *seed, double usual)
{
    static const double impossible[] = {NAN, INFINITY, -INFINITY, 0, -0.0, -5, 1e300, 5e-324};
    static const double edges[] = {12, 13, 13.5, 16, 18, 20, 24, 1e-4, 1e6};
    static const double nudges[] = {0, 0, 3e-10, -3e-10, 8e-10, -8e-10, 2e-9, -2e-9};
    const size_t kind = random_index(seed, 40);
    const double nudge = 1 + nudges[random_index(seed, COUNT(nudges))];

    if (kind == 0)
        return impossible[random_index(seed, COUNT(impossible))];
    if (kind < 4)
        return edges[random_index(seed, COUNT(edges))] * nudge;
    if (kind < 6)
        return usual * random_logarithmic(seed, 1e-5, 1e3);
    return usual *
           (kind < 16 ? random_logarithmic(seed, 0.4, 2.5) : random_uniform(seed, 0.97, 1.1));
}

static void add_column(uint64_t *seed, struct trial *trial)
{
    const size_t k = trial->input_count;
    double usual = 15;

    random_member(seed, trial->joint, sweepable[random_index(seed, COUNT(sweepable))],
                  trial->names[k]);
    if (jsti_input_find(jsti_joint_subject.type, trial->joint, trial->names[k],
                        &trial->inputs[k]) != JST_OK)
        return;
    if (jst_joint_get(trial->joint, trial->names[k], &usual) != JST_OK && random_index(seed, 4))
        return;
    for (size_t j = 0; j < k; j++)
        if (jsti_same_input(trial->inputs[j], trial->inputs[k]))
            return;
    for (size_t i = 0; i < trial->rows; i++)
        trial->values[k][i] = random_value(seed, usual);
    trial->input_count++;
}

static void call_singly(struct trial *trial)
{
    jst_joint *joint = jst_joint_copy(trial->joint);

    for (size_t i = 0; i < trial->rows; i++) {
        jst_stiffness s;
        jst_status status = JST_OK;

        for (size_t k = 0; k < trial->input_count && status == JST_OK; k++)
            status = jst_joint_set(joint, trial->names[k], trial->values[k][i]);
        trial->statuses[i] = status == JST_OK ? jst_joint_stiffness(joint, &s, sizeof s) : status;
        if (trial->statuses[i] == JST_OK) {
            trial->expected[0][i] = s.load_factor;
            trial->expected[1][i] = s.bolt_stiffness;
            trial->expected[2][i] = s.member_stiffness;
            trial->expected[3][i] = s.bolt_compliance;
            trial->expected[4][i] = s.member_compliance;
            trial->expected[5][i] = (double)s.notes;
        }
    }
    jst_joint_free(joint);
}

static struct jsti_sweep_summary compare(const struct trial *trial, enum jsti_instruction_set set)
{
    double results[COUNT(outputs)][MOST_ROWS];
    int32_t statuses[MOST_ROWS];
    struct jsti_output found[COUNT(outputs)];
    const double(*in)[MOST_ROWS] = trial->values;
    const struct jsti_columns columns = {
        trial->rows,
        trial->input_count,
        COUNT(outputs),
        INPUTS(in[0], in[1], in[2], in[3], in[4]),
        OUTPUTS(results[0], results[1], results[2], results[3], results[4], results[5]),
        statuses};
    const struct jsti_sweep sweep = {
        &jsti_joint_subject, trial->joint, trial->inputs, found, columns, set};
    struct jsti_sweep_summary outcome;

    memset(statuses, 0xFF, sizeof statuses);
    assert_ok(jsti_outputs_find(&jsti_joint_subject, COUNT(outputs), outputs, found));
    assert_ok(jsti_sweep_run(&sweep, 1, &outcome));
    for (size_t i = 0; i < trial->rows; i++) {
        assert_true(statuses[i] == (int32_t)trial->statuses[i]);
        for (size_t k = 0; k < COUNT(outputs); k++) {
            if (statuses[i] == JST_OK)
                assert_true(results[k][i] == trial->expected[k][i]);
            else
                assert_true(isnan(results[k][i]));
        }
    }
    return outcome;
}

static struct jsti_sweep_summary compare_on_every_set(struct trial *trial)
{
    call_singly(trial);

    const struct jsti_sweep_summary portable = compare(trial, JSTI_WITH_PORTABLE);

    for (int set = JSTI_WITH_AVX2; set <= (int)jsti_best_instruction_set(); set++)
        assert_true(compare(trial, (enum jsti_instruction_set)set).batched == portable.batched);
    return portable;
}

TEST(random_joints_agree_with_single_calls)
{
    static struct trial trial;
    uint64_t seed = 7;
    size_t rows = 0, failed = 0, batched = 0;

    /* Never thinned: over fewer joints, the shares of failed and batched rows scatter widely. */
    for (int i = 0; i < JOINTS; i++) {
        jst_joint *joint = random_joint(&seed);

        trial.joint = joint;
        trial.rows = 16 + random_index(&seed, MOST_ROWS - 15);
        trial.input_count = 0;
        for (size_t k = 2 + random_index(&seed, MOST_INPUTS - 1); k > 0; k--)
            add_column(&seed, &trial);

        const struct jsti_sweep_summary outcome = compare_on_every_set(&trial);

        rows += trial.rows;
        failed += outcome.failed;
        batched += outcome.batched;
        jst_joint_free(joint);
    }
    assert_true(failed > rows / 5 && batched > rows / 5);
}

static const struct {
    const char *name;
    double value;
    bool served;
} variants[] = {
    {"bolt.length", 80, true},
    {"tapped.engaged_length", 18, true},
    {"model.member", JST_MEMBER_SHIGLEY, true},
    {"model.bolt", JST_BOLT_BIRGER, true},
    {"model.member", JST_MEMBER_ROETSCHER, false},
    {"model.member_stiffness", 2e6, false},
    {"head.chamfer_diameter", 14, false},
    {"head.kind", JST_HEAD_NUT, false},
    {"load_introduction.type", 0, false},
    {"eccentricity.clamping", 2, false},
};

/* The first row is the pilot. The second has a grip exactly as long as the shank. */
TEST_EACH(the_vector_path_takes_every_good_row_or_none, variants)
{
    static struct trial trial = {
        .rows = MOST_ROWS, .input_count = 1, .names = {"layers[0].thickness"}};
    jst_joint *joint = loaded_joint();

    assert_ok(jst_joint_set(joint, variants[row].name, variants[row].value));
    assert_ok(jsti_input_find(jsti_joint_subject.type, joint, trial.names[0], trial.inputs));
    trial.joint = joint;
    for (size_t i = 0; i < MOST_ROWS; i++)
        trial.values[0][i] = i == 1 ? 4 : 5 + 0.2 * (double)i;
    assert_true(compare_on_every_set(&trial).batched == (variants[row].served ? MOST_ROWS - 1 : 0));
    jst_joint_free(joint);
}

TEST(the_vector_path_gives_the_notes_of_profile_and_flange)
{
    static struct trial trial = {
        .rows = MOST_ROWS, .input_count = 1, .names = {"flange.outer_diameter"}};
    jst_joint *joint = loaded_joint();

    assert_ok(jst_joint_set_thread(joint, "Tr12x2"));
    assert_ok(jsti_input_find(jsti_joint_subject.type, joint, trial.names[0], trial.inputs));
    trial.joint = joint;
    for (size_t i = 0; i < MOST_ROWS; i++)
        trial.values[0][i] = 30 + (double)i;
    assert_true(compare_on_every_set(&trial).batched == MOST_ROWS - 1);
    assert_true(trial.expected[5][MOST_ROWS - 1] ==
                (JST_JOINT_NOTE_THREAD_PROFILE | JST_JOINT_NOTE_WIDE_FLANGE));
    jst_joint_free(joint);
}

/* Refusals that random rows seldom meet alone. Each sweep runs from good rows into them. */
static const struct {
    struct {
        const char *name;
        double value;
    } settings[4];
    const char *swept;
    double from, to;
} boundaries[] = {
    /* The cones' slope falls to 0. */
    {{{"shanks.count", 0}, {"layers.count", 1}, {"flange.outer_diameter", 20}},
     "layers[0].thickness",
     1e-3,
     1e-4},
    /* Too little of the bolt stands out to be an engaged length. */
    {{{"far_end", JST_FAR_END_TAPPED}, {"bolt.length", 40}}, "layers[0].thickness", 23.9997, 24},
    /* A part falls through the hole below it, or the one above. */
    {{{"far_end", JST_FAR_END_TAPPED},
      {"tapped.engaged_length", 12},
      {"layers[1].hole_diameter", 22}},
     "layers[0].outer_diameter",
     30,
     20},
    {{{"far_end", JST_FAR_END_TAPPED},
      {"tapped.engaged_length", 12},
      {"layers[0].hole_diameter", 18}},
     "layers[1].outer_diameter",
     30,
     13},
};

TEST_EACH(the_vector_path_stops_where_the_single_call_does, boundaries)
{
    static struct trial trial = {.rows = MOST_ROWS, .input_count = 1};
    const double from = boundaries[row].from, to = boundaries[row].to;
    jst_joint *joint = loaded_joint();

    for (size_t i = 0; boundaries[row].settings[i].name; i++)
        assert_ok(jst_joint_set(joint, boundaries[row].settings[i].name,
                                boundaries[row].settings[i].value));
    jsti_format(trial.names[0], NAME_SIZE, "%s", boundaries[row].swept);
    assert_ok(jsti_input_find(jsti_joint_subject.type, joint, trial.names[0], trial.inputs));
    trial.joint = joint;
    for (size_t i = 0; i < MOST_ROWS; i++)
        trial.values[0][i] = from + (to - from) * (double)i / MOST_ROWS;

    const struct jsti_sweep_summary outcome = compare_on_every_set(&trial);

    assert_true(outcome.failed > 0 && outcome.batched > 0);
    jst_joint_free(joint);
}

/* SPDX-License-Identifier: MIT */
/* Sweeps against NumPy, on one and two threads, over few and many rows, and with verification. */
#include "bench/peer.h"

#include "sweep/order.h"
#include "sweep/sweep.h"

enum {
    ROWS = 1000000,
    MOST_ROWS = 10000000,
    INPUTS = 3,
    ROUNDS = 25,
    NUMPY_ROUNDS = 100,
    THREAD_ROUNDS = 400 /* both cores are seldom free at once on a shared machine */
};

static const char *const input_names[INPUTS] = {"layers[0].thickness", "layers[0].modulus",
                                                "flange.outer_diameter"};
static const char *const load_factor[] = {"load_factor"};
static double *inputs[INPUTS], *results;

/* The same numbers are in sweep_numpy.py. */
static jst_joint *make_joint(int layers, bool tapped)
{
    jst_joint *joint = jst_joint_new();

    must(jst_joint_set_thread(joint, "M12"));
    must(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19));
    must(jst_joint_add_shank(joint, 20, 12, 0));
    must(jst_joint_set_bolt_modulus(joint, 210000));
    must(tapped ? jst_joint_set_tapped(joint, 18, 70000) : jst_joint_set_nut(joint, 10, 19));
    must(jst_joint_set_flange(joint, 12.2, 55));
    must(jst_joint_add_layer(joint, 32, 210000, 0.3));
    if (layers == 3) {
        must(jst_joint_add_layer(joint, 6, 70000, 0.33));
        must(jst_joint_add_layer(joint, 8, 210000, 0.3));
    }
    return joint;
}

/* Multiples of irrational numbers fill the ranges evenly, in no order that helps. */
static void make_rows(void)
{
    static const double least[INPUTS] = {20, 70000, 22}, greatest[INPUTS] = {80, 210000, 120};

    results = malloc(MOST_ROWS * sizeof *results);
    for (int k = 0; k < INPUTS; k++) {
        const double step = sqrt(2 + k * k);

        inputs[k] = malloc(MOST_ROWS * sizeof *inputs[k]);
        need(inputs[k] && results, "out of memory");
        for (int i = 0; i < MOST_ROWS; i++)
            inputs[k][i] = least[k] + (greatest[k] - least[k]) * (i * step - floor(i * step));
    }
}

struct task {
    const jst_joint *joint;
    size_t rows;
    unsigned threads;
    enum jsti_instruction_set instructions; /* for sweep_with() alone */
};

static void sweep(void *context)
{
    const struct task *task = context;

    must(jst_joint_sweep(task->joint, task->rows, INPUTS, input_names,
                         (const double *const *)inputs, 1, load_factor, &results, NULL,
                         task->threads));
}

static void sweep_with(void *context)
{
    const struct task *task = context;
    struct jsti_input swept[INPUTS];
    struct jsti_output output;
    struct jsti_sweep_summary outcome;
    const struct jsti_columns columns = {task->rows, INPUTS, 1, (const double *const *)inputs,
                                         &results,   NULL};
    const struct jsti_sweep plan = {&jsti_joint_subject, task->joint, swept, &output, columns,
                                    task->instructions};

    for (int k = 0; k < INPUTS; k++)
        must(jsti_input_find(jsti_joint_subject.type, task->joint, input_names[k], &swept[k]));
    must(jsti_output_find(&jsti_joint_subject, load_factor[0], &output));
    must(jsti_sweep_run(&plan, task->threads, &outcome));
}

static void numpy_whole(void *peer)
{
    ask_peer(peer, 'w');
}

static void numpy_sliced(void *peer)
{
    ask_peer(peer, 's');
}

/* Hands NumPy the rows, and makes sure that it finds the results that the sweep left. */
static struct peer start_numpy(int layers, bool tapped)
{
    const struct peer numpy = start_peer("tests/bench/sweep_numpy.py");

    fprintf(numpy.requests, "%d %d %d\n", layers, tapped, ROWS);
    for (int k = 0; k < INPUTS; k++)
        fwrite(inputs[k], sizeof(double), ROWS, numpy.requests);
    fflush(numpy.requests);
    for (int i = 0; i < ROWS; i++) {
        double theirs;

        need(fread(&theirs, sizeof theirs, 1, numpy.replies) == 1,
             "this benchmark needs NumPy: run 'make deps bench'");
        need(fabs(theirs / results[i] - 1) < 1e-12, "NumPy and the sweep disagree");
    }
    return numpy;
}

static double per_row(struct contestant contestant, size_t rows)
{
    return 1e9 * contestant.seconds / (double)rows;
}

/* Keeps the best times of one thread and two, and gives the median ratio of neighbouring runs. */
static double race_threads(struct contestant *pair)
{
    double best[] = {pair[0].seconds, INFINITY};
    double ratios[THREAD_ROUNDS], sorted[THREAD_ROUNDS], spare[THREAD_ROUNDS];

    for (size_t i = 0; i < THREAD_ROUNDS; i++) {
        race(pair, 2, 1);
        ratios[i] = pair[0].seconds / pair[1].seconds;
        best[0] = fmin(best[0], pair[0].seconds);
        best[1] = fmin(best[1], pair[1].seconds);
    }
    pair[0].seconds = best[0];
    pair[1].seconds = best[1];
    jsti_sort(ratios, THREAD_ROUNDS, sorted, spare);
    return sorted[THREAD_ROUNDS / 2];
}

static void race_numpy(const char *name, int layers, bool tapped)
{
    jst_joint *joint = make_joint(layers, tapped);
    struct task one = {.joint = joint, .rows = ROWS, .threads = 1}, two = one;

    two.threads = 2;
    sweep(&one);

    struct peer numpy = start_numpy(layers, tapped);
    struct contestant c[] = {
        {numpy_whole, &numpy, 0}, {numpy_sliced, &numpy, 0}, {sweep, &one, 0}, {sweep, &two, 0}};

    race(c, 3, NUMPY_ROUNDS);
    stop_peer(&numpy);

    const double gain = c[0].seconds / c[2].seconds;
    const double typical = race_threads(&c[2]);
    const double scaling = c[2].seconds / c[3].seconds;

    printf("%-13s %6.1f %9.1f %9.2f %9.2f %8.1f %-6s %5.2f %-6s %7.2f\n", name, per_row(c[0], ROWS),
           per_row(c[1], ROWS), per_row(c[2], ROWS), per_row(c[3], ROWS), gain, verdict(gain >= 2),
           scaling, verdict(scaling >= 1.7), typical);
    jst_joint_free(joint);
}

static void race_instruction_sets(const jst_joint *joint)
{
    static const char *const names[] = {"portable", "AVX2", "AVX-512"};

    printf("One layer, ns a row by instruction set:");
    for (int set = 0; set <= JSTI_WITH_AVX512 && set <= (int)jsti_best_instruction_set(); set++) {
        struct task task = {joint, ROWS, 1, (enum jsti_instruction_set)set};
        struct contestant contestant = {sweep_with, &task, 0};

        race(&contestant, 1, ROUNDS);
        printf("  %s %.2f", names[set], per_row(contestant, ROWS));
    }
    putchar('\n');
}

static void race_sizes(const jst_joint *joint)
{
    struct task tasks[] = {{joint, ROWS / 10, 1, 0}, {joint, ROWS, 1, 0}, {joint, MOST_ROWS, 1, 0}};
    struct contestant c[] = {{sweep, &tasks[0], 0}, {sweep, &tasks[1], 0}, {sweep, &tasks[2], 0}};

    race(c, JSTI_COUNT(c), ROUNDS);

    const double few = per_row(c[0], tasks[0].rows), many = per_row(c[2], tasks[2].rows);

    printf("One layer, ns a row by rows:  1e5 %.2f  1e6 %.2f  1e7 %.2f  (within 1.25 times: %s)\n",
           few, per_row(c[1], ROWS), many, verdict(many <= 1.25 * few));
}

enum {
    SCALAR_ROWS = 20000
};

struct scalar_task {
    const jst_joint *joint;
    size_t count;
    const char *const *outputs;
    unsigned threads;
};

static void sweep_results(void *context)
{
    const struct scalar_task *task = context;
    double *outputs[8];

    for (size_t k = 0; k < task->count; k++)
        outputs[k] = results + k * SCALAR_ROWS;
    must(jst_joint_sweep(task->joint, SCALAR_ROWS, INPUTS, input_names,
                         (const double *const *)inputs, task->count, task->outputs, outputs, NULL,
                         task->threads));
}

static void race_verification(jst_joint *joint)
{
    static const char *const clamp[] = {"share.clamp_force"};
    static const char *const checks[] = {"verdict.passed",       "check.yield.safety",
                                         "check.fatigue.safety", "check.head_pressure.safety",
                                         "check.slip.safety",    "check.opening.safety"};
    struct scalar_task tasks[] = {{joint, 1, clamp, 1},
                                  {joint, JSTI_COUNT(checks), checks, 1},
                                  {joint, JSTI_COUNT(checks), checks, 2}};
    struct contestant c[] = {{sweep_results, &tasks[0], 0},
                             {sweep_results, &tasks[1], 0},
                             {sweep_results, &tasks[2], 0}};

    must(jst_joint_use_class(joint, "10.9"));
    must(jst_joint_use_nut(joint, "ISO 4032"));
    must(jst_joint_set_friction(joint, 0.12, 0.12));
    must(jst_joint_set_tightening(joint, JST_TIGHTEN_CALIBRATED_TORQUE));
    must(jst_joint_set(joint, "tightening.preload", 50000));
    must(jst_joint_set(joint, "friction.interface", 0.15));
    must(jst_joint_set(joint, "embedding.amount", 0.008));
    must(jst_joint_set(joint, "layers[0].limiting_pressure", 760));
    must(jst_joint_add_case(joint, 0, 10000, 1500, 0));
    race(c, JSTI_COUNT(c), ROUNDS);
    printf("Load sharing, on the scalar path: %.0f ns a row\n", per_row(c[0], SCALAR_ROWS));
    printf("Full verification: %.2g rows a second on one thread, %.2g on two\n",
           SCALAR_ROWS / c[1].seconds, SCALAR_ROWS / c[2].seconds);
}

int main(void)
{
    jst_joint *joint = make_joint(1, false);

    make_rows();
    puts("Load factors of 1e6 rows, ns a row. Targets: 2 times NumPy; 1.7 times again on two "
         "threads.");
    puts(
        "               NumPy in slices  1 thread 2 threads  over NumPy     over 1 thread  median");
    race_numpy("one layer", 1, false);
    race_numpy("three layers", 3, false);
    race_numpy("tapped", 1, true);
    race_instruction_sets(joint);
    race_sizes(joint);
    race_verification(joint);
    jst_joint_free(joint);
    for (int k = 0; k < INPUTS; k++)
        free(inputs[k]);
    free(results);
    return 0;
}

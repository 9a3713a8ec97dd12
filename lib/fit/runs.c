/* SPDX-License-Identifier: MIT */
/* From the slopes of repeated runs to the stiffnesses of one bolt and its clamped parts. */
#include <jointstiff/rig.h>

#include "base/export.h"
#include "base/range.h"
#include "base/result.h"
#include "fit/curve.h"
#include "fit/notes.h"

static const struct jsti_range run_counts = {"", 1, 1e6, true, NULL};

/* The values of one quantity in the runs that have it, summed after Welford. */
struct sample {
    double count, mean;
    double squares;   /* of the values about their mean */
    double variances; /* the sum of the values' own squared errors */
};

static void add_value(struct sample *sample, double value, double error)
{
    const double step = value - sample->mean;

    sample->mean += step / ++sample->count;
    sample->squares += step * (value - sample->mean);
    sample->variances += error * error;
}

static double mean_of(struct sample sample)
{
    return sample.count > 0 ? sample.mean : NAN;
}

static double scatter_of(struct sample sample)
{
    return sample.count > 1 ? sqrt(sample.squares / (sample.count - 1)) : NAN;
}

/* A few runs can agree by chance, so their own errors are the least that their mean can have. */
static double error_of(struct sample sample)
{
    if (sample.count < 2)
        return sample.variances > 0 ? sqrt(sample.variances) : NAN;
    return jsti_max(scatter_of(sample) / sqrt(sample.count), sqrt(sample.variances) / sample.count);
}

static jst_status check_steeper(struct sample closed, struct sample open, unsigned bolts)
{
    if (closed.mean <= open.mean)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "the preloaded slopes average %g N/mm, but must be above the slack ones, "
                         "%g N/mm",
                         closed.mean * bolts, open.mean * bolts);
    return JST_OK;
}

static jst_status sample_slopes(const char *name, const double *slopes, size_t runs, unsigned bolts,
                                struct sample *sample)
{
    char label[64];

    jsti_format(label, sizeof label, "%s_runs", name);
    JSTI_TRY(jsti_check(label, (double)runs, &run_counts));
    jsti_format(label, sizeof label, "%s_slopes", name);
    JSTI_TRY(jsti_check_pointer(label, slopes));
    for (size_t i = 0; i < runs; i++) {
        if (!jsti_in_range(slopes[i], &jsti_stiffness))
            jsti_format(label, sizeof label, "%s_slopes[%zu]", name, i);
        JSTI_TRY(jsti_check(label, slopes[i], &jsti_stiffness));
        add_value(sample, slopes[i] / bolts, 0);
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_fit_combine(const double *preloaded_slopes, size_t preloaded_runs,
                                       const double *slack_slopes, size_t slack_runs,
                                       unsigned bolts, jst_combined_fit *fit, size_t fit_size)
{
    struct sample joint = {0}, bolt = {0};

    JSTI_TRY(jsti_check_bolt_count(bolts));
    JSTI_TRY(sample_slopes("preloaded", preloaded_slopes, preloaded_runs, bolts, &joint));
    JSTI_TRY(sample_slopes("slack", slack_slopes, slack_runs, bolts, &bolt));
    JSTI_TRY(check_steeper(joint, bolt, bolts));

    jst_combined_fit result = {
        .bolt_stiffness = bolt.mean,
        .member_stiffness = joint.mean - bolt.mean,
        .joint_stiffness = joint.mean,
        .bolt_stiffness_scatter = scatter_of(bolt),
        .member_stiffness_scatter = hypot(scatter_of(joint), scatter_of(bolt)),
        .joint_stiffness_scatter = scatter_of(joint),
        .bolt_stiffness_error = error_of(bolt),
        .member_stiffness_error = hypot(error_of(joint), error_of(bolt)),
        .joint_stiffness_error = error_of(joint),
        .notes = preloaded_runs == 1 || slack_runs == 1 ? JST_FIT_NOTE_SINGLE_RUN : 0,
    };

    result.notes |= jsti_note_if_uncertain(result.bolt_stiffness, result.bolt_stiffness_error) |
                    jsti_note_if_uncertain(result.member_stiffness, result.member_stiffness_error);
    return jsti_deliver("fit", fit, fit_size, &result, sizeof result);
}

/* All for one bolt. */
struct samples {
    struct sample joint, bolt, opening, preload;
};

static jst_status check_field(size_t run, const char *field, double value,
                              const struct jsti_range *range)
{
    char label[64];

    if (value == 0 || jsti_in_range(value, range))
        return JST_OK;
    jsti_format(label, sizeof label, "runs[%zu].%s", run, field);
    return jsti_check(label, value, range);
}

static jst_status check_run(const jst_rig_run *run, size_t i)
{
    const struct jsti_range slope_errors = {"N/mm", 0, jsti_stiffness.greatest, false, NULL};

    JSTI_TRY(check_field(i, "closed_slope", run->closed_slope, &jsti_stiffness));
    JSTI_TRY(check_field(i, "closed_slope_error", run->closed_slope_error, &slope_errors));
    JSTI_TRY(check_field(i, "open_slope", run->open_slope, &jsti_stiffness));
    JSTI_TRY(check_field(i, "open_slope_error", run->open_slope_error, &slope_errors));
    JSTI_TRY(check_field(i, "opening_force", run->opening_force, &jsti_force));
    JSTI_TRY(check_field(i, "opening_force_error", run->opening_force_error, &jsti_force));
    JSTI_TRY(check_field(i, "preload_error", run->preload_error, &jsti_force));
    if (run->opening_force > 0 && !(run->closed_slope > run->open_slope && run->open_slope > 0))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "runs[%zu] has an opening force, so it needs an open slope and a steeper "
                         "closed one",
                         i);
    return JST_OK;
}

static jst_status sample_runs(const jst_rig_run *runs, size_t count, unsigned bolts,
                              struct samples *samples)
{
    JSTI_TRY(jsti_check("count", (double)count, &run_counts));
    JSTI_TRY(jsti_check_pointer("runs", runs));
    for (const jst_rig_run *run = runs; run < runs + count; run++) {
        JSTI_TRY(check_run(run, (size_t)(run - runs)));
        if (run->closed_slope > 0)
            add_value(&samples->joint, run->closed_slope / bolts, run->closed_slope_error / bolts);
        if (run->open_slope > 0)
            add_value(&samples->bolt, run->open_slope / bolts, run->open_slope_error / bolts);
        if (run->opening_force > 0) {
            const double load_factor = run->open_slope / run->closed_slope;

            add_value(&samples->opening, run->opening_force, run->opening_force_error);
            add_value(&samples->preload, run->opening_force * (1 - load_factor),
                      run->preload_error);
        }
    }
    if (samples->joint.count == 0 || samples->bolt.count == 0)
        return jsti_fail(JST_ERR_MISSING, "no run has %s slope, but both kinds are needed",
                         samples->bolt.count > 0 ? "a closed" : "an open");
    return check_steeper(samples->joint, samples->bolt, bolts);
}

static jst_status check_frame(jst_sensor sensor, double stiffness, double error)
{
    JSTI_TRY(jsti_check_sensor(sensor));
    if (stiffness != 0)
        JSTI_TRY(jsti_check("frame_stiffness", stiffness, &jsti_stiffness));
    JSTI_TRY(jsti_check("frame_stiffness_error", error,
                        &(struct jsti_range){"N/mm", 0, stiffness, false, NULL}));
    if (stiffness > 0 && sensor == JST_SENSOR_EXTENSOMETER)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "frame_stiffness must be 0, since an extensometer does not see the frame");
    return JST_OK;
}

/*
 * An error e in the compliance that was taken out changes a stiffness C by C^2 e. It is the same
 * in every run, so repeating them does not lessen it.
 */
static jst_rig_fit means_of(const struct samples *samples, double compliance_error)
{
    const double joint = samples->joint.mean, bolt = samples->bolt.mean, member = joint - bolt;
    const double joint_shift = joint * joint * compliance_error;
    const double bolt_shift = bolt * bolt * compliance_error;
    const double preload_shift = samples->preload.mean * bolt * compliance_error;
    const double member_error = hypot(error_of(samples->joint), error_of(samples->bolt));

    return (jst_rig_fit){
        .bolt_stiffness = bolt,
        .member_stiffness = member,
        .joint_stiffness = joint,
        .opening_force = mean_of(samples->opening),
        .preload = mean_of(samples->preload),
        .bolt_stiffness_error = hypot(error_of(samples->bolt), bolt_shift),
        .member_stiffness_error = hypot(member_error, joint_shift - bolt_shift),
        .joint_stiffness_error = hypot(error_of(samples->joint), joint_shift),
        .opening_force_error = error_of(samples->opening),
        .preload_error = hypot(error_of(samples->preload), preload_shift),
    };
}

JSTI_EXPORT jst_status jst_fit_combine_runs(const jst_rig_run *runs, size_t count, unsigned bolts,
                                            jst_sensor sensor, double frame_stiffness,
                                            double frame_stiffness_error, jst_rig_fit *result,
                                            size_t result_size)
{
    struct samples samples = {.joint.count = 0};

    JSTI_TRY(jsti_check_bolt_count(bolts));
    JSTI_TRY(check_frame(sensor, frame_stiffness, frame_stiffness_error));
    JSTI_TRY(sample_runs(runs, count, bolts, &samples));

    /* One bolt has its share of the frame, which is `bolts` times as compliant as the whole. */
    const double compliance_error =
        frame_stiffness > 0 ? bolts * frame_stiffness_error / jsti_square(frame_stiffness) : 0;
    jst_rig_fit means = means_of(&samples, compliance_error);

    if (sensor == JST_SENSOR_CROSSHEAD && frame_stiffness == 0)
        means.warnings = JST_FIT_NOTE_CROSSHEAD;
    else if (means.member_stiffness < means.bolt_stiffness)
        means.warnings = JST_FIT_NOTE_SOFT_MEMBERS;
    means.notes = means.warnings |
                  (isnan(means.member_stiffness_error) ? JST_FIT_NOTE_SINGLE_RUN : 0) |
                  jsti_note_if_uncertain(means.bolt_stiffness, means.bolt_stiffness_error) |
                  jsti_note_if_uncertain(means.member_stiffness, means.member_stiffness_error);
    return jsti_deliver("result", result, result_size, &means, sizeof means);
}

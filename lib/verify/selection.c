/* SPDX-License-Identifier: MIT */
/* Walking up the catalogue until a bolt passes. */
#include <jointstiff/selection.h>

#include "base/export.h"
#include "base/result.h"
#include "verify/vdi2230/vdi2230.h"

enum {
    MOST_CLASSES = 16,
    PROTRUDING_PITCHES = 2
};

#define UTILISATION_STEP 0.05
#define LEAST_UTILISATION 0.3

/* A bolt that was tried. If it does not fit, the designation is that of its thread. */
struct trial {
    jst_rejection rejection; /* what it stands for if it does not pass */
    char designation[JSTI_TEXT_LIMIT + 1];
    double diameter, length, torque;
    jst_verdict verdict;
};

struct search {
    jst_joint *joint; /* a copy, to put each bolt into */
    const struct jsti_standard *standard;
    jst_thread_series series;
    double utilisation,
        least_utilisation; /* of the yield strength: being tried, and the last to try */
    size_t class_count;
    const struct jsti_class *classes[MOST_CLASSES];
    struct trial current, smaller, largest_verified;
    char message[JSTI_MESSAGE_SIZE]; /* of the latest failure */
    char refusal[JSTI_MESSAGE_SIZE]; /* of the latest bolt that fitted, but could not be verified */
};

static jst_status check_class(const struct jsti_standard *standard,
                              const struct jsti_class *strength_class)
{
    struct jsti_properties unknown;

    if (!jsti_class_has_strengths(strength_class))
        return jsti_class_properties(strength_class, NAN,
                                     &unknown); /* which says what is missing */
    if (!jsti_is_made_in(standard, strength_class))
        return jsti_fail(JST_ERR_UNKNOWN, "the bolts of %s are not made in class %s",
                         jsti_standard_name(standard), jsti_class_name(strength_class));
    return JST_OK;
}

static jst_status read_classes(const char *text, struct search *search)
{
    char name[JSTI_TEXT_LIMIT + 1];

    JSTI_TRY(jsti_check_text("classes", text));
    for (bool more = true; more;) {
        const size_t length = strcspn(text, ",");

        if (search->class_count == MOST_CLASSES)
            return jsti_fail(JST_ERR_LIMIT, "classes lists more than %d", MOST_CLASSES);
        jsti_format(name, sizeof name, "%.*s", (int)length, text);
        JSTI_TRY(jsti_class_parse(name, &search->classes[search->class_count++]));
        JSTI_TRY(check_class(search->standard, search->classes[search->class_count - 1]));
        more = text[length] == ',';
        text += length + more;
    }
    return JST_OK;
}

static jst_status check_series(const struct search *search)
{
    const jst_thread_family threads = jsti_standard_threads(search->standard);
    jst_thread first;

    jsti_series_thread(search->series, 0, &first);
    if (first.family == threads)
        return JST_OK;
    return jsti_fail(
        JST_ERR_NO_SOLUTION,
        "no bolt of %s has a thread of the series %s; its threads are %s, as in the series %s",
        jsti_standard_name(search->standard), jst_thread_series_name(search->series),
        jst_thread_family_name(threads),
        threads == JST_THREAD_UNIFIED ? "unc and unf" : "metric_preferred and metric_fine");
}

static jst_status check_part_follows(const char *name, const struct jsti_part_order *order)
{
    if (!order->standard || !jsti_known(order->thread.diameter))
        return JST_OK;
    return jsti_fail(JST_ERR_GEOMETRY,
                     "%s.standard is \"%s\", whose size cannot follow the selected bolt; leave "
                     "the size out, as in \"%s\"",
                     name, order->designation, jsti_standard_name(order->standard));
}

static jst_status check_all_follow(const jst_joint *joint)
{
    const jst_quantity *input;
    char name[JSTI_TEXT_LIMIT + 1];
    size_t member;

    for (size_t i = 0; (input = jst_joint_input(i)); i++) {
        const bool tied = input->size_tie == JSTI_ONE_SIZE ||
                          (input->size_tie == JSTI_ONE_NUT_SIZE && !joint->geometry.tapped);

        if (!tied || !jsti_is_given(&jsti_joint_type, joint, input, &member))
            continue;
        jsti_name_member(name, input->name, member);
        return jsti_fail(JST_ERR_GEOMETRY,
                         "%s is set explicitly, so it cannot follow the selected bolt; unset it, "
                         "and give hole, nut and washers by their series and standards",
                         name);
    }
    if (jsti_has_nut(joint))
        JSTI_TRY(check_part_follows("nut", &joint->choices.nut));
    JSTI_TRY(check_part_follows("head_washer", &joint->choices.washers[JST_END_HEAD]));
    JSTI_TRY(check_part_follows("nut_washer", &joint->choices.washers[JST_END_NUT]));
    JSTI_TRY(jsti_require("flange.hole_series", joint->in.flange.hole_series));
    return jsti_require_far_end(joint);
}

/* Whether the bolt in the joint is as long as it need be. */
static bool is_long_enough(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const double spare = geometry->protrusion + JSTI_ROUNDING * joint->in.bolt.length;
    uint64_t notes = 0;
    double hot_share;

    if (!geometry->tapped)
        return !(spare < geometry->engaged_length + geometry->nut_insert +
                             PROTRUDING_PITCHES * joint->thread.pitch);
    if (jsti_known(joint->given.tapped.engaged_length))
        return true;

    const struct jsti_comparison stripping = jsti_r11_stripping(joint, &hot_share, &notes);

    return !(spare <= joint->thread.pitch) &&
           !(stripping.capacity <
             joint->in.required_safety[JST_CHECK_STRIPPING] * stripping.demand);
}

static double margin_of(const jst_verdict *verdict)
{
    return verdict->safety / verdict->required_safety;
}

/* Keeps the bolt in the joint as the size's trial, if it passes or its class comes nearest to that.
 */
static jst_status try_bolt(struct search *search, bool is_longer)
{
    const jst_joint *joint = search->joint;
    struct trial *best = &search->current;
    struct jsti_vdi_results results;
    char reason[JSTI_TEXT_LIMIT + 1];
    const jst_status status = jsti_vdi_verify(joint, &results);

    if (status == JST_ERR_MISSING || status == JST_ERR_MEMORY)
        return status;
    if (status != JST_OK) { /* another size may do better */
        memcpy(search->refusal, search->message, sizeof search->refusal);
        return JST_OK;
    }

    const jst_verdict verdict = results.outcomes.verdict;

    if (verdict.state == JST_STATE_NOT_MADE) {
        jsti_reason_text(&results.outcomes, (size_t)verdict.governing_check, reason);
        return jsti_fail(JST_ERR_MISSING, "the check of %s cannot be made for %s: %s",
                         jst_check_name((size_t)verdict.governing_check),
                         joint->choices.bolt.designation, reason);
    }
    if (best->rejection == JST_REJECTION_CHECK && !verdict.passed &&
        (is_longer || margin_of(&verdict) < margin_of(&best->verdict)))
        return JST_OK;
    *best =
        (struct trial){JST_REJECTION_CHECK,   "",     joint->thread.diameter, joint->in.bolt.length,
                       results.values.torque, verdict};
    memcpy(best->designation, joint->choices.bolt.designation, sizeof best->designation);
    search->largest_verified = *best;
    return JST_OK;
}

static jst_status use_bolt(jst_joint *joint, struct jsti_bolt_order *order)
{
    jsti_designate_bolt(order);
    JSTI_TRY(jst_joint_use_bolt(joint, order->designation));
    return jsti_joint_check(joint);
}

/*
 * Tries every length that is long enough, from the shortest, until one passes. If none is long
 * enough for a tapped hole, it tries the longest that goes in at all.
 */
static jst_status try_lengths(struct search *search, const char *size, const jst_thread *thread,
                              const struct jsti_class *strength_class)
{
    struct jsti_bolt_order order = {
        search->standard, {.size = *thread}, .strength_class = strength_class};
    jst_joint *joint = search->joint;
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    double tried_shank = NAN, tried_engagement = NAN, longest = NAN, length;
    struct jsti_properties properties;

    if (jsti_class_properties(strength_class, thread->diameter, &properties) != JST_OK)
        return JST_OK;
    jsti_format(order.thread.designation, sizeof order.thread.designation, "%s", size);
    for (size_t i = 0; jsti_known(length = jsti_bolt_length(search->standard, thread, i)); i++) {
        order.length = length;
        if (use_bolt(joint, &order) != JST_OK)
            continue;
        if (!is_long_enough(joint)) {
            if (geometry->tapped && jsti_known(geometry->engaged_length))
                longest = length;
        } else if (geometry->shank_length != tried_shank ||
                   geometry->engaged_length != tried_engagement) {
            JSTI_TRY(try_bolt(search, jsti_known(tried_shank)));
            if (search->current.verdict.passed)
                return JST_OK;
            tried_shank = geometry->shank_length;
            tried_engagement = geometry->engaged_length;
        }
    }
    if (jsti_known(tried_shank) || !jsti_known(longest))
        return JST_OK;
    order.length = longest;
    JSTI_TRY(use_bolt(joint, &order));
    return try_bolt(search, false);
}

/* Tries every class at the joint's own utilisation, and then at each step below it. */
static jst_status try_size(struct search *search, const char *size, const jst_thread *thread,
                           double utilisation)
{
    int steps = (int)ceil(utilisation / UTILISATION_STEP - JSTI_ROUNDING);

    search->utilisation = utilisation;
    while (search->utilisation >= search->least_utilisation) {
        JSTI_TRY(jst_joint_set(search->joint, "tightening.utilisation", search->utilisation));
        for (size_t i = 0; i < search->class_count; i++) {
            JSTI_TRY(try_lengths(search, size, thread, search->classes[i]));
            if (search->current.verdict.passed)
                return JST_OK;
        }
        search->utilisation = --steps / (1 / UTILISATION_STEP);
    }
    return JST_OK;
}

static struct trial unverified(jst_rejection rejection, const char *size)
{
    struct trial trial = {rejection, .verdict = {.governing_check = -1, .safety = NAN}};

    jsti_format(trial.designation, sizeof trial.designation, "%s", size);
    return trial;
}

static jst_status walk(struct search *search)
{
    const double utilisation = search->joint->in.tightening.utilisation;
    jst_thread thread;
    const char *size;

    search->current = unverified(JST_REJECTION_SMALLEST, "");
    for (size_t index = 0; (size = jsti_series_thread(search->series, index, &thread)); index++) {
        if (!jsti_standard_has(search->standard, &thread))
            continue;
        search->smaller = search->current;
        search->current = unverified(JST_REJECTION_NO_FIT, size);
        JSTI_TRY(try_size(search, size, &thread, utilisation));
        if (search->current.verdict.passed)
            return JST_OK;
    }
    return JST_ERR_NO_SOLUTION;
}

static jst_status explain_failure(const struct search *search, jst_status status)
{
    const struct trial *largest = &search->largest_verified;

    if (status != JST_ERR_NO_SOLUTION)
        return jsti_fail(status, "%s", search->message);
    if (*largest->designation)
        return jsti_fail(status,
                         "no bolt passes: the largest that fits, %s, fails the check of %s with a "
                         "safety of %.3g, where %g is required",
                         largest->designation,
                         jst_check_name((size_t)largest->verdict.governing_check),
                         largest->verdict.safety, largest->verdict.required_safety);
    if (*search->refusal)
        return jsti_fail(status, "no bolt that fits can be verified: %s", search->refusal);
    return jsti_fail(status,
                     "no bolt of %s in the series %s fits the joint; check the grip, the flange's "
                     "outer diameter and the standards of nut and washers",
                     jsti_standard_name(search->standard),
                     jst_thread_series_name((size_t)search->series));
}

/* Conflicts that remain without any bolt are the joint's own, and not some size's. */
static jst_status search_copy(const jst_joint *joint, struct search *search)
{
    search->joint = jst_joint_copy(joint);
    if (!search->joint)
        return JST_ERR_MEMORY;

    jst_status status = jst_joint_unset(search->joint, "bolt.designation");

    if (status == JST_OK)
        status = jsti_joint_check(search->joint);
    if (status == JST_OK) {
        char *const destination = jsti_divert_messages(search->message);

        status = walk(search);
        jsti_divert_messages(destination);
        if (status != JST_OK)
            status = explain_failure(search, status);
    }
    jst_joint_free(search->joint);
    return status;
}

static jst_status select_among(const jst_joint *joint, const char *standard, const char *classes,
                               struct search *search)
{
    JSTI_TRY(jsti_bolt_standard_parse(standard, &search->standard));
    JSTI_TRY(jsti_check_choice("series", search->series, jst_thread_series_name));
    JSTI_TRY(check_series(search));
    JSTI_TRY(read_classes(classes, search));
    JSTI_TRY(check_all_follow(joint));
    return search_copy(joint, search);
}

/* The least utilisation to try. A given preload, or tightening past yield, leaves no choice. */
static double least_utilisation(const struct jsti_joint_inputs *in)
{
    const bool sets_preload = !jsti_known(in->tightening.preload) && !jsti_is_past_yield(in);

    return jsti_min(in->tightening.utilisation, sets_preload ? LEAST_UTILISATION : 1);
}

/*
 * The preload grows with the bolt, so if it is the preload that yields a hot bolt or crushes a
 * part, no larger size helps. The message then names the bolt that passes with less.
 */
static jst_status suggest_less_preload(const jst_joint *joint, const struct search *failed)
{
    struct search search = *failed;
    char unseen[JSTI_MESSAGE_SIZE];
    char *const destination = jsti_divert_messages(unseen);

    search.least_utilisation = least_utilisation(&joint->in);

    const jst_status status = search_copy(joint, &search);

    jsti_divert_messages(destination);
    if (status != JST_OK)
        return JST_ERR_NO_SOLUTION;
    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "no bolt passes at its full preload, where even %s fails the check of %s; but "
                     "%s passes with tightening.utilisation = %g",
                     failed->largest_verified.designation,
                     jst_check_name((size_t)failed->largest_verified.verdict.governing_check),
                     search.current.designation, search.utilisation);
}

static jst_status check_room(const char *name, const char *buffer, size_t size, const char *text)
{
    JSTI_TRY(jsti_check_pointer(name, buffer));
    if (strlen(text) >= size)
        return jsti_fail(JST_ERR_LIMIT, "%s has %zu bytes, but \"%s\" needs %zu", name, size, text,
                         strlen(text) + 1);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_select_bolt(const jst_joint *joint, const char *standard,
                                             jst_thread_series series, const char *classes,
                                             char *designation, size_t designation_size,
                                             char *smaller, size_t smaller_size,
                                             jst_selection *selection, size_t selection_size)
{
    struct search search = {.series = series};

    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check_result("selection", selection, selection_size));
    search.least_utilisation = joint->in.tightening.utilisation;

    const jst_status status = select_among(joint, standard, classes, &search);

    if (status == JST_ERR_NO_SOLUTION && *search.largest_verified.designation)
        return suggest_less_preload(joint, &search);
    JSTI_TRY(status);
    JSTI_TRY(check_room("designation", designation, designation_size, search.current.designation));
    JSTI_TRY(check_room("smaller", smaller, smaller_size, search.smaller.designation));

    const jst_selection result = {
        .diameter = search.current.diameter,
        .length = search.current.length,
        .torque = search.current.torque,
        .governing_check = search.current.verdict.governing_check,
        .safety = search.current.verdict.safety,
        .rejection = search.smaller.rejection,
        .smaller_check = search.smaller.verdict.governing_check,
        .smaller_safety = search.smaller.verdict.safety,
        .notes = search.current.verdict.notes,
    };

    jsti_copy_result(selection, selection_size, &result, sizeof result);
    JSTI_TRY(jsti_deliver_text(designation, designation_size, search.current.designation));
    return jsti_deliver_text(smaller, smaller_size, search.smaller.designation);
}

JSTI_EXPORT jst_status jst_joint_select_utilisation(const jst_joint *joint, const char *standard,
                                                    jst_thread_series series, const char *classes,
                                                    char *designation, size_t designation_size,
                                                    double *utilisation)
{
    struct search search = {.series = series};

    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check_pointer("utilisation", utilisation));
    search.least_utilisation = least_utilisation(&joint->in);
    JSTI_TRY(select_among(joint, standard, classes, &search));
    JSTI_TRY(jsti_deliver_text(designation, designation_size, search.current.designation));
    *utilisation = search.utilisation;
    return JST_OK;
}

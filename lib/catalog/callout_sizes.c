/* SPDX-License-Identifier: MIT */
/* The sizes in a callout: "M12x1.25x50", "1/2-13 UNC x 2-1/2", "16 mm long". */
#include "catalog/callout.h"
#include "catalog/scan.h"

/* In diameters. A longer inch bolt needs its unit, since the length may be meant in mm. */
#define LONGEST_WITHOUT_UNIT 30
#define FEWEST_THREADS 6 /* to the inch, of any size that the catalogue has bolts in */

static jst_status take_thread(struct jsti_callout *callout, const struct jsti_thread *thread)
{
    if (jsti_has_size(callout) || jsti_known(callout->inch_size))
        return jsti_refuse(&callout->reading, "it names a second size, %s", thread->designation);
    callout->thread = *thread;
    return JST_OK;
}

static jst_status take_length(struct jsti_callout *callout, double length)
{
    if (jsti_known(callout->length) && jsti_known(length))
        return jsti_refuse(&callout->reading, "it names two lengths");
    callout->length = jsti_or(length, callout->length);
    return JST_OK;
}

/* The American "M8-1.25". A whole number from 4 up is a nut's class, unless a length follows. */
static bool read_dashed_pitch(const char **at, double diameter, double *pitch)
{
    const char *next = *at;
    double number;

    if (!jsti_scan_dash(&next) || !jsti_scan_number(&next, &number))
        return false;

    const char *length = next;

    if (!jsti_scan_times(&length) && (number >= 4 || !jsti_metric_size(diameter, number)))
        return false;
    *pitch = number;
    *at = next;
    return true;
}

/* The thread length that a CAD system appends, as in "M12 x 50 x 30-N". */
static void skip_drawn_thread_length(struct jsti_callout *callout)
{
    const char *next = callout->reading.at;
    double length;

    if (jsti_scan_times(&next) && jsti_scan_number(&next, &length) && jsti_scan_dash(&next) &&
        (jsti_scan_phrase(&next, "n") || jsti_scan_phrase(&next, "s") ||
         jsti_scan_phrase(&next, "c"))) {
        callout->reading.at = jsti_past_spaces(callout->reading.at);
        jsti_take_piece(callout, next, "added by a CAD system, and not used");
    }
}

/* The last number is the length, unless it stands alone and is below half the diameter. */
jst_status jsti_read_metric_piece(struct jsti_callout *callout)
{
    const char **at = &callout->reading.at, *next = *at;
    double diameter, numbers[2] = {NAN, NAN};
    size_t count = 0;

    if (!jsti_scan_word(&next, "M") || !jsti_scan_number(&next, &diameter))
        return JST_OK;
    *at = next;
    if (jsti_read_thread_suffix(at, JST_THREAD_METRIC))
        callout->says |= JSTI_SAYS_LEFT_HAND;
    if (read_dashed_pitch(at, diameter, &numbers[0]))
        count++;
    while (count < JSTI_COUNT(numbers) && jsti_scan_times(at)) {
        if (!jsti_scan_number(at, &numbers[count++]))
            return jsti_refuse(&callout->reading, "a number must follow each x");
        jsti_scan_word(at, "mm");
        if (jsti_read_thread_suffix(at, JST_THREAD_METRIC))
            callout->says |= JSTI_SAYS_LEFT_HAND;
        skip_drawn_thread_length(callout);
    }

    const bool has_pitch = count == 2 || numbers[0] < diameter / 2;
    const struct jsti_size *size = jsti_metric_size(diameter, has_pitch ? numbers[0] : NAN);

    if (count == 2 && numbers[1] < diameter / 2)
        return jsti_refuse(&callout->reading, "the length must come last, as in M12x1.25x50");
    if (!size)
        return jsti_refuse(&callout->reading,
                           "its diameter and pitch are those of no standard thread");

    struct jsti_thread thread = {.size =
                                     jsti_profile(JST_THREAD_METRIC, size->size, size->spacing)};

    jsti_format(thread.designation, sizeof thread.designation, "%s", size->name);
    JSTI_TRY(take_thread(callout, &thread));
    callout->size_end = *at;
    return take_length(callout, numbers[has_pitch]);
}

/* "2-1/2", "2.5 in" or "25 mm", in mm. `bare` is the unit of a number that has none; NaN fails. */
static bool read_length(const char **at, double bare, double *length, bool *has_unit)
{
    const char *next = *at;
    double number, unit = bare;

    if (!jsti_scan_inches(&next, &number))
        return false;
    *has_unit = true;
    if (jsti_scan_word(&next, "mm"))
        unit = 1;
    else if (jsti_scan_inch_sign(&next))
        unit = JSTI_INCH;
    else
        *has_unit = false;
    if (!jsti_known(unit))
        return false;
    *length = unit == 1 ? number : round(number * unit * 1e6) / 1e6; /* as it is printed */
    *at = next;
    return true;
}

static bool begins_inch_size(const char *at)
{
    static const char *const starts[] = {"#", "No", "Nr", "UN", NULL};
    double inches;

    return jsti_scan_any(&at, starts) || jsti_scan_inches(&at, &inches);
}

/* A Unified thread at *at, with its class and hand. */
static bool read_unified(const char **at, struct jsti_callout *callout, struct jsti_thread *thread)
{
    struct jsti_reading reading = {"thread", *at, *at};
    char unseen[JSTI_MESSAGE_SIZE];
    char *const destination = jsti_divert_messages(unseen);
    const jst_status status = jsti_read_inch_thread(&reading, thread);

    jsti_divert_messages(destination);
    if (status != JST_OK || thread->size.family != JST_THREAD_UNIFIED)
        return false;
    if (jsti_read_thread_suffix(&reading.at, JST_THREAD_UNIFIED))
        callout->says |= JSTI_SAYS_LEFT_HAND;
    *at = reading.at;
    return true;
}

/*
 * "1/4 x 1 UNC": the series comes after the length. A fraction without any is taken as coarse,
 * unless the second number may be its threads to the inch, as in "1/2 x 13".
 */
static bool read_series_last(const char **at, struct jsti_callout *callout,
                             struct jsti_thread *thread, double *length, bool *has_unit,
                             const char **remark)
{
    const char *cross = *at, *next = *at;
    char text[2 * JSTI_TEXT_LIMIT];

    while (*cross && !jsti_scan_times(&next))
        next = ++cross;
    if (!read_length(&next, JSTI_INCH, length, has_unit))
        return false;

    const bool fine = jsti_scan_phrase(&next, "unf");
    const bool has_series = fine || jsti_scan_phrase(&next, "unc");
    const size_t span = (size_t)(cross - *at);
    const char *rest = text;

    jsti_format(text, sizeof text, "%.*s %s", (int)span, *at, fine ? "UNF" : "UNC");
    if (!read_unified(&rest, callout, thread) || !jsti_at_end(rest))
        return false;
    if (!has_series &&
        (!memchr(*at, '/', span) || (!*has_unit && *length >= FEWEST_THREADS * JSTI_INCH)))
        return false;
    *remark = has_series ? NULL : "taken with the coarse thread, UNC";
    *at = next;
    return true;
}

/* "1/2" or "#10", which is enough for a washer. A whole number alone is left to other readers. */
static jst_status read_inch_size_alone(struct jsti_callout *callout)
{
    static const char *const number_signs[] = {"No.", "No", "#", NULL};
    const char *next = callout->reading.at, *plain = next;
    double inches, number;

    if (jsti_scan_any(&next, number_signs)) {
        if (!jsti_scan_whole(&next, &number))
            return JST_OK;
        inches = jsti_numbered_diameter(number);
    } else {
        if (!jsti_scan_inches(&next, &inches))
            return JST_OK;
        jsti_scan_inch_sign(&next);
        if (jsti_scan_number(&plain, &number) && plain == next)
            return JST_OK;
    }

    const char *rest = next;

    if (jsti_scan_times(&rest) || (*rest == '-' && jsti_is_digit(rest[1]) && !strstr(rest, "HV")))
        return jsti_refuse(&callout->reading,
                           "its diameter and threads to the inch are neither UNC nor UNF; the size "
                           "is written as in 1/4-20 x 1, or 1-1/8-8 UN x 6 for another series");
    if (jsti_has_size(callout) || jsti_known(callout->inch_size))
        return JST_OK;
    callout->inch_size = inches;
    jsti_take_piece(callout, next, NULL);
    return JST_OK;
}

jst_status jsti_read_inch_piece(struct jsti_callout *callout)
{
    const char *next = callout->reading.at, *remark = NULL;
    struct jsti_thread thread = {0};
    double length = NAN;
    bool has_unit = true;

    if (!begins_inch_size(next))
        return JST_OK;
    if (read_unified(&next, callout, &thread)) {
        if (jsti_scan_times(&next) && !read_length(&next, JSTI_INCH, &length, &has_unit))
            return jsti_refuse(&callout->reading, "a number must follow each x");
    } else if (!read_series_last(&next, callout, &thread, &length, &has_unit, &remark)) {
        return read_inch_size_alone(callout);
    }
    if (!has_unit && length > LONGEST_WITHOUT_UNIT * thread.size.diameter)
        return jsti_refuse(&callout->reading,
                           "the length of %g may be in inches or in mm; add its unit",
                           length / JSTI_INCH);
    jsti_take_piece(callout, next, remark);
    JSTI_TRY(take_thread(callout, &thread));
    return take_length(callout, length);
}

/* A length apart from its thread: "L=25", "length 1 in", "16 mm long", or "16 mm" after a size. */
jst_status jsti_read_length_piece(struct jsti_callout *callout)
{
    static const char *const labels[] = {"length", "lange", "laenge", "delka", "l"};
    const char *next = callout->reading.at;
    const bool metric = jsti_has_size(callout) && callout->thread.size.family == JST_THREAD_METRIC;
    bool labelled = false, has_unit;
    double length;

    for (size_t i = 0; !labelled && i < JSTI_COUNT(labels); i++)
        labelled = jsti_scan_phrase(&next, labels[i]);
    if (labelled && !jsti_scan_word(&next, "="))
        jsti_scan_word(&next, ":");
    if (!read_length(&next, labelled && metric ? 1 : NAN, &length, &has_unit))
        return JST_OK;

    const char *rest = next;

    if (!labelled && !jsti_has_size(callout) && !jsti_scan_phrase(&rest, "long"))
        return JST_OK;
    jsti_take_piece(callout, next, NULL);
    return take_length(callout, length);
}

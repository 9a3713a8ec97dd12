/* SPDX-License-Identifier: MIT */
/* Reading a bolt's designation: "ISO 4014 M12x50-8.8", "M12x1.25x50 DIN 912 A2-70". */
#include "base/export.h"
#include "base/range.h"
#include "base/result.h"
#include "catalog/scan.h"
#include "catalog/standard.h"
#include "catalog/thread.h"

static void skip_separator(const char **at)
{
    if (!jsti_scan_dash(at) && !jsti_scan_word(at, "/"))
        jsti_scan_word(at, ",");
}

/* The American "M8-1.25x30". */
static bool read_dashed_pitch(const char **at, double *pitch)
{
    const char *next = *at;

    if (!jsti_scan_dash(&next) || !jsti_scan_number(&next, pitch))
        return false;

    const char *length = next;

    if (!jsti_scan_times(&length))
        return false;
    *at = next;
    return true;
}

/* The last number is the length, so a pitch is there only if two follow the diameter. */
static jst_status read_size(struct jsti_reading *reading, struct jsti_bolt_order *order)
{
    const char **at = &reading->at;
    double diameter, numbers[2];
    size_t count = 0;

    if (!jsti_scan_word(at, "M") || !jsti_scan_number(at, &diameter))
        return jsti_refuse(reading, "write it as in ISO 4014 M12x50-8.8, with a known standard");

    bool left = jsti_read_thread_suffix(at, JST_THREAD_METRIC);

    if (read_dashed_pitch(at, &numbers[0]))
        count++;
    while (count < JSTI_COUNT(numbers) && jsti_scan_times(at)) {
        if (!jsti_scan_number(at, &numbers[count++]))
            return jsti_refuse(reading, "a number must follow each x");
        jsti_scan_word(at, "mm");
        left |= jsti_read_thread_suffix(at, JST_THREAD_METRIC);
    }
    if (count == 0 || numbers[count - 1] < diameter / 2 ||
        numbers[count - 1] > jsti_length.greatest)
        return jsti_refuse(reading,
                           "its size must end with a length from d/2 to %g mm, as in M12x50 "
                           "or M12x1.25x50",
                           jsti_length.greatest);

    const struct jsti_size *size = jsti_metric_size(diameter, count == 2 ? numbers[0] : NAN);

    if (!size)
        return jsti_refuse(reading, "its diameter and pitch are those of no standard thread");
    order->length = numbers[count - 1];
    order->thread.size = jsti_profile(JST_THREAD_METRIC, size->size, size->spacing);
    jsti_format(order->thread.designation, sizeof order->thread.designation, "%s", size->name);
    if (left)
        jsti_turn_left(&order->thread);
    return JST_OK;
}

static jst_status read_class(const struct jsti_reading *reading, const char *text,
                             struct jsti_bolt_order *order)
{
    if (jsti_at_end(text))
        return JST_OK;
    skip_separator(&text);
    order->strength_class = jsti_metric_class(text);
    if (!order->strength_class)
        return jsti_refuse(reading,
                           "only a strength class such as 8.8 or A2-70 may follow, not \"%s\"",
                           text + strspn(text, " "));
    return JST_OK;
}

/* What follows the size: the class, with the standard before or after it unless that came first. */
static jst_status read_rest(const struct jsti_reading *reading, struct jsti_bolt_order *order)
{
    char rest[JSTI_TEXT_LIMIT + 1];
    const char *start = reading->at;

    for (const char *at = start; !order->standard && *at; at++) {
        const char *end = at;

        skip_separator(&end);
        order->standard = jsti_read_standard(&end);
        if (order->standard) {
            jsti_format(rest, sizeof rest, "%.*s %s", (int)(at - start), start, end);
            start = rest;
        }
    }
    if (!order->standard || order->standard->product != JSTI_BOLT) {
        jsti_explain_standard("bolt", reading->text, JSTI_BOLT);
        return JST_ERR_UNKNOWN;
    }
    return read_class(reading, start, order);
}

jst_status jsti_bolt_parse(const char *text, struct jsti_bolt_order *order)
{
    struct jsti_reading reading = {"bolt", text, text};
    struct jsti_bolt_order found = {0};

    JSTI_TRY(jsti_check_text("bolt", text));
    found.standard = jsti_read_standard(&reading.at);
    if (found.standard)
        skip_separator(&reading.at);
    JSTI_TRY(read_size(&reading, &found));
    JSTI_TRY(read_rest(&reading, &found));
    if (!jsti_standard_has(found.standard, &found.thread.size))
        return jsti_refuse(&reading, "%s has no size M%g", found.standard->name,
                           found.thread.size.diameter);
    jsti_format(found.designation, sizeof found.designation, "%s %sx%g%s%s", found.standard->name,
                found.thread.designation, found.length, found.strength_class ? "-" : "",
                found.strength_class ? jsti_class_name(found.strength_class) : "");
    *order = found;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_bolt_lookup(const char *designation, jst_bolt *bolt, size_t bolt_size)
{
    struct jsti_bolt_order order;
    jst_bolt found;

    JSTI_TRY(jsti_bolt_parse(designation, &order));
    JSTI_TRY(jsti_bolt_size(order.standard, &order.thread.size, order.length, &found));
    return jsti_deliver("bolt", bolt, bolt_size, &found, sizeof found);
}

JSTI_EXPORT jst_status jst_bolt_designation(const char *designation, char *buffer,
                                            size_t buffer_size)
{
    struct jsti_bolt_order order;

    JSTI_TRY(jsti_bolt_parse(designation, &order));
    return jsti_deliver_text(buffer, buffer_size, order.designation);
}

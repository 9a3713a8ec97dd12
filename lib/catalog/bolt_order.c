/* SPDX-License-Identifier: MIT */
/* A bolt as ordered: from its callout to its designation in standard form. */
#include "base/export.h"
#include "base/range.h"
#include "base/result.h"
#include "catalog/callout.h"
#include "catalog/class.h"

/* So that the standard form, in millionths of an inch, reads back as the same length. */
#define LONGEST_INCHES 999

static double rounded_inches(double length)
{
    return round(length / JSTI_INCH * 1e6) / 1e6;
}

void jsti_designate_bolt(struct jsti_bolt_order *order)
{
    const char *standard = order->standard->name, *thread = order->thread.designation;
    const char *strength = order->strength_class ? jsti_class_name(order->strength_class) : "";
    const char *threading = order->fully_threaded ? ", fully threaded" : "";
    char inches[24];

    if (order->standard->threads == JST_THREAD_METRIC) {
        jsti_format(order->designation, sizeof order->designation, "%s %sx%g%s%s%s", standard,
                    thread, order->length, *strength ? "-" : "", strength, threading);
        return;
    }
    jsti_spell_inches(rounded_inches(order->length), inches, sizeof inches);
    jsti_format(order->designation, sizeof order->designation, "%s %s x %s in%s%s%s", standard,
                thread, inches, *strength ? ", " : "", strength, threading);
}

/* In "M5-10" the number is the length, if the text gives no other. */
static void take_dashed_length(struct jsti_callout *callout)
{
    const struct jsti_piece number = callout->number_piece;

    if (jsti_known(callout->length) || !callout->size_end ||
        number.start != callout->size_end + 1 || *callout->size_end != '-' ||
        callout->number != floor(callout->number))
        return;
    callout->length = callout->number;
    callout->number = NAN;
    callout->remarks[callout->remark_count++] =
        (struct jsti_piece){number.start, number.length, "taken as the length in mm"};
}

static jst_status settle_length(struct jsti_callout *callout, struct jsti_bolt_order *order)
{
    const bool unified = order->standard->threads == JST_THREAD_UNIFIED;
    const double longest = unified ? LONGEST_INCHES * JSTI_INCH : jsti_length.greatest;
    jst_bolt bolt;

    order->length = unified ? rounded_inches(callout->length) * JSTI_INCH : callout->length;
    if (!(order->length >= order->thread.size.diameter / 2 && order->length <= longest))
        return jsti_refuse(&callout->reading, "it needs a length from d/2 to %g mm, as in %s",
                           longest, unified ? "1/2-13 x 2" : "M12x50 or M12x1.25x50");
    JSTI_TRY(jsti_ordered_bolt_size(order, order->length, &bolt));
    if (jsti_length_under_head(&bolt) < bolt.pitch && bolt.countersink_angle > 0)
        return jsti_refuse(&callout->reading,
                           "the length of a countersunk screw includes its head, here %g mm high",
                           bolt.head_height);
    JSTI_TRY(jsti_check_stated(
        callout, "width across flats", callout->width,
        bolt.head == JST_HEAD_HEX && !(order->standard->features & JSTI_FLANGED) ? bolt.head_width
                                                                                 : NAN));
    order->fully_threaded =
        (callout->says & JSTI_FULL_THREAD) && (order->standard->features & JSTI_PART_THREAD);
    return JST_OK;
}

bool jsti_is_made_in(const struct jsti_standard *bolts, const struct jsti_class *strength_class)
{
    if (bolts->strongest_class)
        return strength_class == jsti_class_named(bolts->strongest_class);
    return jsti_class_suits(strength_class, bolts->threads);
}

static jst_status settle_class(struct jsti_callout *callout, struct jsti_bolt_order *order)
{
    const struct jsti_standard *standard = order->standard;
    const struct jsti_class *only =
        standard->strongest_class ? jsti_class_named(standard->strongest_class) : NULL;
    const struct jsti_class *stated = callout->strength_class;

    if (stated && !jsti_is_made_in(standard, stated))
        return jsti_refuse(&callout->reading, "the bolts of %s are not made in class %s",
                           standard->name, jsti_class_name(stated));
    if ((callout->says & JSTI_SAYS_REDUCED) && !standard->reduced_loadability)
        return jsti_refuse(
            &callout->reading,
            "the zero in its class marks a reduced loadability, which %s does not have",
            standard->name);
    order->strength_class = stated ? stated : only;
    return JST_OK;
}

jst_status jsti_order_bolt(struct jsti_callout *callout, const struct jsti_standard *standard,
                           struct jsti_bolt_order *order)
{
    if (!jsti_has_size(callout))
        return jsti_refuse(&callout->reading, "it needs a thread and a length, as in %s",
                           standard->threads == JST_THREAD_METRIC ? "M12x50" : "1/2-13 x 2");
    JSTI_TRY(jsti_settle_thread(callout, standard));
    *order = (struct jsti_bolt_order){.standard = standard, .thread = callout->thread};
    take_dashed_length(callout);
    JSTI_TRY(settle_length(callout, order));
    if (jsti_known(callout->number))
        return jsti_refuse(&callout->reading, "\"%.*s\" is no strength class of bolts",
                           callout->number_piece.length, callout->number_piece.start);
    if (jsti_known(callout->hardness))
        return jsti_refuse(&callout->reading, "a hardness is no strength class of bolts");
    JSTI_TRY(settle_class(callout, order));
    jsti_designate_bolt(order);
    return JST_OK;
}

jst_status jsti_bolt_order_parse(const char *text, struct jsti_bolt_order *order)
{
    struct jsti_callout callout;
    const struct jsti_standard *standard;
    struct jsti_bolt_order found;

    JSTI_TRY(jsti_read_callout("bolt", text, JSTI_BOLT, &callout));
    JSTI_TRY(jsti_choose_standard(&callout, &standard));
    JSTI_TRY(jsti_order_bolt(&callout, standard, &found));
    *order = found;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_bolt_lookup(const char *designation, jst_bolt *bolt, size_t bolt_size)
{
    struct jsti_bolt_order order;
    jst_bolt found;

    JSTI_TRY(jsti_bolt_order_parse(designation, &order));
    JSTI_TRY(jsti_ordered_bolt_size(&order, order.length, &found));
    return jsti_deliver("bolt", bolt, bolt_size, &found, sizeof found);
}

JSTI_EXPORT jst_status jst_bolt_designation(const char *designation, char *buffer,
                                            size_t buffer_size)
{
    struct jsti_bolt_order order;

    JSTI_TRY(jsti_bolt_order_parse(designation, &order));
    return jsti_deliver_text(buffer, buffer_size, order.designation);
}

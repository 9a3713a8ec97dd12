/* SPDX-License-Identifier: MIT */
/* A nut or a washer as ordered: its size, and the strongest bolt that it is made for. */
#include "base/export.h"
#include "base/result.h"
#include "catalog/callout.h"
#include "catalog/class.h"
#include "catalog/scan.h"

/* A nut's class, or a washer's hardness in HV, and the class of bolts that it goes with. */
struct match {
    double figure;
    const char *bolt_class;
};

static const struct match nut_classes[] = {{4, "4.8"}, {5, "5.8"},   {6, "6.8"},  {8, "8.8"},
                                           {9, "9.8"}, {10, "10.9"}, {12, "12.9"}};
static const struct match hardnesses[] = {{100, "6.8"}, {140, "6.8"}, {200, "8.8"}, {300, "10.9"}};

static const struct jsti_class *matching(const struct match *rows, size_t count, double figure)
{
    for (size_t i = 0; i < count; i++)
        if (rows[i].figure == figure)
            return jsti_class_named(rows[i].bolt_class);
    return NULL;
}

/* A washer goes by its thread's diameter, or else by that of its hole: "8" or "8.4" for M8. */
static jst_status find_washer_size(struct jsti_callout *callout,
                                   const struct jsti_standard *standard)
{
    const double wanted =
        jsti_or(callout->inch_size * JSTI_INCH, callout->number * jsti_standard_unit(standard));
    struct jsti_thread *thread = &callout->thread;
    const char *name;
    jst_washer washer;

    for (int by_hole = 0; by_hole < 2; by_hole++) {
        for (size_t i = 0; (name = jsti_standard_thread(standard, i, &thread->size)) != NULL; i++) {
            JSTI_TRY(jsti_washer_size(standard, &thread->size, &washer));
            if (fabs((by_hole ? washer.hole_diameter : thread->size.diameter) - wanted) < 1e-9) {
                jsti_format(thread->designation, sizeof thread->designation, "%s", name);
                if (!jsti_known(callout->inch_size))
                    callout->number = NAN;
                return JST_OK;
            }
        }
    }
    return jsti_refuse(&callout->reading, "the catalogue's %s has no size of %g mm", standard->name,
                       wanted);
}

static jst_status settle_size(struct jsti_callout *callout, const struct jsti_standard *standard,
                              char *size, size_t room)
{
    const bool washer = standard->product == JSTI_WASHER;

    if (jsti_known(callout->length))
        return jsti_refuse(&callout->reading, "a %s has no length",
                           jsti_product_name(standard->product));
    if (!washer && jsti_known(callout->inch_size))
        return jsti_refuse(&callout->reading, "it needs its threads to the inch, as in 1/2-13");
    if (washer && !jsti_has_size(callout) &&
        jsti_known(jsti_or(callout->inch_size, callout->number)))
        JSTI_TRY(find_washer_size(callout, standard));
    if (!jsti_has_size(callout))
        return JST_OK;
    JSTI_TRY(jsti_settle_thread(callout, standard));
    if (washer)
        jsti_spell_size(&callout->thread.size, size, room);
    else
        jsti_format(size, room, "%s", callout->thread.designation);
    return JST_OK;
}

static jst_status check_dimensions(const struct jsti_callout *callout,
                                   const struct jsti_standard *standard)
{
    const bool is_sized = jsti_has_size(callout) && jsti_known(callout->width);
    jst_washer washer = {NAN, NAN, NAN};
    jst_nut nut = {.width = NAN};

    if (!jsti_known(callout->thickness)) {
        if (is_sized && standard->product == JSTI_NUT)
            JSTI_TRY(jsti_nut_size(standard, &callout->thread.size, &nut));
        return jsti_check_stated(callout, "width across flats", callout->width, nut.width);
    }
    if (is_sized)
        JSTI_TRY(jsti_washer_size(standard, &callout->thread.size, &washer));
    JSTI_TRY(jsti_check_stated(callout, "outer diameter", callout->width, washer.outer_diameter));
    return jsti_check_stated(callout, "thickness", callout->thickness, washer.thickness);
}

/* "8" for a nut that is written as 8, 8.8 or grade 8. Other classes keep their names. */
static jst_status settle_nut_class(struct jsti_callout *callout, struct jsti_part_order *order,
                                   char *label, size_t room)
{
    const struct jsti_class *stated = callout->strength_class;
    const bool metric = order->standard->threads == JST_THREAD_METRIC;
    const char *name = stated ? jsti_class_name(stated) : "", *digits = name;
    double figure = callout->number;

    jsti_scan_word(&digits, "SAE");
    if (jsti_known(callout->hardness) || (jsti_known(figure) && (stated || !metric)))
        return jsti_refuse(&callout->reading, "it has a number that is not its one class");
    if (jsti_known(figure) && *callout->number_piece.start == '0')
        return jsti_refuse(&callout->reading, "a class with a leading zero is that of a thin nut");
    if (metric)
        jsti_scan_whole(&digits, &figure);
    if (!jsti_known(figure)) {
        order->bolt_class = stated;
        jsti_format(label, room, "%s", name);
        return JST_OK;
    }
    order->bolt_class = matching(nut_classes, JSTI_COUNT(nut_classes), figure);
    jsti_format(label, room, "%g", figure);
    return order->bolt_class ? JST_OK
                             : jsti_refuse(&callout->reading, "%g is no class of nuts", figure);
}

static jst_status settle_washer_class(struct jsti_callout *callout, struct jsti_part_order *order,
                                      char *label, size_t room)
{
    const struct jsti_class *stated = callout->strength_class;
    const char *name = stated ? jsti_class_name(stated) : "";

    if (jsti_known(callout->number))
        return jsti_refuse(&callout->reading, "\"%.*s\" is a second size",
                           callout->number_piece.length, callout->number_piece.start);
    if (!jsti_known(callout->hardness)) {
        /* A stainless washer goes with all the stainless classes. */
        order->bolt_class =
            stated && !jsti_class_has_strengths(stated) ? jsti_class_named("A2-80") : stated;
        jsti_format(label, room, "%s", name);
        return JST_OK;
    }
    order->bolt_class = matching(hardnesses, JSTI_COUNT(hardnesses), callout->hardness);
    jsti_format(label, room, "%g HV%s%s", callout->hardness, stated ? "-" : "", name);
    return order->bolt_class
               ? JST_OK
               : jsti_refuse(&callout->reading, "washers are made in 100, 140, 200 and 300 HV");
}

jst_status jsti_order_part(struct jsti_callout *callout, const struct jsti_standard *standard,
                           struct jsti_part_order *order)
{
    char size[JSTI_TEXT_LIMIT] = "", label[JSTI_TEXT_LIMIT];

    if (callout->says & JSTI_SAYS_REDUCED)
        return jsti_refuse(&callout->reading, "a class with a leading zero is that of a screw");
    JSTI_TRY(settle_size(callout, standard, size, sizeof size));
    JSTI_TRY(check_dimensions(callout, standard));
    *order = (struct jsti_part_order){.standard = standard, .thread = {.diameter = NAN}};
    if (jsti_has_size(callout))
        order->thread = callout->thread.size;
    JSTI_TRY((standard->product == JSTI_NUT ? settle_nut_class : settle_washer_class)(
        callout, order, label, sizeof label));

    const bool joined = *size && standard->threads == JST_THREAD_METRIC;

    jsti_format(order->designation, sizeof order->designation, "%s%s%s%s%s", standard->name,
                *size ? " " : "", size, *label ? (joined ? "-" : ", ") : "", label);
    return JST_OK;
}

static jst_status parse(const char *what, const char *text, enum jsti_product product,
                        struct jsti_part_order *order)
{
    struct jsti_callout callout;
    const struct jsti_standard *standard;
    struct jsti_part_order found;

    JSTI_TRY(jsti_read_callout(what, text, product, &callout));
    JSTI_TRY(jsti_choose_standard(&callout, &standard));
    JSTI_TRY(jsti_order_part(&callout, standard, &found));
    *order = found;
    return JST_OK;
}

jst_status jsti_nut_order_parse(const char *text, struct jsti_part_order *order)
{
    return parse("nut standard", text, JSTI_NUT, order);
}

jst_status jsti_washer_order_parse(const char *text, struct jsti_part_order *order)
{
    return parse("washer standard", text, JSTI_WASHER, order);
}

jst_status jsti_check_part_fits(const struct jsti_part_order *order, const jst_thread *thread)
{
    const jst_thread *own = &order->thread;
    const bool same_thread = own->pitch == thread->pitch && own->left_hand == thread->left_hand;

    if (!jsti_known(own->diameter) || (own->diameter == thread->diameter &&
                                       (same_thread || order->standard->product == JSTI_WASHER)))
        return JST_OK;
    return jsti_fail(JST_ERR_GEOMETRY,
                     "the %s %s does not go on a %s-hand thread of %g mm with a pitch of %g mm; "
                     "leave its size out to have it follow the bolt",
                     jsti_product_name(order->standard->product), order->designation,
                     thread->left_hand ? "left" : "right", thread->diameter, thread->pitch);
}

/* A steel without its class counts as the weakest, and a size outside the class as not known. */
static double tensile_strength(const struct jsti_class *strength_class, double diameter)
{
    if (!strength_class)
        return INFINITY;
    if (!jsti_class_has_strengths(strength_class))
        strength_class = jsti_class_named("A2-50");
    return jsti_class_tensile_strength(strength_class, diameter);
}

double jsti_strongest_bolt(const struct jsti_part_order *order, double diameter)
{
    const char *strongest = order->standard->strongest_class;
    const double by_standard =
        tensile_strength(strongest ? jsti_class_named(strongest) : NULL, diameter);
    const double by_class = tensile_strength(order->bolt_class, diameter);

    if (diameter < order->standard->low_below || !jsti_known(by_standard + by_class))
        return NAN;
    return jsti_min(by_standard, by_class);
}

/* The thread that is asked for; if that is empty, the one that the order names. */
static jst_status thread_for(const struct jsti_part_order *order, const char *text,
                             jst_thread *thread)
{
    struct jsti_thread asked;

    *thread = order->thread;
    if (text && !*text && jsti_known(thread->diameter))
        return JST_OK;
    JSTI_TRY(jsti_thread_parse(text, &asked));
    *thread = asked.size;
    return jsti_check_part_fits(order, thread);
}

JSTI_EXPORT jst_status jst_nut_lookup(const char *standard, const char *thread, jst_nut *nut,
                                      size_t nut_size)
{
    struct jsti_part_order order;
    jst_thread size;
    jst_nut found;

    JSTI_TRY(jsti_nut_order_parse(standard, &order));
    JSTI_TRY(thread_for(&order, thread, &size));
    JSTI_TRY(jsti_nut_size(order.standard, &size, &found));
    return jsti_deliver("nut", nut, nut_size, &found, sizeof found);
}

JSTI_EXPORT jst_status jst_washer_lookup(const char *standard, const char *thread,
                                         jst_washer *washer, size_t washer_size)
{
    struct jsti_part_order order;
    jst_thread size;
    jst_washer found;

    JSTI_TRY(jsti_washer_order_parse(standard, &order));
    JSTI_TRY(thread_for(&order, thread, &size));
    JSTI_TRY(jsti_washer_size(order.standard, &size, &found));
    return jsti_deliver("washer", washer, washer_size, &found, sizeof found);
}

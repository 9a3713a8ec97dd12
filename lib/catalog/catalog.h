/* SPDX-License-Identifier: MIT */
/* The catalogue for the other folders: parse a designation once, then look up its dimensions. */
#ifndef JSTI_CATALOG_CATALOG_H
#define JSTI_CATALOG_CATALOG_H

#include <stdbool.h>

#include <jointstiff/fastener.h>
#include <jointstiff/material.h>
#include <jointstiff/thread.h>

#include "base/names.h"

/* Each function fails with a message, JST_ERR_UNKNOWN as a rule, and then writes nothing. */

struct jsti_thread {
    jst_thread size;
    char designation[JSTI_TEXT_LIMIT + 1]; /* in standard form; it reads back as the same thread */
};

jst_status jsti_thread_parse(const char *text, struct jsti_thread *thread);

/* A size of a series, and its designation. Past the last it gives null, and no message. */
const char *jsti_series_thread(jst_thread_series series, size_t index, jst_thread *thread);

/* For the fit 6H/6g; JST_ERR_MODEL for a thread that ISO 965-1 does not cover. */
jst_status jsti_thread_limits(const jst_thread *thread, jst_thread_limits *limits);

/* Data of one family, such as a fatigue strength, does not hold for another. */
enum jsti_material_family {
    JSTI_PLAIN_STEEL, /* not quenched and tempered */
    JSTI_TEMPERED_STEEL,
    JSTI_STAINLESS_STEEL,
    JSTI_SINTERED_STEEL,
    JSTI_CAST_IRON,
    JSTI_NICKEL_ALLOY,
    JSTI_TITANIUM_ALLOY,
    JSTI_ALUMINIUM_ALLOY,
    JSTI_MAGNESIUM_ALLOY
};

#define JSTI_ROOM_TEMPERATURE 20.0 /* degrees C */

struct jsti_heat_curve;

/* What is known of a material or a strength class at room temperature, in MPa and 1/K; NaN for the
 * rest. */
struct jsti_properties {
    double modulus, poisson, expansion;
    double tensile_strength, yield_strength, shear_strength; /* least values */
    double limiting_pressure;                                /* materials only */
    double proof_strength, endurance_strength;               /* classes only; Shigley's Se */
    double nominal_tensile_strength, nominal_yield_strength; /* classes only */
    enum jsti_material_family family;
    const struct jsti_heat_curve *yield_curve, *modulus_curve; /* null if there is no table */
    unsigned estimated; /* a bit for each jst_property that a rule gives, and no source */
};

static inline bool jsti_is_estimated(const struct jsti_properties *properties,
                                     jst_property property)
{
    return properties->estimated >> property & 1U;
}

/* At a temperature in degrees C, over the value at room temperature. NaN outside the table. */
double jsti_yield_ratio(const struct jsti_properties *properties, double temperature);
double jsti_modulus_ratio(const struct jsti_properties *properties, double temperature);

/* Whether it is a strength, which may depend on a bolt's size, rather than a physical constant. */
bool jsti_is_strength(jst_property property);

/* JST_ERR_MISSING, naming the material or class (`owner`), for a value that is not known. */
jst_status jsti_property_value(const char *owner, const struct jsti_properties *properties,
                               double temperature, jst_property property, double *value);

struct jsti_material {
    const char *name;
    const char *number; /* such as "1.0036", or null */
    struct jsti_properties properties;
};

jst_status jsti_material_parse(const char *text, const struct jsti_material **material);

struct jsti_class;

jst_status jsti_class_parse(const char *text, const struct jsti_class **strength_class);
const char *jsti_class_name(const struct jsti_class *strength_class);
enum jsti_material_family jsti_class_family(const struct jsti_class *strength_class);
/* Whether it is anything but a carbon or alloy steel: stainless, nickel or titanium. */
bool jsti_class_is_stainless(const struct jsti_class *strength_class);
/* False for a steel that is named without its class, such as "A2". */
bool jsti_class_has_strengths(const struct jsti_class *strength_class);
/*
 * JST_ERR_MISSING for a size that the class does not cover. The modulus, Poisson's ratio and the
 * expansion do not depend on the size, and are filled in even then; the strengths become NaN.
 */
jst_status jsti_class_properties(const struct jsti_class *strength_class, double diameter,
                                 struct jsti_properties *properties);

/* A product standard, such as ISO 4032. */
struct jsti_standard;

const char *jsti_standard_name(const struct jsti_standard *standard);
jst_thread_family jsti_standard_threads(const struct jsti_standard *standard);
/* A standard alone, by its name or by words such as "socket head". */
jst_status jsti_bolt_standard_parse(const char *text, const struct jsti_standard **standard);

bool jsti_is_made_in(const struct jsti_standard *bolts, const struct jsti_class *strength_class);

/* A bolt as ordered, such as "ISO 4014 M12x50-8.8". */
struct jsti_bolt_order {
    const struct jsti_standard *standard;
    struct jsti_thread thread;
    double length;
    const struct jsti_class *strength_class; /* null if none is named */
    bool fully_threaded;                     /* although its standard would give it a shank */
    char designation[JSTI_TEXT_LIMIT + 1];   /* in standard form */
};

jst_status jsti_bolt_order_parse(const char *text, struct jsti_bolt_order *order);

/* Writes the order's designation from its other members, as its standard spells it. */
void jsti_designate_bolt(struct jsti_bolt_order *order);

/* A nut or a washer as ordered, such as "ISO 4032" or "ISO 7089 M12-200 HV". */
struct jsti_part_order {
    const struct jsti_standard *standard;
    jst_thread thread;                     /* its diameter is NaN if no size is named */
    const struct jsti_class *bolt_class;   /* the strongest that its own class suits, or null */
    char designation[JSTI_TEXT_LIMIT + 1]; /* in standard form */
};

jst_status jsti_nut_order_parse(const char *text, struct jsti_part_order *order);
jst_status jsti_washer_order_parse(const char *text, struct jsti_part_order *order);

bool jsti_has_prevailing_torque(const struct jsti_standard *nut);

/* JST_ERR_GEOMETRY if the order names a size that does not go on this thread. */
jst_status jsti_check_part_fits(const struct jsti_part_order *order, const jst_thread *thread);

/*
 * The least tensile strength of the strongest bolt that a nut or washer is made for, MPa. Infinite
 * if it is made in every class and none is named; NaN for a low nut, whose class says too little.
 */
double jsti_strongest_bolt(const struct jsti_part_order *order, double diameter);

/* The length of a countersunk screw includes its head. */
static inline double jsti_length_under_head(const jst_bolt *bolt)
{
    return bolt->length - (bolt->countersink_angle > 0 ? bolt->head_height : 0);
}

jst_status jsti_ordered_bolt_size(const struct jsti_bolt_order *order, double length,
                                  jst_bolt *bolt);
jst_status jsti_nut_size(const struct jsti_standard *standard, const jst_thread *thread,
                         jst_nut *nut);
jst_status jsti_washer_size(const struct jsti_standard *standard, const jst_thread *thread,
                            jst_washer *washer);
jst_status jsti_hole_size(jst_hole_series series, const jst_thread *thread, double *diameter);
jst_status jsti_fitted_shank_size(const jst_thread *thread, double *diameter);

/* For searches: these leave no message. jsti_bolt_length gives NaN past the last length. */
bool jsti_standard_has(const struct jsti_standard *standard, const jst_thread *thread);
double jsti_bolt_length(const struct jsti_standard *standard, const jst_thread *thread,
                        size_t index);
bool jsti_has_fitted_shank(const jst_thread *thread);

#endif

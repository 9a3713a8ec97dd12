/* SPDX-License-Identifier: MIT */
/* The strength classes of bolts: ISO 898-1, ISO 3506-1, SAE J429, ASTM and the aerospace alloys. */
#include "base/export.h"
#include "base/numerics.h"
#include "base/range.h"
#include "base/result.h"
#include "catalog/class.h"
#include "catalog/heat.h"
#include "catalog/thread.h"

/* What a class is made of. */
struct alloy {
    enum jsti_material_family family;
    double modulus, poisson, expansion;
    const struct jsti_heat_curve *modulus_curve;
};

/* clang-format off */
static const struct alloy
    plain      = {JSTI_PLAIN_STEEL,     210000, 0.3,  11.5e-6, &jsti_modulus_carbon},
    tempered   = {JSTI_TEMPERED_STEEL,  210000, 0.3,  11.5e-6, &jsti_modulus_carbon},
    structural = {JSTI_TEMPERED_STEEL,  205000, 0.3,  11.5e-6, &jsti_modulus_carbon},
    cr_mo      = {JSTI_TEMPERED_STEEL,  205000, 0.3,  11.5e-6, &jsti_modulus_chromium_molybdenum},
    stainless  = {JSTI_STAINLESS_STEEL, 200000, 0.3,  16e-6,   &jsti_modulus_austenitic},
    a193_b8    = {JSTI_STAINLESS_STEEL, 195000, 0.3,  16e-6,   &jsti_modulus_austenitic},
    a286       = {JSTI_STAINLESS_STEEL, 200600, 0.3,  16.1e-6, NULL},
    inconel    = {JSTI_NICKEL_ALLOY,    202700, 0.31, 12.3e-6, NULL},
    titanium   = {JSTI_TITANIUM_ALLOY,  110000, 0.34, 9e-6,    NULL};

/* The units of a class's rows, in mm and MPa, and the threads that it is made with. */
static const struct system {
    double length_unit, stress_unit;
    bool metric, unified;
} iso  = {1,         1,        true,  false},
  inch = {JSTI_INCH, JSTI_KSI, false, true},
  ksi  = {JSTI_INCH, JSTI_KSI, true,  true},
  mpa  = {1,         1,        true,  true};
/* clang-format on */

/* Least strengths up to a diameter. The endurance strength is Shigley's, for rolled threads. */
struct strengths {
    double greatest_diameter;
    double tensile, yield, proof, endurance;
};

struct jsti_class {
    const char *name;
    const struct alloy *alloy;
    const struct system *system;
    double shear_ratio; /* over the tensile strength: VDI 2230's, or the IFI's for inch steels */
    double least_diameter;
    struct strengths by_size[4]; /* rising; the rest are zero */
    const struct jsti_heat_curve *yield_curve;
    struct {
        const char *nut;
        double tensile, yield;
    } nominal;          /* as the name of an ISO class states them; zero for any other */
    unsigned estimated; /* as in jsti_properties */
};

#define ANY INFINITY

/*
 * Where a standard states neither, the proof strength is the usual 0.85 Sy, and the endurance
 * strength the least of an SAE grade or ISO class that is no stronger.
 */
#define ENDURANCE (1U << JST_PROPERTY_ENDURANCE_STRENGTH)
#define BOTH (ENDURANCE | 1U << JST_PROPERTY_PROOF_STRENGTH)

/* clang-format off */
static const struct jsti_class classes[] = {
    {"4.6",  &plain,    &iso, 0.7,  0, {{39,  400,  240, 225, NAN}}, NULL,             .nominal = {"4",   400,  240}},
    {"4.8",  &plain,    &iso, 0.7,  0, {{39,  420,  340, 310, NAN}}, NULL,             .nominal = {"4",   400,  320}},
    {"5.6",  &plain,    &iso, 0.7,  0, {{39,  500,  300, 280, NAN}}, &jsti_yield_5_6,  .nominal = {"5",   500,  300}},
    {"5.8",  &plain,    &iso, 0.7,  0, {{39,  520,  420, 380, NAN}}, NULL,             .nominal = {"5",   500,  400}},
    {"6.8",  &plain,    &iso, 0.7,  0, {{39,  600,  480, 440, NAN}}, NULL,             .nominal = {"6",   600,  480}},
    {"8.8",  &tempered, &iso, 0.65, 0, {{16,  800,  640, 580, 129},
                                        {39,  830,  660, 600, 129}}, &jsti_yield_8_8,  .nominal = {"8",   800,  640}},
    {"9.8",  &tempered, &iso, NAN,  0, {{16,  900,  720, 650, 140}}, NULL,             .nominal = {"10",  900,  720}},
    {"10.9", &tempered, &iso, 0.62, 0, {{39, 1040,  940, 830, 162}}, &jsti_yield_10_9, .nominal = {"10", 1000,  900}},
    {"12.9", &tempered, &iso, 0.6,  0, {{39, 1220, 1100, 970, 190}}, &jsti_yield_12_9, .nominal = {"12", 1200, 1080}},

    {"A2-50", &stainless, &iso, 0.8,  0, {{39, 500, 210, NAN, NAN}}, NULL,                  .nominal = {"A2-50", 500, NAN}},
    {"A2-70", &stainless, &iso, 0.72, 0, {{39, 700, 450, NAN, NAN}}, &jsti_yield_stainless, .nominal = {"A2-70", 700, NAN}},
    {"A2-80", &stainless, &iso, 0.68, 0, {{39, 800, 600, NAN, NAN}}, &jsti_yield_stainless, .nominal = {"A2-80", 800, NAN}},
    {"A4-50", &stainless, &iso, 0.8,  0, {{39, 500, 210, NAN, NAN}}, NULL,                  .nominal = {"A4-50", 500, NAN}},
    {"A4-70", &stainless, &iso, 0.72, 0, {{39, 700, 450, NAN, NAN}}, &jsti_yield_stainless, .nominal = {"A4-70", 700, NAN}},
    {"A4-80", &stainless, &iso, 0.68, 0, {{39, 800, 600, NAN, NAN}}, &jsti_yield_stainless, .nominal = {"A4-80", 800, NAN}},

    {"SAE 1",   &plain,    &inch, 0.6, 0.25, .by_size = {{1.5,   60,  36,  33, NAN}}},
    {"SAE 2",   &plain,    &inch, 0.6, 0.25, .by_size = {{0.75,  74,  57,  55, NAN},
                                                         {1.5,   60,  36,  33, NAN}}},
    {"SAE 4",   &plain,    &inch, 0.6, 0.25, .by_size = {{1.5,  115, 100,  65, NAN}}},
    {"SAE 5",   &tempered, &inch, 0.6, 0.25, .by_size = {{1,    120,  92,  85, 18.6},
                                                         {1.5,  105,  81,  74, 16.3}}},
    {"SAE 5.2", &tempered, &inch, 0.6, 0.25, .by_size = {{1,    120,  92,  85, NAN}}},
    {"SAE 7",   &tempered, &inch, 0.6, 0.25, .by_size = {{1.5,  133, 115, 105, 20.6}}},
    {"SAE 8",   &tempered, &inch, 0.6, 0.25, .by_size = {{1.5,  150, 130, 120, 23.2}}},
    {"SAE 8.2", &tempered, &inch, 0.6, 0.25, .by_size = {{1,    150, 130, 120, NAN}}},

    {"A574",             &cr_mo,      &inch, 0.6, 0,   .by_size = {{0.5,  180, 153, 140, 23.2},
                                                                   {1.5,  170, 153, 135, 23.2},
                                                                   {4,    170, 153, 135, NAN}},
                                                       .estimated = ENDURANCE},
    {"A193 B7",          &cr_mo,      &ksi,  0.6, 0,   .by_size = {{1.5,  125, 105, 0.85 * 105, 16.3},
                                                                   {2.5,  125, 105, 0.85 * 105, NAN},
                                                                   {4,    115,  95, 0.85 * 95,  NAN},
                                                                   {7,    100,  75, 0.85 * 75,  NAN}},
                                                       .estimated = BOTH},
    {"A193 B8 class 1",  &a193_b8,    &ksi,  NAN, 0,   .by_size = {{ANY,   75,  30, NAN, NAN}}},
    {"A193 B8 class 2",  &a193_b8,    &ksi,  NAN, 0,   .by_size = {{0.75, 125, 100, NAN, NAN},
                                                                   {1,    115,  80, NAN, NAN},
                                                                   {1.25, 105,  65, NAN, NAN},
                                                                   {1.5,  100,  50, NAN, NAN}}},
    {"A193 B8M class 1", &a193_b8,    &ksi,  NAN, 0,   .by_size = {{ANY,   75,  30, NAN, NAN}}},
    {"A193 B8M class 2", &a193_b8,    &ksi,  NAN, 0,   .by_size = {{0.75, 110,  95, NAN, NAN},
                                                                   {1,    100,  80, NAN, NAN},
                                                                   {1.25,  95,  65, NAN, NAN},
                                                                   {1.5,   90,  50, NAN, NAN}}},
    {"F3125 A325",      &structural, &inch, 0.6, 0.5, .by_size = {{1.5,  120,  92, 0.85 * 92, 16.3}},
                                                       .estimated = BOTH},
    {"F3125 A490",      &structural, &inch, 0.6, 0.5, .by_size = {{1.5,  150, 130, 0.85 * 130, 23.2}},
                                                       .estimated = BOTH},
    {"F3125 A325M",     &structural, &iso,  0.6, 12,  .by_size = {{36,   830, 660, 0.85 * 660, 129}},
                                                       .estimated = BOTH},
    {"F3125 A490M",     &structural, &iso,  0.6, 12,  .by_size = {{36,   1040, 940, 0.85 * 940, 162}},
                                                       .estimated = BOTH},

    {"A286",              &a286,     &ksi, 85.0 / 130, 0, .by_size = {{ANY,  130,   85, NAN, NAN}}},
    {"A453 660 D",        &a286,     &ksi, NAN,        0, .by_size = {{1.5,  130,  105, NAN, NAN}}},
    {"A286 160 ksi",      &a286,     &ksi, 95.0 / 160, 0, .by_size = {{1.5,  160,  120, NAN, NAN}}},
    {"Inconel 718",       &inconel,  &mpa, NAN,        0, .by_size = {{ANY, 1240, 1035, NAN, NAN}}},
    {"Ti-6Al-4V",         &titanium, &mpa, NAN,        0, .by_size = {{ANY,  895,  825, NAN, NAN}}},
    {"Ti-6Al-4V 135 ksi", &titanium, &ksi, 96.0 / 135, 0, .by_size = {{ANY,  135,  125, NAN, NAN}}},
    {"Ti-6Al-4V aged",    &titanium, &mpa, NAN,        5, .by_size = {{20,  1100, 1030, NAN, NAN}}},
};

/* A steel that is named without its class has no strengths. */
static const struct jsti_class bare_steels[] = {
    {"A2", &stainless, &mpa, .shear_ratio = NAN},
    {"A4", &stainless, &mpa, .shear_ratio = NAN},
    {"stainless", &stainless, &mpa, .shear_ratio = NAN},
};
/* clang-format on */

const struct jsti_class *jsti_class_named(const char *name)
{
    for (size_t i = 0; i < JSTI_COUNT(classes); i++)
        if (strcmp(name, classes[i].name) == 0)
            return &classes[i];
    for (size_t i = 0; i < JSTI_COUNT(bare_steels); i++)
        if (strcmp(name, bare_steels[i].name) == 0)
            return &bare_steels[i];
    return NULL;
}

const char *jsti_class_name(const struct jsti_class *strength_class)
{
    return strength_class->name;
}

enum jsti_material_family jsti_class_family(const struct jsti_class *strength_class)
{
    return strength_class->alloy->family;
}

bool jsti_class_is_stainless(const struct jsti_class *strength_class)
{
    return jsti_class_family(strength_class) != JSTI_PLAIN_STEEL &&
           jsti_class_family(strength_class) != JSTI_TEMPERED_STEEL;
}

bool jsti_class_suits(const struct jsti_class *strength_class, jst_thread_family threads)
{
    return threads == JST_THREAD_UNIFIED ? strength_class->system->unified
                                         : strength_class->system->metric;
}

static double greatest_diameter(const struct jsti_class *strength_class)
{
    double greatest = 0;

    for (size_t i = 0; i < JSTI_COUNT(strength_class->by_size); i++)
        greatest = jsti_max(strength_class->by_size[i].greatest_diameter, greatest);
    return greatest * strength_class->system->length_unit;
}

bool jsti_class_has_strengths(const struct jsti_class *strength_class)
{
    return greatest_diameter(strength_class) > 0;
}

static const struct strengths *strengths_for(const struct jsti_class *strength_class,
                                             double diameter)
{
    const double size = diameter / strength_class->system->length_unit;
    const double rounding = 1e-9; /* of converting an inch size to mm and back */

    if (size < strength_class->least_diameter - rounding)
        return NULL;
    for (size_t i = 0; i < JSTI_COUNT(strength_class->by_size); i++)
        if (size <= strength_class->by_size[i].greatest_diameter + rounding)
            return &strength_class->by_size[i];
    return NULL;
}

static struct jsti_properties properties_of(const struct jsti_class *strength_class,
                                            const struct strengths *strengths)
{
    static const struct strengths unknown = {NAN, NAN, NAN, NAN, NAN};
    const struct strengths *least = strengths ? strengths : &unknown;
    const struct alloy *alloy = strength_class->alloy;
    const double unit = strength_class->system->stress_unit;
    const bool has_nominal = strengths && strength_class->nominal.nut;

    return (struct jsti_properties){
        .modulus = alloy->modulus,
        .poisson = alloy->poisson,
        .expansion = alloy->expansion,
        .tensile_strength = least->tensile * unit,
        .yield_strength = least->yield * unit,
        .shear_strength = strength_class->shear_ratio * least->tensile * unit,
        .limiting_pressure = NAN,
        .proof_strength = least->proof * unit,
        .endurance_strength = least->endurance * unit,
        .nominal_tensile_strength = has_nominal ? strength_class->nominal.tensile : NAN,
        .nominal_yield_strength = has_nominal ? strength_class->nominal.yield : NAN,
        .family = alloy->family,
        .yield_curve = strength_class->yield_curve,
        .modulus_curve = alloy->modulus_curve,
        .estimated = strength_class->estimated,
    };
}

double jsti_class_tensile_strength(const struct jsti_class *strength_class, double diameter)
{
    return properties_of(strength_class, strengths_for(strength_class, diameter)).tensile_strength;
}

jst_status jsti_class_properties(const struct jsti_class *strength_class, double diameter,
                                 struct jsti_properties *properties)
{
    const struct strengths *strengths = strengths_for(strength_class, diameter);

    *properties = properties_of(strength_class, strengths);
    if (strengths)
        return JST_OK;
    if (!jsti_class_has_strengths(strength_class))
        return jsti_fail(JST_ERR_MISSING,
                         "\"%s\" names the steel but not its strength: add the class 50, 70 or 80, "
                         "as in %s-70; for an inch bolt set bolt.tensile_strength and "
                         "bolt.yield_strength",
                         strength_class->name,
                         strcmp(strength_class->name, "A4") == 0 ? "A4" : "A2");
    return jsti_fail(JST_ERR_MISSING,
                     "the diameter is %g mm, but class %s has strengths only from %g to %g mm",
                     diameter, strength_class->name,
                     strength_class->least_diameter * strength_class->system->length_unit,
                     greatest_diameter(strength_class));
}

JSTI_EXPORT const char *jst_class_name(size_t index)
{
    return index < JSTI_COUNT(classes) ? classes[index].name : NULL;
}

JSTI_EXPORT jst_status jst_class_property_at(const char *strength_class, double diameter,
                                             double temperature, jst_property property,
                                             double *value)
{
    const struct jsti_class *found;

    JSTI_TRY(jsti_class_parse(strength_class, &found));
    JSTI_TRY(jsti_check("diameter", diameter, &jsti_length));

    struct jsti_properties properties = properties_of(found, NULL);

    if (jsti_is_strength(property))
        JSTI_TRY(jsti_class_properties(found, diameter, &properties));
    return jsti_property_value(found->name, &properties, temperature, property, value);
}

JSTI_EXPORT jst_status jst_class_property(const char *strength_class, double diameter,
                                          jst_property property, double *value)
{
    return jst_class_property_at(strength_class, diameter, JSTI_ROOM_TEMPERATURE, property, value);
}

JSTI_EXPORT jst_status jst_class_nut(const char *strength_class, char *buffer, size_t buffer_size)
{
    const struct jsti_class *found;

    JSTI_TRY(jsti_class_parse(strength_class, &found));
    if (!found->nominal.nut)
        return jsti_fail(JST_ERR_MISSING, "the catalogue has no nut class for %s", found->name);
    return jsti_deliver_text(buffer, buffer_size, found->nominal.nut);
}

JSTI_EXPORT jst_status jst_class_designation(const char *strength_class, char *buffer,
                                             size_t buffer_size)
{
    const struct jsti_class *found;

    JSTI_TRY(jsti_class_parse(strength_class, &found));
    return jsti_deliver_text(buffer, buffer_size, found->name);
}

/* SPDX-License-Identifier: MIT */
/* Named materials, with guide values at room temperature. */
#include "base/export.h"
#include "base/numerics.h"
#include "base/result.h"
#include "catalog/class.h"
#include "catalog/heat.h"
#include "catalog/scan.h"

/* Each kind of material: its family, and the tables of yield strength and modulus over heat. */
#define PLAIN JSTI_PLAIN_STEEL, NULL, &jsti_modulus_carbon
#define TEMPERED JSTI_TEMPERED_STEEL, NULL, &jsti_modulus_carbon
#define CR_MO JSTI_TEMPERED_STEEL, NULL, &jsti_modulus_chromium_molybdenum
#define AUSTENITIC JSTI_STAINLESS_STEEL, NULL, &jsti_modulus_austenitic
#define SINTERED JSTI_SINTERED_STEEL, NULL, NULL
#define HARDENED_STAINLESS JSTI_STAINLESS_STEEL, NULL, NULL
#define NICKEL JSTI_NICKEL_ALLOY, NULL, NULL
#define IRON JSTI_CAST_IRON, NULL, NULL
#define TITANIUM JSTI_TITANIUM_ALLOY, NULL, NULL
#define MAGNESIUM JSTI_MAGNESIUM_ALLOY, NULL, NULL
#define ALUMINIUM JSTI_ALUMINIUM_ALLOY, NULL, NULL

/* The kind; E, Poisson's ratio, expansion; least tensile, yield and shear strength; pG. */
#define MATERIAL(kind, ...)                                                                        \
    {                                                                                              \
        __VA_ARGS__, NAN, NAN, NAN, NAN, kind, 0                                                   \
    }

/* The same, with the properties that are estimated rather than taken from a source. */
#define ESTIMATING(properties, kind, ...)                                                          \
    {                                                                                              \
        __VA_ARGS__, NAN, NAN, NAN, NAN, kind, properties                                          \
    }
#define PRESSURE (1U << JST_PROPERTY_LIMITING_PRESSURE)
#define BOTH (PRESSURE | 1U << JST_PROPERTY_SHEAR_STRENGTH)

/* clang-format off */
static const struct jsti_material materials[] = {
    {"steel", NULL, MATERIAL(PLAIN, 210000, 0.3, 11.5e-6, NAN, NAN, NAN, NAN)},
    {"stainless", NULL, MATERIAL(AUSTENITIC, 200000, 0.3, 16e-6, NAN, NAN, NAN, NAN)},
    {"cast iron", NULL, MATERIAL(IRON, 110000, 0.21, 11.7e-6, NAN, NAN, NAN, NAN)},
    {"aluminium", NULL, MATERIAL(ALUMINIUM, 70000, 0.33, 23e-6, NAN, NAN, NAN, NAN)},
    {"titanium", NULL, MATERIAL(TITANIUM, 110000, 0.34, 8.6e-6, NAN, NAN, NAN, NAN)},

    /* After VDI 2230:2015, Table A9. */
    {"S235JRG1", "1.0036", MATERIAL(PLAIN, 205000, 0.3, 11.1e-6, 340, 230, 290, 490)},
    {"E295", "1.0050", MATERIAL(PLAIN, 205000, 0.3, 12.5e-6, 470, 270, 380, 710)},
    {"S355J0", "1.0553", MATERIAL(PLAIN, 205000, 0.3, 12.6e-6, 490, 325, 390, 760)},
    {"Cq45", "1.1192", MATERIAL(TEMPERED, 205000, 0.3, 11.1e-6, 700, 430, 460, 770)},
    {"38MnSiVS5", "1.5231", MATERIAL(TEMPERED, 205000, 0.3, 11.5e-6, 900, 600, 580, 990)},
    {"34CrMo4", "1.7220", MATERIAL(CR_MO, 205000, 0.3, 11.5e-6, 900, 650, 590, 1170)},
    {"42CrMo4", "1.7225", MATERIAL(CR_MO, 205000, 0.3, 11.5e-6, 1000, 750, 660, 1300)},
    {"34CrNiMo6", "1.6582", MATERIAL(CR_MO, 205000, 0.3, 11.5e-6, 1100, 900, 720, 1430)},
    {"16MnCr5", "1.7131", MATERIAL(TEMPERED, 205000, 0.3, 11.5e-6, 1000, 850, 850, 1300)},
    {"SINT-D30", NULL, MATERIAL(SINTERED, 130000, NAN, 12e-6, 510, 370, 300, 450)},
    {"X5CrNi18-10", "1.4301", MATERIAL(AUSTENITIC, 200000, 0.3, 16e-6, 520, 210, 410, 630)},
    {"X5CrNiMo17-12-2", "1.4401", MATERIAL(AUSTENITIC, 200000, 0.3, 16e-6, 530, 220, 410, 630)},
    {"X6NiCrTiMoVB25-15-2", "1.4980", MATERIAL(HARDENED_STAINLESS, 211000, 0.3, 17e-6, 960, 660, 670, 1200)},
    {"NiCr20TiAl", "2.4952", MATERIAL(NICKEL, 222000, 0.31, 13e-6, 1000, 600, 650, 1000)},
    {"GJL-250", "0.6025", MATERIAL(IRON, 110000, 0.21, 11.7e-6, 250, 165, 290, 850)},
    /* The yield strengths of these three are the least of EN 1563. */
    {"GJS-400", "0.7040", MATERIAL(IRON, 169000, 0.28, 12.5e-6, 400, 250, 360, 600)},
    {"GJS-500", "0.7050", MATERIAL(IRON, 169000, 0.28, 12.5e-6, 500, 320, 450, 750)},
    {"GJS-600", "0.7060", MATERIAL(IRON, 174000, 0.28, 12.5e-6, 600, 370, 540, 900)},
    {"AlMgSi1 F28", "3.2315.61", MATERIAL(ALUMINIUM, 75000, 0.33, 23.4e-6, 260, 200, 150, 325)},
    {"AlMgSi1 F31", "3.2315.62", MATERIAL(ALUMINIUM, 75000, 0.33, 23.4e-6, 290, 250, 170, 360)},
    {"AlMg4.5Mn F27", "3.3547.08", MATERIAL(ALUMINIUM, 75000, 0.33, 23.7e-6, 260, 110, 150, 325)},
    {"AlZnMgCu1.5", "3.4365.71", MATERIAL(ALUMINIUM, 75000, 0.33, 23.7e-6, 540, 470, 330, 540)},
    {"GK-AlSi9Cu3", "3.2163.62", MATERIAL(ALUMINIUM, 75000, 0.33, 21e-6, 180, 110, 95, 225)},
    {"GD-AlSi9Cu3", "3.2163.05", MATERIAL(ALUMINIUM, 75000, 0.33, 21e-6, 240, 140, 125, 300)},
    {"GK-AlSi7Mg wa", "3.2371.62", MATERIAL(ALUMINIUM, 70000, 0.33, 22e-6, 250, 200, 130, 310)},
    {"G-AlSi10Mg", "3.2381.01", MATERIAL(ALUMINIUM, 73000, 0.33, 22e-6, 220, 180, 115, 275)},
    {"GK-AZ91-T4", NULL, MATERIAL(MAGNESIUM, 45000, 0.35, 27e-6, 240, 120, 140, 290)},
    {"TiAl6V4", "3.7165.10", MATERIAL(TITANIUM, 110000, 0.34, 8.6e-6, 890, 820, 600, 1340)},

    /* EN 10025-2 gives S355J2 the strengths of S355J0. */
    {"S355J2", "1.0577", MATERIAL(PLAIN, 205000, 0.3, 12.6e-6, 490, 325, 390, 760)},
    /*
     * The least strengths of the product standards, which state neither tau B nor pG. Each is
     * estimated from Rm, by a factor that no grade of its kind falls below in Table A9.
     */
    {"S275JR", "1.0044", ESTIMATING(BOTH, PLAIN, 205000, 0.3, 11.5e-6, 410, 245, 0.6 * 410, 1.4 * 410)},
    {"A36", NULL, ESTIMATING(BOTH, PLAIN, 200000, 0.3, 11.5e-6, 400, 250, 0.6 * 400, 1.4 * 400)},
    {"C45+N", "1.0503", ESTIMATING(BOTH, PLAIN, 205000, 0.3, 11.1e-6, 580, 305, 0.6 * 580, 1.1 * 580)},
    {"C45+QT", NULL, ESTIMATING(BOTH, TEMPERED, 205000, 0.3, 11.1e-6, 630, 370, 0.6 * 630, 1.1 * 630)},
    {"X2CrNiMo17-12-2", "1.4404", ESTIMATING(BOTH, AUSTENITIC, 200000, 0.3, 16e-6, 520, 220, 0.6 * 520, 520)},
    {"316L", NULL, ESTIMATING(BOTH, AUSTENITIC, 193000, 0.3, 16e-6, 483, 172, 0.6 * 483, 483)},
    {"6061-T6", "3.3211", ESTIMATING(BOTH, ALUMINIUM, 68300, 0.33, 23.4e-6, 290, 240, 0.55 * 290, 290)},
    {"2024-T351", NULL, ESTIMATING(PRESSURE, ALUMINIUM, 73100, 0.33, 23e-6, 434, 290, 255, 434)},
    {"A356-T6", NULL, ESTIMATING(BOTH, ALUMINIUM, 70000, 0.33, 22e-6, 234, 165, 0.5 * 234, 234)},
};
/* clang-format on */

static const struct {
    const char *alias, *name;
} aliases[] = {
    {"stainless steel", "stainless"},
    {"grey cast iron", "cast iron"},
    {"gray cast iron", "cast iron"},
    {"aluminum", "aluminium"},
    {"S235", "S235JRG1"},
    {"S235JR", "S235JRG1"},
    {"St37", "S235JRG1"},
    {"St37-2", "S235JRG1"},
    {"St50", "E295"},
    {"St50-2", "E295"},
    {"S355", "S355J0"},
    {"St52-3", "S355J0"},
    {"C45EC", "Cq45"},
    {"304", "X5CrNi18-10"},
    {"316", "X5CrNiMo17-12-2"},
    {"A286", "X6NiCrTiMoVB25-15-2"},
    {"Nimonic 80A", "NiCr20TiAl"},
    {"GG25", "GJL-250"},
    {"GJS-400-15", "GJS-400"},
    {"GGG40", "GJS-400"},
    {"GJS-500-7", "GJS-500"},
    {"GGG50", "GJS-500"},
    {"GJS-600-3", "GJS-600"},
    {"GGG60", "GJS-600"},
    {"6082", "AlMgSi1 F31"},
    {"6082-T6", "AlMgSi1 F31"},
    {"5083", "AlMg4.5Mn F27"},
    {"7075", "AlZnMgCu1.5"},
    {"7075-T6", "AlZnMgCu1.5"},
    {"AZ91", "GK-AZ91-T4"},
    {"Ti-6Al-4V", "TiAl6V4"},
    {"3.7165", "TiAl6V4"},
    {"S355JR", "S355J0"},
    {"S355J2+N", "S355J2"},
    {"S275", "S275JR"},
    {"S275J0", "S275JR"},
    {"S275J2", "S275JR"},
    {"C45", "C45+N"},
    {"42CrMo4+QT", "42CrMo4"},
    {"4140 QT", "42CrMo4"},
    {"4140+QT", "42CrMo4"},
    {"4140 Q&T", "42CrMo4"},
    {"4140 quenched and tempered", "42CrMo4"},
    {"6061", "6061-T6"},
    {"6061-T651", "6061-T6"},
    {"2024", "2024-T351"},
    {"2024-T3", "2024-T351"},
    {"A356", "A356-T6"},
    {"A356.0", "A356-T6"},
    {"A356.0-T6", "A356-T6"},
    {"7075-T651", "AlZnMgCu1.5"},
    {"6082-T651", "AlMgSi1 F31"},
};

static const struct jsti_material *material_named(const char *text)
{
    for (size_t i = 0; i < JSTI_COUNT(aliases); i++)
        if (jsti_same_name(text, aliases[i].alias))
            text = aliases[i].name;
    for (const struct jsti_material *row = materials; row < materials + JSTI_COUNT(materials);
         row++)
        if (jsti_same_name(text, row->name) || (row->number && jsti_same_name(text, row->number)))
            return row;
    return NULL;
}

/* Skips the system that a grade is named in: "EN AW-6082", "EN-GJL-250", "AISI 304". */
static const char *past_system(const char *text)
{
    static const char *const systems[] = {"AW", "AA", "AISI", "ASTM", "SAE", NULL};

    if (jsti_scan_word(&text, "EN"))
        jsti_scan_dash(&text);
    jsti_scan_any(&text, systems);
    return text;
}

const struct jsti_material *jsti_find_material(const char *text)
{
    return material_named(past_system(text));
}

/*
 * A grade that is spelt much the same is another material. Only a plain word, such as "steel", is
 * suggested, and only for one slip of the pen.
 */
static const char *misspelt_word(const char *text)
{
    struct jsti_suggestion suggestion = {.wanted = text};

    for (size_t i = 0; i < JSTI_COUNT(materials); i++)
        if (!jsti_known(materials[i].properties.tensile_strength))
            jsti_suggest(&suggestion, materials[i].name);
    return suggestion.distance <= 1 && !strpbrk(text, "0123456789") ? suggestion.nearest : NULL;
}

jst_status jsti_material_parse(const char *text, const struct jsti_material **material)
{
    JSTI_TRY(jsti_check_text("material", text));

    const struct jsti_material *found = jsti_find_material(text);
    const char *grade = past_system(text), *word = found ? NULL : misspelt_word(text);
    const char *reason = "it is not in the catalogue";

    if (found) {
        *material = found;
        return JST_OK;
    }
    if (word)
        return jsti_fail(JST_ERR_UNKNOWN, "unknown material \"%s\"; did you mean \"%s\"?", text,
                         word);
    if (jsti_scan_word(&grade, "4140") && !jsti_splits_word(grade))
        reason = "its strength depends on the heat treatment, and the catalogue has only \"4140 "
                 "QT\" (42CrMo4, quenched and tempered to 1000 MPa)";
    else if (jsti_find_class(text))
        reason = "it is a strength class of bolts, not a material of the clamped parts";
    return jsti_fail(JST_ERR_UNKNOWN,
                     "unknown material \"%s\": %s; define it from its data sheet, as "
                     "materials[0].name and so on",
                     text, reason);
}

JSTI_EXPORT const char *jst_material_name(size_t index)
{
    return index < JSTI_COUNT(materials) ? materials[index].name : NULL;
}

JSTI_EXPORT jst_status jst_material_property_at(const char *material, double temperature,
                                                jst_property property, double *value)
{
    const struct jsti_material *found;

    JSTI_TRY(jsti_material_parse(material, &found));
    return jsti_property_value(found->name, &found->properties, temperature, property, value);
}

JSTI_EXPORT jst_status jst_material_property(const char *material, jst_property property,
                                             double *value)
{
    return jst_material_property_at(material, JSTI_ROOM_TEMPERATURE, property, value);
}

JSTI_EXPORT jst_status jst_material_designation(const char *material, char *buffer,
                                                size_t buffer_size)
{
    const struct jsti_material *found;

    JSTI_TRY(jsti_material_parse(material, &found));
    return jsti_deliver_text(buffer, buffer_size, found->name);
}

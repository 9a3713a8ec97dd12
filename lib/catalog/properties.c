/* SPDX-License-Identifier: MIT */
/* The properties of materials and classes, by enumerator. */
#include "base/export.h"
#include "base/handle.h"
#include "base/result.h"
#include "catalog/catalog.h"

#define AT(member) offsetof(struct jsti_properties, member)

static const struct {
    const char *name;
    size_t offset;
    bool is_strength;
} fields[] = {
    [JST_PROPERTY_MODULUS] = {"modulus", AT(modulus), false},
    [JST_PROPERTY_POISSON] = {"poisson", AT(poisson), false},
    [JST_PROPERTY_EXPANSION] = {"expansion", AT(expansion), false},
    [JST_PROPERTY_TENSILE_STRENGTH] = {"tensile_strength", AT(tensile_strength), true},
    [JST_PROPERTY_YIELD_STRENGTH] = {"yield_strength", AT(yield_strength), true},
    [JST_PROPERTY_SHEAR_STRENGTH] = {"shear_strength", AT(shear_strength), true},
    [JST_PROPERTY_LIMITING_PRESSURE] = {"limiting_pressure", AT(limiting_pressure), true},
    [JST_PROPERTY_PROOF_STRENGTH] = {"proof_strength", AT(proof_strength), true},
    [JST_PROPERTY_ENDURANCE_STRENGTH] = {"endurance_strength", AT(endurance_strength), true},
    [JST_PROPERTY_NOMINAL_TENSILE_STRENGTH] = {"nominal_tensile_strength",
                                               AT(nominal_tensile_strength), true},
    [JST_PROPERTY_NOMINAL_YIELD_STRENGTH] = {"nominal_yield_strength", AT(nominal_yield_strength),
                                             true},
};

JSTI_EXPORT const char *jst_property_name(size_t index)
{
    return index < JSTI_COUNT(fields) ? fields[index].name : NULL;
}

bool jsti_is_strength(jst_property property)
{
    return jst_property_name((size_t)property) && fields[property].is_strength;
}

/* The fraction of its value at room temperature; NaN if it is not known. */
static double heat_ratio(const struct jsti_properties *properties, double temperature,
                         jst_property property)
{
    if (property == JST_PROPERTY_MODULUS)
        return jsti_modulus_ratio(properties, temperature);
    if (property == JST_PROPERTY_YIELD_STRENGTH)
        return jsti_yield_ratio(properties, temperature);
    return temperature == JSTI_ROOM_TEMPERATURE ? 1 : NAN;
}

jst_status jsti_property_value(const char *owner, const struct jsti_properties *properties,
                               double temperature, jst_property property, double *value)
{
    static const struct jsti_range celsius = {"degC", -273.15, 4000, false, NULL};

    JSTI_TRY(jsti_check("temperature", temperature, &celsius));
    JSTI_TRY(jsti_check_choice("property", (int)property, jst_property_name));

    const double found = jsti_value_at(properties, fields[property].offset);

    if (!jsti_known(found))
        return jsti_fail(JST_ERR_MISSING, "the catalogue has no %s for %s", fields[property].name,
                         owner);
    if (jsti_is_estimated(properties, property))
        return jsti_fail(JST_ERR_MISSING,
                         "the catalogue has no %s for %s; a joint estimates it at %.0f MPa",
                         fields[property].name, owner, found);

    const double ratio = heat_ratio(properties, temperature, property);

    if (!jsti_known(ratio))
        return jsti_fail(JST_ERR_MISSING, "the catalogue has no %s for %s at %g degC",
                         fields[property].name, owner, temperature);
    return jsti_deliver_number("value", value, ratio * found);
}

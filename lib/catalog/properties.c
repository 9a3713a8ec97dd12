/* SPDX-License-Identifier: MIT */
/* The properties of materials and classes, by enumerator. */
#include "base/export.h"
#include "base/handle.h"
#include "base/result.h"
#include "catalog/catalog.h"

#define FIELD(name)                                                                                \
    {                                                                                              \
#name, offsetof(struct jsti_properties, name)                                              \
    }

static const struct {
    const char *name;
    size_t offset;
} fields[] = {
    [JST_PROPERTY_MODULUS] = FIELD(modulus),
    [JST_PROPERTY_POISSON] = FIELD(poisson),
    [JST_PROPERTY_EXPANSION] = FIELD(expansion),
    [JST_PROPERTY_TENSILE_STRENGTH] = FIELD(tensile_strength),
    [JST_PROPERTY_YIELD_STRENGTH] = FIELD(yield_strength),
    [JST_PROPERTY_SHEAR_STRENGTH] = FIELD(shear_strength),
    [JST_PROPERTY_LIMITING_PRESSURE] = FIELD(limiting_pressure),
    [JST_PROPERTY_PROOF_STRENGTH] = FIELD(proof_strength),
    [JST_PROPERTY_ENDURANCE_STRENGTH] = FIELD(endurance_strength),
    [JST_PROPERTY_NOMINAL_TENSILE_STRENGTH] = FIELD(nominal_tensile_strength),
    [JST_PROPERTY_NOMINAL_YIELD_STRENGTH] = FIELD(nominal_yield_strength),
};

JSTI_EXPORT const char *jst_property_name(size_t index)
{
    return index < JSTI_COUNT(fields) ? fields[index].name : NULL;
}

jst_status jsti_property_value(const char *owner, const struct jsti_properties *properties,
                               jst_property property, double *value)
{
    JSTI_TRY(jsti_check_choice("property", (int)property, jst_property_name));

    const double found = jsti_value_at(properties, fields[property].offset);

    if (!jsti_known(found))
        return jsti_fail(JST_ERR_MISSING, "the catalogue has no %s for %s", fields[property].name,
                         owner);
    return jsti_deliver_number("value", value, found);
}

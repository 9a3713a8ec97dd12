/* SPDX-License-Identifier: MIT */
#include "base/range.h"

#include "base/numerics.h"

const struct jsti_range jsti_length = {"mm", 1e-4, 1e6, false, NULL};
const struct jsti_range jsti_distance = {"mm", 0, 1e6, false, NULL};
const struct jsti_range jsti_coordinate = {"mm", -1e6, 1e6, false, NULL};
const struct jsti_range jsti_area = {"mm2", 1e-8, 1e12, false, NULL};
const struct jsti_range jsti_modulus = {"MPa", 0.1, 2e6, false, "steel has 210000 MPa"};
const struct jsti_range jsti_poisson = {"", 0, 0.499, false, NULL};
const struct jsti_range jsti_strength = {"MPa", 1e-3, 1e5, false, "stresses are in MPa, not Pa"};
const struct jsti_range jsti_stress = {"MPa", 0, 1e5, false, "stresses are in MPa, not Pa"};
const struct jsti_range jsti_force = {"N", 0, 1e12, false, NULL};
const struct jsti_range jsti_signed_force = {"N", -1e12, 1e12, false, NULL};
const struct jsti_range jsti_torque = {"N mm", 0, 1e15, false, NULL};
const struct jsti_range jsti_moment = {"N mm", -1e15, 1e15, false, NULL};
const struct jsti_range jsti_stiffness = {"N/mm", 1e-6, 1e15, false, NULL};
const struct jsti_range jsti_friction = {"", 0, 2, false, NULL};
const struct jsti_range jsti_angle = {"rad", -JSTI_PI, JSTI_PI, false,
                                      "angles are in radians, not degrees"};
const struct jsti_range jsti_fraction = {"", 0, 1, false, "it is a fraction, not per cent"};
const struct jsti_range jsti_factor = {"", 1e-3, 1e3, false, NULL};
const struct jsti_range jsti_expansion = {"1/K", -1e-3, 1e-3, false, "steel has 11.5e-6/K"};

void jsti_explain_range(const char *name, double value, const struct jsti_range *range)
{
    const bool hinted = range->hint && isfinite(value) && (value > 0 || range->least < 0);

    jsti_set_message("%s is %g, but must be %sfrom %g to %g%s%s%s%s", name, value,
                     range->whole ? "a whole number " : "", range->least, range->greatest,
                     *range->unit ? " " : "", range->unit, hinted ? "; " : "",
                     hinted ? range->hint : "");
}

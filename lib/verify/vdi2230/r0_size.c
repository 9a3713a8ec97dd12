/* SPDX-License-Identifier: MIT */
/* Step R0: a first size from the guideline's table, and the size of interface that it covers. */
#include <jointstiff/selection.h>

#include "base/export.h"
#include "base/result.h"
#include "verify/vdi2230/vdi2230.h"

enum {
    COLUMNS = 15
};

/* clang-format off */
static const double loads[COLUMNS] = {1000,  1600,  2500,   4000,   6300,   10000,  16000, 25000,
                                      40000, 63000, 100000, 160000, 250000, 400000, 630000};

static const struct sizes {
    const char *strength_class;
    double diameters[COLUMNS];
} table[] = {
    {"12.9", {3, 3, 3, 4, 4, 5,  6,  8, 10, 12, 16, 20, 24, 30, 36}},
    {"10.9", {3, 3, 3, 4, 5, 6,  8, 10, 12, 14, 18, 22, 27, 33, 39}},
    {"8.8",  {3, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36, NAN}},
};
/* clang-format on */

/* G = dW + hmin. For a tapped joint G' = (1.5 ... 2) dW, of which the lower end is taken. */
double jsti_r0_limiting_size(const jst_joint *joint)
{
    double h_min = INFINITY;

    if (joint->geometry.tapped)
        return 1.5 * joint->geometry.head_bearing;
    for (size_t i = 0; i < (size_t)joint->in.layer_count; i++)
        h_min = jsti_min(h_min, joint->in.layers[i].thickness);
    return joint->geometry.mean_bearing + h_min;
}

static size_t first_column(double load)
{
    size_t column = 0;

    while (column < COLUMNS && loads[column] < load)
        column++;
    return column;
}

/* The column of the least preload that a load case needs. */
static jst_status column_of(const struct jsti_joint_inputs *in, const struct jsti_load_case *load,
                            size_t *column)
{
    const double axial = jsti_max(jsti_greatest_axial_load(load), 0);
    const bool dynamic =
        jsti_other_axial_load(load) != jsti_axial_load(load) || load->moment_at_min != load->moment;
    const bool eccentric =
        in->eccentricity.loading != 0 || in->eccentricity.clamping != 0 || load->moment != 0;
    double transverse = jsti_transverse_load(load);

    if (load->torque != 0) {
        JSTI_TRY(jsti_require("interface.friction_radius", in->interface.friction_radius));
        transverse += fabs(load->torque) / in->interface.friction_radius;
    }
    if (transverse > 0)
        JSTI_TRY(jsti_require("friction.interface", in->friction.interface));
    *column = transverse / in->friction.interface > axial
                  ? first_column(transverse) + 4
                  : first_column(axial) + (size_t)dynamic + (size_t)eccentric;
    return JST_OK;
}

/* None for control of yield or angle, one for a torque wrench, two for a simple power driver. */
static size_t tightening_steps(double factor)
{
    return factor == 1 ? 0 : factor <= 2 ? 1 : 2;
}

static jst_status row_of(const char *text, const struct sizes **sizes)
{
    const struct jsti_class *strength_class;

    JSTI_TRY(jsti_class_parse(text, &strength_class));
    for (*sizes = table; *sizes < table + JSTI_COUNT(table); ++*sizes)
        if (strcmp((*sizes)->strength_class, jsti_class_name(strength_class)) == 0)
            return JST_OK;
    return jsti_fail(JST_ERR_MODEL, "the class is %s, but the table has only 8.8, 10.9 and 12.9",
                     jsti_class_name(strength_class));
}

JSTI_EXPORT jst_status jst_joint_estimate_size(const jst_joint *joint, const char *strength_class,
                                               double *diameter)
{
    const struct sizes *sizes;
    size_t worst = 0;

    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(row_of(strength_class, &sizes));
    JSTI_TRY(jsti_require_cases(joint));
    JSTI_TRY(jsti_require("tightening.method or tightening.factor", joint->in.tightening.factor));
    for (size_t i = 0; i < (size_t)joint->in.case_count; i++) {
        size_t column;

        JSTI_TRY(column_of(&joint->in, &joint->in.cases[i], &column));
        worst = column > worst ? column : worst;
    }
    worst += tightening_steps(joint->in.tightening.factor);
    if (worst >= COLUMNS || !jsti_known(sizes->diameters[worst]))
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the loads need more than the table's largest bolt "
                         "of class %s",
                         sizes->strength_class);
    return jsti_deliver_number("diameter", diameter, sizes->diameters[worst]);
}

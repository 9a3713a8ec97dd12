/* SPDX-License-Identifier: MIT */
/* The screw's results by name. */
#include "generated/fields.h"
#include "screw/missing.h"
#include "screw/spindle.h"

static const struct jst_quantity profile_fields[] = {JSTI_THREAD_FIELDS("profile.")};
static const struct jst_quantity turning_fields[] = {JSTI_SCREW_FORCES_FIELDS("turning.")};
static const struct jst_quantity axial_fields[] = {JSTI_SIZING_FIELDS("axial.", "mm2")};
static const struct jst_quantity flank_fields[] = {JSTI_SIZING_FIELDS("flank.", "mm")};
static const struct jst_quantity slip_fields[] = {JSTI_SIZING_FIELDS("slip.", "mm2")};
static const struct jst_quantity shear_fields[] = {JSTI_SIZING_FIELDS("shear.", "mm")};
static const struct jst_quantity bearing_fields[] = {JSTI_SIZING_FIELDS("bearing.", "mm")};
static const struct jst_quantity nut_fields[] = {JSTI_NUT_LOAD_FIELDS("nut.")};

#define NUMBER(name, unit_, text, at)                                                              \
    {                                                                                              \
        name, text, JST_QUANTITY_REAL, (at) * sizeof(double), .unit = (unit_)                      \
    }

static const struct jst_quantity hand_fields[] = {
    NUMBER("hand_force", "N", "Force on the lever that raises the load", 0),
    NUMBER("loosening_hand_force", "N", "Force on the lever in lowering; negative if it must drive",
           1),
};

static const struct jst_quantity largest_force_fields[] = {
    NUMBER("largest_force", "N", "Greatest axial load that passes every check", 0)};
static const struct jst_quantity largest_transverse_fields[] = {
    NUMBER("largest_transverse", "N", "Greatest transverse load that passes every check", 0)};
static const struct jst_quantity nut_height_fields[] = {
    NUMBER("least_nut_height", "mm", "Least height of a nut whose flanks pass", 0)};

#define CORE(field, text) JSTI_REAL_FIELD("core.", struct jsti_core_stress, field, "MPa", text)
#define BUCKLING(field, unit, text)                                                                \
    JSTI_REAL_FIELD("buckling.", struct jsti_spindle_buckling, field, unit, text)

static const struct jst_quantity core_fields[] = {
    CORE(axial_stress, "Axial stress in the most stressed length of the core"),
    CORE(torsional_stress, "Shear stress from the torque that raises the load"),
    CORE(equivalent_stress, "Equivalent stress of force and torque, by von Mises"),
};

static const struct jst_quantity buckling_fields[] = {
    BUCKLING(effective_length, "mm", "Length of a pinned column that buckles alike"),
    BUCKLING(slenderness, "", "Effective length over the core's radius of gyration"),
    BUCKLING(transition_slenderness, "", "Slenderness above which Euler's formula holds"),
    JSTI_CHOICE_FIELD("buckling.", struct jsti_spindle_buckling, formula, jsti_column_formula_name,
                      "The formula used"),
    BUCKLING(critical_stress, "MPa", "Buckling stress on the root area"),
    BUCKLING(critical_force, "N", "Force at which the spindle buckles"),
};

static jst_status profile(const void *handle, int argument, void *result)
{
    const jst_screw *screw = handle;

    (void)argument;
    JSTI_TRY(jsti_screw_check_inputs(screw));
    *(jst_thread *)result = screw->thread.size;
    return JST_OK;
}

static jst_status turning(const void *screw, int argument, void *result)
{
    (void)argument;
    return jsti_screw_turning(screw, result);
}

static jst_status hand(const void *handle, int argument, void *result)
{
    const jst_screw *screw = handle;
    double *hand_forces = result;
    jst_screw_forces forces;

    (void)argument;
    JSTI_TRY(jsti_screw_turning(screw, &forces));
    JSTI_TRY(JSTI_SCREW_REQUIRE(screw, lever.arm));
    hand_forces[0] = forces.tightening_torque / screw->in.lever.arm;
    hand_forces[1] = forces.loosening_torque / screw->in.lever.arm;
    return JST_OK;
}

static jst_status core(const void *handle, int argument, void *result)
{
    const jst_screw *screw = handle;
    jst_screw_forces forces;

    (void)argument;
    JSTI_TRY(jsti_screw_turning(screw, &forces));
    *(struct jsti_core_stress *)result = jsti_screw_core_stress(screw, screw->in.load.force);
    return JST_OK;
}

static jst_status buckling(const void *screw, int argument, void *result)
{
    (void)argument;
    JSTI_TRY(jsti_screw_require_check(screw, JSTI_SCREW_BUCKLING));
    *(struct jsti_spindle_buckling *)result = jsti_screw_buckling(screw);
    return JST_OK;
}

static jst_status largest_load(const void *screw, int transverse, void *result)
{
    return jsti_screw_largest_load(screw, transverse, result);
}

static jst_status nut_height(const void *screw, int argument, void *result)
{
    (void)argument;
    return jsti_screw_least_nut_height(screw, result);
}

static jst_status sizing(const void *handle, int argument, void *result)
{
    const enum jsti_screw_check which = (enum jsti_screw_check)argument;
    const jst_screw *screw = handle;
    jst_sizing *size = result;

    JSTI_TRY(jsti_screw_require_check(screw, which));
    *size = jsti_screw_case(screw, which);
    if (!jsti_known(size->provided)) /* the catalogue words the refusal */
        return jsti_fitted_shank_size(&screw->thread.size, &size->provided);
    return JST_OK;
}

static jst_status nut(const void *screw, int argument, void *result)
{
    (void)argument;
    return jsti_screw_nut_load(screw, result);
}

#define FIELDS(fields) fields, JSTI_COUNT(fields)

static const struct jsti_result_table tables[] = {
    {profile, 0, sizeof(jst_thread), FIELDS(profile_fields)},
    {turning, 0, sizeof(jst_screw_forces), FIELDS(turning_fields)},
    {hand, 0, 2 * sizeof(double), FIELDS(hand_fields)},
    {core, 0, sizeof(struct jsti_core_stress), FIELDS(core_fields)},
    {buckling, 0, sizeof(struct jsti_spindle_buckling), FIELDS(buckling_fields)},
    {largest_load, false, sizeof(double), FIELDS(largest_force_fields)},
    {largest_load, true, sizeof(double), FIELDS(largest_transverse_fields)},
    {nut_height, 0, sizeof(double), FIELDS(nut_height_fields)},
    {sizing, JSTI_SCREW_AXIAL, sizeof(jst_sizing), FIELDS(axial_fields)},
    {sizing, JSTI_SCREW_FLANK, sizeof(jst_sizing), FIELDS(flank_fields)},
    {sizing, JSTI_SCREW_SLIP, sizeof(jst_sizing), FIELDS(slip_fields)},
    {sizing, JSTI_SCREW_SHEAR, sizeof(jst_sizing), FIELDS(shear_fields)},
    {sizing, JSTI_SCREW_BEARING, sizeof(jst_sizing), FIELDS(bearing_fields)},
    {nut, 0, sizeof(jst_nut_load), FIELDS(nut_fields)},
};

const struct jsti_result_table *jsti_screw_results(size_t index)
{
    return index < JSTI_COUNT(tables) ? &tables[index] : NULL;
}

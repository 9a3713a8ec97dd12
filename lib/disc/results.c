/* SPDX-License-Identifier: MIT */
/* A stack's results by name. */
#include "disc/disc.h"
#include "generated/fields.h"

static const struct jst_quantity stack_fields[] = {JSTI_DISC_STACK_FIELDS("stack.")};
static const struct jst_quantity lower_fields[] = {JSTI_DISC_POINT_FIELDS("lower.")};
static const struct jst_quantity upper_fields[] = {JSTI_DISC_POINT_FIELDS("upper.")};
static const struct jst_quantity stroke_fields[] = {
    {"stroke", "Travel between the two loads, less what friction takes", JST_QUANTITY_REAL,
     .unit = "mm"}};
static const struct jst_quantity design_fields[] = {JSTI_DISC_CANDIDATE_FIELDS("design.")};

static jst_status stack(const void *disc, int argument, void *result)
{
    (void)argument;
    return jst_disc_analyse(disc, result, sizeof(jst_disc_stack));
}

static jst_status working_point(const void *disc, int upper, void *result)
{
    struct jsti_disc_service service;

    JSTI_TRY(jsti_disc_serve(disc, &service));
    *(jst_disc_point *)result = jsti_disc_point(disc, upper ? service.s2 : service.s1);
    return JST_OK;
}

static jst_status stroke(const void *disc, int argument, void *result)
{
    struct jsti_disc_service service;

    (void)argument;
    JSTI_TRY(jsti_disc_serve(disc, &service));
    *(double *)result = jsti_disc_stroke(disc);
    return JST_OK;
}

static jst_status design(const void *disc, int argument, void *result)
{
    (void)argument;
    return jst_disc_design(disc, 0, result, sizeof(jst_disc_candidate));
}

#define FIELDS(fields) fields, JSTI_COUNT(fields)

static const struct jsti_result_table tables[] = {
    {stack, 0, sizeof(jst_disc_stack), FIELDS(stack_fields)},
    {working_point, false, sizeof(jst_disc_point), FIELDS(lower_fields)},
    {working_point, true, sizeof(jst_disc_point), FIELDS(upper_fields)},
    {stroke, 0, sizeof(double), FIELDS(stroke_fields)},
    {design, 0, sizeof(jst_disc_candidate), FIELDS(design_fields)},
};

const struct jsti_result_table *jsti_disc_results(size_t index)
{
    return index < JSTI_COUNT(tables) ? &tables[index] : NULL;
}

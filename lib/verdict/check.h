/* SPDX-License-Identifier: MIT */
/* A check compares a demand with a capacity. A code is a table of checks. */
#ifndef JSTI_VERDICT_CHECK_H
#define JSTI_VERDICT_CHECK_H

#include <jointstiff/verdict.h>

#include "base/notes.h"
#include "base/numerics.h"
#include "generated/fields.h"

/* The two sides of a check in one load case. In either text, "[]" stands for its index. */
struct jsti_comparison {
    double demand, capacity; /* without a demand the check does not apply */
    const char *reason;      /* why it cannot pass, or null; it still fails if the numbers do */
    const char *place;       /* where in the design, or null */
    uint16_t reason_index, place_index;
    bool not_covered; /* it was not asked for; the reason says how to ask */
};

#define JSTI_NOT_APPLICABLE ((struct jsti_comparison){.demand = 0, .capacity = INFINITY})

static inline struct jsti_comparison jsti_compare(double demand, double capacity)
{
    return (struct jsti_comparison){.demand = demand, .capacity = capacity};
}

static inline struct jsti_comparison jsti_not_made(const char *reason)
{
    return (struct jsti_comparison){.demand = NAN, .capacity = NAN, .reason = reason};
}

static inline struct jsti_comparison jsti_not_covered(const char *how_to_ask)
{
    return (struct jsti_comparison){NAN, NAN, how_to_ask, .not_covered = true};
}

/* The reason, if the value that a check needs is not known. */
static inline const char *jsti_reason_unless_known(double value, const char *reason)
{
    return jsti_known(value) ? NULL : reason;
}

/* Capacity over demand: infinite under no load, and NaN if the demand is not known. */
static inline double jsti_safety_factor(double capacity, double demand)
{
    return demand <= 0 ? INFINITY : capacity / demand;
}

/* Of two comparisons for one check, the one with less safety. An unknown in either stays. */
struct jsti_comparison jsti_worse_comparison(struct jsti_comparison a, struct jsti_comparison b);

/* One row of a code's table. */
struct jsti_check {
    const char *name, *unit;
    struct jst_quantity required_safety; /* the input required_safety.NAME */
    const struct jst_quantity *results;  /* check.NAME.*, the fields of jst_outcome */
    double default_safety;
    struct jsti_comparison (*compare)(const void *load_case); /* the code's own struct */
    const char *failure;                                      /* a sentence on what it prevents */
};

/* clang-format off */
/*
 * The members of a row that follow from its name and unit. The prefix is empty but for a part's
 * further codes, and the offset is that of the required safety among the part's inputs.
 */
#define JSTI_CHECK_NAMED(prefix, name_, unit_, offset_)                                            \
    .name = (name_), .unit = (unit_),                                                              \
    .required_safety = {.name = prefix "required_safety." name_,                                   \
                        .description = "Safety required in the check " name_,                      \
                        .kind = JST_QUANTITY_REAL, .offset = (offset_), .range = &jsti_factor,     \
                        .vector = JSTI_VECTOR_IGNORES},                                            \
    .results = (const struct jst_quantity[]){JSTI_OUTCOME_FIELDS(prefix "check." name_ ".", unit_)}
/* clang-format on */

/* A way to fail that none of a code's checks covers. */
struct jsti_uncovered_mode {
    const char *name, *failure;
    bool (*applies)(const void *handle); /* null if it always does */
};

enum {
    JSTI_MOST_UNUSED = 64
};

/* The inputs that are set, but have no bearing on a verdict. Both texts are constants. */
struct jsti_unused_inputs {
    size_t count;
    struct {
        const char *name, *reason;
    } inputs[JSTI_MOST_UNUSED];
};

static inline void jsti_add_unused(struct jsti_unused_inputs *unused, const char *name,
                                   const char *reason)
{
    if (unused->count == JSTI_MOST_UNUSED)
        return;
    unused->inputs[unused->count].name = name;
    unused->inputs[unused->count++].reason = reason;
}

/* A design code, or the checks of one kind of part. */
struct jsti_code {
    const struct jsti_check *checks;
    size_t check_count;
    const struct jsti_uncovered_mode *uncovered;
    size_t uncovered_count;
    const struct jsti_note *notes;
    uint64_t warnings; /* the notes that can make a pass untrue */

    void (*list_unused)(const void *handle, struct jsti_unused_inputs *unused); /* or null */

    /* Names verdict.*. Its function makes all checks, and fills in a struct jsti_outcomes. */
    struct jsti_result_table verdict;

    /* Further results, if that function fills a larger struct that starts with the outcomes. */
    const struct jst_quantity *quantities;
    size_t quantity_count, quantities_offset;

    /* How many checks, from the first, can apply to a design. It saves time, and may be null. */
    size_t (*checks_in_use)(const void *load_case);
};

#endif

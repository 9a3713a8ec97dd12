/* SPDX-License-Identifier: MIT */
/* A kind of handle, as sweeps see it, and its results by name. */
#ifndef JSTI_SWEEP_SUBJECT_H
#define JSTI_SWEEP_SUBJECT_H

#include "base/handle.h"
#include "verdict/verdict.h"

enum {
    JSTI_OUTPUT_LIMIT = 1024
};

/* One wanted result. */
struct jsti_output {
    const struct jsti_result_table *table; /* that computes it */
    const struct jst_quantity *field;
    size_t offset; /* within what that table computes */
    size_t column; /* its place among the caller's names */
};

struct jsti_subject {
    const struct jsti_handle_type *type;
    const struct jsti_result_table *(*table)(size_t index); /* null past the last */
    const struct jsti_code *(*code)(size_t index);          /* the same; or null */
    const struct jsti_batch_type *batch;                    /* its vector path, or null */
    /* Lets a worker's handle keep what these inputs cannot change. Gives that, for free(), or null.
     */
    void *(*keep)(void *handle, const struct jsti_input *inputs, size_t count);
};

extern const struct jsti_subject jsti_joint_subject, jsti_eye_subject, jsti_spring_subject,
    jsti_screw_subject, jsti_disc_subject;

jst_status jsti_output_find(const struct jsti_subject *subject, const char *name,
                            struct jsti_output *output);

/* Adds one to `count` outputs, keeping those of each table together. Its column is `count`. */
void jsti_output_add(struct jsti_output *outputs, size_t count, struct jsti_output output);

/* Both steps, for each of the caller's names. */
jst_status jsti_check_output_count(size_t count);
jst_status jsti_outputs_find(const struct jsti_subject *subject, size_t count,
                             const char *const *names, struct jsti_output *outputs);

/* Computes each table once, and fills in the values by column; only some of them on failure. */
jst_status jsti_outputs_compute(const void *handle, const struct jsti_output *outputs, size_t count,
                                double *values);

/* The bodies of the public functions. */
const jst_quantity *jsti_result_at(const struct jsti_subject *subject, size_t index);
jst_status jsti_evaluate(const struct jsti_subject *subject, const void *handle, size_t count,
                         const char *const *names, double *values);

#endif

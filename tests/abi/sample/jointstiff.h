/* SPDX-License-Identifier: MIT */
/* A library in miniature, with one of each thing that the ABI check guards. */
#ifndef SAMPLE_H
#define SAMPLE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct jst_quantity jst_quantity;

/* No prototype reaches this, so libabigail does not see it. */
typedef enum jst_end {
    JST_END_FREE = 0,
    JST_END_FIXED = 1
} jst_end;

typedef struct jst_bar {
    double length;
} jst_bar;

typedef struct jst_stretch {
    double strain;
    double stress;
} jst_stretch;

void jst_bar_stretch(double force, jst_stretch *stretch, size_t size);
double jst_bar_length(const jst_bar *bar);
void jst_bar_reset(void);
const char *jst_bar_note_name(uint64_t note);
const jst_quantity *jst_bar_input(size_t index);
const char *jst_quantity_name(const jst_quantity *quantity);
const char *jst_quantity_unit(const jst_quantity *quantity);
const char *jst_quantity_choice(const jst_quantity *quantity, size_t value);

#ifdef __cplusplus
}
#endif

#endif

/* SPDX-License-Identifier: MIT */
/* The eye's handle. */
#ifndef JSTI_EYE_EYE_H
#define JSTI_EYE_EYE_H

#include <jointstiff/eye.h>

#include "base/handle.h"
#include "catalog/catalog.h"
#include "catalog/eye_bolts.h"

struct jsti_eye_inputs {
    double kind, inner_diameter, wire_diameter;
    double shank_length, shank_diameter;
    double modulus, shear_modulus, yield_strength;
    double force, angle;
    double theory, criterion, required_safety;
    double preload, load_factor;
};

struct jst_eye {
    struct jsti_eye_inputs given, in;
    const struct jsti_eye_bolt *size; /* null unless a standard size is used */
    struct jsti_thread thread;        /* of the mounting; its designation is empty if unset */
};

#define JSTI_EYE_INPUT(field) offsetof(struct jsti_eye_inputs, field)

extern const struct jsti_handle_type jsti_eye_type;

/* The calculations whose results have names; null past the last. */
const struct jsti_result_table *jsti_eye_results(size_t index);

const char *jsti_eye_part_name(size_t value);
const char *jsti_beam_theory_name(size_t value);

static inline bool jsti_eye_has_thread(const jst_eye *eye)
{
    return eye->thread.designation[0] != '\0';
}

#endif

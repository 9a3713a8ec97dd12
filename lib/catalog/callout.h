/* SPDX-License-Identifier: MIT */
/* A callout is the text that names a part in a parts list. Its pieces may come in any order. */
#ifndef JSTI_CATALOG_CALLOUT_H
#define JSTI_CATALOG_CALLOUT_H

#include "catalog/standard.h"
#include "catalog/thread.h"

/* What words say besides the features of a standard. These continue the bits of jsti_feature. */
enum {
    JSTI_SAYS_FLAT = 1 << 16,  /* a countersunk head, but a plain washer */
    JSTI_SAYS_SCREW = 1 << 17, /* ISO 4017 rather than ISO 4014, if nothing else decides */
    JSTI_SAYS_FINE = 1 << 18,
    JSTI_SAYS_COARSE = 1 << 19,
    JSTI_SAYS_LEFT_HAND = 1 << 20,
    JSTI_SAYS_REDUCED = 1 << 21,   /* the leading zero of class 08.8 */
    JSTI_SAYS_SET_SCREW = 1 << 22, /* in Britain ISO 4017, but elsewhere a screw without a head */
    JSTI_FEATURE_BITS = JSTI_SAYS_FLAT - 1
};

/* A piece of the text, and what is to be said of it in the reading. */
struct jsti_piece {
    const char *start;
    int length;
    const char *remark;
};

struct jsti_callout {
    struct jsti_reading reading;
    char text[JSTI_TEXT_LIMIT + 1]; /* with spaces for underscores; the pieces point into it */

    enum jsti_product product;
    const char *standards[2]; /* names; the second is an equivalent, as in "DIN 912 / ISO 4762" */
    unsigned says;
    struct jsti_thread thread; /* its designation is empty if there is none */
    const char *size_end;      /* where a metric thread ends in the text, or null */
    double length;             /* mm, or NaN; and so for the numbers below */
    double inch_size;          /* a diameter without its pitch, which is enough for a washer */
    double width;              /* across flats, or a washer's outer diameter */
    double thickness;          /* of a washer */
    double hardness;           /* HV */
    double number;             /* standing alone: the class of a nut, or the size of a washer */
    struct jsti_piece number_piece;
    const struct jsti_class *strength_class;

    size_t remark_count;
    struct jsti_piece remarks[JSTI_TEXT_LIMIT];
};

/* Takes the text apart. `what` names it in messages, and `product` is the one that is wanted. */
jst_status jsti_read_callout(const char *what, const char *text, enum jsti_product product,
                             struct jsti_callout *callout);

/* The standard that the callout names or describes. It also settles the callout's product. */
jst_status jsti_choose_standard(struct jsti_callout *callout,
                                const struct jsti_standard **standard);

jst_status jsti_order_bolt(struct jsti_callout *callout, const struct jsti_standard *standard,
                           struct jsti_bolt_order *order);
jst_status jsti_order_part(struct jsti_callout *callout, const struct jsti_standard *standard,
                           struct jsti_part_order *order);

/*
 * The readers of one kind of piece. Each moves callout->reading.at past what it has read, or leaves
 * it alone if no such piece stands there. It fails for a piece that is of its kind but is wrong.
 */
jst_status jsti_read_standard_piece(struct jsti_callout *callout);
jst_status jsti_read_metric_piece(struct jsti_callout *callout);
jst_status jsti_read_inch_piece(struct jsti_callout *callout);
jst_status jsti_read_length_piece(struct jsti_callout *callout);
jst_status jsti_read_word_piece(struct jsti_callout *callout);

/* Moves the reading on to `end`, and keeps a remark on what it passes, unless that is null. */
void jsti_take_piece(struct jsti_callout *callout, const char *end, const char *remark);
/* These refuse a piece that contradicts an earlier one. */
jst_status jsti_take_class(struct jsti_callout *callout, const struct jsti_class *strength_class);
jst_status jsti_take_product(struct jsti_callout *callout, enum jsti_product product);

/* Refuses a thread that the standard does not have, or that the callout's words contradict. */
jst_status jsti_settle_thread(struct jsti_callout *callout, const struct jsti_standard *standard);

/* Refuses a dimension that the text states, in mm, if the standard's is another. */
jst_status jsti_check_stated(const struct jsti_callout *callout, const char *dimension,
                             double stated, double of_standard);

/* Refuses the text, and lists the standards that there are for its product. */
#define jsti_refuse_standard(callout, reason)                                                      \
    (jsti_explain_standards(callout, reason), JST_ERR_UNKNOWN)

void jsti_explain_standards(const struct jsti_callout *callout, const char *reason);

static inline bool jsti_has_size(const struct jsti_callout *callout)
{
    return *callout->thread.designation != '\0';
}

#endif

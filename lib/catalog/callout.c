/* SPDX-License-Identifier: MIT */
/* Taking a callout apart. Every piece is understood, or the whole text is refused. */
#include "catalog/callout.h"

#include "catalog/class.h"
#include "catalog/scan.h"

void jsti_take_piece(struct jsti_callout *callout, const char *end, const char *remark)
{
    const char *start = callout->reading.at;
    struct jsti_piece *last =
        callout->remark_count ? &callout->remarks[callout->remark_count - 1] : NULL;

    if (remark && last && last->remark == remark && start - (last->start + last->length) <= 3)
        last->length = (int)(end - last->start); /* "zinc, yellow" is one coating */
    else if (remark)
        callout->remarks[callout->remark_count++] =
            (struct jsti_piece){start, (int)(end - start), remark};
    callout->reading.at = end;
}

jst_status jsti_take_product(struct jsti_callout *callout, enum jsti_product product)
{
    if (product == JSTI_ANY_PRODUCT)
        return JST_OK;
    if (callout->product != JSTI_ANY_PRODUCT && callout->product != product)
        return jsti_refuse(&callout->reading, "it speaks of a %s, where a %s alone is wanted",
                           jsti_product_name(product), jsti_product_name(callout->product));
    callout->product = product;
    return JST_OK;
}

/* Whether the first only names the steel of the second: "stainless" of "A2", or "A2" of "A2-70". */
static bool is_steel_of(const struct jsti_class *steel, const struct jsti_class *strength_class)
{
    const char *name = jsti_class_name(steel), *other = jsti_class_name(strength_class);

    if (jsti_class_has_strengths(steel) ||
        jsti_class_family(strength_class) != JSTI_STAINLESS_STEEL)
        return false;
    if (strncmp(other, "A193", 4) == 0)
        return strcmp(name, strstr(other, "B8M") ? "A2" : "A4") != 0;
    return strcmp(name, "stainless") == 0 || (strncmp(name, other, 2) == 0 && other[2] == '-');
}

jst_status jsti_take_class(struct jsti_callout *callout, const struct jsti_class *strength_class)
{
    const struct jsti_class *earlier = callout->strength_class;

    if (!earlier || is_steel_of(earlier, strength_class))
        callout->strength_class = strength_class;
    else if (earlier != strength_class && !is_steel_of(strength_class, earlier))
        return jsti_refuse(&callout->reading, "it names two classes, \"%s\" and \"%s\"",
                           jsti_class_name(earlier), jsti_class_name(strength_class));
    return JST_OK;
}

static void skip_separators(const char **at)
{
    static const char *const marks[] = {",", ";", "/", "|", "(", ")", "[", "]", NULL};

    do
        *at = jsti_past_spaces(*at);
    while (!(**at == '.' && jsti_is_digit((*at)[1])) && /* a comma also matches a point */
           (jsti_scan_dash(at) || jsti_scan_any(at, marks)));
}

/* "4x" at the start or the end, "4 pcs", "qty 4". */
static jst_status read_quantity(struct jsti_callout *callout)
{
    static const char *const units[] = {"pcs", "pc",    "pieces", "off", "ea",  "stk",
                                        "st",  "stuck", "stueck", "ks",  "kus*"};
    const char *next = callout->reading.at;
    const bool is_first = next == jsti_past_spaces(callout->text);
    bool found = jsti_scan_phrase(&next, "qty");
    double count;

    if (found && !jsti_scan_word(&next, ":"))
        jsti_scan_word(&next, ".");
    if (!jsti_scan_whole(&next, &count))
        return JST_OK;
    for (size_t i = 0; !found && i < JSTI_COUNT(units); i++)
        found = jsti_scan_phrase(&next, units[i]) && (jsti_scan_word(&next, "."), true);
    if (!found && jsti_scan_times(&next))
        found = *next == ')' ||
                (is_first ? jsti_at_letter(jsti_past_spaces(next)) || *next == ' ' : *next == '\0');
    if (found)
        jsti_take_piece(callout, next, "a quantity");
    return JST_OK;
}

/* What CAD systems append: "20N" or "-W-N" for how it is drawn, "<2>", ":2" or "v2", and ".step".
 */
static jst_status read_cad_suffix(struct jsti_callout *callout)
{
    static const char *const extensions[] = {"sldprt", "step", "stp", "ipt", "prt", NULL};
    const char *start = callout->reading.at, *next = start, *before = start;
    double number;
    bool found;

    while (before > callout->text && before[-1] == ' ')
        before--;
    if (before == callout->text)
        return JST_OK;
    if (jsti_scan_word(&next, "<"))
        found = jsti_scan_whole(&next, &number) && jsti_scan_word(&next, ">");
    else if (jsti_scan_word(&next, ":") || (before < start && jsti_scan_word(&next, "v")))
        found = jsti_scan_whole(&next, &number) && jsti_at_end(next);
    else if (before[-1] != '-')
        found = before[-1] == '.' && jsti_scan_any(&next, extensions) && jsti_at_end(next);
    else if (jsti_scan_number(&next, &number))
        found = *next && strchr("NSC", *next++) && !jsti_at_letter(next);
    else
        found = strchr("NSCWD", *next++) && !jsti_at_letter(next) && !jsti_is_digit(*next);
    if (found)
        jsti_take_piece(callout, next, "added by a CAD system, and not used");
    return JST_OK;
}

static jst_status read_hardness(struct jsti_callout *callout)
{
    const char *next = callout->reading.at;
    const bool unit_first = jsti_scan_phrase(&next, "hv");
    double hardness;

    if (!jsti_scan_whole(&next, &hardness) || hardness < 100 || jsti_known(callout->hardness) ||
        !(unit_first || jsti_scan_phrase(&next, "hv")))
        return JST_OK;
    callout->hardness = hardness;
    jsti_take_piece(callout, next, NULL);
    return JST_OK;
}

/* The width across flats, as in "SW17". */
static jst_status read_width(struct jsti_callout *callout)
{
    const char *next = callout->reading.at;
    double width;

    if (jsti_known(callout->width) || !jsti_scan_phrase(&next, "sw") ||
        !jsti_scan_number(&next, &width))
        return JST_OK;
    callout->width = width;
    jsti_take_piece(callout, next, NULL);
    return JST_OK;
}

/* A washer's hole may be followed by its outer diameter and its thickness: "8,4x16x1,6". */
static const char *past_washer_dimensions(struct jsti_callout *callout, const char *at)
{
    const char *next = at;
    double width, thickness;

    if (jsti_known(callout->width) || !jsti_scan_times(&next) || !jsti_scan_number(&next, &width) ||
        !jsti_scan_times(&next) || !jsti_scan_number(&next, &thickness))
        return at;
    jsti_scan_word(&next, "mm");
    callout->width = width;
    callout->thickness = thickness;
    return next;
}

static jst_status read_lone_number(struct jsti_callout *callout)
{
    const char *start = callout->reading.at, *next = start;
    double number;

    if (jsti_known(callout->number) || !jsti_scan_number(&next, &number))
        return JST_OK;

    const char *end = past_washer_dimensions(callout, next);

    if (jsti_at_letter(end))
        return JST_OK;
    callout->number = number;
    callout->number_piece = (struct jsti_piece){start, (int)(next - start), NULL};
    jsti_take_piece(callout, end, NULL);
    return end == next ? JST_OK : jsti_take_product(callout, JSTI_WASHER);
}

jst_status jsti_check_stated(const struct jsti_callout *callout, const char *dimension,
                             double stated, double of_standard)
{
    if (!jsti_known(stated) || fabs(stated - of_standard) < 1e-6)
        return JST_OK;
    if (!jsti_known(of_standard))
        return jsti_refuse(&callout->reading, "its %s of %g mm cannot be checked; leave it out",
                           dimension, stated);
    return jsti_refuse(&callout->reading, "its %s is %g mm, but the standard has %g mm", dimension,
                       stated, of_standard);
}

static jst_status refuse_word(const struct jsti_callout *callout)
{
    const char *start = callout->reading.at;

    while (start > callout->text && jsti_at_letter(start) && jsti_at_letter(start - 1))
        start--;
    return jsti_refuse(&callout->reading,
                       "\"%.*s\" is not understood, and may change the part; leave it out only if "
                       "it does not",
                       (int)(1 + strcspn(start + 1, " ,;()")), start);
}

static jst_status read_piece(struct jsti_callout *callout)
{
    static jst_status (*const readers[])(struct jsti_callout *) = {
        jsti_read_standard_piece,
        jsti_read_metric_piece,
        read_hardness,
        read_cad_suffix,
        jsti_read_length_piece,
        jsti_read_word_piece,
        read_quantity,
        jsti_read_inch_piece,
        read_width,
        read_lone_number,
    };
    const char *start = callout->reading.at;

    for (size_t i = 0; i < JSTI_COUNT(readers); i++) {
        JSTI_TRY(readers[i](callout));
        if (callout->reading.at != start)
            return JST_OK;
    }
    return refuse_word(callout);
}

jst_status jsti_read_callout(const char *what, const char *text, enum jsti_product product,
                             struct jsti_callout *callout)
{
    JSTI_TRY(jsti_check_text(what, text));
    memset(callout, 0, offsetof(struct jsti_callout, remarks));
    for (size_t i = 0; text[i]; i++)
        callout->text[i] = (char)(text[i] == '_' ? ' ' : text[i]);
    callout->reading = (struct jsti_reading){what, text, callout->text};
    callout->product = product;
    callout->length = callout->inch_size = callout->hardness = callout->number = NAN;
    callout->width = callout->thickness = NAN;
    for (;;) {
        skip_separators(&callout->reading.at);
        if (*callout->reading.at == '\0')
            return JST_OK;
        JSTI_TRY(read_piece(callout));
    }
}

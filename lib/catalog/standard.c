/* SPDX-License-Identifier: MIT */
/* Product standards: finding them by name, and their sizes by thread. */
#include "catalog/standard.h"

#include "base/export.h"
#include "catalog/scan.h"
#include "catalog/thread.h"

static const struct jsti_standard *const standards[] = {
    &jsti_iso4014, &jsti_iso4017, &jsti_iso4762, &jsti_din931, &jsti_din933, &jsti_din912,
    &jsti_iso4032, &jsti_din934,  &jsti_iso7089, &jsti_iso273, &jsti_din609,
};

static const void *find_row(const struct jsti_rows *rows, double diameter)
{
    for (size_t low = 0, high = rows->count; low < high;) {
        const size_t middle = (low + high) / 2;
        const double *row = (const void *)((const char *)rows->first + middle * rows->stride);

        if (fabs(*row - diameter) < 1e-12)
            return row;
        if (*row < diameter)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const void *jsti_standard_row(const struct jsti_standard *standard, const jst_thread *thread)
{
    if (thread->family != JST_THREAD_METRIC)
        return NULL;

    const void *own = find_row(&standard->own_rows, thread->diameter);

    return own ? own : find_row(&standard->rows, thread->diameter);
}

const void *jsti_require_row(const struct jsti_standard *standard, const jst_thread *thread)
{
    const void *row = jsti_standard_row(standard, thread);

    if (!row && thread->family == JST_THREAD_METRIC)
        jsti_set_message("%s has no size M%g", standard->name, thread->diameter);
    else if (!row)
        jsti_set_message("%s is for metric threads, but the thread is %s", standard->name,
                         jst_thread_family_name((size_t)thread->family));
    return row;
}

bool jsti_standard_has(const struct jsti_standard *standard, const jst_thread *thread)
{
    return jsti_standard_row(standard, thread) != NULL;
}

const char *jsti_standard_name(const struct jsti_standard *standard)
{
    return standard->name;
}

/* A national body puts its own letters before an ISO standard that it adopts. */
static const char *past_adoption(const char *at)
{
    static const char *const bodies[] = {"DIN", "BS", "NF", "UNI", "CSN", u8"\u010CSN", NULL};
    const char *next = at;

    jsti_scan_any(&next, bodies);
    jsti_scan_word(&next, "EN");

    const char *iso = next;

    return jsti_scan_word(&iso, "ISO") ? next : at;
}

const struct jsti_standard *jsti_read_standard(const char **at)
{
    const char *start = past_adoption(*at);

    for (size_t i = 0; i < JSTI_COUNT(standards); i++) {
        const char *next = start;
        double year;

        if (!jsti_scan_word(&next, standards[i]->name) || jsti_is_digit(*next))
            continue;
        *at = next;
        if (jsti_scan_word(&next, ":") && jsti_scan_whole(&next, &year))
            *at = next;
        return standards[i];
    }
    return NULL;
}

static const struct jsti_standard *standard_named(const char *text)
{
    const struct jsti_standard *standard = jsti_read_standard(&text);

    return jsti_at_end(text) ? standard : NULL;
}

static const char *name_at(enum jsti_product product, size_t index)
{
    for (size_t i = 0; i < JSTI_COUNT(standards); i++)
        if (standards[i]->product == product && index-- == 0)
            return standards[i]->name;
    return NULL;
}

void jsti_explain_standard(const char *what, const char *text, enum jsti_product product)
{
    char known[JSTI_TEXT_LIMIT] = "";

    for (size_t i = 0; name_at(product, i); i++) {
        const size_t length = strlen(known);

        jsti_format(known + length, sizeof known - length, "%s%s", i ? ", " : "",
                    name_at(product, i));
    }
    jsti_set_message("unknown %s \"%s\": the known standards are %s", what, text, known);
}

static jst_status parse(const char *what, const char *text, enum jsti_product product,
                        const struct jsti_standard **standard)
{
    JSTI_TRY(jsti_check_text(what, text));

    const struct jsti_standard *found = standard_named(text);

    if (!found || found->product != product) {
        jsti_explain_standard(what, text, product);
        return JST_ERR_UNKNOWN;
    }
    *standard = found;
    return JST_OK;
}

jst_status jsti_bolt_standard_parse(const char *text, const struct jsti_standard **standard)
{
    return parse("bolt standard", text, JSTI_BOLT, standard);
}

jst_status jsti_nut_standard_parse(const char *text, const struct jsti_standard **standard)
{
    return parse("nut standard", text, JSTI_NUT, standard);
}

jst_status jsti_washer_standard_parse(const char *text, const struct jsti_standard **standard)
{
    return parse("washer standard", text, JSTI_WASHER, standard);
}

JSTI_EXPORT const char *jst_bolt_standard_name(size_t index)
{
    return name_at(JSTI_BOLT, index);
}

JSTI_EXPORT const char *jst_nut_standard_name(size_t index)
{
    return name_at(JSTI_NUT, index);
}

JSTI_EXPORT const char *jst_washer_standard_name(size_t index)
{
    return name_at(JSTI_WASHER, index);
}

JSTI_EXPORT const char *jst_standard_size_name(const char *standard, size_t index)
{
    const struct jsti_standard *found =
        jsti_check_text("standard", standard) == JST_OK ? standard_named(standard) : NULL;

    for (size_t i = 0; found && i < jsti_coarse_sizes.count; i++) {
        const struct jsti_size *size = &jsti_coarse_sizes.rows[i];
        const jst_thread thread = jsti_size_thread(&jsti_coarse_sizes, size);

        if (jsti_standard_has(found, &thread) && index-- == 0)
            return size->name;
    }
    return NULL;
}

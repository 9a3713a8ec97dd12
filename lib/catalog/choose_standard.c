/* SPDX-License-Identifier: MIT */
/* Choosing a callout's standard: by its name, or else by what its words describe. */
#include "base/export.h"
#include "catalog/callout.h"
#include "catalog/scan.h"

void jsti_explain_standards(const struct jsti_callout *callout, const char *reason)
{
    const struct jsti_standard *standard;
    char known[JSTI_MESSAGE_SIZE] = "";

    if (callout->product == JSTI_ANY_PRODUCT) {
        jsti_explain_reading(&callout->reading, "%s", reason);
        return;
    }
    for (size_t i = 0; (standard = jsti_standard_at(callout->product, i)) != NULL; i++) {
        const size_t length = strlen(known);

        jsti_format(known + length, sizeof known - length, "%s%s", i ? ", " : "", standard->name);
    }
    jsti_explain_reading(&callout->reading, "%s; the known standards are %s", reason, known);
}

/* "ASME B18.21.1" names both of its series. */
static bool has_name(const struct jsti_standard *standard, const char *name)
{
    const size_t length = strlen(name);

    return strncmp(standard->name, name, length) == 0 &&
           (standard->name[length] == '\0' || standard->name[length] == ' ');
}

/* The first standard of this name that has the features; or null. */
static const struct jsti_standard *named(enum jsti_product product, const char *name,
                                         unsigned features)
{
    const struct jsti_standard *standard;

    for (size_t i = 0; (standard = jsti_standard_at(product, i)) != NULL; i++)
        if (has_name(standard, name) && !(features & ~standard->features))
            break;
    return standard;
}

static unsigned stated_features(const struct jsti_callout *callout, enum jsti_product product)
{
    const unsigned features = callout->says & JSTI_FEATURE_BITS;

    if (!(callout->says & JSTI_SAYS_FLAT) || product == JSTI_WASHER)
        return features;
    return features | (product == JSTI_NUT ? JSTI_LOW : JSTI_COUNTERSUNK);
}

static jst_status choose_by_name(struct jsti_callout *callout,
                                 const struct jsti_standard **standard)
{
    const char *name = callout->standards[0], *other_name = callout->standards[1];
    const struct jsti_standard *first = named(callout->product, name, 0);
    char reason[JSTI_TEXT_LIMIT];

    if (!first) {
        jsti_format(reason, sizeof reason, "%s is a standard for a %s", name,
                    named(JSTI_ANY_PRODUCT, name, 0)->title);
        return jsti_refuse_standard(callout, reason);
    }
    callout->product = first->product;
    *standard = named(first->product, name, stated_features(callout, first->product));
    if (!*standard)
        return jsti_refuse(&callout->reading, "its words describe another part than the %s of %s",
                           first->title, first->name);

    const struct jsti_standard *other = other_name ? named(first->product, other_name, 0) : first;

    if (!other || other->threads != first->threads || strcmp(other->title, first->title) != 0)
        return jsti_refuse(&callout->reading, "\"%s\" and \"%s\" are different parts", name,
                           other_name);
    return JST_OK;
}

/* Of the two metric hexagon heads, the bolt is taken where it is made in this length. */
static unsigned with_thread_length(const struct jsti_callout *callout, unsigned features)
{
    if (features != JSTI_HEXAGON || !jsti_known(callout->length) || !jsti_has_size(callout) ||
        callout->thread.size.family != JST_THREAD_METRIC)
        return features;

    const bool has_shank = !(callout->says & JSTI_SAYS_SCREW) &&
                           jsti_reaches_preferred_lengths(named(JSTI_BOLT, "ISO 4014", 0),
                                                          &callout->thread.size, callout->length);

    return features | (has_shank ? JSTI_PART_THREAD : JSTI_FULL_THREAD);
}

/* The first standard that fits the words and has the size; or else the first that fits the words.
 */
static const struct jsti_standard *described(const struct jsti_callout *callout, unsigned features)
{
    const bool unified = jsti_has_size(callout) ? callout->thread.size.family == JST_THREAD_UNIFIED
                                                : jsti_known(callout->inch_size);
    const bool any_threads = !unified && !jsti_has_size(callout);
    const struct jsti_standard *standard, *first = NULL;

    for (size_t i = 0; (standard = jsti_standard_at(callout->product, i)) != NULL; i++) {
        if ((features & ~standard->features) ||
            (standard->telling_features && !(features & standard->telling_features)) ||
            (!any_threads && unified != (standard->threads == JST_THREAD_UNIFIED)))
            continue;
        if (!jsti_has_size(callout) || jsti_standard_has(standard, &callout->thread.size))
            return standard;
        first = first ? first : standard;
    }
    return first;
}

static bool names_hexagon_screw(const struct jsti_callout *callout)
{
    const char *name = callout->standards[0];

    return name && (strcmp(name, "ISO 4017") == 0 || strcmp(name, "DIN 933") == 0);
}

/* The only low head of the catalogue has a socket. */
static bool is_low_hexagon(const struct jsti_callout *callout, unsigned features)
{
    return callout->product == JSTI_BOLT &&
           (features & (JSTI_LOW | JSTI_HEXAGON | JSTI_SOCKET)) == (JSTI_LOW | JSTI_HEXAGON);
}

jst_status jsti_choose_standard(struct jsti_callout *callout, const struct jsti_standard **standard)
{
    if (callout->says & JSTI_SAYS_SET_SCREW && !names_hexagon_screw(callout))
        return jsti_refuse(&callout->reading,
                           "a \"set\" screw may have no head; write \"hex head set screw\" or "
                           "ISO 4017 if it has one");
    if (callout->standards[0])
        return choose_by_name(callout, standard);
    if (callout->product == JSTI_ANY_PRODUCT && !jsti_known(callout->length))
        return jsti_refuse(&callout->reading,
                           "it does not say whether it is a bolt, a nut or a washer");
    if (callout->product == JSTI_ANY_PRODUCT)
        callout->product = JSTI_BOLT;

    const unsigned features = stated_features(callout, callout->product);

    if (callout->product == JSTI_BOLT && !(features & ~(unsigned)(JSTI_EITHER_THREAD | JSTI_SAE)))
        return jsti_refuse(&callout->reading,
                           "it does not say which head: add hex (ISO 4014, ISO 4017), socket (ISO "
                           "4762), low head (DIN 7984), button (ISO 7380-1), countersunk (ISO "
                           "10642) or flange (EN 1665), or name its standard");
    if (jsti_at_end(callout->text))
        return jsti_refuse_standard(callout, "it is empty");
    *standard = described(callout, with_thread_length(callout, features));
    if (*standard && !is_low_hexagon(callout, features))
        return JST_OK;
    return jsti_refuse_standard(callout, "the catalogue has no such part with this kind of thread, "
                                         "so give its dimensions instead");
}

jst_status jsti_settle_thread(struct jsti_callout *callout, const struct jsti_standard *standard)
{
    struct jsti_thread *thread = &callout->thread;
    const jst_thread *size = &thread->size;

    if (!jsti_standard_has(standard, size)) {
        const struct jsti_standard *alike = described(callout, standard->telling_features);
        const bool helps =
            alike && jsti_standard_has(alike, size) && strcmp(alike->title, standard->title) == 0;
        char lack[JSTI_MESSAGE_SIZE];
        char *const destination = jsti_divert_messages(lack);

        jsti_require_row(standard, size);
        jsti_divert_messages(destination);
        return jsti_refuse(&callout->reading, "%s%s%s", lack,
                           helps ? "; it has such a part in " : "", helps ? alike->name : "");
    }

    const bool is_coarse = size->family == JST_THREAD_METRIC
                               ? !strchr(thread->designation, 'x')
                               : strstr(thread->designation, "UNC") != NULL;

    if (callout->says & (is_coarse ? JSTI_SAYS_FINE : JSTI_SAYS_COARSE))
        return jsti_refuse(&callout->reading, "it asks for a %s pitch, but %s has a %s one",
                           is_coarse ? "fine" : "coarse", thread->designation,
                           is_coarse ? "coarse" : "fine");
    if (callout->says & JSTI_SAYS_LEFT_HAND)
        jsti_turn_left(thread);
    return JST_OK;
}

/* A callout that names a standard and says nothing of size or strength. */
static jst_status parse_standard(const char *what, const char *text, enum jsti_product product,
                                 const struct jsti_standard **standard)
{
    struct jsti_callout callout;
    const struct jsti_standard *found;

    JSTI_TRY(jsti_read_callout(what, text, product, &callout));
    JSTI_TRY(jsti_choose_standard(&callout, &found));
    if (jsti_has_size(&callout) || callout.strength_class || jsti_known(callout.length) ||
        jsti_known(callout.inch_size) || jsti_known(callout.hardness) ||
        jsti_known(callout.number) || jsti_known(callout.width) ||
        (callout.says & JSTI_SAYS_LEFT_HAND) ||
        ((callout.says & JSTI_FULL_THREAD) && (found->features & JSTI_PART_THREAD)))
        return jsti_refuse(&callout.reading, "only the standard is wanted here: write \"%s\"",
                           found->name);
    *standard = found;
    return JST_OK;
}

jst_status jsti_bolt_standard_parse(const char *text, const struct jsti_standard **standard)
{
    return parse_standard("bolt standard", text, JSTI_BOLT, standard);
}

JSTI_EXPORT const char *jst_standard_size_name(const char *standard, size_t index)
{
    const struct jsti_standard *found;
    jst_thread thread;

    if (parse_standard("standard", standard, JSTI_ANY_PRODUCT, &found) != JST_OK)
        return NULL;
    return jsti_standard_thread(found, index, &thread);
}

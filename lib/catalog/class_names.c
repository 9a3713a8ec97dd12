/* SPDX-License-Identifier: MIT */
/* Reading the name of a strength class: "8.8", "grade 5", "ASTM A193 Gr. B7". */
#include <string.h>

#include "base/numerics.h"
#include "catalog/class.h"
#include "catalog/scan.h"

/* A grade that is named without its condition is taken in the weakest one. */
static const struct {
    const char *alias, *name;
} aliases[] = {
    {"A2", "A2"},
    {"V2A", "A2"},
    {"18-8", "A2"},
    {"304", "A2"},
    {"1.4301", "A2"},
    {"A4", "A4"},
    {"1.4401", "A4"},
    {"1.4404", "A4"},
    {"316L", "A4"},
    {"V4A", "A4"},
    {"316", "A4"},
    {"stainless", "stainless"},
    {"stainless steel", "stainless"},
    {"G5", "SAE 5"},
    {"G8", "SAE 8"},
    {"B7", "A193 B7"},
    {"B8", "A193 B8 class 1"},
    {"B8 1", "A193 B8 class 1"},
    {"B8 2", "A193 B8 class 2"},
    {"A193 B8", "A193 B8 class 1"},
    {"B8M", "A193 B8M class 1"},
    {"B8M 1", "A193 B8M class 1"},
    {"B8M 2", "A193 B8M class 2"},
    {"A193 B8M", "A193 B8M class 1"},
    {"A325", "F3125 A325"},
    {"A490", "F3125 A490"},
    {"A325M", "F3125 A325M"},
    {"A490M", "F3125 A490M"},
    {"A453 660", "A286"},
    {"A453 660 A", "A286"},
    {"A453 660 B", "A286"},
    {"A453 660 C", "A286"},
    {"alloy 718", "Inconel 718"},
    {"IN718", "Inconel 718"},
    {"TiAl6V4", "Ti-6Al-4V"},
    {"Ti-6Al-4V annealed", "Ti-6Al-4V"},
    {"titanium 5", "Ti-6Al-4V"},
    {"Ti 5", "Ti-6Al-4V"},
};

static bool read_grade_word(const char **at)
{
    static const char *const words[] = {"grade", "gr.", "gr", NULL};

    return jsti_scan_any(at, words);
}

/* Words that may stand before each part of a name. */
static void skip_labels(const char **at)
{
    static const char *const words[] = {"ASTM", "AISI", "class", "cl.", "cl", "type", NULL};

    for (const char *next = *at;; *at = next) {
        jsti_scan_dash(&next);
        if (!jsti_scan_any(&next, words) && !read_grade_word(&next))
            return;
    }
}

/* The "A 4" of "DIN 125 A 4,3" is no steel. */
static bool splits_decimal(const char *at)
{
    return jsti_is_digit(at[-1]) && at[0] == ',' && jsti_is_digit(at[1]);
}

/* The end of the name at the start of the text, or null. */
static const char *past_name(const char *text, const char *name)
{
    while (*name) {
        const size_t length = strcspn(name, " ");

        if (strncmp(name, "class", length) != 0) {
            skip_labels(&text);
            if (!jsti_scan_name(&text, name, length))
                return NULL;
        }
        name += length + (name[length] == ' ');
    }
    return jsti_splits_word(text) || splits_decimal(text) ? NULL : text;
}

/* "grade 5" or "J429 5" for SAE 5; not a bare 5 or 8, which may mean a metric nut. */
static const char *past_sae_grade(const char *text, const char *name)
{
    const char *start = text;

    if (strncmp(name, "SAE ", 4) != 0)
        return NULL;
    jsti_scan_word(&text, "SAE");
    jsti_scan_word(&text, "J429");
    read_grade_word(&text);
    return text == start ? NULL : past_name(text, name + 4);
}

struct match {
    const char *end, *name;
};

static void keep_longest(struct match *longest, const char *end, const char *name)
{
    if (end && end > longest->end)
        *longest = (struct match){end, name};
}

const struct jsti_class *jsti_read_class(const char **at)
{
    struct match longest = {*at, NULL};
    const char *name, *unlabelled = *at;

    skip_labels(&unlabelled);
    for (size_t i = 0; (name = jst_class_name(i)) != NULL; i++) {
        if (jsti_may_begin(unlabelled, name))
            keep_longest(&longest, past_name(unlabelled, name), name);
        keep_longest(&longest, past_sae_grade(*at, name), name);
    }
    for (size_t i = 0; i < JSTI_COUNT(aliases); i++)
        if (jsti_may_begin(unlabelled, aliases[i].alias))
            keep_longest(&longest, past_name(unlabelled, aliases[i].alias), aliases[i].name);
    *at = longest.end;
    return longest.name ? jsti_class_named(longest.name) : NULL;
}

const struct jsti_class *jsti_find_class(const char *text)
{
    const struct jsti_class *found = jsti_read_class(&text);

    return jsti_same_name(text, "") ? found : NULL;
}

/* A name that is spelt much the same is another strength, so none is suggested. */
jst_status jsti_class_parse(const char *text, const struct jsti_class **strength_class)
{
    JSTI_TRY(jsti_check_text("strength class", text));

    const struct jsti_class *found = jsti_find_class(text);

    if (found) {
        *strength_class = found;
        return JST_OK;
    }
    return jsti_fail(JST_ERR_UNKNOWN,
                     "unknown strength class \"%s\": %s; for any other bolt give the tensile and "
                     "yield strengths",
                     text,
                     jsti_find_material(text)
                         ? "it is a material of the clamped parts, with no strengths as a bolt"
                         : "the catalogue has the ISO classes (such as 8.8 or A2-70), the SAE "
                           "grades (such as SAE 5), A193, A574, F3125, A286, Inconel 718 and "
                           "Ti-6Al-4V");
}

/* SPDX-License-Identifier: MIT */
/* The names of standards in a callout, with their national, older and fine-pitch twins. */
#include "catalog/callout.h"
#include "catalog/class.h"
#include "catalog/scan.h"

static const char fine_twin[] = "the same part with a fine pitch";
static const char successor[] = "read as its successor, from which a few sizes differ";
static const char czech[] =
    "read as its ISO successor; old sizes such as M10 and M12 have other hexagons";

/* clang-format off */
static const struct alias {
    const char *alias, *name, *remark;
    enum jsti_product product;
} aliases[] = {
    {"ISO 8765", "ISO 4014", fine_twin, JSTI_BOLT},
    {"ISO 8676", "ISO 4017", fine_twin, JSTI_BOLT},
    {"ISO 12474", "ISO 4762", fine_twin, JSTI_BOLT},
    {"ISO 21269", "ISO 4762", fine_twin, JSTI_BOLT},
    {"DIN 960", "DIN 931", fine_twin, JSTI_BOLT},
    {"DIN 961", "DIN 933", fine_twin, JSTI_BOLT},
    {"ISO 8673", "ISO 4032", fine_twin, JSTI_NUT},
    {"ISO 8674", "ISO 4033", fine_twin, JSTI_NUT},
    {"EN 24014", "ISO 4014", NULL, JSTI_BOLT},
    {"EN 24017", "ISO 4017", NULL, JSTI_BOLT},
    {"EN 24032", "ISO 4032", NULL, JSTI_NUT},
    {"ISO 7380", "ISO 7380-1", NULL, JSTI_BOLT},
    {"ISO 7093", "ISO 7093-1", NULL, JSTI_WASHER},
    {"ISO 4161", "DIN 6923", NULL, JSTI_NUT},
    {"DIN 125-1", "DIN 125", NULL, JSTI_WASHER},
    {"DIN 125-2", "DIN 125", NULL, JSTI_WASHER},
    {"ASME B18.21.1", "ASME B18.21.1", NULL, JSTI_WASHER},
    {"DIN 6914", "EN 14399-4", successor, JSTI_BOLT},
    {"DIN 6915", "EN 14399-4", successor, JSTI_NUT},
    {"DIN 6916", "EN 14399-6", successor, JSTI_WASHER},
    {"DIN 982", "ISO 7040", successor, JSTI_NUT},
    {"DIN 433", "ISO 7092", successor, JSTI_WASHER},
    {"DIN 9021", "ISO 7093-1", successor, JSTI_WASHER},
    {"CSN 02 1101", "ISO 4014", czech, JSTI_BOLT},
    {"CSN 02 1103", "ISO 4017", czech, JSTI_BOLT},
    {"CSN 02 1143", "ISO 4762", czech, JSTI_BOLT},
    {"CSN 02 1401", "ISO 4032", czech, JSTI_NUT},
    {"CSN 02 1702", "ISO 7089", czech, JSTI_WASHER},
};
/* clang-format on */

/* The body that issues a standard, as the catalogue's names begin; or null. */
static const char *read_body(const char **at)
{
    static const struct {
        const char *written, *body;
    } bodies[] = {{"ISO", "ISO"},      {"DIN", "DIN"}, {"EN", "EN"},   {"ASME", "ASME"},
                  {"ANSI", "ASME"},    {"CSN", "CSN"}, {"STN", "CSN"}, {"\u010CSN", "CSN"},
                  {"\u010Dsn", "CSN"}, {"BS", "BS"},   {"NF", "NF"},   {"UNI", "UNI"}};

    for (size_t i = 0; i < JSTI_COUNT(bodies); i++)
        if (jsti_may_begin(*at, bodies[i].written) && jsti_scan_word(at, bodies[i].written))
            return bodies[i].body;
    return NULL;
}

/* A body puts its letters before a standard that it adopts, so the last counts: "DIN EN ISO". */
static const char *read_bodies(const char **at)
{
    const char *body = NULL, *next;

    while ((next = read_body(at)) != NULL) {
        body = next;
        if (!jsti_scan_dash(at))
            jsti_scan_word(at, "/");
        *at = jsti_past_spaces(*at);
    }
    if (!body && strncmp(*at, "02", 2) == 0)
        return "CSN";
    return body;
}

/* The end of the name's number at `at`, or null. Czech numbers may have two more digits. */
static const char *past_number(const char *at, const char *body, const char *name)
{
    const size_t length = strlen(body);

    if (strncmp(name, body, length) != 0 || !jsti_scan_word(&at, name + length))
        return NULL;
    if (*at == '.' && strcmp(body, "CSN") == 0)
        return at;
    return *at != '/' && jsti_splits_word(at) ? NULL : at;
}

static const char *find_name(const char *at, const char *body, struct alias *found)
{
    const struct jsti_standard *standard;
    const char *longest = at, *end;

    for (size_t i = 0; (standard = jsti_standard_at(JSTI_ANY_PRODUCT, i)) != NULL; i++) {
        if ((end = past_number(at, body, standard->name)) != NULL && end > longest) {
            longest = end;
            *found = (struct alias){.name = standard->name};
        }
    }
    for (size_t i = 0; i < JSTI_COUNT(aliases); i++) {
        if ((end = past_number(at, body, aliases[i].alias)) != NULL && end > longest) {
            longest = end;
            *found = aliases[i];
        }
    }
    return longest;
}

/* The end of the number of a standard for strengths or coatings, or null. */
static const char *past_general_standard(const char *at, const char *body)
{
    static const char *const names[] = {"ISO 898-1",  "ISO 898-2",  "ISO 898",
                                        "ISO 3506-1", "ISO 3506-2", "ISO 3506",
                                        "ISO 4042",   "ISO 10683",  "ISO 10684"};
    const char *end = NULL;

    for (size_t i = 0; !end && i < JSTI_COUNT(names); i++)
        end = past_number(at, body, names[i]);
    return end;
}

/* The two digits of "02 1101.55": an old strength class, here taken at its lowest, and a coating.
 */
static jst_status read_czech_suffix(struct jsti_callout *callout)
{
    static const char *const classes[10] = {
        "4.6", "5.6", "5.6", "6.8", [5] = "8.8", [7] = "10.9", [9] = "12.9"};
    const char *at = callout->reading.at;

    if (at[0] != '.' || !jsti_is_digit(at[1]))
        return JST_OK;
    if (!classes[at[1] - '0'] || !jsti_is_digit(at[2]) || jsti_is_digit(at[3]))
        return jsti_refuse(&callout->reading, "the suffix \"%.*s\" names no class of steel", 3, at);
    if (callout->product == JSTI_WASHER) { /* whose first digit gives only the material */
        jsti_take_piece(callout, at + 3, "a code for the material and the coating, and not used");
        return at[1] == '1' ? JST_OK
                            : jsti_refuse(&callout->reading,
                                          "only the suffixes .10 to .19 are known as steel");
    }
    jsti_take_piece(callout, at + 3, "an old strength class, and a coating");
    return jsti_take_class(callout, jsti_class_named(classes[at[1] - '0']));
}

jst_status jsti_read_standard_piece(struct jsti_callout *callout)
{
    const char *start = callout->reading.at, *number = start, *body = read_bodies(&number);
    struct alias found = {0};
    char reason[2 * JSTI_TEXT_LIMIT];
    double year;

    if (!body)
        return JST_OK;

    const char *end = find_name(number, body, &found), *dated = end;

    if (!found.name && (end = past_general_standard(number, body)) != NULL) {
        jsti_take_piece(callout, end, "a standard for strengths or coatings, and not used");
        return JST_OK;
    }
    if (!found.name) {
        const char *digits =
            strcmp(body, "CSN") == 0 && strncmp(number, "02 ", 3) == 0 ? number + 3 : number;

        if (!jsti_is_digit(number[*number == 'B']))
            return JST_OK;
        jsti_format(reason, sizeof reason,
                    "the catalogue does not have \"%.*s\", so give the part's dimensions instead",
                    (int)(digits - start) + (int)strspn(digits, "0123456789.B"), start);
        return jsti_refuse_standard(callout, reason);
    }
    if (callout->standards[1])
        return jsti_refuse(&callout->reading, "it names more than two standards");
    if (jsti_scan_word(&dated, ":") && jsti_scan_whole(&dated, &year))
        end = dated;
    callout->standards[callout->standards[0] != NULL] = found.name;
    if (found.remark == fine_twin)
        callout->says |= JSTI_SAYS_FINE;
    jsti_take_piece(callout, end,
                    callout->standards[1] ? "an equivalent of the standard that is named first, "
                                            "whose dimensions are used"
                                          : found.remark);
    JSTI_TRY(jsti_take_product(callout, found.product));
    return found.remark == czech ? read_czech_suffix(callout) : JST_OK;
}

/* SPDX-License-Identifier: MIT */
#include <stdio.h>
#include <string.h>

#include <jointstiff/jointstiff.h>

#include "base/numerics.h"
#include "calls/draw.h"

const char *draw_listed(struct source *source, const char *(*name_at)(size_t))
{
    size_t count = 1;

    while (name_at(count))
        count++;
    return name_at(draw_below(source, count));
}

static const char *draw_thread(struct source *source)
{
    if (draw_below(source, 2) == 0)
        return draw_below(source, 2) ? "M12" : "M10";

    size_t series = draw_below(source, 16), index = draw_below(source, 256);

    while (!jst_thread_series_name(series))
        series /= 2;
    while (!jst_thread_name((jst_thread_series)series, index))
        index /= 2;
    return jst_thread_name((jst_thread_series)series, index);
}

static void draw_bolt(struct source *source, char *text)
{
    const char *standard = draw_listed(source, jst_bolt_standard_name);
    const char *thread = draw_thread(source);
    const size_t length = 30 + 5 * draw_below(source, 16);

    snprintf(text, TEXT_ROOM, "%s %sx%zu-%s", standard, thread, length,
             draw_listed(source, jst_class_name));
    if (draw_below(source, 4) == 0)
        *strrchr(text, '-') = '\0';
}

void draw_designation(struct source *source, const char *subject, char *text)
{
    static const struct {
        const char *subjects;
        const char *(*name_at)(size_t);
    } lists[] = {
        {"*material", jst_material_name},
        {"*class", jst_class_name},
        {"*grade", jst_wire_name},
        {"*washer*standard", jst_washer_standard_name},
        {"*nut*standard", jst_nut_standard_name},
        {"*standard", jst_bolt_standard_name},
        {"designation|jst_disc_* designation", jst_disc_size_name},
        {"size|jst_eye_* designation", jst_eye_size_name},
    };

    for (size_t i = 0; i < JSTI_COUNT(lists); i++) {
        if (is_like(subject, lists[i].subjects)) {
            snprintf(text, TEXT_ROOM, "%s", draw_listed(source, lists[i].name_at));
            return;
        }
    }
    if (is_like(subject, "*classes"))
        snprintf(text, TEXT_ROOM, "8.8, %s", draw_listed(source, jst_class_name));
    else if (is_like(subject, "*bolt*designation"))
        draw_bolt(source, text);
    else
        snprintf(text, TEXT_ROOM, "%s", draw_thread(source));
}

static void insert(char *text, size_t at, const char *piece)
{
    char joined[2 * TEXT_ROOM];

    snprintf(joined, sizeof joined, "%.*s%s%s", (int)at, text, piece, text + at);
    joined[TEXT_ROOM - 1] = '\0';
    memcpy(text, joined, strlen(joined) + 1);
}

static void make_error(struct source *source, char *text)
{
    static const char *const pieces[] = {
        " ",        "x",        "X",      "\xc3\x97",  "-",    "\xe2\x80\x93",
        "\xc2\xa0", "\xc2\xbd", ",",      ".",         "/",    "\"",
        "#",        "(",        ")",      "[",         "]",    "0",
        "1",        "5",        "000000", "999999999", "1 1/", "e9",
        "%s%n",     "M",        "Tr",     "S",         "G",    "R",
        "W",        "P",        "Ph",     "(P2)",      "x1.5", "-6g",
        "-6H/6g",   "-2A",      "-7e",    "LH",        "-LH",  " UNC",
        " UNF",     " UNEF",    " UN",    " BSW",      "DIN ", "EN ",
        "ISO ",     "-10.9",    "A2-70",
    };
    const size_t length = strlen(text);
    const size_t at = draw_below(source, 3) ? draw_below(source, length + 1) : length;
    const char letter[] = {(char)draw_below(source, 256), '\0'};
    char twin[TEXT_ROOM];

    switch (draw_below(source, 8)) {
    case 0:
        text[at] = '\0';
        break;
    case 1:
        memmove(text + at, text + at + 1, length - at);
        break;
    case 2:
        insert(text, at, letter);
        break;
    case 3:
        insert(text, at, memcpy(twin, text, length + 1));
        break;
    default:
        insert(text, at, pieces[draw_below(source, JSTI_COUNT(pieces))]);
    }
}

void draw_errors(struct source *source, char *text)
{
    if (draw_mischief(source, 32)) {
        const size_t length = draw_below(source, TEXT_ROOM);

        for (size_t i = 0; i < length; i++)
            text[i] = (char)draw_below(source, 256);
        text[length] = '\0';
    } else if (draw_mischief(source, 8)) {
        do
            make_error(source, text);
        while (draw_below(source, 2));
    }
}

/* SPDX-License-Identifier: MIT */
#include "base/missing.h"

#include <string.h>

#include "base/export.h"
#include "base/format.h"
#include "base/names.h"

enum {
    ROOM_FOR_THE_END = 80 /* bytes of the message */
};

void jsti_missing_start(struct jsti_missing *missing)
{
    char *const destination = jsti_divert_messages(NULL);

    jsti_divert_messages(destination);
    missing->count = missing->left_out = 0;
    jsti_format(missing->message, sizeof missing->message, "%s",
                destination ? destination : jst_last_error());
}

void jsti_missing_add(struct jsti_missing *missing, const char *name)
{
    const size_t length = strlen(missing->message);

    if (strstr(missing->message, name))
        return;
    if (length + strlen(name) + ROOM_FOR_THE_END > sizeof missing->message)
        missing->left_out++;
    else
        jsti_format(missing->message + length, sizeof missing->message - length, "%s%s",
                    missing->count++ ? ", " : ". Also missing: ", name);
}

void jsti_missing_need(struct jsti_missing *missing, const char *name, double value)
{
    if (!jsti_known(value))
        jsti_missing_add(missing, name);
}

void jsti_missing_need_of(struct jsti_missing *missing, const char *part, const char *field,
                          double value)
{
    char name[JSTI_TEXT_LIMIT + 1];

    jsti_format(name, sizeof name, "%s.%s", part, field);
    jsti_missing_need(missing, name, value);
}

void jsti_missing_report(const struct jsti_missing *missing, const char *advice)
{
    if (missing->left_out)
        jsti_set_message("%s and %zu more", missing->message, missing->left_out);
    else if (missing->count && *advice)
        jsti_set_message("%s. %s", missing->message, advice);
    else
        jsti_set_message("%s", missing->message);
}

jst_status jsti_require_all(const struct jsti_need *needs, size_t count)
{
    jst_status status = JST_OK;
    struct jsti_missing missing;

    for (size_t i = 0; i < count && status == JST_OK; i++)
        status = jsti_require(needs[i].name, needs[i].value);
    if (status == JST_OK)
        return JST_OK;
    jsti_missing_start(&missing);
    for (size_t i = 0; i < count; i++)
        jsti_missing_need(&missing, needs[i].name, needs[i].value);
    jsti_missing_report(&missing, "");
    return status;
}

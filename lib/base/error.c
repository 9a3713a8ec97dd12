/* SPDX-License-Identifier: MIT */
#include "base/error.h"

#include <string.h>

#include "base/export.h"
#include "base/numerics.h"

static _Thread_local char last_message[JSTI_MESSAGE_SIZE];
static _Thread_local char *diversion;

void jsti_set_message(const char *format, ...)
{
    char message[JSTI_MESSAGE_SIZE]; /* apart, since an argument may be the previous message */
    va_list arguments;

    va_start(arguments, format);
    jsti_format_list(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(diversion ? diversion : last_message, message, strlen(message) + 1);
}

char *jsti_divert_messages(char *buffer)
{
    char *previous = diversion;

    diversion = buffer;
    return previous;
}

JSTI_EXPORT const char *jst_last_error(void)
{
    return last_message;
}

JSTI_EXPORT const char *jst_status_name(jst_status status)
{
    static const char *const names[] = {
        [JST_OK] = "ok",
        [JST_ERR_ARGUMENT] = "argument",
        [JST_ERR_GEOMETRY] = "geometry",
        [JST_ERR_MISSING] = "missing",
        [JST_ERR_UNKNOWN] = "unknown",
        [JST_ERR_MODEL] = "model",
        [JST_ERR_NO_SOLUTION] = "no_solution",
        [JST_ERR_LIMIT] = "limit",
        [JST_ERR_MEMORY] = "memory",
    };

    return (size_t)status < JSTI_COUNT(names) ? names[status] : NULL;
}

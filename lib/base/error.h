/* SPDX-License-Identifier: MIT */
/* Reporting a failure. */
#ifndef JSTI_BASE_ERROR_H
#define JSTI_BASE_ERROR_H

#include <jointstiff/status.h>

#include "base/format.h"

enum {
    JSTI_MESSAGE_SIZE = 512
};

/* Returns from the calling function if the call fails. */
#define JSTI_TRY(call)                                                                             \
    do {                                                                                           \
        const jst_status tried_ = (call);                                                          \
        if (tried_ != JST_OK)                                                                      \
            return tried_;                                                                         \
    } while (0)

/* Records a message, formatted as by jsti_format, and yields the status. */
#define jsti_fail(status, ...) (jsti_set_message(__VA_ARGS__), (jst_status)(status))

void jsti_set_message(const char *format, ...) JSTI_PRINTF(1) __attribute__((cold));

/*
 * Sends this thread's messages to a buffer of JSTI_MESSAGE_SIZE bytes, for failures that the caller
 * is not to see yet. Returns the previous destination, to be passed back afterwards.
 */
char *jsti_divert_messages(char *buffer);

static inline jst_status jsti_check_pointer(const char *name, const void *pointer)
{
    return pointer ? JST_OK : jsti_fail(JST_ERR_ARGUMENT, "%s is null", name);
}

#endif

/* SPDX-License-Identifier: MIT */
#include <stdio.h>
#include <stdlib.h>

#include "support/support.h"

enum {
    MESSAGE_SIZE = 1024
};

void fail_at(const char *file, int line, const char *message)
{
    ck_abort_msg("%s:%d: %s", file, line, message);
    abort();
}

void check_status(const char *file, int line, const char *call, jst_status actual,
                  jst_status expected, const char *words)
{
    char message[MESSAGE_SIZE];

    if (actual == expected && strstr(jst_last_error(), words))
        return;
    snprintf(message, sizeof message, "%s gave %s (%s), expected %s (%s)", call,
             jst_status_name(actual), actual ? jst_last_error() : "", jst_status_name(expected),
             words);
    fail_at(file, line, message);
}

void check_number(const char *file, int line, const char *name, double actual, double expected,
                  double relative, double absolute)
{
    char message[MESSAGE_SIZE];

    if (actual == expected ||
        (isfinite(expected) && fabs(actual - expected) <= absolute + relative * fabs(expected)))
        return;
    snprintf(message, sizeof message, "%s is %.15g, expected %.15g within %g", name, actual,
             expected, absolute + relative * fabs(expected));
    fail_at(file, line, message);
}

/* SPDX-License-Identifier: MIT */
#include "disc/stacks.h"

#include <stdio.h>
#include <stdlib.h>

jst_disc *stack_with(const char *settings)
{
    static jst_disc *disc;
    char name[64], text[64];
    int length;

    jst_disc_free(disc);
    disc = jst_disc_new();
    while (sscanf(settings, " %63[^=]=%63s%n", name, text, &length) == 2) {
        assert_ok(text[0] <= '9' ? jst_disc_set(disc, name, strtod(text, NULL))
                                 : jst_disc_set_text(disc, name, text));
        settings += length;
    }
    return disc;
}

double stack_result(const jst_disc *disc, const char *name)
{
    double value = NAN;

    check_status(__FILE__, __LINE__, name, jst_disc_evaluate(disc, 1, &name, &value), JST_OK, "");
    return value;
}

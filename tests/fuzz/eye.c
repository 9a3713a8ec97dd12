/* SPDX-License-Identifier: MIT */
/* Sequences of calls on an eye, its mounting, sweeps and studies. */
#include "fuzz/session.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct world world = {.source = {.bytes = data, .left = size}, .family = EYE};

    exercise_handle(&world);
    end_world(&world);
    return 0;
}

/* SPDX-License-Identifier: MIT */
/* Sequences of calls on a joint: models, verification, selection, sweeps and studies. */
#include "fuzz/session.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct world world = {.source = {.bytes = data, .left = size}, .family = JOINT};

    if (draw_mischief(&world.source, 64))
        world.elasticity = draw_below(&world.source, 4) ? ELASTICITY_ON_REQUEST : ELASTIC_JOINT;
    exercise_handle(&world);
    return 0;
}

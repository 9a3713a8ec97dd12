/* SPDX-License-Identifier: MIT */
/* The functions without a handle: screws, curved beams, fits, patterns and look-ups. */
#include "fuzz/session.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct world world = {.source = {.bytes = data, .left = size}};

    world.family = (enum family)draw_below(&world.source, FAMILIES);
    call_one_of(&world, draw_below(&world.source, 4) ? "plain" : "jst_fit_opening*");
    end_world(&world);
    return 0;
}

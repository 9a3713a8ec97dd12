/* SPDX-License-Identifier: MIT */
/* The standard sizes of M, Tr and S threads: diameter and pitch in mm. */
#include "base/numerics.h"
#include "catalog/thread.h"

/* clang-format off */
/* ISO 261. The first choice is selected. */
static const struct jsti_size coarse[] = {
    {"M1.6", 1.6, 0.35, true},  {"M1.8", 1.8, 0.35, false}, {"M2", 2, 0.4, true},
    {"M2.5", 2.5, 0.45, true},  {"M3", 3, 0.5, true},       {"M3.5", 3.5, 0.6, false},
    {"M4", 4, 0.7, true},       {"M5", 5, 0.8, true},       {"M6", 6, 1, true},
    {"M7", 7, 1, false},        {"M8", 8, 1.25, true},      {"M10", 10, 1.5, true},
    {"M12", 12, 1.75, true},    {"M14", 14, 2, false},      {"M16", 16, 2, true},
    {"M18", 18, 2.5, false},    {"M20", 20, 2.5, true},     {"M22", 22, 2.5, false},
    {"M24", 24, 3, true},       {"M27", 27, 3, false},      {"M30", 30, 3.5, true},
    {"M33", 33, 3.5, false},    {"M36", 36, 4, true},       {"M39", 39, 4, false},
    {"M42", 42, 4.5, true},     {"M45", 45, 4.5, false},    {"M48", 48, 5, true},
    {"M52", 52, 5, false},      {"M56", 56, 5.5, true},     {"M60", 60, 5.5, false},
    {"M64", 64, 6, true},
};

/* ISO 261. The sizes that ISO 262 gives for bolts and nuts are selected. */
static const struct jsti_size fine[] = {
    {"M1.6x0.2", 1.6, 0.2, false},   {"M1.8x0.2", 1.8, 0.2, false},   {"M2x0.25", 2, 0.25, false},
    {"M2.5x0.35", 2.5, 0.35, false}, {"M3x0.35", 3, 0.35, false},     {"M3.5x0.35", 3.5, 0.35, false},
    {"M4x0.5", 4, 0.5, false},       {"M5x0.5", 5, 0.5, false},       {"M6x0.75", 6, 0.75, false},
    {"M7x0.75", 7, 0.75, false},     {"M8x1", 8, 1, true},            {"M8x0.75", 8, 0.75, false},
    {"M10x1.25", 10, 1.25, true},    {"M10x1", 10, 1, true},          {"M10x0.75", 10, 0.75, false},
    {"M12x1.5", 12, 1.5, true},      {"M12x1.25", 12, 1.25, true},    {"M12x1", 12, 1, false},
    {"M14x1.5", 14, 1.5, true},      {"M14x1.25", 14, 1.25, false},   {"M14x1", 14, 1, false},
    {"M16x1.5", 16, 1.5, true},      {"M16x1", 16, 1, false},         {"M18x2", 18, 2, true},
    {"M18x1.5", 18, 1.5, true},      {"M18x1", 18, 1, false},         {"M20x2", 20, 2, true},
    {"M20x1.5", 20, 1.5, true},      {"M20x1", 20, 1, false},         {"M22x2", 22, 2, true},
    {"M22x1.5", 22, 1.5, true},      {"M22x1", 22, 1, false},         {"M24x2", 24, 2, true},
    {"M24x1.5", 24, 1.5, false},     {"M24x1", 24, 1, false},         {"M27x2", 27, 2, true},
    {"M27x1.5", 27, 1.5, false},     {"M27x1", 27, 1, false},         {"M30x3", 30, 3, false},
    {"M30x2", 30, 2, true},          {"M30x1.5", 30, 1.5, false},     {"M30x1", 30, 1, false},
    {"M33x3", 33, 3, false},         {"M33x2", 33, 2, true},          {"M33x1.5", 33, 1.5, false},
    {"M36x3", 36, 3, true},          {"M36x2", 36, 2, false},         {"M36x1.5", 36, 1.5, false},
    {"M39x3", 39, 3, true},          {"M39x2", 39, 2, false},         {"M39x1.5", 39, 1.5, false},
    {"M42x4", 42, 4, false},         {"M42x3", 42, 3, true},          {"M42x2", 42, 2, false},
    {"M42x1.5", 42, 1.5, false},     {"M45x4", 45, 4, false},         {"M45x3", 45, 3, true},
    {"M45x2", 45, 2, false},         {"M45x1.5", 45, 1.5, false},     {"M48x4", 48, 4, false},
    {"M48x3", 48, 3, true},          {"M48x2", 48, 2, false},         {"M48x1.5", 48, 1.5, false},
    {"M52x4", 52, 4, true},          {"M52x3", 52, 3, false},         {"M52x2", 52, 2, false},
    {"M52x1.5", 52, 1.5, false},     {"M56x4", 56, 4, true},          {"M56x3", 56, 3, false},
    {"M56x2", 56, 2, false},         {"M56x1.5", 56, 1.5, false},     {"M60x4", 60, 4, true},
    {"M60x3", 60, 3, false},         {"M60x2", 60, 2, false},         {"M60x1.5", 60, 1.5, false},
    {"M64x4", 64, 4, true},          {"M64x3", 64, 3, false},         {"M64x2", 64, 2, false},
    {"M64x1.5", 64, 1.5, false},
};

/* ISO 2902. The preferred pitches are selected. */
static const struct jsti_size trapezoidal[] = {
    {"Tr8x1.5", 8, 1.5, true},    {"Tr9x2", 9, 2, true},        {"Tr9x1.5", 9, 1.5, false},
    {"Tr10x2", 10, 2, true},      {"Tr10x1.5", 10, 1.5, false}, {"Tr11x3", 11, 3, false},
    {"Tr11x2", 11, 2, true},      {"Tr12x3", 12, 3, true},      {"Tr12x2", 12, 2, false},
    {"Tr14x3", 14, 3, true},      {"Tr14x2", 14, 2, false},     {"Tr16x4", 16, 4, true},
    {"Tr16x2", 16, 2, false},     {"Tr18x4", 18, 4, true},      {"Tr18x2", 18, 2, false},
    {"Tr20x4", 20, 4, true},      {"Tr20x2", 20, 2, false},     {"Tr22x8", 22, 8, false},
    {"Tr22x5", 22, 5, true},      {"Tr22x3", 22, 3, false},     {"Tr24x8", 24, 8, false},
    {"Tr24x5", 24, 5, true},      {"Tr24x3", 24, 3, false},     {"Tr26x8", 26, 8, false},
    {"Tr26x5", 26, 5, true},      {"Tr26x3", 26, 3, false},     {"Tr28x8", 28, 8, false},
    {"Tr28x5", 28, 5, true},      {"Tr28x3", 28, 3, false},     {"Tr30x10", 30, 10, false},
    {"Tr30x6", 30, 6, true},      {"Tr30x3", 30, 3, false},     {"Tr32x10", 32, 10, false},
    {"Tr32x6", 32, 6, true},      {"Tr32x3", 32, 3, false},     {"Tr34x10", 34, 10, false},
    {"Tr34x6", 34, 6, true},      {"Tr34x3", 34, 3, false},     {"Tr36x10", 36, 10, false},
    {"Tr36x6", 36, 6, true},      {"Tr36x3", 36, 3, false},     {"Tr38x10", 38, 10, false},
    {"Tr38x7", 38, 7, true},      {"Tr38x3", 38, 3, false},     {"Tr40x10", 40, 10, false},
    {"Tr40x7", 40, 7, true},      {"Tr40x3", 40, 3, false},     {"Tr42x10", 42, 10, false},
    {"Tr42x7", 42, 7, true},      {"Tr42x3", 42, 3, false},     {"Tr44x12", 44, 12, false},
    {"Tr44x7", 44, 7, true},      {"Tr44x3", 44, 3, false},     {"Tr46x12", 46, 12, false},
    {"Tr46x8", 46, 8, true},      {"Tr46x3", 46, 3, false},     {"Tr48x12", 48, 12, false},
    {"Tr48x8", 48, 8, true},      {"Tr48x3", 48, 3, false},     {"Tr50x12", 50, 12, false},
    {"Tr50x8", 50, 8, true},      {"Tr50x3", 50, 3, false},     {"Tr52x12", 52, 12, false},
    {"Tr52x8", 52, 8, true},      {"Tr52x3", 52, 3, false},     {"Tr55x14", 55, 14, false},
    {"Tr55x9", 55, 9, true},      {"Tr55x3", 55, 3, false},     {"Tr60x14", 60, 14, false},
    {"Tr60x9", 60, 9, true},      {"Tr60x3", 60, 3, false},     {"Tr65x16", 65, 16, false},
    {"Tr65x10", 65, 10, true},    {"Tr65x4", 65, 4, false},     {"Tr70x16", 70, 16, false},
    {"Tr70x10", 70, 10, true},    {"Tr70x4", 70, 4, false},     {"Tr75x16", 75, 16, false},
    {"Tr75x10", 75, 10, true},    {"Tr75x4", 75, 4, false},     {"Tr80x16", 80, 16, false},
    {"Tr80x10", 80, 10, true},    {"Tr80x4", 80, 4, false},     {"Tr85x18", 85, 18, false},
    {"Tr85x12", 85, 12, true},    {"Tr85x4", 85, 4, false},     {"Tr90x18", 90, 18, false},
    {"Tr90x12", 90, 12, true},    {"Tr90x4", 90, 4, false},     {"Tr95x18", 95, 18, false},
    {"Tr95x12", 95, 12, true},    {"Tr95x4", 95, 4, false},     {"Tr100x20", 100, 20, false},
    {"Tr100x12", 100, 12, true},  {"Tr100x4", 100, 4, false},
};

/* DIN 513. The preferred pitches are selected. */
static const struct jsti_size buttress[] = {
    {"S10x2", 10, 2, true},      {"S10x1.5", 10, 1.5, false}, {"S12x3", 12, 3, true},
    {"S12x2", 12, 2, false},     {"S14x3", 14, 3, true},      {"S14x2", 14, 2, false},
    {"S16x4", 16, 4, true},      {"S16x2", 16, 2, false},     {"S18x4", 18, 4, true},
    {"S18x2", 18, 2, false},     {"S20x4", 20, 4, true},      {"S20x2", 20, 2, false},
    {"S22x8", 22, 8, false},     {"S22x5", 22, 5, true},      {"S22x3", 22, 3, false},
    {"S24x8", 24, 8, false},     {"S24x5", 24, 5, true},      {"S24x3", 24, 3, false},
    {"S26x8", 26, 8, false},     {"S26x5", 26, 5, true},      {"S26x3", 26, 3, false},
    {"S28x8", 28, 8, false},     {"S28x5", 28, 5, true},      {"S28x3", 28, 3, false},
    {"S30x10", 30, 10, false},   {"S30x6", 30, 6, true},      {"S30x3", 30, 3, false},
    {"S32x10", 32, 10, false},   {"S32x6", 32, 6, true},      {"S32x3", 32, 3, false},
    {"S34x10", 34, 10, false},   {"S34x6", 34, 6, true},      {"S34x3", 34, 3, false},
    {"S36x10", 36, 10, false},   {"S36x6", 36, 6, true},      {"S36x3", 36, 3, false},
    {"S38x10", 38, 10, false},   {"S38x7", 38, 7, true},      {"S38x3", 38, 3, false},
    {"S40x10", 40, 10, false},   {"S40x7", 40, 7, true},      {"S40x3", 40, 3, false},
    {"S42x10", 42, 10, false},   {"S42x7", 42, 7, true},      {"S42x3", 42, 3, false},
    {"S44x12", 44, 12, false},   {"S44x7", 44, 7, true},      {"S44x3", 44, 3, false},
    {"S46x12", 46, 12, false},   {"S46x8", 46, 8, true},      {"S46x3", 46, 3, false},
    {"S48x12", 48, 12, false},   {"S48x8", 48, 8, true},      {"S48x3", 48, 3, false},
    {"S50x12", 50, 12, false},   {"S50x8", 50, 8, true},      {"S50x3", 50, 3, false},
    {"S52x12", 52, 12, false},   {"S52x8", 52, 8, true},      {"S52x3", 52, 3, false},
    {"S55x14", 55, 14, false},   {"S55x9", 55, 9, true},      {"S55x3", 55, 3, false},
    {"S60x14", 60, 14, false},   {"S60x9", 60, 9, true},      {"S60x3", 60, 3, false},
    {"S65x16", 65, 16, false},   {"S65x10", 65, 10, true},    {"S65x4", 65, 4, false},
    {"S70x16", 70, 16, false},   {"S70x10", 70, 10, true},    {"S70x4", 70, 4, false},
    {"S75x16", 75, 16, false},   {"S75x10", 75, 10, true},    {"S75x4", 75, 4, false},
    {"S80x16", 80, 16, false},   {"S80x10", 80, 10, true},    {"S80x4", 80, 4, false},
    {"S85x18", 85, 18, false},   {"S85x12", 85, 12, true},    {"S85x4", 85, 4, false},
    {"S90x18", 90, 18, false},   {"S90x12", 90, 12, true},    {"S90x4", 90, 4, false},
    {"S95x18", 95, 18, false},   {"S95x12", 95, 12, true},    {"S95x4", 95, 4, false},
    {"S100x20", 100, 20, false}, {"S100x12", 100, 12, true},  {"S100x4", 100, 4, false},
};
/* clang-format on */

const struct jsti_size_table jsti_coarse_sizes = {JST_THREAD_METRIC, coarse, JSTI_COUNT(coarse)};
const struct jsti_size_table jsti_fine_sizes = {JST_THREAD_METRIC, fine, JSTI_COUNT(fine)};
const struct jsti_size_table jsti_trapezoidal_sizes = {JST_THREAD_TRAPEZOIDAL, trapezoidal,
                                                       JSTI_COUNT(trapezoidal)};
const struct jsti_size_table jsti_buttress_sizes = {JST_THREAD_BUTTRESS, buttress,
                                                    JSTI_COUNT(buttress)};

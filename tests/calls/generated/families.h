/* SPDX-License-Identifier: MIT */
/* Generated from the headers by `make generate`. */
/* clang-format off */
/* The handles with inputs by name. */
enum family {
    DISC,
    EYE,
    JOINT,
    SCREW,
    SPRING,
    FAMILIES
};

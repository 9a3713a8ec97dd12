/* SPDX-License-Identifier: MIT */
/*
 * For the files that define public functions.
 *
 * What they define as jst_NAME is the function's body, which generated/bodies.h renames to
 * jsti_body_of_NAME. The exported jst_NAME, in generated/entries.c, calls it within the library's
 * own floating-point environment. Calls inside the library go straight to the body.
 */
#ifndef JSTI_BASE_EXPORT_H
#define JSTI_BASE_EXPORT_H

#include "generated/bodies.h"

/* Marks a body. Inlined into its entry, its arithmetic could move out of that environment. */
#define JSTI_EXPORT __attribute__((noinline))

/*
 * Marks an entry. Everything else is hidden. On Windows the linker is told what to export, since
 * dllexport in the static library would take over the exports of the user's own DLL.
 */
#ifdef _WIN32
#define JSTI_ENTRY
#else
#define JSTI_ENTRY __attribute__((visibility("default")))
#endif

#endif

/* SPDX-License-Identifier: MIT */
/* Marks the definition of a public function. Everything else is hidden. */
#ifndef JSTI_BASE_EXPORT_H
#define JSTI_BASE_EXPORT_H

#if defined(_WIN32) && defined(DLL_EXPORT)
#define JSTI_EXPORT __attribute__((dllexport))
#elif defined(_WIN32)
#define JSTI_EXPORT
#else
#define JSTI_EXPORT __attribute__((visibility("default")))
#endif

#endif

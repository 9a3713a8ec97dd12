/* SPDX-License-Identifier: MIT */
/* Text formatting that does not depend on the locale. */
#ifndef JSTI_BASE_FORMAT_H
#define JSTI_BASE_FORMAT_H

#include <stdarg.h>
#include <stddef.h>

#if defined(__MINGW32__) && !defined(__clang__) /* its printf is Microsoft's, which lacks %zu */
#define JSTI_PRINTF(position) __attribute__((format(gnu_printf, position, (position) + 1)))
#else
#define JSTI_PRINTF(position) __attribute__((format(printf, position, (position) + 1)))
#endif

/*
 * Like snprintf, for %s, %.*s, %d, %u, %zu, %g, %.Ng, %.Nf and %% alone. The decimal mark is always
 * a point, and a plain %g has ten digits. Text that does not fit is cut.
 */
void jsti_format(char *buffer, size_t size, const char *format, ...) JSTI_PRINTF(3);
void jsti_format_list(char *buffer, size_t size, const char *format, va_list arguments);

#endif

/* SPDX-License-Identifier: MIT */
#include "base/format.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum {
    NUMBER_SIZE = 64,
    DEFAULT_DIGITS = 10
};

struct writer {
    char *next;
    size_t room; /* without the terminator */
};

static void put(struct writer *out, const char *text, size_t most)
{
    for (size_t i = 0; i < most && text[i] && out->room > 0; i++, out->room--)
        *out->next++ = text[i];
}

/* Whatever bytes the locale has for a decimal mark become one point. */
static void put_number(struct writer *out, const char *number)
{
    bool marked = false;

    for (; *number; number++) {
        if (strchr("0123456789+-einfa", *number)) {
            put(out, number, 1);
        } else if (!marked) {
            put(out, ".", 1);
            marked = true;
        }
    }
}

static int read_precision(const char **format, va_list *arguments)
{
    int precision = 0;

    if (**format != '.')
        return -1;
    if (*++*format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    for (; **format >= '0' && **format <= '9'; ++*format)
        precision = 10 * precision + (**format - '0');
    return precision;
}

/* Writes the conversion that follows a percent sign, and returns its last character. */
static const char *put_conversion(struct writer *out, const char *format, va_list *arguments)
{
    const int precision = read_precision(&format, arguments);
    const int digits = precision < 0 ? DEFAULT_DIGITS : precision;
    char number[NUMBER_SIZE];

    switch (*format) {
    case 's':
        put(out, va_arg(*arguments, const char *), precision < 0 ? SIZE_MAX : (size_t)precision);
        return format;
    case 'd':
        snprintf(number, sizeof number, "%d", va_arg(*arguments, int));
        break;
    case 'u':
        snprintf(number, sizeof number, "%u", va_arg(*arguments, unsigned));
        break;
    case 'z':
        snprintf(number, sizeof number, "%.0f", (double)va_arg(*arguments, size_t));
        format++;
        break;
    case 'g':
        snprintf(number, sizeof number, "%.*g", digits, va_arg(*arguments, double));
        break;
    case 'f':
        snprintf(number, sizeof number, "%.*f", digits, va_arg(*arguments, double));
        break;
    default:
        put(out, format, 1);
        return format;
    }
    put_number(out, number);
    return format;
}

void jsti_format_list(char *buffer, size_t size, const char *format, va_list arguments)
{
    struct writer out = {buffer, size - 1};
    va_list rest;

    va_copy(rest, arguments);
    for (; *format; format++) {
        if (*format == '%')
            format = put_conversion(&out, format + 1, &rest);
        else
            put(&out, format, 1);
    }
    va_end(rest);
    *out.next = '\0';
}

void jsti_format(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    jsti_format_list(buffer, size, format, arguments);
    va_end(arguments);
}

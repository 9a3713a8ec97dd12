/* SPDX-License-Identifier: MIT */
/* Handing results to the caller. */
#ifndef JSTI_BASE_RESULT_H
#define JSTI_BASE_RESULT_H

#include "base/error.h"

/* Checks the caller's struct and its size, or an array's first element and its stride. */
jst_status jsti_check_result(const char *name, const void *out, size_t out_size);

/* Copies as much of a result as the caller has room for, and fills any further room with 0xFF. */
void jsti_copy_result(void *out, size_t out_size, const void *result, size_t size);

/* Checks, then copies: the last step of a function that returns a struct. */
jst_status jsti_deliver(const char *name, void *out, size_t out_size, const void *result,
                        size_t size);

/* The last step of a function that returns one number. */
static inline jst_status jsti_deliver_number(const char *name, double *out, double value)
{
    JSTI_TRY(jsti_check_pointer(name, out));
    *out = value;
    return JST_OK;
}

/* Copies text into the caller's buffer; JST_ERR_LIMIT if it does not fit. */
jst_status jsti_deliver_text(char *buffer, size_t buffer_size, const char *text);

#endif

/* SPDX-License-Identifier: MIT */
#include "base/result.h"

#include <string.h>

enum {
    FIELD_SIZE = 8,
    LARGEST_RESULT = 1 << 20
};

jst_status jsti_check_result(const char *name, const void *out, size_t out_size)
{
    JSTI_TRY(jsti_check_pointer(name, out));
    if (out_size == 0 || out_size % FIELD_SIZE != 0 || out_size > LARGEST_RESULT)
        return jsti_fail(JST_ERR_ARGUMENT,
                         "the size of %s is %zu, but must be the struct's sizeof, a multiple of 8",
                         name, out_size);
    return JST_OK;
}

void jsti_copy_result(void *out, size_t out_size, const void *result, size_t size)
{
    memcpy(out, result, out_size < size ? out_size : size);
    if (out_size > size)
        memset((char *)out + size, 0xFF, out_size - size);
}

jst_status jsti_deliver(const char *name, void *out, size_t out_size, const void *result,
                        size_t size)
{
    JSTI_TRY(jsti_check_result(name, out, out_size));
    jsti_copy_result(out, out_size, result, size);
    return JST_OK;
}

jst_status jsti_deliver_text(char *buffer, size_t buffer_size, const char *text)
{
    const size_t needed = strlen(text) + 1;

    JSTI_TRY(jsti_check_pointer("buffer", buffer));
    if (needed > buffer_size)
        return jsti_fail(JST_ERR_LIMIT, "the buffer has %zu bytes, but \"%s\" needs %zu",
                         buffer_size, text, needed);
    memcpy(buffer, text, needed);
    return JST_OK;
}

/* SPDX-License-Identifier: MIT */
#include <jointstiff/version.h>

#include "base/export.h"

#define QUOTE(text) #text
#define RELEASE(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

JSTI_EXPORT const char *jst_version(void)
{
    return RELEASE(JST_VERSION_MAJOR, JST_VERSION_MINOR, JST_VERSION_PATCH);
}

JSTI_EXPORT uint32_t jst_version_number(void)
{
    return JST_VERSION_NUMBER;
}

/* SPDX-License-Identifier: MIT */
#include <jointstiff/jointstiff.h>

unsigned version_of_headers(void)
{
    return JST_VERSION_NUMBER;
}

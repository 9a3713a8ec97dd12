/* SPDX-License-Identifier: MIT */
#ifndef JST_NO_THREADS
#include <pthread.h>
#endif

#include "base/names.h"
#include "base/range.h"
#include "support/support.h"

TEST(formatting_knows_each_conversion)
{
    char text[64];

    jsti_format(text, sizeof text, "%s %.*s %d %u %zu %g %.3g %.1f %%", "a", 2, "bcd", -1, 2U,
                (size_t)3, 12.0000001, 1234.5, 0.26);
    ck_assert_str_eq(text, "a bc -1 2 3 12.0000001 1.23e+03 0.3 %");
    jsti_format(text, 4, "%s", "abcdef");
    ck_assert_str_eq(text, "abc");
}

TEST(a_refusal_names_the_input_its_value_and_the_range)
{
    assert_refused(jsti_check("modulus", 2.1e11, &jsti_modulus), JST_ERR_ARGUMENT,
                   "modulus is 2.1e+11, but must be from 0.1 to 2000000 MPa");
    assert_refused(jsti_check("angle", -45, &jsti_angle), JST_ERR_ARGUMENT, "radians");
    assert_refused(jsti_check("length", NAN, &jsti_length), JST_ERR_ARGUMENT, "nan");
}

TEST(text_is_limited_to_128_bytes)
{
    char text[130] = {0};

    memset(text, 'x', 128);
    assert_ok(jsti_check_text("name", text));
    text[128] = 'x';
    assert_refused(jsti_check_text("name", text), JST_ERR_LIMIT, "128 bytes");
}

#ifndef JST_NO_THREADS
static void *fail_elsewhere(void *unused)
{
    jsti_set_message("theirs");
    return unused;
}

TEST(each_thread_has_its_own_message)
{
    pthread_t thread;

    jsti_set_message("mine");
    assert_true(pthread_create(&thread, NULL, fail_elsewhere, NULL) == 0);
    assert_true(pthread_join(thread, NULL) == 0);
    ck_assert_str_eq(jst_last_error(), "mine");
}
#endif

TEST(the_version_is_that_of_the_package)
{
    ck_assert_str_eq(jst_version(), PACKAGE_VERSION);
    assert_true(jst_version_number() == JST_VERSION_NUMBER);
    assert_true(jst_status_name((jst_status)99) == NULL);
}

/* SPDX-License-Identifier: MIT */
#include "base/result.h"
#include "support/support.h"

static const double result[] = {1, 2};

TEST(a_shorter_struct_is_not_overrun)
{
    double out[] = {7, 7};

    assert_ok(jsti_deliver("out", out, sizeof out[0], result, sizeof result));
    assert_true(out[0] == 1 && out[1] == 7);
}

TEST(the_tail_of_a_longer_struct_is_marked)
{
    uint64_t out[3] = {0};

    assert_ok(jsti_deliver("out", out, sizeof out, result, sizeof result));
    assert_true(out[2] == UINT64_MAX);
}

TEST(impossible_sizes_are_refused)
{
    double out[] = {7, 7};

    assert_refused(jsti_deliver("out", out, 0, result, sizeof result), JST_ERR_ARGUMENT, "size");
    assert_refused(jsti_deliver("out", out, 12, result, sizeof result), JST_ERR_ARGUMENT, "12");
    assert_refused(jsti_deliver("out", NULL, 8, result, sizeof result), JST_ERR_ARGUMENT, "null");
    assert_true(out[0] == 7);
}

TEST(text_is_copied_whole_or_not_at_all)
{
    char buffer[4] = "x";

    assert_refused(jsti_deliver_text(buffer, sizeof buffer, "M120"), JST_ERR_LIMIT, "needs 5");
    ck_assert_str_eq(buffer, "x");
    assert_ok(jsti_deliver_text(buffer, sizeof buffer, "M12"));
    ck_assert_str_eq(buffer, "M12");
}

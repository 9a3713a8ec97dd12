/* SPDX-License-Identifier: MIT */
#include "base/numerics.h"
#include "support/support.h"

TEST(logarithms_agree_with_libm)
{
    uint64_t seed = 1;

    for (int i = 0; i < 100000; i++) {
        const double wide = random_logarithmic(&seed, 1e-100, 1e100);
        const double near_one = random_uniform(&seed, 0, 3);
        const double base = random_logarithmic(&seed, 1e-30, 1e30);

        assert_within(jsti_log_ratio(near_one * base, base), log(near_one), 4e-15);
        assert_close(jsti_log_gain(wide * base, base), log1p(wide), 1e-15);
        assert_close(jsti_log_gain(near_one * base, base), log1p(near_one), 1e-15);
        assert_close(jsti_log_ratio(wide, 1), log(wide), 1e-15);
        assert_close(jsti_log_ratio(near_one, 1), log(near_one), 1e-15);
        assert_close(jsti_log_gain(wide, 1), log1p(wide), 1e-15);
        assert_close(jsti_log_gain(near_one, 1), log1p(near_one), 1e-15);
    }
    assert_true(jsti_log_ratio(1, 1) == 0 && jsti_log_gain(0, 1) == 0);
}

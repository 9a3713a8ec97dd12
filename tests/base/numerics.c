/* SPDX-License-Identifier: MIT */
#include "base/numerics.h"
#include "support/support.h"

TEST(logarithms_agree_with_libm)
{
    uint64_t seed = 1;

    for (int i = 0; i < 100000; i++) {
        const double wide = random_logarithmic(&seed, 1e-100, 1e100);
        const double near_one = random_uniform(&seed, 0, 3);

        assert_close(jsti_log(wide), log(wide), 1e-15);
        assert_close(jsti_log(near_one), log(near_one), 1e-15);
        assert_close(jsti_log1p(wide), log1p(wide), 1e-15);
        assert_close(jsti_log1p(near_one), log1p(near_one), 1e-15);
    }
    assert_true(jsti_log(1) == 0 && jsti_log1p(0) == 0);
}

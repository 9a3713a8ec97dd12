/* SPDX-License-Identifier: MIT */
#include "base/cpu.h"
#include "support/support.h"

TEST(the_instruction_set_is_the_one_that_the_compiler_finds)
{
    enum jsti_instruction_set expected = JSTI_WITH_PORTABLE;

#if defined(JSTI_CHOOSES_INSTRUCTIONS) && defined(__linux__)
    if (__builtin_cpu_supports("avx2"))
        expected = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")
                       ? JSTI_WITH_AVX512
                       : JSTI_WITH_AVX2;
#elif defined(JSTI_CHOOSES_INSTRUCTIONS)
    return; /* the compiler's answer may not link here */
#endif
    assert_true(jsti_best_instruction_set() == expected);
}

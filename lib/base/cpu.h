/* SPDX-License-Identifier: MIT */
/* Choosing vector code at run time. */
#ifndef JSTI_BASE_CPU_H
#define JSTI_BASE_CPU_H

#include <stdbool.h>

/*
 * Write the work as an always-inlined function, and call it from a plain function and from one
 * marked JSTI_AVX2. Use the second only if jsti_has_avx2(). Windows is left out, because GCC does
 * not align its stack for AVX.
 */
#if (defined(__x86_64__) || defined(__i386__)) && !defined(_WIN32)
#define JSTI_CHOOSES_INSTRUCTIONS
#define JSTI_AVX2 __attribute__((target("avx2")))
#define JSTI_AVX512 __attribute__((target("avx512f,avx512dq")))
#else
#define JSTI_AVX2
#define JSTI_AVX512
#endif

/* A processor that has one of these also has those before it. */
enum jsti_instruction_set {
    JSTI_WITH_PORTABLE,
    JSTI_WITH_AVX2,
    JSTI_WITH_AVX512
};

enum jsti_instruction_set jsti_best_instruction_set(void);

static inline bool jsti_has_avx2(void)
{
    return jsti_best_instruction_set() >= JSTI_WITH_AVX2;
}

#endif

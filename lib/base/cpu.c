/* SPDX-License-Identifier: MIT */
#include "base/cpu.h"

#ifdef JSTI_CHOOSES_INSTRUCTIONS

#include <cpuid.h>
#include <stdatomic.h>

/* The registers that the operating system saves for each thread, as bits of XCR0. */
enum {
    AVX_REGISTERS = 0x06,
    AVX512_REGISTERS = 0xE6
};

static bool has_all(unsigned bits, unsigned wanted)
{
    return (bits & wanted) == wanted;
}

/* __builtin_cpu_supports() would need the compiler's runtime, which some linkers leave out. */
static enum jsti_instruction_set ask_processor(void)
{
    unsigned eax, ebx, ecx, edx, saved;

    if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || !has_all(ecx, bit_OSXSAVE | bit_AVX))
        return JSTI_WITH_PORTABLE;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));
    if (!__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) || !has_all(ebx, bit_AVX2) ||
        !has_all(saved, AVX_REGISTERS))
        return JSTI_WITH_PORTABLE;
    if (!has_all(ebx, bit_AVX512F | bit_AVX512DQ) || !has_all(saved, AVX512_REGISTERS))
        return JSTI_WITH_AVX2;
    return JSTI_WITH_AVX512;
}

/* Asking takes microseconds in a virtual machine. Threads that ask at once store the same answer.
 */
enum jsti_instruction_set jsti_best_instruction_set(void)
{
    static atomic_int known = -1;

    if (known < 0)
        known = (int)ask_processor();
    return (enum jsti_instruction_set)known;
}

#else

enum jsti_instruction_set jsti_best_instruction_set(void)
{
    return JSTI_WITH_PORTABLE;
}

#endif

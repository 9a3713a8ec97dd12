/* SPDX-License-Identifier: MIT */
/*
 * The library computes with rounding to nearest, with subnormal numbers and without traps, whatever
 * its caller has chosen. Each entry point saves the caller's environment and then restores it,
 * flags and all. Threads that the library starts inherit its environment, or begin with the default
 * one.
 */
#ifndef JSTI_BASE_FLOAT_ENVIRONMENT_H
#define JSTI_BASE_FLOAT_ENVIRONMENT_H

#if defined(__SSE2__) && (defined(__x86_64__) || defined(__i386__))

/*
 * <fenv.h> would take longer than most calls do, and MinGW's misses the SSE unit. The x87 unit
 * still counts, since some C libraries compute with it, and glibc's printf rounds by its mode.
 */
#include <stdint.h>

enum {
    JSTI_SSE_DEFAULT = 0x1F80,
    JSTI_SSE_FLAGS = 0x3F,
    JSTI_X87_DEFAULT = 0x37F,
    JSTI_X87_FULL_PRECISION = 0x100, /* Windows leaves it off, and its C library expects that */
    JSTI_X87_FLAGS = 0xFF
};

struct jsti_float_environment {
    uint32_t sse;
    uint16_t x87_control, x87_status;
};

static inline struct jsti_float_environment jsti_float_environment_now(void)
{
    struct jsti_float_environment now;

    __asm__ volatile("stmxcsr %0" : "=m"(now.sse)::"memory");
    __asm__ volatile("fnstcw %0" : "=m"(now.x87_control));
    __asm__ volatile("fnstsw %0" : "=a"(now.x87_status));
    return now;
}

static inline void jsti_set_sse(uint32_t control_and_flags)
{
    __asm__ volatile("ldmxcsr %0" ::"m"(control_and_flags) : "memory");
}

/* The status word can only be written as a part of the unit's whole environment. */
__attribute__((cold, noinline, unused)) static void jsti_set_x87(uint16_t control, uint16_t flags)
{
    struct {
        uint32_t control, status, rest[5];
    } whole;

    __asm__ volatile("fnstenv %0" : "=m"(whole));
    whole.control = control;
    whole.status = (whole.status & ~(uint32_t)JSTI_X87_FLAGS) | (flags & JSTI_X87_FLAGS);
    __asm__ volatile("fldenv %0" ::"m"(whole) : "memory");
}

static inline void jsti_enter_library(struct jsti_float_environment *callers)
{
    *callers = jsti_float_environment_now();
    if ((callers->sse & ~(uint32_t)JSTI_SSE_FLAGS) != JSTI_SSE_DEFAULT)
        jsti_set_sse(JSTI_SSE_DEFAULT);
    if ((callers->x87_control | JSTI_X87_FULL_PRECISION) != JSTI_X87_DEFAULT)
        jsti_set_x87(JSTI_X87_DEFAULT, 0);
}

static inline void jsti_leave_library(const struct jsti_float_environment *callers)
{
    const struct jsti_float_environment now = jsti_float_environment_now();

    if (now.sse != callers->sse)
        jsti_set_sse(callers->sse);
    if (now.x87_control != callers->x87_control ||
        (now.x87_status ^ callers->x87_status) & JSTI_X87_FLAGS)
        jsti_set_x87(callers->x87_control, callers->x87_status);
}

#else

#include <fenv.h>

struct jsti_float_environment {
    fenv_t whole;
};

/* WebAssembly has but one environment, so there these do nothing. */
static inline void jsti_enter_library(struct jsti_float_environment *callers)
{
    fegetenv(&callers->whole);
    fesetenv(FE_DFL_ENV);
}

static inline void jsti_leave_library(const struct jsti_float_environment *callers)
{
    fesetenv(&callers->whole);
}

#endif

#endif

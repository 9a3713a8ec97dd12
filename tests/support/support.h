/* SPDX-License-Identifier: MIT */
/* What every test file needs: registration, assertions, seeded numbers and allocation control. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <check.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include <jointstiff/jointstiff.h>

/* Inputs and results are doubles, also choices, and are compared with enumerators. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wenum-float-conversion"
#endif

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define PI 3.14159265358979323846
#define DEGREE (PI / 180)
#define INCH 25.4                       /* mm */
#define POUND_FORCE 4.4482216152605     /* N */
#define PSI (POUND_FORCE / INCH / INCH) /* MPa */

/* Relative tolerances. */
#define ROUNDING 1e-12  /* the same arithmetic in another order */
#define SIX_DIGITS 1e-5 /* a figure printed with six digits */
#define FOUR_DIGITS 1e-3

/* Defines and registers a test. TEST_EACH runs once for each `row` of a table. */
#define TEST(name) TEST_ROWS(name, 1)
#define TEST_EACH(name, table) TEST_ROWS(name, COUNT(table))
#define TEST_ROWS(name, rows)                                                                      \
    static void name(int row);                                                                     \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static const TTest test = {#name, name, __FILE__, __LINE__};                               \
        register_test(&test, (int)(rows));                                                         \
    }                                                                                              \
    static void name(int row __attribute__((unused)))

void register_test(const TTest *test, int rows);

/* Unlike Check's own, these cost nothing while they hold, so property tests stay quick. */
#define assert_true(condition) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, #condition))
#define assert_ok(call) check_status(__FILE__, __LINE__, #call, call, JST_OK, "")
/* The call fails with this status, and its message contains the words. */
#define assert_refused(call, status, words)                                                        \
    check_status(__FILE__, __LINE__, #call, call, status, words)
#define assert_close(actual, expected, relative)                                                   \
    check_number(__FILE__, __LINE__, #actual, actual, expected, relative, 0)
#define assert_within(actual, expected, absolute)                                                  \
    check_number(__FILE__, __LINE__, #actual, actual, expected, 0, absolute)

_Noreturn void fail_at(const char *file, int line, const char *message);
void check_status(const char *file, int line, const char *call, jst_status actual,
                  jst_status expected, const char *words);
void check_number(const char *file, int line, const char *name, double actual, double expected,
                  double relative, double absolute);

/* Seeded numbers: the state is any integer, and the sequence is the same on every platform. */
double random_uniform(uint64_t *state, double least, double greatest);
double random_logarithmic(uint64_t *state, double least, double greatest);
double random_normal(uint64_t *state);
size_t random_index(uint64_t *state, size_t count);

/* How many of its usual rounds a seeded test runs. With TEST_THINNING=10 in the environment, which
 * is for emulators, that is a tenth of them, rounded up. */
int rounds(int usual);

/* Calls of malloc so far. Check's own ck_assert macros allocate; those above do not. */
size_t allocation_count(void);
/* Makes one allocation fail: the next for 0, the one after it for 1. SIZE_MAX cancels that. */
void fail_allocation(size_t skipped);
#ifdef HAVE_WRAP
/* Blocks that are allocated and not yet freed. Only a linker with --wrap lets us see free(). */
size_t blocks_in_use(void);
#endif

#endif

/* SPDX-License-Identifier: MIT */
/*
 * The part of Check that the tests use, for platforms that have no build of it at hand.
 *
 * All tests run in one process, and the first failure ends it: Windows and WebAssembly cannot fork,
 * and an emulator would translate the code anew in every child. With CK_VERBOSITY=verbose, each
 * test is named before it runs, and followed by the seconds that it took.
 */
#define _POSIX_C_SOURCE 200809L

#include <check.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* NOLINTBEGIN(misc-unused-parameters): the signatures are those of Check. */

static struct registration {
    const TTest *test;
    int first_row, end_row;
} registered[4096];

static size_t registered_count;
static int tests_run;
static const TTest *running;
static int running_row;

/* Processor time, where the platform measures it. */
static double seconds(void)
{
#ifdef __wasi__
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#else
    return (double)clock() / CLOCKS_PER_SEC;
#endif
}

/* TESTS_LEFT_OUT holds lines of the form "tests/topic/file.c: name". */
static int is_left_out(const TTest *test)
{
    const char *list = getenv("TESTS_LEFT_OUT"), *file = test->file, *found;
    char line[256];

    while ((found = strstr(file + 1, "tests/")))
        file = found;

    const int length = snprintf(line, sizeof line, "%s: %s", file, test->name);

    for (; list && (found = strstr(list, line)); list = found + 1)
        if (found[length] == '\n' || found[length] == '\0')
            return 1;
    return 0;
}

void srunner_run_all(SRunner *sr, enum print_output print_mode)
{
    const char *verbosity = getenv("CK_VERBOSITY");
    const int verbose = verbosity && strcmp(verbosity, "verbose") == 0;

    for (const struct registration *r = registered; r < registered + registered_count; r++) {
        const double start = seconds();

        running = r->test;
        if (is_left_out(running)) {
            printf("left out: %s\n", running->name);
            continue;
        }
        if (verbose)
            fprintf(stderr, "%s: %s ", running->file, running->name);
        for (running_row = r->first_row; running_row < r->end_row; running_row++) {
            running->fn(running_row);
            tests_run++;
        }
        if (verbose)
            fprintf(stderr, "%.3f\n", seconds() - start);
    }
    printf("%d passed\n", tests_run);
}

void _tcase_add_test(TCase *tc, const TTest *ttest, int signal, int allowed_exit_value, int start,
                     int end)
{
    if (registered_count == sizeof registered / sizeof *registered)
        abort();
    registered[registered_count++] = (struct registration){ttest, start, end};
}

void _ck_assert_failed(const char *file, int line, const char *expr, const char *msg, ...)
{
    va_list arguments;

    fprintf(stderr, "%s:%d: %s:%d: %s ", file, line, running->name, running_row, expr);
    va_start(arguments, msg);
    if (msg)
        vfprintf(stderr, msg, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

int srunner_ntests_run(SRunner *sr)
{
    return tests_run;
}

int srunner_ntests_failed(SRunner *sr)
{
    return 0;
}

/* All tests are in one list, so suites, cases and runners need no state. */

Suite *suite_create(const char *name)
{
    return NULL;
}

TCase *tcase_create(const char *name)
{
    return NULL;
}

SRunner *srunner_create(Suite *s)
{
    return NULL;
}

/* build-aux/run-test limits the time of the whole program. */
void tcase_set_timeout(TCase *tc, double timeout)
{
}

void suite_add_tcase(Suite *s, TCase *tc)
{
}

void srunner_free(SRunner *sr)
{
}

void _mark_point(const char *file, int line)
{
}

/* NOLINTEND(misc-unused-parameters) */

/* SPDX-License-Identifier: MIT */
/* The part of Check that the tests use, for platforms that have no build of it at hand.
 * Like Check, it runs each test in a process of its own. */
#define _POSIX_C_SOURCE 200809L

#include <check.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* NOLINTBEGIN(misc-unused-parameters): the signatures are those of Check. */

static struct registration {
    const TTest *test;
    int first_row, end_row;
} registered[4096];

static size_t registered_count;
static unsigned timeout_seconds;
static int tests_run, tests_failed;

static int passes(const TTest *test, int row)
{
    int status;
    const pid_t child = fork();

    if (child == 0) {
        alarm(timeout_seconds);
        test->fn(row);
        exit(EXIT_SUCCESS);
    }
    if (child < 0 || waitpid(child, &status, 0) != child)
        return 0;
    if (status != 0)
        fprintf(stderr, "%s:%d: %s:%d failed with wait status %d\n", test->file, test->line,
                test->name, row, status);
    return status == 0;
}

void srunner_run_all(SRunner *sr, enum print_output print_mode)
{
    for (const struct registration *r = registered; r < registered + registered_count; r++) {
        for (int row = r->first_row; row < r->end_row; row++) {
            tests_run++;
            tests_failed += !passes(r->test, row);
        }
    }
    printf("%d passed, %d failed\n", tests_run - tests_failed, tests_failed);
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

    fprintf(stderr, "%s:%d: %s ", file, line, expr);
    va_start(arguments, msg);
    if (msg)
        vfprintf(stderr, msg, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

void tcase_set_timeout(TCase *tc, double timeout)
{
    timeout_seconds = (unsigned)timeout;
}

int srunner_ntests_run(SRunner *sr)
{
    return tests_run;
}

int srunner_ntests_failed(SRunner *sr)
{
    return tests_failed;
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
